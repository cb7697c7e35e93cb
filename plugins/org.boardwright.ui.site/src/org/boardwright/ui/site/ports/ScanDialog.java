package org.boardwright.ui.site.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.scan.Findings;
import org.boardwright.core.scan.Found;
import org.boardwright.core.scan.Scan;
import org.boardwright.core.scan.Search;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.starter.KnownDescriptions;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.device.DescribedType;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.RunningMonitors;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Finds the boards on a port, and leads to importing them. */
public final class ScanDialog {
    private record Scanned(Findings findings, WireOpener opener) {}

    private final DialogFrame frame = new DialogFrame("Scan and Import", Topic.SCAN, 940, 600);
    private final Optional<LiveProject> project;
    private final List<BoardType> descriptions;
    private final SearchForm form;
    private final LineChoice line;
    private final RowTree<Found> table;
    private final Choice scan = new Choice("S&can", this::scan);
    private List<Found> finds = List.of();
    private Optional<WireOpener> simulation = Optional.empty();

    private ScanDialog(Optional<LiveProject> project) {
        this.project = project;
        frame.heading(
                "Find the boards on a port",
                "A scan changes no setting and no output. Trying everything takes minutes, so fill in what you know.");
        List<String> ports = project.flatMap(LiveProject::latest).flatMap(Project::site).stream()
                .flatMap(site -> site.buses().stream())
                .map(BusConfig::port)
                .toList();
        Composite inputs = frame.input(Controls.grid(frame.body(), 1));
        line = new LineChoice(inputs, frame);
        descriptions = KnownDescriptions.of(project.flatMap(LiveProject::latest).orElseGet(() -> Project.of(List.of())))
                .all();
        form = new SearchForm(inputs, ports, descriptions);
        table = new RowTree<>(
                frame.body(),
                SWT.BORDER,
                new RowTree.Column("Found", 18),
                new RowTree.Column("Address", 12),
                new RowTree.Column("Speed", 26),
                new RowTree.Column("Remark", 44));
        table.onOpen(found -> {
            if (!frame.isBusy()) {
                importBoard(found);
            }
        });
        line.onChange(this::startOver);
        startOver();
    }

    public static void open(Optional<LiveProject> project) {
        ScanDialog dialog = new ScanDialog(project);
        dialog.frame.open();
        dialog.form.setFocus();
    }

    /** A simulated find must not pass for a real one. */
    private void startOver() {
        form.simulate(line.isSimulated());
        list(List.of());
        frame.notices()
                .show(
                        line.isSimulated()
                                ? List.of(
                                        Notice.hint("One board is on the simulated line, of the type that you choose."))
                                : List.of());
        frame.offer(List.of(), List.of(scan));
    }

    private void importBoard(Found found) {
        if (found.board().type() == DescribedType.ANY) {
            DeviceChoice.open(found, descriptions, form.type(), this::importBoard);
            return;
        }
        simulation.ifPresentOrElse(wire -> ImportDialog.simulate(found, wire), () -> ImportDialog.open(project, found));
    }

    private void scan() {
        Search search;
        try {
            search = form.search();
        } catch (SiteException mistake) {
            frame.notices().show(Notice.error(mistake.getMessage()));
            return;
        }
        frame.notices().clear();
        list(List.of());
        Consumer<Found> listener = found -> Ui.later(
                frame.shell(),
                () -> list(Stream.concat(finds.stream(), Stream.of(found)).toList()));
        boolean simulated = line.isSimulated();
        frame.run(
                "Scanning",
                progress -> {
                    WireOpener opener = simulated ? search.simulation(Engine.drivers()) : Engine.OPENER;
                    return new Scanned(
                            Scan.run(search, Engine.drivers(), opener, Engine.TRACE, listener, progress), opener);
                },
                scanned -> {
                    simulation = Optional.of(scanned.opener()).filter(opener -> simulated);
                    show(scanned.findings());
                });
    }

    private void list(List<Found> found) {
        finds = found;
        table.show(found.stream().map(ScanDialog::row).toList());
    }

    private void show(Findings findings) {
        list(findings.boards());
        List<Notice> notices = new ArrayList<>();
        findings.failure().map(Phrases::capitalised).map(Notice::error).ifPresent(notices::add);
        if (findings.failure().isPresent() && RunningMonitors.any()) {
            notices.add(Notice.hint(
                    "The monitor is running. A scan cannot share its port, so stop the monitor if it uses this one."));
        }
        if (!finds.isEmpty()) {
            notices.add(Notice.good("Found " + Phrases.count(finds.size(), "board")
                    + (findings.cancelled() ? " before the scan was stopped." : ".")));
        } else if (findings.failure().isEmpty()) {
            notices.add(Notice.hint(
                    findings.cancelled()
                            ? "Nothing had answered when the scan was stopped."
                            : "Nothing answered. Check the boards' power, the cable and the port."));
        }
        findings.notes().stream().map(Phrases::capitalised).map(Notice::warning).forEach(notices::add);
        frame.notices().show(notices);
        table.select(found -> true);
        if (finds.isEmpty()) {
            frame.offer(List.of(), List.of(scan));
        } else {
            frame.offer(
                    List.of(new Choice("Copy as Te&xt", () -> Controls.copy(findings.text()))),
                    List.of(scan, new Choice("&Import…", () -> table.selected().ifPresent(this::importBoard))));
        }
    }

    private static Row<Found> row(Found found) {
        return Row.of(
                        found,
                        found.board().type().title(),
                        found.address().isPresent()
                                ? Integer.toString(found.address().getAsInt())
                                : "–",
                        found.isSpeedKnown()
                                ? PortLines.settingsOf(found.board().bus()).speed()
                                : "the device server's",
                        found.detail())
                .icon(0, Icons.BOARD);
    }
}
