package org.boardwright.ui.site.ports;

import java.util.List;
import java.util.Optional;
import org.boardwright.link.Ports;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** This machine's serial ports, and which of them each bus of the project uses here. */
public final class PortsDialog {
    private final DialogFrame frame = new DialogFrame("Ports", Topic.PORTS, 900, 660);
    private final RowTree<String> present;

    private PortsDialog() {
        frame.heading(
                "This machine's ports",
                "USB adapters can swap numbers when they are plugged in again. A stable name stays with its adapter.");
        Composite top = Controls.grid(frame.body(), 1);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 150).applyTo(top);
        present = new RowTree<>(
                top,
                SWT.BORDER,
                new RowTree.Column("Port", 22),
                new RowTree.Column("Description", 38),
                new RowTree.Column("Stable name", 40));
    }

    /** Without a project, it only lists the ports. */
    public static void open(Optional<OpenSite.Source> source) {
        PortsDialog dialog = new PortsDialog();
        dialog.frame.offer(List.of(dialog.lookAgain()), List.of());
        dialog.list(() -> source.ifPresent(
                project -> dialog.frame.run("Validating the project", progress -> project.load(), dialog::offerBuses)));
        dialog.frame.open();
    }

    private Choice lookAgain() {
        return new Choice("&Look Again", () -> list(() -> {}));
    }

    private void list(Runnable then) {
        frame.run("Listing the ports", progress -> Ports.list(), ports -> {
            present.showAnew(ports.stream()
                    .map(port -> Row.of(
                                    port.name(),
                                    port.name(),
                                    port.description(),
                                    port.stableName().orElse(""))
                            .icon(0, Icons.BUS))
                    .toList());
            frame.notices()
                    .show(
                            ports.isEmpty()
                                    ? List.of(Notice.hint(
                                            "This machine has no serial port now. Plug the adapter in and look again."))
                                    : List.of());
            then.run();
        });
    }

    private void offerBuses(OpenSite open) {
        if (open.site().buses().isEmpty()) {
            return;
        }
        Controls.heading(frame.body(), "The port of each bus");
        Controls.aside(frame.body(), "A port chosen here applies to this machine only. The files stay as they are.");
        BusPorts buses = new BusPorts(frame.body(), open);
        buses.show(open.site().buses());
        frame.offer(List.of(lookAgain()), List.of(new Choice("&Save", () -> {
            BusPorts.Changes changes = buses.changes();
            frame.run(
                    "Saving",
                    progress -> {
                        changes.save();
                        return changes;
                    },
                    saved -> frame.shell().close());
        })));
    }
}
