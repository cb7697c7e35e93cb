package org.boardwright.driver.io485;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;

/** The driver at work on one IO485. */
final class Io485Session implements BoardSession {
    private final Io485Protocol protocol;
    private final BoardConfig board;
    private final Io485Outputs outputs;
    private Optional<Snapshot> lastRead = Optional.empty();

    Io485Session(Io485Protocol protocol, BoardConfig board) {
        this.protocol = protocol;
        this.board = board;
        this.outputs = new Io485Outputs(board.stated());
    }

    @Override
    public Reading read() throws LinkException {
        Snapshot snapshot = protocol.read();
        lastRead = Optional.of(snapshot);
        Reading reading = new Reading("", Reading.Trust.CHECKED);
        Io485Facts.DIGITAL
                .wholeNumbers()
                .forEach(number -> reading.see(Io485Outputs.relayKey(number), Value.of(snapshot.relay(number))));
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        // Every write sets all eight relays, and the watchdog may have dropped some since the plan was read.
        int relays = protocol.read().relaysWith(outputs.relays(Outputs::stated));
        journal.write(changes, () -> {
            if (changes.stream().allMatch(Io485Outputs::isRelay)) {
                protocol.writeRelays(relays);
            } else {
                writeAll(relays);
            }
        });
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        if (outputs.holdNeedsZ() && !outputs.needsZ()) {
            return List.of(
                    "Monitoring with outputs reads the encoder by a command that sets both analog outputs to 0 V.");
        }
        if (changes.stream().allMatch(Io485Outputs::isRelay)) {
            return List.of();
        }
        return outputs.analogOutputsLeftOut().stream()
                .map(
                        number -> "The file gives " + outputs.analogLabel(number)
                                + " no voltage, so it goes to 0 V: the command that sets an analog output or the counter always writes both analog outputs.")
                .toList();
    }

    @Override
    public List<String> aftermath(List<Setting> written) {
        return written.isEmpty() ? List.of() : List.of(watchdogNote());
    }

    @Override
    public List<String> describe() throws LinkException {
        return Io485Description.of(board, lastRead.isPresent() ? lastRead.get() : protocol.read());
    }

    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        Io485Signals signals = new Io485Signals(board.stated());
        Map<String, Sample> samples = new HashMap<>();
        Snapshot snapshot = protocol.read();
        if (hold.isPresent()) {
            int relays = snapshot.relaysWith(outputs.relays(relay -> Outputs.held(relay, hold.get())));
            boolean relaysMove = relays != snapshot.relays();
            if (outputs.holdNeedsZ()) {
                samples.putAll(signals.samples(writeAll(relays)));
            } else if (relaysMove) {
                protocol.writeRelays(relays);
            }
            snapshot = relaysMove ? protocol.read() : snapshot;
        }
        samples.putAll(signals.samples(snapshot));
        return samples;
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        int number = Outputs.named(board.stated().all(Relay.class), signal).getNumber();
        protocol.writeRelays(protocol.read().relaysWith(Map.of(number, on)));
        if (protocol.read().relay(number) != on) {
            throw Outputs.notSwitched(
                    signal, on, "leave the board's menu, where \"Test.Rele\" switches relays by hand");
        }
    }

    private Counts writeAll(int relays) throws LinkException {
        try {
            return protocol.writeAll(outputs.countMode(), relays, outputs.analogCode(1), outputs.analogCode(2));
        } catch (BoardException failure) {
            // If this read fails too, its own message is the right one.
            protocol.read();
            throw new BoardException("it answers reads, but not the Z command that sets analog outputs and the counter;"
                    + " firmware from before March 2015 lacks it: state 'firmware legacy' and leave those out");
        }
    }

    private String watchdogNote() {
        String remedy = " after the last request. Keep a master or 'boardwright monitor' polling it.";
        Optional<BigDecimal> seconds = board.stated().measure(Watchdog.class);
        if (seconds.isEmpty()) {
            return "The watchdog drops the relays and the analog outputs, as many seconds as \"timeout uscite\" in the board's menu says,"
                    + remedy;
        }
        return seconds.get().signum() == 0
                ? "The manual does not say what a watchdog of 0 s does: check at the board whether the outputs stay up."
                : "The watchdog drops the relays and the analog outputs "
                        + Literals.quantity(seconds.get(), Unit.SECOND) + remedy;
    }
}
