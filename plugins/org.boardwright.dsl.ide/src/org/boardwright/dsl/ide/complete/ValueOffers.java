package org.boardwright.dsl.ide.complete;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Choice;
import org.boardwright.model.Literals;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;

/**
 * Offers what one value of a statement can be.
 *
 * @param typed the statement as far as it is typed
 */
record ValueOffers(Draft draft, StatementSpec spec, Statement typed, Supplier<List<PortChoice>> ports) {
    List<Offer> of(ValueSpec value) {
        if (spec.place().equals(Optional.of(value))) {
            return new StatementOffers(draft).places(spec);
        }
        if (!value.appliesTo(typed, draft.stated())) {
            return List.of();
        }
        if (spec == BusSpecs.PORT) {
            Set<String> taken = FreeNames.takenPorts(draft.project());
            return ports.get().stream()
                    .filter(port -> !taken.contains(port.name()))
                    .map(port -> Offer.of(Kind.PORT, Literals.quoted(port.name()), port.description()))
                    .toList();
        }
        if (typed instanceof Address && draft.block() instanceof Board board) {
            return freeAddresses(board);
        }
        return switch (value.kind()) {
            case WHOLE_LIST -> unlisted(value);
            case BOARD -> boards();
            case SIGNAL ->
                signals(value)
                        .map(signal -> Offer.of(Kind.SIGNAL, signal.getName(), Excerpts.of(signal)))
                        .toList();
            default -> choices(value);
        };
    }

    List<Offer> units(ValueSpec value) {
        return value.units(typed, draft.stated()).stream()
                .map(unit -> Offer.of(Kind.UNIT, unit.getLiteral(), ""))
                .toList();
    }

    private List<Offer> choices(ValueSpec value) {
        List<Choice> open = draft.block() instanceof Bus bus
                ? Wiring.of(draft.project(), bus).choices(value, typed)
                : value.choices(typed, draft.stated());
        return open.stream()
                .sorted(Comparator.comparing(value.choices()::indexOf))
                .map(Offer::choice)
                .toList();
    }

    private List<Offer> freeAddresses(Board board) {
        Set<Integer> taken = Optional.ofNullable(board.getBus())
                .map(bus -> Wiring.of(draft.project(), bus).without(board).takenAddresses())
                .orElse(Set.of());
        return Wiring.freeAddresses(Catalogue.typeOf(board), taken).stream()
                .map(Offer::value)
                .toList();
    }

    private List<Offer> unlisted(ValueSpec value) {
        List<?> listed = (List<?>) typed.eGet(value.feature());
        return value.range()
                .orElseThrow()
                .wholeNumbers()
                .boxed()
                .filter(number -> !listed.contains(number))
                .map(Offer::value)
                .toList();
    }

    private List<Offer> boards() {
        return draft.project().blocks().stream()
                .filter(block -> block instanceof Board other
                        && !other.isTemplate()
                        && other != draft.block()
                        && other.getName() != null
                        && !Catalogue.measuredSignals(other).isEmpty())
                .map(block -> Offer.of(Kind.BLOCK, block.getName(), Excerpts.kind(block)))
                .toList();
    }

    /** The typed statement is not linked, so another board is found by its name. */
    private Stream<Signal> signals(ValueSpec value) {
        Optional<ValueSpec> otherBoard = spec.value(ValueSpec.Kind.BOARD);
        if (otherBoard.isEmpty()) {
            return value.choices(typed, draft.stated()).stream()
                    .flatMap(choice -> draft.stated().signal(choice.word()).stream());
        }
        return Word.of(typed, otherBoard.get().feature())
                .flatMap(name -> draft.project().block(name.text()))
                .filter(Board.class::isInstance)
                .stream()
                .flatMap(board -> Catalogue.measuredSignals((Board) board).stream());
    }
}
