package org.boardwright.ui.site.ports;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.store.PortOverrides;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.Ports;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.ServerAddress;
import org.boardwright.ui.kit.MachinePorts;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.ScrollingPage;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The port of each bus on this machine. One that differs from the file's is kept in a file that git ignores. */
public final class BusPorts {
    /** Ports by bus; an empty one gives the bus back the file's. */
    public record Changes(PortOverrides overrides, Map<String, String> ports) {
        /** Blocks, so it belongs in a job. */
        public void save() throws StoreException {
            for (Map.Entry<String, String> port : ports.entrySet()) {
                overrides.set(port.getKey(), port.getValue());
            }
            RecordChanges.announce();
        }
    }

    private final OpenSite open;
    private final ScrollingPage page;
    private final Map<String, String> typed = new HashMap<>();
    private List<BusConfig> shown = List.of();
    private Optional<List<Ports.Info>> present = Optional.empty();

    public BusPorts(Composite parent, OpenSite open) {
        this.open = open;
        page = Controls.fill(new ScrollingPage(parent, 1));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 8, 6, 0)
                .spacing(10, 2)
                .applyTo(page.body());
        MachinePorts.list(page, ports -> {
            present = Optional.of(ports);
            rebuild();
        });
    }

    public void show(List<BusConfig> buses) {
        if (!buses.equals(shown)) {
            shown = buses;
            rebuild();
        }
    }

    /** Only the buses in sight count. */
    public Changes changes() {
        return new Changes(
                open.store().portOverrides(),
                shown.stream()
                        .filter(bus -> !port(bus).equals(bus.port()))
                        .collect(Collectors.toMap(
                                BusConfig::name, bus -> port(bus).equals(inFile(bus)) ? "" : port(bus))));
    }

    private void rebuild() {
        Controls.empty(page.body());
        shown.forEach(this::add);
        page.reflow();
    }

    private void add(BusConfig bus) {
        Combo combo = Controls.combo(page.body(), Ui.plain(bus.name()) + ":", SWT.DROP_DOWN);
        combo.setItems(Stream.concat(
                        Stream.of(inFile(bus)),
                        present.orElse(List.of()).stream().flatMap(BusPorts::names))
                .distinct()
                .toArray(String[]::new));
        combo.setText(port(bus));
        combo.setToolTipText("A serial port, or a server: " + ServerAddress.FORMS);
        // Scrolling the page must not move a bus to another port.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        Controls.caption(page.body(), "");
        Label remark = Controls.aside(page.body(), "");
        ((GridData) remark.getLayoutData()).verticalAlignment = SWT.BEGINNING;
        explain(bus, remark);
        combo.addListener(SWT.Modify, event -> {
            typed.put(bus.name(), combo.getText().strip());
            explain(bus, remark);
            page.reflow();
        });
    }

    private void explain(BusConfig bus, Label remark) {
        String port = port(bus);
        Optional<Ports.Info> found = present.orElse(List.of()).stream()
                .filter(info -> names(info).anyMatch(port::equalsIgnoreCase))
                .findFirst();
        boolean missing = present.isPresent() && found.isEmpty() && !Ports.isNetwork(port) && !new File(port).exists();
        Optional<String> fault = fault(bus, port);
        String state = fault.or(() -> found.map(Ports.Info::description))
                .or(() -> ServerAddress.Scheme.of(port).map(BusPorts::describe))
                .orElse(missing ? "Not among this machine's ports" : "");
        String origin = port.equals(inFile(bus)) || fault.isPresent()
                ? ""
                : "for this machine only; the file says " + inFile(bus);
        remark.setText(Ui.plain(Phrases.capitalised(
                Stream.of(state, origin).filter(part -> !part.isEmpty()).collect(Collectors.joining("; ")))));
        (missing || fault.isPresent() ? Palette.WARNING : Palette.MUTED).foreground(remark);
    }

    private Optional<String> fault(BusConfig bus, String port) {
        if (Ports.isNetwork(port) && ServerAddress.parse(port).isEmpty()) {
            return Optional.of("a server is written " + ServerAddress.formFor(port));
        }
        return open.site().boardsOn(bus).stream()
                .flatMap(board -> bus.onPort(port).misfit(board.type()).stream())
                .findFirst();
    }

    private static String describe(ServerAddress.Scheme scheme) {
        return switch (scheme) {
            case TCP -> "A serial device server, with its own speed and parity";
            case RFC2217 -> "A serial device server, set from here";
            case MODBUS_TCP -> "A Modbus TCP gateway or device";
        };
    }

    private String port(BusConfig bus) {
        String port = typed.getOrDefault(bus.name(), bus.port());
        return port.isEmpty() ? inFile(bus) : port;
    }

    private String inFile(BusConfig bus) {
        return open.filePorts().getOrDefault(bus.name(), bus.port());
    }

    private static Stream<String> names(Ports.Info port) {
        return Stream.concat(Stream.of(port.name()), port.stableName().stream());
    }
}
