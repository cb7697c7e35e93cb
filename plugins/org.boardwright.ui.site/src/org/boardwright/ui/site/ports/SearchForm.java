package org.boardwright.ui.site.ports;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.scan.Search;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusFacts;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Choice;
import org.boardwright.model.Phrases;
import org.boardwright.model.ServerAddress;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.FramingKind;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.ui.kit.MachinePorts;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The port to scan, and what is known of the boards on it. */
final class SearchForm {
    private static final String ANY = "any";
    private static final List<BoardType> FAMILIES = Catalogue.FAMILIES;
    private static final List<Integer> BAUDS = FAMILIES.stream()
            .flatMap(family -> family.bauds().stream())
            .distinct()
            .sorted()
            .toList();

    private final List<BoardType> descriptions;
    private final List<BoardType> types;
    private final Combo port;
    private final Combo family;
    private final Combo baud;
    private final Combo parity;
    private final Combo dataBits;
    private final Combo stopBits;
    private final Combo framing;
    private final Text addresses;
    private final Button rts;
    private boolean simulated;

    SearchForm(Composite parent, List<String> projectPorts, List<BoardType> descriptions) {
        this.descriptions = descriptions;
        types = Stream.concat(FAMILIES.stream(), descriptions.stream()).toList();
        Composite first = Controls.grid(parent, 3);
        port = Controls.combo(first, "P&ort:", SWT.DROP_DOWN);
        port.setToolTipText("A serial port, or a server: " + ServerAddress.FORMS);
        rts = Controls.button(first, SWT.CHECK, "RTS turns the line ro&und", () -> {});
        rts.setToolTipText("As 'direction rts' in a bus: for RS-485 converters that do not switch by themselves");
        Composite second = Controls.grid(parent, 8);
        family = narrowing(second, "&Type:", types.stream().map(BoardType::title));
        baud = narrowing(second, "Sp&eed:", BAUDS.stream().map(String::valueOf));
        parity = narrowing(second, "Parit&y:", ParityKind.VALUES.stream().map(ParityKind::getLiteral));
        addresses = Controls.text(second, "A&ddresses:");
        addresses.setMessage("any, or 1-8 12");
        Composite third = Controls.grid(parent, 6);
        dataBits = setting(third, "Data &bits:", BusSpecs.DATA_BITS);
        stopBits = setting(third, "&Stop bits:", BusSpecs.STOP_BITS);
        framing = setting(third, "Modbus &framing:", BusSpecs.FRAMING);
        MachinePorts.list(port, present -> {
            String typed = port.getText();
            port.setItems(Stream.concat(present.stream().map(Ports.Info::name), projectPorts.stream())
                    .distinct()
                    .toArray(String[]::new));
            port.setText(typed);
        });
    }

    void simulate(boolean on) {
        simulated = on;
        port.setEnabled(!on);
        rts.setEnabled(!on);
    }

    /** Empty for any. */
    Optional<BoardType> type() {
        return chosen(family, types).stream().findFirst();
    }

    void setFocus() {
        port.setFocus();
    }

    Search search() throws SiteException {
        if (!simulated && port.getText().isBlank()) {
            throw new SiteException("Choose the port to scan.");
        }
        LineSettings line = new LineSettings(
                simulated ? Search.SIMULATED_PORT : port.getText().strip(),
                BAUDS.get(0),
                LineSettings.Parity.NONE,
                rts.getSelection(),
                false,
                Duration.ZERO,
                Integer.parseInt(dataBits.getText()),
                Integer.parseInt(stopBits.getText()),
                LineSettings.Framing.valueOf(FramingKind.get(framing.getText()).name()));
        Search search = new Search(
                line, chosen(family, types), chosen(baud, BAUDS), chosen(parity, ParityKind.VALUES), addresses());
        if ((search.families().isEmpty() ? FAMILIES : search.families())
                .stream().noneMatch(search::covers)) {
            throw new SiteException(whyNone(search));
        }
        List<BoardType> named =
                search.families().stream().filter(descriptions::contains).toList();
        return search.withDescriptions(named.isEmpty() ? descriptions : named);
    }

    private static String whyNone(Search search) {
        List<BoardType> wanted = search.families().isEmpty() ? FAMILIES : search.families();
        if (wanted.stream().noneMatch(PortLines.formatOf(search.line())::suits)) {
            return "No such board takes these bits and this framing; set them back to 8, 1 and rtu.";
        }
        if (ServerAddress.Scheme.MODBUS_TCP.isOf(search.line().port())
                && wanted.stream().noneMatch(BoardType::isModbus)) {
            return Phrases.capitalised(BusFacts.notOnModbusTcp(wanted.get(0))) + ".";
        }
        return "No board has this type, speed, parity and address together; set one of them back to 'any'.";
    }

    private List<Integer> addresses() throws SiteException {
        List<Integer> all = new ArrayList<>();
        for (String word : addresses.getText().replaceAll("\\s*[-–]\\s*", "-").split("[\\s,;]+")) {
            if (!word.isEmpty() && !word.equalsIgnoreCase(ANY)) {
                all.addAll(Search.addressesIn(word)
                        .orElseThrow(() -> new SiteException(
                                "'" + word + "' is not an address; write numbers and ranges, such as 1-8 12.")));
            }
        }
        return all;
    }

    private static Combo narrowing(Composite parent, String caption, Stream<String> choices) {
        Combo combo = Controls.combo(parent, caption, SWT.READ_ONLY);
        combo.setItems(Stream.concat(Stream.of(ANY), choices).toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    private static Combo setting(Composite parent, String caption, StatementSpec spec) {
        Combo combo = Controls.combo(parent, caption, SWT.READ_ONLY);
        combo.setItems(spec.value().choices().stream().map(Choice::word).toArray(String[]::new));
        combo.setText(spec.value().defaultValue().orElseThrow());
        combo.setToolTipText(spec.help());
        return combo;
    }

    private static <T> List<T> chosen(Combo combo, List<T> choices) {
        return combo.getSelectionIndex() == 0 ? List.of() : List.of(choices.get(combo.getSelectionIndex() - 1));
    }
}
