package org.boardwright.ui.site.ports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.diagnose.BusFindings;
import org.boardwright.core.diagnose.Diagnosis;
import org.boardwright.core.diagnose.Finding;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RunningMonitors;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.ExportDialog;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.ScrollingPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.framework.FrameworkUtil;

/** Checks the project's lines, and shows each finding with its remedy. */
public final class CheckLineDialog {
    private static final String ALL_BUSES = "All buses";

    private final DialogFrame frame = new DialogFrame("Check Line", Topic.CHECK_LINE, 940, 660);
    private final LineChoice line;
    private final Combo bus;
    private final ScrollingPage page;
    private Optional<OpenSite> project = Optional.empty();

    private CheckLineDialog() {
        frame.heading(
                "Check a line",
                "Listens to the line, then asks each board several times. It changes no setting and no output.");
        Composite inputs = frame.input(Controls.grid(frame.body(), 1));
        line = new LineChoice(inputs, frame);
        bus = Controls.combo(Controls.grid(inputs, 2), "&Bus:", SWT.READ_ONLY);
        page = Controls.fill(new ScrollingPage(frame.body(), Integer.MAX_VALUE));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 6).applyTo(page.body());
        // A result must not pass for that of another bus, nor a simulated one for a real one.
        line.onChange(this::startOver);
        bus.addListener(SWT.Selection, event -> startOver());
    }

    public static void open(OpenSite.Source source) {
        CheckLineDialog dialog = new CheckLineDialog();
        dialog.frame.run("Validating the project", progress -> source.load(), dialog::offerBuses);
        dialog.frame.open();
    }

    private void offerBuses(OpenSite open) {
        if (open.site().boards().isEmpty()) {
            frame.notices().show(Notice.hint(OpenSite.NO_BOARDS));
            return;
        }
        project = Optional.of(open);
        bus.add(ALL_BUSES);
        open.site().buses().forEach(each -> bus.add(each.name()));
        bus.select(0);
        startOver();
    }

    private void startOver() {
        project.ifPresent(open -> {
            Controls.empty(page.body());
            frame.notices().clear();
            frame.offer(List.of(), List.of(new Choice("&Check", () -> check(open))));
        });
    }

    private void check(OpenSite open) {
        startOver();
        boolean simulated = line.isSimulated();
        List<String> names = open.site().boards().stream()
                .filter(board ->
                        bus.getSelectionIndex() == 0 || board.bus().name().equals(bus.getText()))
                .map(BoardConfig::name)
                .toList();
        frame.run(
                "Checking",
                progress -> Diagnosis.run(
                        open.site(),
                        open.boards(names, simulated),
                        Engine.drivers(),
                        trace -> simulated
                                ? new SimulatedLines(Engine.drivers(), Simulator.Start.COMMISSIONED, trace)
                                : new PortLines(Ports::open, trace),
                        Engine.TRACE,
                        progress),
                diagnosis -> show(open, diagnosis));
    }

    private void show(OpenSite open, Diagnosis diagnosis) {
        diagnosis.buses().forEach(this::show);
        List<Notice> notices = new ArrayList<>();
        if (diagnosis.count(Finding.Level.FAULT) > 0) {
            notices.add(Notice.error(diagnosis.summary()));
            if (RunningMonitors.any()) {
                notices.add(
                        Notice.hint(
                                "The monitor is running. A check cannot share its port, so stop the monitor if it uses this one."));
            }
        } else if (diagnosis.cancelled() || diagnosis.count(Finding.Level.WARNING) > 0) {
            notices.add(Notice.warning(diagnosis.summary()));
        } else {
            notices.add(Notice.good(diagnosis.summary()));
        }
        frame.notices().show(notices);
        frame.offer(
                List.of(new Choice("Save &Report…", () -> save(open.project().folder(), diagnosis))),
                List.of(new Choice("&Check Again", () -> check(open))));
        page.reflow();
    }

    private void show(BusFindings checked) {
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(Controls.heading(page.body(), checked.title()));
        GridDataFactory top = GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING);
        for (Finding finding : checked.findings()) {
            Label icon = new Label(page.body(), SWT.NONE);
            icon.setImage(iconOf(finding.level()).image());
            icon.setToolTipText(finding.level().word());
            top.applyTo(icon);
            top.applyTo(Controls.caption(page.body(), Ui.plain(finding.subject())));
            Controls.paragraph(page.body(), finding.text());
        }
    }

    private static Icons iconOf(Finding.Level level) {
        return switch (level) {
            case FINE -> Icons.OK;
            case WARNING -> Icons.WARNING;
            case FAULT -> Icons.ERROR;
        };
    }

    private static void save(Path folder, Diagnosis diagnosis) {
        ExportDialog.open(
                "Line Report",
                "The versions, the findings and every byte on the line, to attach to a bug report.",
                folder.resolve("line-check.txt"),
                progress -> diagnosis.report(FrameworkUtil.getBundle(CheckLineDialog.class)
                        .getVersion()
                        .toString()));
    }
}
