package org.boardwright.dsl.ide.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.ide.lookup.Meanings;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.model.Choice;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.xtext.Keyword;

/** Offers the statements, places and options that a block still has open. */
record StatementOffers(Draft draft) {
    List<Offer> starters(List<Keyword> keywords) {
        List<Offer> offers = new ArrayList<>();
        for (Keyword keyword : keywords) {
            StatementSpec spec = draft.spec().of(Expected.ownerOf(keyword)).orElseThrow();
            Optional<String> detail = spec.place().isEmpty()
                    ? effect(spec, "")
                    : Optional.of("")
                            .filter(any -> draft.block() instanceof Device
                                    || !places(spec).isEmpty());
            detail.ifPresent(shown -> offers.add(keyword(keyword, spec, shown)));
        }
        return offers;
    }

    /** The channels, lines, pins and terminals that the block has not used: the free ones, then a template's. */
    List<Offer> places(StatementSpec spec) {
        List<Offer> free = new ArrayList<>();
        List<Offer> inherited = new ArrayList<>();
        for (Choice place : spec.places(draft.stated())) {
            effect(spec, place.word()).ifPresent(effect -> (effect.isEmpty() ? free : inherited)
                    .add(Offer.of(Proposal.Kind.VALUE, place.word(), effect.isEmpty() ? place.help() : effect)));
        }
        free.addAll(inherited);
        return free;
    }

    /** Empty where the word makes no sense in the statement as typed so far. */
    Optional<Offer> option(Keyword keyword, StatementSpec spec, Statement typed) {
        String word = keyword.getValue();
        boolean withinValue = !Expected.ownerOf(keyword).isSuperTypeOf(spec.kind());
        boolean suits = withinValue
                || spec.keyword().endsWith(" " + word)
                || spec.values().stream()
                        .anyMatch(value -> value.keyword().equals(word) && value.appliesTo(typed, draft.stated()));
        return suits ? Optional.of(keyword(keyword, spec, "")) : Optional.empty();
    }

    /** What a new statement would do to the one with its key: nothing is said of a free key; a taken one is empty. */
    private Optional<String> effect(StatementSpec spec, String place) {
        if (!spec.isOffered(place, draft.stated())) {
            return Optional.empty();
        }
        Statement present = draft.statementsByKey().get(StatementKey.of(spec.blank(place)));
        if (present == null) {
            return Optional.of("");
        }
        String what = present instanceof Signal signal ? signal.getName() : Excerpts.of(present);
        return draft.stated().inherits(present)
                ? Optional.of("replaces " + what + " of " + ((Block) present.eContainer()).getName())
                : Optional.empty();
    }

    private static Offer keyword(Keyword keyword, StatementSpec spec, String detail) {
        return Offer.keyword(keyword, detail, Meanings.inStatement(keyword.getValue(), spec));
    }
}
