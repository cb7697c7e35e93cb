package org.boardwright.json;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.download.SettingNames;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.BoardConfig;

/** Plans, results and sign-offs. */
public final class ReportJson {
    private ReportJson() {}

    /** @param shown gives a path as the user would type it */
    public static Json of(Report report, boolean simulated, Function<Path, String> shown) {
        return new Json()
                .with("verdict", report.verdict().id())
                .with("simulated", simulated)
                .with("boards", report.boards(), board -> board(board, shown));
    }

    /** @param steps by the name of their board */
    public static Json signOffs(Map<String, List<Outcome>> steps, boolean withdrawn) {
        List<Outcome> none = List.of();
        return new Json().with("boards", List.copyOf(steps.entrySet()), board -> new Json()
                .with("name", board.getKey())
                .with("signedOff", withdrawn ? none : board.getValue(), ReportJson::step)
                .with("withdrawn", withdrawn ? board.getValue() : none, ReportJson::step));
    }

    private static Json board(BoardReport report, Function<Path, String> shown) {
        BoardConfig board = report.board();
        Json json = new Json()
                .with("name", board.name())
                .with(board.type())
                .with("bus", board.bus().name())
                .with("port", board.bus().port())
                .with("address", board.type().addresses().isPresent() ? Integer.valueOf(board.address()) : null)
                .with("mode", report.mode())
                .with("verdict", report.verdict().id())
                .with("failure", report.failure())
                .with("warnings", report.warnings())
                .with("backup", report.backup().map(shown))
                .with("next", report.next(), ReportJson::next);
        if (!report.sequences().equals(Sequences.NONE)) {
            json.with("before", report.sequences().before())
                    .with("after", report.sequences().after());
        }
        SettingNames names = new SettingNames(board);
        return json.with("settings", report.outcomes(), outcome -> setting(outcome, names))
                .with(board.plantName());
    }

    private static Json next(NextStep step) {
        return new Json().with("id", step.id()).with("instruction", step.instruction());
    }

    private static Json setting(Outcome outcome, SettingNames names) {
        Setting setting = outcome.setting();
        Json json = named(setting)
                .with("status", outcome.status().id())
                .with("write", outcome.write().id())
                .with("differs", outcome.differs())
                .with("output", setting.route() instanceof Route.Output)
                .with("inFile", Json.of(setting.value()))
                .with("onBoard", outcome.onBoard().filter(value -> outcome.wasRead()), Json::of)
                .with("note", outcome.note());
        if (setting.route() instanceof Route.ByHand step) {
            // What was last signed off is no reading, so it has a name of its own.
            json.with("instruction", step.instruction())
                    .with("signedOff", outcome.signedOff())
                    .with("lastSignedOff", outcome.onBoard().filter(value -> !outcome.wasRead()), Json::of);
        }
        return json.with(names.of(setting));
    }

    private static Json step(Outcome step) {
        return named(step.setting()).with("inFile", Json.of(step.setting().value()));
    }

    private static Json named(Setting setting) {
        return new Json().with("key", setting.key()).with("label", setting.label());
    }
}
