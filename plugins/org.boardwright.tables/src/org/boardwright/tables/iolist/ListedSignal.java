package org.boardwright.tables.iolist;

import java.util.Optional;
import org.boardwright.model.elements.Signal;
import org.boardwright.tables.TableRow;

/**
 * A signal as a row asks for it.
 *
 * @param signal in no model; its name may yet give way to another row's
 * @param present what the terminal has now
 */
record ListedSignal(TableRow<ListRole> row, Terminal terminal, Signal signal, Optional<Signal> present) {
    /** Then the name is ours to choose, while the plant's own text is kept beside it. */
    boolean isNamedAfterTag() {
        return !cell().isEmpty() && cell().equals(row.text(ListRole.TAG));
    }

    /** What the name is made from. */
    String cell() {
        return row.text(ListRole.SIGNAL);
    }
}
