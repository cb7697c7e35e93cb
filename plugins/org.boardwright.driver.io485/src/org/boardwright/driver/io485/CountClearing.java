package org.boardwright.driver.io485;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Tool;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.io485.Io485Facts;

/** Sets the counter and the encoder to 0. Only {@code Z} can, and it writes the outputs too. */
record CountClearing(Io485Protocol protocol, Io485Outputs outputs) {
    static final Tool TOOL = new Tool(
            "clear-counts",
            "Clear the counts",
            "Sets the counter and the encoder to 0. The board's command for this (Z) also writes the outputs."
                    + " The relays keep their states. Both analog outputs get the file's voltage, or 0 V if the file gives none.",
            true,
            List.of());

    Tool.Result run(Tool.Operator operator) throws LinkException {
        // Without the statement, it is not known in which mode to leave the counter.
        PulseInput pulses = outputs.board()
                .find(PulseInput.class)
                .orElseThrow(
                        () -> new BoardException(
                                "the file gives this board no 'counter' or 'encoder', so nothing was sent; state the one that it has"));
        if (!operator.confirm(instruction())) {
            throw new CancellationException("Nothing was sent.");
        }
        int relays = protocol.read().relays();
        protocol.clearCounts(relays, outputs.analogCode(1), outputs.analogCode(2));
        Counts counts = protocol.writeAll(outputs.countMode(), relays, outputs.analogCode(1), outputs.analogCode(2));
        String now = pulses instanceof Encoder
                ? "encoder now reads " + counts.encoder()
                : "counter now reads " + counts.counter();
        return Tool.Result.of("Cleared the counts. The " + now + ". " + outputs.watchdogNote());
    }

    private String instruction() {
        String voltages = Io485Facts.ANALOG
                .wholeNumbers()
                .mapToObj(outputs::analogOutput)
                .map(output -> output.label() + " goes to " + output.value().shown())
                .collect(Collectors.joining(", and "));
        return "Clearing the counts also writes the outputs: " + voltages
                + ". The relays keep their states. Make sure that this is safe for what is wired to the board.";
    }
}
