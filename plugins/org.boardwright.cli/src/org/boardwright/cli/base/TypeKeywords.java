package org.boardwright.cli.base;

import java.util.Iterator;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;

/** What {@code --type} takes, for help and completion. */
public final class TypeKeywords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalogue.FAMILIES.stream().map(BoardType::keyword).iterator();
    }
}
