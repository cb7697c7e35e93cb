package org.boardwright.dsl.values;

import java.util.List;
import org.boardwright.dsl.source.ProblemCode;
import org.eclipse.xtext.conversion.ValueConverterException;

/** A word that the parser accepts but that gives no value. */
public final class BadValue extends ValueConverterException {
    private final ProblemCode code;
    private final transient List<String> alternatives;

    BadValue(ProblemCode code, String message, List<String> alternatives) {
        super(message, null, null);
        this.code = code;
        this.alternatives = alternatives;
    }

    public ProblemCode code() {
        return code;
    }

    /** Words that may have been meant. */
    public List<String> alternatives() {
        return alternatives;
    }
}
