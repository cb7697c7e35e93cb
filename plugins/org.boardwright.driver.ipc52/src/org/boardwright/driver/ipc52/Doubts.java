package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.core.driver.Glitch;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.UndeclaredEcho;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.link.LinkException;

/** Tells the user of what cannot be read back and may have been changed by a wrong byte, however the job ends. */
record Doubts(CardLine line) {
    private static final String ADJUST_AGAIN =
            "measure the temperature at the card, and adjust the cold junction again (on the command line: calibrate --cold-junction)";
    /** @param endingInProbe the stored values whose last byte is that of the probe */
    void addTo(Reading reading, List<String> endingInProbe) {
        String values = endingInProbe.isEmpty()
                ? ". No stored value ends in the byte 74"
                : ". These stored values end in the byte 74, so check them: " + String.join("; ", endingInProbe);
        all().forEach(doubt ->
                reading.doubt(setting(doubt), remedy(doubt) + (doubt == CardLine.Doubt.HALF_COMMAND ? values : "")));
    }

    /** The message, followed by a sentence for each doubt. */
    String after(String message) {
        return all().isEmpty() ? message : message.replaceFirst("\\.$", "") + ". " + sentences();
    }

    <T> T alsoOnFailure(Dialogue.Attempt<T> work) throws LinkException {
        try {
            return work.run();
        } catch (Glitch glitch) {
            throw new Glitch(after(String.valueOf(glitch.getMessage())));
        } catch (UndeclaredEcho echo) {
            throw new UndeclaredEcho(after(String.valueOf(echo.getMessage())));
        } catch (BoardException failure) {
            throw new BoardException(after(String.valueOf(failure.getMessage())));
        }
    }

    /** For a monitor, which has no other way to say so, and then goes on. */
    void failOnce() throws BoardException {
        if (!all().isEmpty()) {
            BoardException failure = new BoardException(after("the card may have taken a wrong byte"));
            all().forEach(line::dismiss);
            throw failure;
        }
    }

    private List<CardLine.Doubt> all() {
        return line.doubts().stream().sorted().toList();
    }

    private String sentences() {
        return all().stream()
                .map(doubt -> "The " + setting(doubt).label() + " is unknown: " + remedy(doubt))
                .collect(Collectors.joining(". "));
    }

    private static Setting setting(CardLine.Doubt doubt) {
        return switch (doubt) {
            case COLD_JUNCTION, HALF_COMMAND -> Visit.unreadable("cold_junction", "cold-junction adjustment");
            case CALIBRATION -> Visit.unreadable("calibration", "calibration of channels 16 to 23");
        };
    }

    private static String remedy(CardLine.Doubt doubt) {
        return switch (doubt) {
            case COLD_JUNCTION -> "a damaged byte looked like command 72; " + ADJUST_AGAIN;
            case HALF_COMMAND ->
                "the card was in the middle of a command, and took the probe (byte 74) as the rest of it."
                        + " That command may have been 72, or any other that sets a value. Compare the card with the file, "
                        + ADJUST_AGAIN;

            case CALIBRATION ->
                "a damaged byte looked like a calibration command; check these channels against a reference,"
                        + " and calibrate them again (on the command line: calibrate --channel)";
        };
    }
}
