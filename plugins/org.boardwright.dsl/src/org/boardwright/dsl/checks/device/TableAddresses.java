package org.boardwright.dsl.checks.device;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Insertions;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;
import org.boardwright.model.device.Addresses;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.Location;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.model.elements.TableAddress;

/** Holds the addresses of a device to its numbering. */
final class TableAddresses {
    private static final int MODICON_DIGITS = 5;

    private final Findings findings;
    private final Devices devices;
    private final Set<Device> warned = new HashSet<>();

    TableAddresses(Findings findings, Devices devices) {
        this.findings = findings;
        this.devices = devices;
    }

    /**
     * @param length how many addresses from this one on are used
     * @return where it is on the wire; empty once its problem is reported, or while the numbering is in doubt
     */
    Optional<Location> check(TableAddress written, long length) {
        Device device = Devices.around(written);
        if (findings.isIncomplete(device)) {
            return Optional.empty();
        }
        Definitions definitions = devices.definitions(device);
        Optional<Location> location = definitions.location(written);
        Optional<RegisterTable> named = Addresses.modiconTable(written.getAddress());
        boolean isModicon = definitions.numbering() == NumberingKind.MODICON;
        // With six digits, 010001 is a coil.
        if (isModicon
                && named.filter(table -> table != written.getTable()).isPresent()
                && (location.isEmpty() || text(written).length() == MODICON_DIGITS)) {
            report(
                    written,
                    "in modicon numbering " + written.getAddress() + " is in the table " + named.get() + ", not in "
                            + written.getTable() + "; correct the table or the address");
            return Optional.empty();
        }
        if (location.isEmpty()) {
            report(
                    written,
                    written.getTable() + " " + text(written) + " does not exist in 'numbering "
                            + definitions.numbering() + "'; "
                            + (!isModicon && named.isPresent()
                                    ? "for such addresses, state 'numbering modicon'"
                                    : "use "
                                            + Spelling.either(
                                                    Addresses.ranges(definitions.numbering(), written.getTable()))));
            return location;
        }
        if (location.get().address() + length - 1 > Location.LAST_ADDRESS) {
            report(
                    written,
                    "from " + written.getTable() + " " + text(written) + " on, " + length
                            + " addresses run past the end of the table; correct the address, the type or the count");
            return Optional.empty();
        }
        if (!definitions.statesNumbering() && named.isPresent()) {
            warnOfModicon(written, named.get(), device);
        }
        return location;
    }

    /** Nobody writes a modicon number in hexadecimal, and a register at 10001 is common. */
    private void warnOfModicon(TableAddress written, RegisterTable named, Device device) {
        boolean looksLikeIt = named != RegisterTable.DISCRETE || new Location(written.getTable(), 0).isBit();
        if (looksLikeIt && !Names.fold(text(written)).startsWith("0x") && warned.add(device)) {
            ParsedFile file = findings.project().fileOf(device);
            int meant = Addresses.onWire(NumberingKind.MODICON, named, written.getAddress())
                    .orElseThrow()
                    .address();
            findings.add(
                    ProblemCode.DOUBTFUL_NUMBERING,
                    place(written),
                    written.getAddress() + " is sent unchanged, but in many manuals it means " + named + " " + meant
                            + "; state 'numbering zero' to send it unchanged, or 'numbering modicon'",
                    List.of(
                            Insertions.into(file, device, "numbering zero"),
                            Insertions.into(file, device, "numbering modicon")));
        }
    }

    private void report(TableAddress written, String message) {
        findings.add(ProblemCode.BAD_REGISTER, place(written), message, List.of());
    }

    private static Place place(TableAddress written) {
        return Place.of(written, BoardsPackage.Literals.TABLE_ADDRESS__ADDRESS);
    }

    private static String text(TableAddress written) {
        return Nodes.text(Nodes.of(written, BoardsPackage.Literals.TABLE_ADDRESS__ADDRESS));
    }
}
