package org.boardwright.cli.download;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SettingNames;
import org.boardwright.core.driver.Route;
import org.boardwright.core.store.Status;
import org.boardwright.model.Phrases;
import org.boardwright.model.PlantName;

/** One board's settings as lists for people. */
final class SettingsText {
    private final Colours colours;
    private final boolean all;

    /** @param all also list what needs no attention */
    SettingsText(Colours colours, boolean all) {
        this.colours = colours;
        this.all = all;
    }

    List<String> planned(BoardReport board) {
        List<String> lines = new ArrayList<>(changes(board));
        lines.addAll(groups(
                board,
                board.outcomes().stream()
                        .filter(outcome -> outcome.write() == Outcome.Write.NONE
                                && (all || outcome.status() != Status.VERIFIED))));
        return lines;
    }

    List<String> changes(BoardReport board) {
        List<Outcome> changes = board.outcomes().stream()
                .filter(outcome -> outcome.write() == Outcome.Write.PLANNED)
                .toList();
        if (changes.isEmpty()) {
            return List.of("  Nothing to write.");
        }
        List<String> lines =
                new ArrayList<>(sequence("Before writing", board.sequences().before()));
        lines.add("  " + colours.bold("To write"));
        lines.addAll(table(
                board,
                changes,
                outcome -> outcome.wasRead()
                        ? shown(outcome.onBoard().orElseThrow().shown()) + " → " + wanted(outcome)
                        : wanted(outcome) + ": " + outcome.note()));
        lines.addAll(sequence("After writing", board.sequences().after()));
        return lines;
    }

    private List<String> sequence(String title, List<String> steps) {
        return steps.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("  " + colours.bold(title)),
                                steps.stream().map(step -> "    " + step))
                        .toList();
    }

    private List<String> table(BoardReport board, List<Outcome> outcomes, Function<Outcome, String> value) {
        List<String> names = plantNames(board, outcomes);
        return Texts.columns(
                "    ",
                IntStream.range(0, outcomes.size())
                        .mapToObj(index -> List.of(
                                label(outcomes.get(index)), value.apply(outcomes.get(index)) + names.get(index)))
                        .toList());
    }

    /** To end each row with. Of the rows of one signal, only the first has its tag and description. */
    private List<String> plantNames(BoardReport board, List<Outcome> outcomes) {
        SettingNames signals = new SettingNames(board.board());
        List<String> names = new ArrayList<>();
        PlantName above = PlantName.NONE;
        for (Outcome outcome : outcomes) {
            PlantName name = signals.of(outcome.setting());
            names.add(name.text().equals(above.text()) ? "" : ending(name));
            above = name;
        }
        return names;
    }

    String ending(PlantName name) {
        return name.isEmpty() ? "" : "  " + colours.faint("[" + shown(name.text()) + "]");
    }

    /**
     * What moved or went wrong; the plan has listed the rest.
     *
     * @param counting also say how many writes went as planned
     */
    List<String> results(BoardReport board, boolean counting) {
        return groups(
                board,
                board.outcomes().stream()
                        .filter(outcome -> all
                                || outcome.write() != Outcome.Write.NONE && (counting || !outcome.wentAsPlanned())
                                || outcome.differs()
                                || outcome.status() == Status.UNKNOWN));
    }

    /** What the plan found wrong or in doubt, and will not write. */
    List<String> faults(BoardReport board) {
        return groups(
                board,
                board.outcomes().stream()
                        .filter(outcome -> outcome.write() == Outcome.Write.NONE
                                && (outcome.status() == Status.DIFFERENT || outcome.status() == Status.UNKNOWN)));
    }

    /** The open steps by hand, in order. One that was signed off with another value shows both. */
    List<String> steps(BoardReport board) {
        List<String> lines = new ArrayList<>();
        List<Outcome> open = board.openSteps();
        List<String> names = plantNames(board, open);
        for (int index = 0; index < open.size(); index++) {
            Outcome outcome = open.get(index);
            Route.ByHand step = (Route.ByHand) outcome.setting().route();
            String number = String.format(Locale.ROOT, "    %2d. ", index + 1);
            String indent = " ".repeat(number.length());
            lines.add(number + label(outcome) + ": " + change(outcome) + names.get(index));
            lines.addAll(Texts.wrapped(indent, Texts.safe(step.instruction())));
            step.drawing().ifPresent(drawing -> lines.addAll(DrawingText.of(indent, drawing)));
        }
        if (!lines.isEmpty()) {
            lines.add(0, "  " + colours.bold("By hand, open"));
        }
        return lines;
    }

    /** Such as "40 ms → 50 ms", or the wanted value alone. */
    static String change(Outcome outcome) {
        return outcome.onBoard()
                        .filter(value -> !value.sameAs(outcome.setting().value()))
                        .map(value -> shown(value.shown()) + " → ")
                        .orElse("")
                + wanted(outcome);
    }

    private List<String> groups(BoardReport board, Stream<Outcome> outcomes) {
        Map<String, List<Outcome>> groups = outcomes.filter(
                        outcome -> outcome.status() != Status.BY_HAND || all && outcome.signedOff())
                .sorted(Comparator.comparing(Outcome::status))
                .collect(Collectors.groupingBy(this::title, LinkedHashMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        groups.forEach((title, members) -> {
            List<Outcome> listed = members.stream()
                    .filter(outcome -> all || !outcome.needsNoLook())
                    .toList();
            lines.add("  " + title);
            lines.addAll(table(board, listed, SettingsText::change));
            if (listed.size() < members.size()) {
                lines.add("    "
                        + colours.faint((listed.isEmpty() ? "" : "and ")
                                + Phrases.count(members.size() - listed.size(), "setting") + " (--all lists them)"));
            }
        });
        return lines;
    }

    private String title(Outcome outcome) {
        boolean written = outcome.write() == Outcome.Write.WRITTEN;
        String status =
                switch (outcome.status()) {
                    case VERIFIED -> colours.green(written ? "Written and verified" : "Verified");
                    case SENT -> colours.yellow("Sent");
                    case DIFFERENT -> colours.red(written ? "Written, but different" : "Different");
                    case WAITING -> colours.yellow("Waiting");
                    case BY_HAND -> "By hand";
                    case UNKNOWN -> colours.red("Unknown");
                };
        String note = outcome.waitsForOutputs() ? "needs --outputs" : Texts.safe(outcome.note());
        return note.isEmpty() ? status : status + ": " + note;
    }

    private static String label(Outcome outcome) {
        return Texts.safe(outcome.setting().label());
    }

    private static String wanted(Outcome outcome) {
        return shown(outcome.setting().value().shown());
    }

    private static String shown(String value) {
        return Texts.safe(value).replace('\n', ' ');
    }
}
