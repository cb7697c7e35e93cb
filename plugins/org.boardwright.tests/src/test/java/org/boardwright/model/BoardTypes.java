package org.boardwright.model;

import java.util.List;
import org.boardwright.model.boards.Catalogue;

/** Feeds parameterised tests from the catalogue. */
public final class BoardTypes {
    private BoardTypes() {}

    public static List<BoardType> all() {
        return Catalogue.BUILT_IN.types();
    }
}
