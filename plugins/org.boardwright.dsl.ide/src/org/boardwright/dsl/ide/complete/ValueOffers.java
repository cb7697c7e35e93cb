package org.boardwright.dsl.ide.complete;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.ide.lookup.Wiring;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Modules;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.model.temp12.Temp12Facts;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Offers the values that one place in a statement can take.
 *
 * @param typed the statement as far as it is typed; empty after its first keyword alone
 */
record ValueOffers(Draft draft, Optional<Statement> typed, Supplier<List<PortChoice>> ports) {
    List<Offer> of(EClass owner, EStructuralFeature feature) {
        if (feature == BoardsPackage.Literals.NUMBERED__NUMBER
                || feature == BoardsPackage.Literals.PIN__PIN
                || feature == BoardsPackage.Literals.POINT__POINT) {
            return PlaceOffers.of(owner, draft);
        }
        if (draft.block() instanceof Bus bus) {
            return onBus(feature, Wiring.of(draft.project(), bus));
        }
        if (feature.getEType() instanceof EEnum type) {
            return choices(type).filter(this::suits).map(Offer::choice).toList();
        }
        return Stream.concat(numbers(feature).stream().map(Offer::value), names(feature))
                .toList();
    }

    private static Stream<Enumerator> choices(EEnum type) {
        return type.getELiterals().stream().map(EEnumLiteral::getInstance);
    }

    private List<Offer> onBus(EStructuralFeature feature, Wiring bus) {
        if (feature == BoardsPackage.Literals.PORT__VALUE) {
            Set<String> taken = BusChoices.takenPorts(draft.project());
            return ports.get().stream()
                    .filter(port -> !taken.contains(port.name()))
                    .map(port -> Offer.of(Kind.PORT, Literals.quoted(port.name()), port.description()))
                    .toList();
        }
        if (feature == BoardsPackage.Literals.BAUD__VALUE) {
            return BusChoices.bauds(bus).stream().map(Offer::value).toList();
        }
        if (feature == BoardsPackage.Literals.CONVERTER__PAIRS) {
            boolean fourWires = bus.line().equals(Optional.of(LineType.RS422));
            return BusFacts.ILPH_PAIRS
                    .wholeNumbers()
                    .filter(pairs -> pairs == 2 || !fourWires)
                    .mapToObj(Offer::value)
                    .toList();
        }
        if (feature == BoardsPackage.Literals.CONVERTER__TERMINATION) {
            return BusFacts.ILPH_TERMINATION_OHMS.stream()
                    .map(ohms -> Offer.value(Literals.quantity(BigDecimal.valueOf(ohms), Unit.OHM)))
                    .toList();
        }
        if (feature.getEType() instanceof EEnum type) {
            return choices(type)
                    .filter(choice -> !(choice instanceof LineType line)
                            || BusChoices.lines(bus).contains(line))
                    .filter(choice -> !(choice instanceof ParityKind parity)
                            || BusChoices.parities(bus).contains(parity))
                    .map(Offer::choice)
                    .toList();
        }
        return List.of();
    }

    private boolean suits(Enumerator choice) {
        Configuration board = draft.stated();
        if (choice instanceof Probe probe) {
            return typed(Channel.class)
                    .map(Channel::getNumber)
                    .filter(number -> Ipc52Facts.CHANNELS.contains(number))
                    .stream()
                    .allMatch(number -> ChannelGroup.of(number).takes(probe));
        }
        if (choice instanceof PinMode mode) {
            return typed(Pin.class).filter(Pin::isSetPin).stream()
                    .allMatch(pin -> Temp12Facts.modes(pin.getPin()).contains(mode));
        }
        if (choice instanceof Level level) {
            return typed(Pin.class).map(Pin::getAlarm).flatMap(alarm -> board.signal(alarm.getSource())).stream()
                    .allMatch(source -> Temp12Facts.limit(source, level).isPresent());
        }
        if (choice instanceof Switch) {
            return typed(Pin.class).stream().allMatch(pin -> pin.getMode() == PinMode.OUTPUT)
                    && (typed(PbLine.class).isEmpty() || Ipc52Facts.pbFunction(board) != PbFunction.INPUTS);
        }
        return true;
    }

    private List<Integer> numbers(EStructuralFeature feature) {
        if (feature == BoardsPackage.Literals.ADDRESS__VALUE && draft.block() instanceof Board board) {
            List<Board> others = new ArrayList<>(Optional.ofNullable(board.getBus())
                    .map(bus -> Wiring.of(draft.project(), bus).boards())
                    .orElse(List.of()));
            others.remove(board);
            return BusChoices.freeAddresses(others, Catalogue.typeOf(board));
        }
        if (feature == BoardsPackage.Literals.MODULES__NUMBERS) {
            return unlisted(IpiPoint.MODULES, typed(Modules.class).map(Modules::getNumbers));
        }
        if (feature == BoardsPackage.Literals.DOTS__DIGITS
                && typed(Dots.class)
                        .filter(dots -> dots.getMode() == DotMode.FIXED)
                        .isPresent()) {
            return unlisted(Ip01Facts.DIGITS, typed(Dots.class).map(Dots::getDigits));
        }
        return feature == BoardsPackage.Literals.ROW__DECIMALS
                ? unlisted(Ip01Facts.DECIMALS, Optional.empty())
                : List.of();
    }

    private static List<Integer> unlisted(Range range, Optional<List<Integer>> listed) {
        return range.wholeNumbers()
                .boxed()
                .filter(number -> !listed.orElse(List.of()).contains(number))
                .toList();
    }

    private Stream<Offer> names(EStructuralFeature feature) {
        Configuration board = draft.stated();
        if (feature == BoardsPackage.Literals.THERMOSTAT__CHANNEL_NAME) {
            return signals(board.all(Channel.class).stream().filter(ValueOffers::measures));
        }
        if (feature == BoardsPackage.Literals.ALARM__SOURCE) {
            return signals(board.all(Signal.class).stream().filter(signal -> Level.VALUES.stream()
                    .anyMatch(level -> Temp12Facts.limit(signal, level).isPresent())));
        }
        if (feature == BoardsPackage.Literals.ROW__BOARD) {
            return draft.project().blocks().stream()
                    .filter(block -> block instanceof Board other
                            && !other.isTemplate()
                            && other != draft.block()
                            && other.getName() != null
                            && !showable(other).isEmpty())
                    .map(block -> Offer.of(Kind.BLOCK, block.getName(), Excerpts.kind(block)));
        }
        if (feature == BoardsPackage.Literals.ROW__SIGNAL) {
            return signals(typed(Row.class)
                    .flatMap(row -> Word.of(row, BoardsPackage.Literals.ROW__BOARD))
                    .flatMap(name -> draft.project().block(name.text()))
                    .stream()
                    .flatMap(block -> showable(block).stream()));
        }
        return Stream.empty();
    }

    private static List<Signal> showable(Block board) {
        return Configuration.of(board).all(Signal.class).stream()
                .filter(ValueOffers::measures)
                .toList();
    }

    private static boolean measures(Signal signal) {
        return !(signal instanceof Channel channel && (channel.isIdle() || channel.getProbe() == Probe.OFF));
    }

    private static Stream<Offer> signals(Stream<? extends Signal> signals) {
        return signals.filter(signal -> signal.getName() != null)
                .map(signal -> Offer.of(Kind.SIGNAL, signal.getName(), Excerpts.of(signal)));
    }

    private <T extends Statement> Optional<T> typed(Class<T> kind) {
        return typed.filter(kind::isInstance).map(kind::cast);
    }
}
