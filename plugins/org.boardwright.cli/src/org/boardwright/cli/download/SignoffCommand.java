package org.boardwright.cli.download;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.store.StoreException;
import org.boardwright.json.ReportJson;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "signoff",
        description = "Record that a board's steps by hand are done. Opens no port.",
        footer = "  boardwright signoff examples/brickworks --board pumps")
public final class SignoffCommand extends Subcommand {
    @Mixin
    PathOption path = new PathOption();

    @Mixin
    BoardOption board = new BoardOption();

    @Option(
            names = "--step",
            paramLabel = "STEP",
            description = "Only this step, by its label or key; may be repeated.")
    List<String> named = new ArrayList<>();

    @Option(names = "--withdraw", description = "Reopen steps that were signed off by mistake.")
    boolean withdraw;

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ValidProject project = path.loadWithHistory(context);
        Drivers drivers = context.drivers();
        Map<BoardConfig, List<Outcome>> all = new LinkedHashMap<>();
        for (BoardConfig each : board.named(
                project.site(), "the board whose steps " + (withdraw ? "were signed off by mistake" : "are done"))) {
            all.put(each, SignOffs.steps(each, drivers, project.store()));
        }
        checkStepNames(all.values().stream().flatMap(List::stream).toList());
        Map<String, List<Outcome>> signed = new LinkedHashMap<>();
        for (BoardConfig each : all.keySet()) {
            List<Outcome> chosen = all.get(each).stream()
                    .filter(step -> named.isEmpty() || named.stream().anyMatch(step::isCalled))
                    .toList();
            List<Outcome> changed = withdraw
                    ? SignOffs.withdrawSigned(each, chosen, project.store())
                    : SignOffs.signOffOpen(each, chosen, project.store());
            signed.put(each.name(), changed);
            if (!format.isJson()) {
                context.print(text(each, changed));
            }
        }
        if (format.isJson()) {
            context.print(ReportJson.signOffs(signed, withdraw));
        }
        return ExitStatus.DONE;
    }

    private void checkStepNames(List<Outcome> steps) throws Failure {
        for (String name : named) {
            if (steps.stream().noneMatch(step -> step.isCalled(name))) {
                throw Failure.usage("--step " + name + ": there is no such step by hand; choose from "
                        + BoardOption.listed(steps.stream()
                                .map(step -> step.setting().key())
                                .distinct()
                                .toList()));
            }
        }
    }

    private List<String> text(BoardConfig board, List<Outcome> steps) {
        if (steps.isEmpty()) {
            return List.of(board.name() + (withdraw ? " has no sign-off to withdraw." : " has no open step by hand."));
        }
        List<String> lines = new ArrayList<>(List.of((withdraw ? "Reopened " : "Signed off ")
                + Phrases.count(steps.size(), "step") + " by hand for " + board.name() + ":"));
        steps.forEach(step -> lines.add("  " + Texts.safe(step.setting().label()) + ": " + SettingsText.change(step)));
        return lines;
    }
}
