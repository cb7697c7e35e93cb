package org.boardwright.driver.io485;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Relay;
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
        Map<Integer, Boolean> stated = outputs.relays(Outputs::stated);
        // Every write sets all eight relays, and the watchdog may have dropped one that is left out since the plan was
        // read.
        boolean allStated = Io485Facts.DIGITAL.wholeNumbers().allMatch(stated::containsKey);
        int relays = (allStated ? lastRead.orElseThrow() : protocol.read()).relaysWith(stated);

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
        return outputs.needsZ() && changes.stream().allMatch(Io485Outputs::isRelay) ? List.of() : outputs.warningsOfZ();
    }

    @Override
    public List<String> aftermath(List<Setting> written) {
        return written.isEmpty() ? List.of() : List.of(outputs.watchdogNote());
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
    public Map<Gauge, Sample> pollUnnamed() throws LinkException {
        return new Io485Signals(board.stated()).unnamed(protocol.read());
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
        return protocol.writeAll(outputs.countMode(), relays, outputs.analogCode(1), outputs.analogCode(2));
    }
}
