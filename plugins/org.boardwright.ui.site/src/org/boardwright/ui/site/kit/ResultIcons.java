package org.boardwright.ui.site.kit;

import org.boardwright.core.commission.LastResult;
import org.boardwright.ui.kit.Icons;

/** The icons of the engine's results. */
public final class ResultIcons {
    private ResultIcons() {}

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
