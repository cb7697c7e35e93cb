package org.boardwright.tables.iolist;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.Point;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.eclipse.emf.ecore.EClass;

/** One terminal of a board. */
record Place(TerminalKind kind, int number) {
    private static final Pattern CELL =
            Pattern.compile("(?i)(?:cn\\d\\W+)?(?:(\\p{L}[\\p{L}_ ]*)[ #:.-]*)?(?:(\\d{1,3})(?:[.,]00?)?)?");

    /** A bare number is enough where the type tells the kind of terminal. */
    static Place parse(BoardType family, String text, SignalType type) throws BadRow {
        Matcher parts = CELL.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            throw unknown(family, text);
        }
        String word = Cells.key(Objects.requireNonNullElse(parts.group(1), ""));
        List<TerminalKind> kinds = TerminalKind.of(family).stream()
                .filter(kind -> word.isEmpty()
                        ? kind.takes(type) || kind == TerminalKind.CHANNEL && type == SignalType.UNSTATED
                        : kind.isSpelt(word))
                .filter(kind -> kind == TerminalKind.OPTO == (parts.group(2) == null))
                .toList();
        if (kinds.size() != 1) {
            throw unknown(family, text);
        }
        Place place = new Place(kinds.get(0), Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "0")));
        if (place.kind.isPoint()
                && (parts.group(2).length() != 2
                        || IpiPoint.parse(place.toString()).isEmpty())) {
            throw unknown(family, text);
        }
        if (!place.kind.numbers().contains(place.number)) {
            throw new BadRow(
                    "the " + family.title() + " has no " + place + "; the numbers run from " + place.kind.numbers());
        }
        return place;
    }

    static Place of(BoardType family, Signal signal) {
        if (signal instanceof Pin pin) {
            String id = pin.getPin().getLiteral();
            return new Place(
                    id.startsWith("B") ? TerminalKind.B_PIN : TerminalKind.C_PIN, Integer.parseInt(id.substring(1)));
        }
        if (signal instanceof Point point) {
            return new Place(
                    point instanceof OutputPoint ? TerminalKind.OUTPUT_POINT : TerminalKind.INPUT_POINT,
                    Integer.parseInt(point.getPoint().substring(1)));
        }
        if (signal instanceof Numbered numbered) {
            TerminalKind kind = TerminalKind.of(family).stream()
                    .filter(each -> new Place(each, 0).modelClass(SignalType.UNSTATED) == signal.eClass())
                    .findFirst()
                    .orElseThrow();
            return new Place(kind, numbered.getNumber());
        }
        return new Place(TerminalKind.OPTO, 0);
    }

    /** A statement for this terminal that says nothing else yet. */
    Signal blank(SignalType type) {
        Signal signal = (Signal) BoardsFactory.eINSTANCE.create(modelClass(type));
        if (signal instanceof Pin pin) {
            pin.setPin(PinId.get((kind == TerminalKind.B_PIN ? "B" : "C") + number));
        } else if (signal instanceof Point point) {
            point.setPoint(toString());
        } else if (signal instanceof Numbered numbered) {
            numbered.setNumber(number);
        }
        return signal;
    }

    @Override
    public String toString() {
        return kind.text(number);
    }

    private EClass modelClass(SignalType type) {
        return switch (kind) {
            case CHANNEL -> BoardsPackage.Literals.CHANNEL;
            case USER_OUTPUT -> BoardsPackage.Literals.USER_OUTPUT;
            case PB_LINE -> BoardsPackage.Literals.PB_LINE;
            case B_PIN, C_PIN -> BoardsPackage.Literals.PIN;
            case DIFFERENCE -> BoardsPackage.Literals.DIFF;
            case DIGITAL_INPUT, PANEL_INPUT -> BoardsPackage.Literals.DIGITAL_INPUT;
            case RELAY_OUTPUT -> BoardsPackage.Literals.RELAY;
            case ANALOG_INPUT -> BoardsPackage.Literals.ANALOG_INPUT;
            case TEMPERATURE_INPUT -> BoardsPackage.Literals.TEMPERATURE_INPUT;
            case ANALOG_OUTPUT -> BoardsPackage.Literals.ANALOG_OUTPUT;
            case INPUT_POINT -> BoardsPackage.Literals.INPUT_POINT;
            case OUTPUT_POINT -> BoardsPackage.Literals.OUTPUT_POINT;
            case OPTO ->
                type == SignalType.OUTPUT ? BoardsPackage.Literals.OPTO_OUTPUT : BoardsPackage.Literals.OPTO_INPUT;
        };
    }

    private static BadRow unknown(BoardType family, String text) {
        String fault = text.isEmpty()
                ? "the terminal is missing"
                : Spelling.quote(text) + " does not name one terminal of the " + family.title();
        return new BadRow(fault + "; write it like "
                + Spelling.either(TerminalKind.of(family).stream()
                        .map(TerminalKind::example)
                        .toList()));
    }
}
