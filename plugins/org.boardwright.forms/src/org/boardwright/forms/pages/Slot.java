package org.boardwright.forms.pages;

import java.util.Optional;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Origin;
import org.boardwright.model.elements.Statement;

/**
 * The place for the statement of one key, filled or not. It lives only while a page is being made.
 *
 * @param place the channel, pin or line; empty for a setting
 * @param text the statement in force, or what a first entry starts from
 */
public record Slot(String place, StatementText text, Optional<Statement> model, Origin origin) {
    public boolean isFilled() {
        return model.isPresent();
    }

    public boolean isOwn() {
        return isFilled() && !origin.inherited();
    }

    public boolean has(Part part) {
        return isFilled() && text.get(part).isPresent();
    }

    public <T extends Statement> Optional<T> as(Class<T> kind) {
        return model.filter(kind::isInstance).map(kind::cast);
    }

    /** Gives -1 for a number that could not be read. */
    public int number() {
        return place.matches("\\d{1,9}") ? Integer.parseInt(place) : -1;
    }
}
