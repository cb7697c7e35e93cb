package org.boardwright.ui.site.download;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SettingNames;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Status;
import org.boardwright.model.Phrases;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Row;

/** A setting as the board and the file have it. Its status is always the engine's own word. */
final class SettingRow {
    static final int STATE = 3;
    private static final int ON_BOARD = 1;
    private static final int IN_FILE = 2;

    private SettingRow() {}

    /** The row's subject is its whole text, for a line below the table. */
    static Row<String> of(Outcome outcome, SettingNames names) {
        String label = outcome.setting().label();
        Optional<String> onBoard = outcome.onBoard()
                .map(Value::shown)
                .map(value -> outcome.status() == Status.BY_HAND ? "signed off as " + value : value);
        String inFile = outcome.setting().value().shown();
        String state = state(outcome);
        String plant = names.of(outcome.setting()).text();
        String detail = label + (plant.isEmpty() ? "" : " (" + plant + ")") + ": "
                + onBoard.map(value -> "on the board " + value + ", ").orElse("") + "wanted " + inFile + "; "
                + state;
        Row<String> row = Row.of(detail, label, onBoard.orElse("–"), inFile, state, plant);
        if (outcome.write() == Outcome.Write.PLANNED) {
            return row.icon(STATE, isOutput(outcome) ? Icons.WARNING : Icons.DOWNLOAD)
                    .colour(IN_FILE, Palette.ACCENT);
        }
        row = row.icon(STATE, icon(outcome.status()));
        return outcome.status() == Status.DIFFERENT || outcome.status() == Status.UNKNOWN
                ? row.colour(ON_BOARD, Palette.ERROR).colour(STATE, Palette.ERROR)
                : row;
    }

    /** Settings of one status, none of which this download writes. */
    static Row<String> group(Status status, List<Outcome> outcomes, boolean open, SettingNames names) {
        int count = outcomes.size();
        long steps = outcomes.stream().filter(Outcome::isOpenStep).count();
        String title =
                switch (status) {
                    case BY_HAND -> Phrases.count(count, "step") + " by hand";
                    case VERIFIED -> Phrases.count(count, "setting") + " already right";
                    default ->
                        Phrases.count(count, outcomes.stream().allMatch(SettingRow::isOutput) ? "output" : "setting");
                };
        List<String> states =
                outcomes.stream().map(SettingRow::state).distinct().toList();
        String state = states.size() == 1 ? states.get(0) : status.words();
        if (status == Status.BY_HAND) {
            state = steps == 0 ? "signed off" : steps + " open";
        } else if (outcomes.stream().allMatch(Outcome::wasVerifiedEarlier)) {
            Stamp oldest = outcomes.stream()
                    .flatMap(outcome -> outcome.earlier().stream())
                    .map(BoardRecord.Entry::stamp)
                    .min(Comparator.comparing(Stamp::time))
                    .orElseThrow();
            state = "not read now; verified " + oldest.whole();
        } else if (states.size() > 1
                && status == Status.WAITING
                && outcomes.stream().noneMatch(Outcome::wasRead)) {
            state += ": cannot be read now";
        }
        return Row.of(title + ": " + (states.size() == 1 ? states.get(0) : state), title, "", "", state)
                .colour(0, Palette.MUTED)
                .icon(STATE, icon(status))
                .folding(outcomes.stream().map(outcome -> of(outcome, names)).toList(), open);
    }

    private static Icons icon(Status status) {
        return switch (status) {
            case VERIFIED -> Icons.OK;
            case SENT -> Icons.SENT;
            case DIFFERENT -> Icons.ERROR;
            case WAITING -> Icons.WAITING;
            case BY_HAND -> Icons.HAND;
            case UNKNOWN -> Icons.UNKNOWN;
        };
    }

    private static String state(Outcome outcome) {
        String words = outcome.status().words();
        if (outcome.write() == Outcome.Write.PLANNED) {
            if (!outcome.wasRead()) {
                return (isOutput(outcome) ? "output " : "") + outcome.note();
            }
            words = isOutput(outcome) ? "output will be set" : "will be written";
        } else if (outcome.write() == Outcome.Write.WRITTEN && outcome.status() == Status.VERIFIED) {
            words = "written and " + words;
        } else if (outcome.write() == Outcome.Write.UNWRITTEN && outcome.note().isEmpty()) {
            words += ": not written";
        }
        return outcome.note().isEmpty() ? words : words + ": " + outcome.note();
    }

    private static boolean isOutput(Outcome outcome) {
        return outcome.setting().route() instanceof Route.Output;
    }
}
