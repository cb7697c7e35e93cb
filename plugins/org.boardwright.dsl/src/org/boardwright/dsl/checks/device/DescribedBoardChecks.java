package org.boardwright.dsl.checks.device;

import static org.boardwright.model.elements.BoardsPackage.Literals.AT_POINT__POINT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_SIGNAL__FACTOR;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_SIGNAL__OFFSET;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_SIGNAL__UNIT;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Insertions;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Configuration;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.UnfitValueException;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.AtPoint;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.DeviceUse;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.PointSignal;
import org.boardwright.model.elements.SetValue;
import org.boardwright.model.elements.Statement;
import org.eclipse.xtext.validation.Check;

/** Holds a board to the device that it names. The device may come from a template, so all is checked after merging. */
final class DescribedBoardChecks extends Checks {
    private final Devices devices;
    private final StatedValues values;
    /** A template's statement is checked once for each device, not once for each board. */
    private final Map<Statement, Device> checked = new HashMap<>();

    DescribedBoardChecks(Findings findings, Devices devices) {
        super(findings);
        this.devices = devices;
        values = new StatedValues(findings);
    }

    @Check
    void fitsItsDevice(DescribedBoard board) {
        Configuration stated = merged(board);
        Optional<DeviceUse> use = stated.find(DeviceUse.class);
        if (use.isEmpty() && !board.isTemplate()) {
            reportNoDevice(board);
        }
        Optional<Device> device = use.map(DeviceUse::getValue).filter(each -> !findings.isIncomplete(each));
        sound(stated, Address.class).forEach(address -> checkAddress(address, board, device));
        device.ifPresent(each -> checkPoints(stated, each));
    }

    private void checkPoints(Configuration stated, Device device) {
        Description description = Devices.description(device);
        Supplier<DeviceBoard> board = Suppliers.memoize(() -> new DeviceBoard(description, stated));
        for (Statement statement : stated.statements()) {
            if (checked.get(statement) == device || !(statement instanceof AtPoint) || !findings.isSound(statement)) {
                continue;
            }
            Optional<DevicePoint> point = devices.find(device, statement, AT_POINT__POINT);
            if (point.isPresent() && statement instanceof SetValue set) {
                checkSet(set, point.get(), description, board);
            } else if (point.isPresent() && statement instanceof PointSignal signal) {
                checkSignal(signal, point.get());
            }
            // Each board can give such a point other decimals.
            if (point.flatMap(DevicePoint::decimals).isEmpty()) {
                checked.put(statement, device);
            }
        }
    }

    private void checkSet(SetValue set, DevicePoint point, Description description, Supplier<DeviceBoard> board) {
        String name = Spelling.quote(point.name());
        if (!point.isWritable()) {
            report(
                    ProblemCode.READ_ONLY,
                    Place.of(set, AT_POINT__POINT),
                    name + " is a reading, which is never written; remove this statement, or use 'signal' to watch it");
        } else if (point.role().isPresent()) {
            PointRole role = point.role().get();
            report(
                    ProblemCode.POINT_ROLE,
                    Place.of(set, AT_POINT__POINT),
                    name + " follows the " + (role == PointRole.ADDRESS ? "board" : "bus") + "'s '" + role
                            + "' and is never set; remove this statement");
        } else if (values.checkUnit(set.getValue(), point)) {
            OptionalInt stated =
                    point.decimals().isEmpty() ? OptionalInt.of(0) : board.get().decimals(point);
            List<Integer> places =
                    stated.isPresent() ? List.of(stated.getAsInt()) : Devices.possiblePlaces(description, point);
            values.check(set.getValue(), point, places).ifPresent(raw -> checkMeaning(set, point, raw, description));
        }
    }

    /** A value may fit its point, and still upset what the description does with that point. */
    private void checkMeaning(SetValue set, DevicePoint point, BigInteger raw, Description description) {
        if (description.points().givesDecimals(point) && DeviceBoard.places(raw).isEmpty()) {
            report(
                    ProblemCode.OUT_OF_RANGE,
                    Place.value(set),
                    Spelling.quote(point.name()) + " is the number of decimals of other points; use 0 to "
                            + DevicePoint.MOST_DECIMALS);
        }
        for (Description.Identity identity : description.identify()) {
            if (identity.point() == point && !identity.fits(raw)) {
                report(
                        ProblemCode.OUT_OF_RANGE,
                        Place.value(set),
                        "the device is identified by " + Spelling.quote(point.name()) + " being " + identity.value()
                                + ", so with this value it would no longer be recognised; remove this statement");
            }
        }
    }

    private void checkSignal(PointSignal signal, DevicePoint point) {
        String name = Spelling.quote(point.name());
        if (point.writeOnly()) {
            report(
                    ProblemCode.WRONG_KIND,
                    Place.of(signal, AT_POINT__POINT),
                    name + " cannot be read, so it gives no signal; name another point");
        } else if (!point.format().isAmount()) {
            Stream.of(POINT_SIGNAL__FACTOR, POINT_SIGNAL__OFFSET, POINT_SIGNAL__UNIT)
                    .filter(signal::eIsSet)
                    .limit(1)
                    .forEach(option -> report(
                            ProblemCode.MISPLACED_OPTION,
                            Place.of(signal, option),
                            name + " is not a number, so '" + option.getName() + "' does not apply; remove it"));
        } else if (signal.getFactor() != null && signal.getFactor().signum() == 0) {
            report(
                    ProblemCode.ZERO_FACTOR,
                    Place.of(signal, POINT_SIGNAL__FACTOR),
                    "with a factor of 0 every value would be the same; use another, or remove it");
        }
    }

    private void checkAddress(Address address, DescribedBoard board, Optional<Device> device) {
        Optional<DevicePoint> holder = device.flatMap(each -> Devices.description(each)
                .points()
                .withRole(PointRole.ADDRESS)
                .filter(point -> devices.definitions(each)
                        .of(point.name())
                        .filter(findings::isSound)
                        .isPresent()));
        try {
            if (holder.isPresent()) {
                holder.get().raw(PointValue.of(address.getValue()), 0);
            }
        } catch (UnfitValueException unfit) {
            report(
                    ProblemCode.OUT_OF_RANGE,
                    Place.value(address),
                    "the device cannot have this address: " + unfit.getMessage());
            return;
        }
        if (address.getValue() > DescribedType.LAST_SERIAL_ADDRESS
                && board.getBus() != null
                && !BusSpecs.isModbusTcp(findings.stated(board.getBus()))) {
            report(
                    ProblemCode.RESERVED_ADDRESS,
                    Place.value(address),
                    "Modbus reserves address " + address.getValue()
                            + " on a serial line, and some devices answer to it even if they have another address; use 1 to "
                            + DescribedType.LAST_SERIAL_ADDRESS + " if you can");
        }
    }

    /** With several devices, a fix would be a guess at the register map. */
    private void reportNoDevice(DescribedBoard board) {
        List<Block> known = findings.project().blocks().stream()
                .filter(Device.class::isInstance)
                .limit(2)
                .toList();
        report(
                ProblemCode.MISSING_SETTING,
                Place.name(board),
                Spelling.quote(board.getName()) + " names no device; add 'device' with the name of its description",
                known.size() == 1
                        ? List.of(Insertions.into(
                                findings.project().fileOf(board),
                                board,
                                "device " + known.get(0).getName()))
                        : List.of());
    }
}
