package org.boardwright.json;

import java.util.Optional;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.ProjectChange;
import org.boardwright.core.compare.SettingChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.driver.Route;

/** A comparison of two states of a project. */
public final class DiffJson {
    private DiffJson() {}

    /** The first two come from {@link #state}. */
    public static Json of(Json before, Json after, SiteChanges changes) {
        return new Json()
                .with("old", before)
                .with("new", after)
                .with("changesBoards", changes.changesBoards())
                .with("boards", changes.boards(), DiffJson::board)
                .with("projectOnly", changes.project(), DiffJson::projectChange);
    }

    public static Json state(String name, Optional<String> commit) {
        return new Json().with("name", name).with("commit", commit);
    }

    private static Json board(BoardChange change) {
        return new Json()
                .with("name", change.board().name())
                .with(change.board().type())
                .with("bus", change.board().bus().name())
                .with("change", change.kind().id())
                .with("needs", change.needs())
                .with("settings", change.settings(), DiffJson::setting);
    }

    private static Json setting(SettingChange change) {
        return new Json()
                .with("key", change.key())
                .with("label", change.label())
                .with("before", change.before(), Json::of)
                .with("after", change.after(), Json::of)
                .with("route", route(change.route()))
                .with("needs", change.needs());
    }

    private static String route(Route route) {
        if (route instanceof Route.ByHand) {
            return "by_hand";
        }
        if (route instanceof Route.Fitted) {
            return "fitted";
        }
        return route instanceof Route.Output ? "output" : "download";
    }

    private static Json projectChange(ProjectChange change) {
        return new Json()
                .with("subject", change.subject())
                .with("label", change.label())
                .with("before", change.before())
                .with("after", change.after());
    }
}
