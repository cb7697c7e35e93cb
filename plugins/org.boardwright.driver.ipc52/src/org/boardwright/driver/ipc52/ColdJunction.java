package org.boardwright.driver.ipc52;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Glitch;
import org.boardwright.core.driver.Tool;
import org.boardwright.driver.ipc52.protocol.SetUpCard;
import org.boardwright.driver.ipc52.protocol.SetUpCommand;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Temperatures;

/** Tells a card the true temperature at its LM35. */
final class ColdJunction {
    private static final Pattern TEMPERATURE =
            Pattern.compile("(?iu)\\+?(\\d{1,3}(?:[.,]\\d{1,2})?)\\h*(?:°|º|˚|deg)?\\h*([CF℃℉])");
    private static final int MOST_ATTEMPTS = 3;

    private ColdJunction() {}

    /** In tenths of °F; empty without a unit, or outside the temperatures at which a card works. */
    static Optional<Integer> stored(String text) {
        Matcher match = TEMPERATURE.matcher(text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        Unit unit = "Cc℃".contains(match.group(2)) ? Unit.CELSIUS : Unit.FAHRENHEIT;
        return Optional.of(Temperatures.ABSOLUTE
                        .stored(new BigDecimal(match.group(1).replace(',', '.')), unit)
                        .intValue())
                .filter(stored -> Ipc52Facts.AMBIENT_CELSIUS.contains(Temperatures.ABSOLUTE.celsius(stored)));
    }

    static Tool.Result adjust(SetUpCard card, int stored) throws LinkException {
        String shown = Temperatures.ABSOLUTE.celsius(stored) + " °C (" + Temperatures.fahrenheit(stored) + " °F)";
        for (int attempt = 1; ; attempt++) {
            try {
                card.tell(SetUpCommand.ADJUST_COLD_JUNCTION, shown, Signed.written(stored));
                String caution = attempt == 1
                        ? ""
                        : " A byte was damaged on the way: run a plan to check the card's other settings.";
                return Tool.Result.of("Sent " + shown
                        + " as the temperature at the card. Monitor the card to see its cold junction." + caution);
            } catch (Glitch glitch) {
                if (attempt == MOST_ATTEMPTS) {
                    throw new BoardException("the cold-junction adjustment is unknown: " + glitch.getMessage());
                }
            }
        }
    }
}
