package org.boardwright.tables.iolist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardType;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Which column holds which value of a signal statement. */
final class SignalValues {
    private static final Map<String, ListRole> OPTIONS = Map.of(
            "adjust", ListRole.OFFSET,
            "offset", ListRole.OFFSET,
            "factor", ListRole.FACTOR,
            "low", ListRole.LOW,
            "high", ListRole.HIGH,
            "unit", ListRole.UNIT,
            "label", ListRole.LABEL,
            "tag", ListRole.TAG,
            "description", ListRole.DESCRIPTION,
            "when", ListRole.ALARM);

    private SignalValues() {}

    /** Empty for a value that lists leave alone. A scale is {@code RANGE}, whichever columns hold its ends. */
    static Optional<ListRole> roleOf(ValueSpec value) {
        return switch (value.kind()) {
            case NAME -> Optional.of(ListRole.SIGNAL);
            case SCALE -> Optional.of(ListRole.RANGE);
            case STATE, FLAG -> Optional.of(ListRole.STATE);
            case CHOICE ->
                Optional.of(ListRole.TYPE).filter(role -> value.keyword().isEmpty() && value.isOwn());
            default -> Optional.ofNullable(value.keyword().isEmpty() ? ListRole.STATE : OPTIONS.get(value.keyword()));
        };
    }

    static Optional<ValueSpec> valueIn(ListRole role, StatementSpec spec) {
        return spec.values().stream()
                .filter(value -> roleOf(value).orElse(null) == role)
                .findFirst();
    }

    /** The level of the condition that this value, a signal's name, begins. */
    static ValueSpec levelAfter(ValueSpec source, StatementSpec spec) {
        return spec.values().get(spec.values().indexOf(source) + 1);
    }

    /** The words that the type column can have at a place. */
    static List<String> typesAt(BoardType type, StatementSpec spec, String place, Configuration board) {
        if (type instanceof DescribedType) {
            return List.of(typeOf(type, (Signal) spec.blank(place), board));
        }
        return valueIn(ListRole.TYPE, spec)
                .map(value -> value.choices(spec.blank(place), board).stream()
                        .map(Choice::word)
                        .toList())
                .or(() -> typeInKeyword(spec).map(List::of))
                .orElse(List.of(SignalType.INPUT.id(), SignalType.OUTPUT.id()));
    }

    /** A statement that names no type, not even by its keyword, is a line that is an output where it takes a state. */
    static String typeOf(BoardType type, Signal signal, Configuration board) {
        if (type instanceof DescribedType device) {
            boolean isOutput = device.pointOf(signal)
                    .filter(point -> point.kind() == DevicePoint.Kind.OUTPUT)
                    .isPresent();
            return (isOutput ? SignalType.OUTPUT : SignalType.INPUT).id();
        }
        StatementSpec spec = type.specOf(signal);
        return valueIn(ListRole.TYPE, spec)
                .map(value -> signal.eGet(value.feature()).toString())
                .or(() -> typeInKeyword(spec))
                .orElseGet(() -> valueIn(ListRole.STATE, spec)
                                .filter(state -> state.appliesTo(signal, board))
                                .isPresent()
                        ? SignalType.OUTPUT.id()
                        : SignalType.INPUT.id());
    }

    static void setType(StatementSpec spec, Signal signal, String word) {
        valueIn(ListRole.TYPE, spec).ifPresent(value -> signal.eSet(value.feature(), literal(value, word)));
    }

    static Object literal(ValueSpec choice, String word) {
        return EcoreUtil.createFromString((EDataType) choice.feature().getEType(), word);
    }

    /** The statement's own feature that holds the value, or the element with the value. */
    static EStructuralFeature holder(ValueSpec value, Statement statement) {
        return value.isOwn()
                ? value.feature()
                : statement.eClass().getEAllContainments().stream()
                        .filter(part -> part.getEType() == value.feature().getEContainingClass())
                        .findFirst()
                        .orElseThrow();
    }

    /** Makes the element that holds the value, if there is none yet. */
    static void set(ValueSpec value, Statement statement, Object content) {
        EObject owner = statement;
        if (!value.isOwn()) {
            EStructuralFeature holder = holder(value, statement);
            if (!statement.eIsSet(holder)) {
                statement.eSet(holder, EcoreUtil.create(value.feature().getEContainingClass()));
            }
            owner = (EObject) statement.eGet(holder);
        }
        owner.eSet(value.feature(), content);
    }

    private static Optional<String> typeInKeyword(StatementSpec spec) {
        String last = spec.keyword().substring(spec.keyword().lastIndexOf(' ') + 1);
        return Optional.of(last).filter(SignalType.IDS::contains);
    }
}
