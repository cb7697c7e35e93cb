package org.boardwright.forms.pages;

import java.util.Optional;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Origin;

/** Works out what a cell's new text changes. It outlives the snapshot, so it holds no model object. */
record Entry(Input input, StatementText statement, boolean filled, Origin origin) {
    Change changeFor(String text) {
        String value = input.value(text, statement);
        if (value.isEmpty() && !filled) {
            return Change.NONE;
        }
        if (filled && !origin.inherited() && !value.isEmpty() && input.part().equals(Optional.of(Part.NAME))) {
            return statement.get(Part.NAME).equals(Optional.of(value))
                    ? Change.NONE
                    : new Change.Rename(statement.offsetOf(Part.NAME), value);
        }
        Optional<StatementText> written = input.writer().write(statement, value);
        if (written.isPresent()) {
            return new Change.Put(statement.key(), written.get());
        }
        if (origin.inherited()) {
            throw new EditException("this comes from the template " + origin.template()
                    + "; give it another value here, or remove it there");
        }
        return new Change.Remove(statement.key());
    }
}
