package org.boardwright.ui.site.monitor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Gauge;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.Phrases;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Switches the selected output by hand, for a loop check. */
final class OutputSwitch {
    private record Target(MonitorRun run, BoardConfig board, String signal) {}

    private final Composite row;
    private final Label hint;

    private final Button release;
    private final Consumer<Optional<String>> ended;
    private Optional<Target> target = Optional.empty();

    /** @param ended hears of each attempt, with its failure if it had one */
    OutputSwitch(Composite parent, Consumer<Optional<String>> ended) {
        this.ended = ended;
        row = Controls.grid(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(row);
        Controls.button(row, SWT.PUSH, "Switch O&n…", () -> target.ifPresent(output -> ask(output, true)));
        Controls.button(row, SWT.PUSH, "Switch &Off…", () -> target.ifPresent(output -> ask(output, false)));
        release = Controls.button(row, SWT.PUSH, "Re&lease…", () -> target.ifPresent(this::release));
        release.setToolTipText("Gives the output back the state that the file asks for");
        hint = Controls.aside(parent, "Select an output to switch it by hand.");
        ((GridData) hint.getLayoutData()).verticalIndent = 4;
        Controls.show(row, false);
        show();
    }

    void aimAt(Optional<MonitorRun> running, Optional<SignalId> selected) {
        target = running.flatMap(run -> run.monitor().latest().stream()
                .flatMap(poll -> poll.values().stream()
                        .filter(live -> live.gauge().kind() == Gauge.Kind.OUTPUT
                                && selected.equals(Optional.of(SignalId.of(poll, live))))
                        .map(live -> new Target(run, poll.board(), live.gauge().signal())))
                .findFirst());
        show();
    }

    private void show() {
        if (row.getVisible() != target.isPresent()) {
            Controls.show(row, target.isPresent());
            Controls.show(hint, target.isEmpty());
            row.getParent().layout(true, true);
        }
        release.setEnabled(target.filter(output -> output.run().monitor().holds(output.board())
                        && output.run()
                                .monitor()
                                .switchedByHand(output.board(), output.signal())
                                .isPresent())
                .isPresent());
    }

    private void ask(Target output, boolean on) {
        String state = Literals.onOff(on);
        if (confirmed(
                output,
                "Switch " + output.signal() + " of " + output.board().name() + " " + state + "?",
                "Switch " + Phrases.capitalised(state))) {
            new SiteJob<Optional<String>>(
                            "Switching " + output.signal(),
                            row,
                            progress -> switchNow(output, on),
                            ended,
                            message -> ended.accept(Optional.of(message)))
                    .schedule();
        }
    }

    private void release(Target output) {
        if (confirmed(
                output,
                "Give " + output.signal() + " of " + output.board().name() + " back the state that the file asks for?",
                "Release")) {
            output.run().monitor().release(output.board(), output.signal());
        }
    }

    /** The monitor may have ended while the question was open. */
    private boolean confirmed(Target output, String question, String yes) {
        return SwitchQuestion.confirm(row.getShell(), output.run().options().simulated(), question, List.of(), yes)
                && target.equals(Optional.of(output));
    }

    private static Optional<String> switchNow(Target output, boolean on) {
        try {
            output.run().monitor().switchOutput(output.board(), output.signal(), on);
            return Optional.empty();
        } catch (LinkException failure) {
            return Optional.of(Failures.sentence(output.board(), failure));
        }
    }
}
