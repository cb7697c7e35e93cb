package org.boardwright.ui.site.kit;

import org.boardwright.core.commission.LastResult;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.CheckResult;
import org.boardwright.ui.kit.Icons;

/** The icons of the engine's results. */
public final class ResultIcons {
    private ResultIcons() {}

    public static Icons of(Action action) {
        if (action instanceof Action.Download download) {
            return switch (download.verdict()) {
                case DONE -> Icons.DOWNLOAD;
                case DIFFERENT, CANCELLED -> Icons.WARNING;
                case FAILED -> Icons.ERROR;
            };
        }
        if (action instanceof Action.LoopCheck check) {
            return of(check.result());
        }
        return action instanceof Action.Replacement ? Icons.NEW_BOARD : Icons.HAND;
    }

    public static Icons of(CheckResult result) {
        return switch (result) {
            case PASS -> Icons.OK;
            case FAIL -> Icons.ERROR;
            case SKIPPED -> Icons.WAITING;
        };
    }

    public static Icons of(LastResult last) {
        return switch (last.kind()) {
            case NONE -> Icons.UNKNOWN;
            case DONE -> Icons.OK;
            case STEPS_OPEN -> Icons.HAND;
            case WAITING -> Icons.WAITING;
            case DOUBTFUL -> Icons.WARNING;
            case FAILED -> Icons.ERROR;
        };
    }
}
