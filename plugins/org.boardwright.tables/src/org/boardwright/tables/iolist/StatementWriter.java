package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.model.Literals;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Statement;

/** Writes statements in the language, by their specs. */
final class StatementWriter {
    private StatementWriter() {}

    /** Only the parts whose meaning changes are written anew. Empty if the present statement says all this already. */
    static Optional<String> change(StatementSpec spec, Statement wanted, Optional<Statement> present) {
        Optional<Statement> alike = present.filter(statement -> statement.eClass() == wanted.eClass());
        if (alike.isEmpty()) {
            return Optional.of(text(spec, wanted));
        }
        Map<Part, String> changed = parts(spec, wanted);
        parts(spec, alike.get()).forEach((part, text) -> {
            if (!changed.remove(part, text)) {
                changed.putIfAbsent(part, "");
            }
        });
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of(StatementText.of(alike.get()).with(changed).toString());
    }

    static String text(StatementSpec spec, Statement statement) {
        String place =
                spec.place().map(value -> " " + statement.eGet(value.feature())).orElse("");
        return StatementText.write(spec.keyword() + place, parts(spec, statement));
    }

    static Map<Part, String> parts(StatementSpec spec, Statement statement) {
        Map<Part, String> parts = new EnumMap<>(Part.class);
        for (ValueSpec value : spec.values()) {
            value.statedIn(statement)
                    .ifPresent(stated -> parts.merge(
                            Part.of(value),
                            text(value, stated),
                            (first, next) -> first + (first.endsWith(".") ? "" : " ") + next));
        }
        return parts;
    }

    private static String text(ValueSpec value, Object stated) {
        return switch (value.kind()) {
            case TEXT -> Literals.quoted((String) stated);
            case DECIMAL -> Literals.number((BigDecimal) stated);
            case QUANTITY ->
                Literals.unambiguous(((Quantity) stated).getValue()) + " "
                        + ((Quantity) stated).getUnit().getLiteral();
            case SCALE -> scale((Scale) stated);
            case FLAG -> value.keyword();
            case BOARD -> ((Board) stated).getName() + ".";
            case WHOLE_LIST -> ((List<?>) stated).stream().map(Object::toString).collect(Collectors.joining(" "));
            default -> stated.toString();
        };
    }

    private static String scale(Scale scale) {
        return Literals.number(scale.getFrom()) + " to " + Literals.number(scale.getTo())
                + (scale.getUnit() == null ? "" : " " + Literals.quoted(scale.getUnit()));
    }
}
