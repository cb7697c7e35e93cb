package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Finder;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.Literals;

/** Looks for cards in either mode. */
final class CardFinder implements Finder {
    private static final int RANK = 30;

    /** One lost probe must not let other families' frames loose on a card in SET-UP mode. */
    private static final int SILENCES = 2;

    @Override
    public int rank() {
        return RANK;
    }

    @Override
    public Optional<Find> guard(Link link) throws LinkException {
        CardLine line = new CardLine(link);
        return switch (line.probe(SILENCES)) {
            case NOTHING -> Optional.empty();
            case ONLY_ECHOES -> throw Cards.onlyEchoes();
            case SET_UP_CARD ->
                Optional.of(new Find(
                        IntStream.of(Cards.name(line.setUpCard()))
                                .filter(Field.Kind.ADDRESS.only()::accepts)
                                .findFirst(),
                        new Doubts(line).after("in SET-UP mode")));
        };
    }

    @Override
    public Optional<Find> probe(Link link, OptionalInt address) throws LinkException {
        RunCard card = new CardLine(link).runCard(address.orElseThrow(), false);
        if (!card.isEchoed()) {
            return Optional.empty();
        }
        card.configuration();
        return Optional.of(
                new Find(address, "in RUN mode", List.of("checksum " + Literals.onOff(card.usesChecksum()))));
    }
}
