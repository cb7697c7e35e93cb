package org.boardwright.cli.download;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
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
        for (Map.Entry<BoardConfig, List<Outcome>> each : all.entrySet()) {
            signed.put(each.getKey().name(), record(each.getKey(), each.getValue(), project.store()));
            if (!format.isJson()) {
                context.terminal()
                        .print(text(each.getKey(), signed.get(each.getKey().name())));
            }
        }
        if (format.isJson()) {
            context.terminal().print(Json.pretty(json(signed)));
        }
        return ExitStatus.DONE;
    }

    @Override
    protected boolean printsJson() {
        return format.isJson();
    }

    private void checkStepNames(List<Outcome> steps) throws Failure {
        for (String name : named) {
            if (steps.stream().noneMatch(step -> isCalled(step, name))) {
                throw Failure.usage("--step " + name + ": there is no such step by hand; choose from "
                        + BoardOption.listed(steps.stream()
                                .map(step -> step.setting().key())
                                .distinct()
                                .toList()));
            }
        }
    }

    private static boolean isCalled(Outcome step, String name) {
        return step.setting().key().equalsIgnoreCase(name)
                || step.setting().label().equalsIgnoreCase(name);
    }

    /** Returns the steps that it changed, as they stood before. */
    private List<Outcome> record(BoardConfig config, List<Outcome> all, Store store) throws StoreException {
        BoardRecord record = store.record(config);
        List<Outcome> steps = all.stream()
                // A sign-off for another value is withdrawn too: it would count again if the file were changed back.
                .filter(step -> withdraw ? record.signOff(step.setting().key()).isPresent() : step.isOpenStep())
                .filter(step -> named.isEmpty() || named.stream().anyMatch(name -> isCalled(step, name)))
                .toList();
        List<Setting> settings = steps.stream().map(Outcome::setting).toList();
        if (withdraw) {
            SignOffs.withdraw(config, settings, store);
        } else {
            SignOffs.signOff(config, settings, store);
        }
        return steps;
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

    private JsonObject json(Map<String, List<Outcome>> signed) {
        JsonObject json = new JsonObject();
        json.add("boards", Json.array(List.copyOf(signed.keySet()), name -> {
            JsonObject board = new JsonObject();
            board.addProperty("name", name);
            board.add("signedOff", Json.array(withdraw ? List.of() : signed.get(name), SignoffCommand::step));
            board.add("withdrawn", Json.array(withdraw ? signed.get(name) : List.of(), SignoffCommand::step));
            return board;
        }));
        return json;
    }

    private static JsonObject step(Outcome outcome) {
        JsonObject json = new JsonObject();
        json.addProperty("key", outcome.setting().key());
        json.addProperty("label", outcome.setting().label());
        json.add("inFile", Json.value(outcome.setting().value()));
        return json;
    }
}
