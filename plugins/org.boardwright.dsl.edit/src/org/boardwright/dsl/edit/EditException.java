package org.boardwright.dsl.edit;

/** A change that was not made, because the text does not parse or would no longer parse. */
public final class EditException extends RuntimeException {
    public EditException(String message) {
        super(message);
    }
}
