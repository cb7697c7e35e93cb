package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Works out the signal that a row asks for, starting from the one that the terminal has now. */
final class RowSignal {
    private static final MathContext FACTOR_DIGITS = new MathContext(6);
    private static final Pattern FROM_ZERO = Pattern.compile("(?<!\\d)0\\D+\\d");
    private static final Pattern CONDITION = Pattern.compile("(?i)(.+) (high|low)");
    /** Capitals and digits, joined by signs that no name can hold: TT-101, =A1+K1-B2. */
    private static final Pattern TAG = Pattern.compile("(?=.*\\p{Lu})(?=.*\\d)(?=.*[-=+./:])[-=+./:_\\p{Lu}\\d]+");

    private final RowValues values;
    private final BoardType board;
    private final Terminal terminal;
    private final Signal signal;
    private final StatementSpec spec;
    /** Empty where the row leaves the type as it is. */
    private final Optional<String> type;

    private final boolean typeChanges;

    /** Settles the signal's name and type. */
    RowSignal(
            RowValues values,
            BoardType board,
            Configuration stated,
            Terminal terminal,
            SignalType listed,
            Optional<Signal> present)
            throws BadRow {
        this.values = values;
        this.board = board;
        this.terminal = terminal;
        TerminalKind kind = terminal.kind();
        Optional<String> word = listed == SignalType.UNSTATED ? kind.onlyType() : kind.looseWordFor(listed);
        List<String> covered = kind.types().stream()
                .filter(each -> kind.isCoveredBy(listed, each))
                .toList();
        if (word.isEmpty() && listed != SignalType.UNSTATED && covered.isEmpty()) {
            throw new BadRow(terminal + " cannot be " + Spelling.quote(values.typeCells()) + "; it takes "
                    + kind.typeWords(terminal.place()));
        }
        if (!covered.isEmpty()) {
            // A vague type keeps a present one that it allows for.
            boolean keeps = present.map(now -> SignalValues.typeOf(board, now, stated))
                    .filter(covered::contains)
                    .isPresent();
            word = keeps ? Optional.empty() : word.or(kind::onlyType);
            if (word.isEmpty() && !keeps) {
                throw new BadRow(Spelling.quote(values.typeCells()) + " does not say enough; " + terminal + " takes "
                        + kind.typeWords(terminal.place()));
            }
        }
        Optional<Signal> blank = word.map(each -> kind.blank(terminal.place(), each));
        Optional<Signal> kept = present.filter(
                now -> blank.isEmpty() || now.eClass() == blank.get().eClass());
        signal = kept.map(EcoreUtil::copy)
                .or(() -> blank)
                .orElseThrow(() ->
                        new BadRow("the type is missing; " + terminal + " takes " + kind.typeWords(terminal.place())));
        spec = board.specOf(signal);
        signal.setName(name(present));
        Optional<String> now = kept.flatMap(old -> SignalValues.valueIn(ListRole.TYPE, spec)
                .map(value -> old.eGet(value.feature()).toString()));
        if (listed == SignalType.TC_J && now.filter(listed.words()::contains).isEmpty()) {
            throw new BadRow("the " + board.title()
                    + " has two curves for type J, which read differently; write 'J USA' or 'J DIN'");
        }
        type = listed == SignalType.TC_J ? now : word;
        type.ifPresent(each -> SignalValues.setType(spec, signal, each));
        typeChanges = now.isPresent() && type.isPresent() && !now.equals(type);
    }

    /** It is a new object in no model. */
    Signal signal() {
        return signal;
    }

    boolean isOutput() {
        return type.equals(Optional.of(SignalType.OUTPUT.id()));
    }

    /** Reads the other cells, once the board states all that the signal needs. */
    void fill(Configuration stated) throws BadRow {
        if (type.isPresent() && !type.get().equals(SignalValues.typeOf(board, signal, stated))) {
            throw new BadRow("the " + spec.label() + "s of " + stated.block().getName()
                    + " share one function, and this row asks for another; correct the row, or the board in its file");
        }
        // A terminal that is switched off keeps its options for the day on which it is used again.
        boolean isOff = SignalValues.typeOf(board, signal, stated).equals(SignalType.OFF.id());
        for (ValueSpec value : spec.values()) {
            boolean applies = isOff || value.appliesTo(signal, stated);
            ListRole role = SignalValues.roleOf(value).orElse(ListRole.TYPE);
            // A bare number, and the unit that it is in, mean nothing under another type.
            if (typeChanges && (!applies || value.kind() == ValueSpec.Kind.DECIMAL || role == ListRole.UNIT)) {
                signal.eUnset(SignalValues.holder(value, signal));
            }
            if (applies && role != ListRole.SIGNAL && role != ListRole.TYPE) {
                read(value, role, stated);
            }
        }
        keepTagAmongNames();
    }

    /** A list without a column for tags often has them as its names, and the name alone would lose their spelling. */
    private void keepTagAmongNames() {
        String cell = values.peek(ListRole.SIGNAL);
        if (!values.has(ListRole.TAG)
                && signal.getTag() == null
                && TAG.matcher(cell).matches()) {
            signal.setTag(cell);
        }
    }

    private String name(Optional<Signal> present) throws BadRow {
        String cell = values.cell(ListRole.SIGNAL);
        Optional<String> now = present.map(Signal::getName);
        if (cell.isEmpty()) {
            return now.orElseThrow(
                    () -> new BadRow("the signal's name is missing; name it, or empty the row's type to skip it"));
        }
        if (now.filter(cell::equals).isPresent()) {
            return cell;
        }
        boolean isTag = cell.equals(values.peek(ListRole.TAG));
        // A list that only has tags knows nothing of the name that a tagged signal was given in its file.
        if (isTag && present.map(Signal::getTag).map(Cells::clean).equals(Optional.of(cell))) {
            return now.orElseThrow();
        }
        String name = Cells.name(isTag && !Cells.givesName(cell) ? terminal.toString() : cell);
        return now.filter(other -> Names.same(name, other)).orElse(name);
    }

    private void read(ValueSpec value, ListRole role, Configuration stated) throws BadRow {
        Object present = value.statedIn(signal).orElse(null);
        switch (value.kind()) {
            case SCALE -> readScale(value, (Scale) present);
            case STATE -> set(value, values.state((Switch) present));
            case FLAG -> readFlag(value, role);
            case SIGNAL -> readCondition(value, role);
            case QUANTITY -> set(value, values.quantity(role, understoodUnit(value, stated), (Quantity) present));
            case DECIMAL -> {
                set(value, values.number(role, role == ListRole.FACTOR ? "" : numberUnit(stated), (BigDecimal)
                        present));
                // A point's range is what it may hold, and not the ends of a scale.
                if (role == ListRole.OFFSET && !terminal.kind().isOfPoints()) {
                    readScaleAsFactor(value);
                }
            }
            default -> {
                boolean isDefaultUnit = role == ListRole.UNIT
                        && present == null
                        && Cells.sameUnit(values.cell(role), board.unitOf(signal, stated));
                if (role == ListRole.UNIT && present == null && !isDefaultUnit) {
                    checkUnitOfPoint(stated);
                }
                set(value, isDefaultUnit ? null : values.text(role, (String) present));
            }
        }
    }

    /** Another unit alone would put a wrong name on the same number. */
    private void checkUnitOfPoint(Configuration stated) throws BadRow {
        String own = board.unitOf(signal, stated);
        String listed = values.peek(ListRole.UNIT);
        if (terminal.kind().isOfPoints()
                && !own.isEmpty()
                && !listed.isEmpty()
                && values.peek(ListRole.FACTOR).isEmpty()
                && values.peek(ListRole.OFFSET).isEmpty()) {
            throw new BadRow(terminal + " is in " + own + ", not in " + Spelling.quote(listed)
                    + "; correct the unit, or give the 'factor' and the 'offset' that convert it");
        }
    }

    private void set(ValueSpec value, @Nullable Object content) {
        if (content == null) {
            signal.eUnset(value.feature());
        } else {
            signal.eSet(value.feature(), content);
        }
    }

    /** A bare temperature is in the row's unit, else the board's. */
    private Unit understoodUnit(ValueSpec value, Configuration stated) {
        List<Unit> units = value.units(signal, stated);
        return Choices.findUnit(values.peek(ListRole.UNIT))
                .filter(units::contains)
                .orElse(units.get(0));
    }

    /** A signal that is computed from others has their unit, which the list may just be setting. */
    private String numberUnit(Configuration stated) {
        return SignalValues.valueIn(ListRole.UNIT, spec).isPresent()
                ? board.unitOf(signal, stated)
                : values.cell(ListRole.UNIT);
    }

    private void readScale(ValueSpec value, @Nullable Scale present) throws BadRow {
        Scale scale = values.scale(present);
        Optional<Range> span = board.spanOf(signal).filter(range -> range.min().signum() < 0);
        if (scale != null
                && span.isPresent()
                && FROM_ZERO.matcher(values.typeCells()).find()) {
            throw new BadRow(terminal + " measures from " + span.get() + ", not from 0; write the type as ±"
                    + Literals.number(span.get().max()) + " V, and give the scale for those two ends");
        }
        set(value, scale);
    }

    private void readFlag(ValueSpec flag, ListRole role) throws BadRow {
        String cell = values.cell(role);
        if (!cell.isEmpty() && !Cells.key(cell).equals(flag.keyword())) {
            throw new BadRow(Spelling.quote(cell) + " is not a " + spec.label() + "'s state; write " + flag.keyword()
                    + ", or leave the cell empty");
        }
        if (values.has(role)) {
            set(flag, !cell.isEmpty());
        }
    }

    /** For an input that starts at 0 and has no {@code scale}, a factor and an offset say the same. */
    private void readScaleAsFactor(ValueSpec offset) throws BadRow {
        Optional<ValueSpec> factor = SignalValues.valueIn(ListRole.FACTOR, spec);
        Optional<Range> span = board.spanOf(signal).filter(range -> range.min().signum() == 0);
        boolean givesFactor = !values.cell(ListRole.FACTOR).isEmpty()
                || !values.cell(ListRole.OFFSET).isEmpty();
        Scale scale = factor.isPresent() && span.isPresent() && !givesFactor ? values.scale(null) : null;
        if (scale != null) {
            set(
                    factor.get(),
                    scale.getTo().subtract(scale.getFrom()).divide(span.get().max(), FACTOR_DIGITS));
            set(offset, scale.getFrom());
            if (!scale.getUnit().isEmpty()) {
                SignalValues.valueIn(ListRole.UNIT, spec).ifPresent(unit -> set(unit, scale.getUnit()));
            }
        }
    }

    private void readCondition(ValueSpec source, ListRole role) throws BadRow {
        String cell = values.cell(role);
        Optional<String> present = source.statedIn(signal).map(Object::toString);
        if (cell.isEmpty() && present.isPresent()) {
            return;
        }
        Matcher words = CONDITION.matcher(cell);
        if (!words.matches()) {
            throw new BadRow(terminal
                    + " is an alarm, and needs a condition in the column 'alarm'; write it like 'chamber high'");
        }
        String name = Cells.name(words.group(1));
        ValueSpec level = SignalValues.levelAfter(source, spec);
        SignalValues.set(
                source, signal, present.filter(other -> Names.same(other, name)).orElse(name));
        SignalValues.set(level, signal, SignalValues.literal(level, Cells.key(words.group(2))));
    }
}
