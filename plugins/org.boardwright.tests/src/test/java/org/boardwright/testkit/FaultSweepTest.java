package org.boardwright.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Device;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.junit.jupiter.api.Test;

/** The sweep must fail a careless driver, or its passing would mean nothing. */
class FaultSweepTest {
    private static final Setting LIMIT = new Setting("limit", "limit", Value.of(40, "40"), Route.DOWNLOAD);
    private static final BoardConfig BOARD =
            Plant.site("bus b { port \"p\" } ip01 toy on b { }").boards().get(0);

    @Test
    void aCarelessDriverBreaksEveryGuarantee() {
        FaultSweep<Toy> sweep = new FaultSweep<>(
                        new Careless(),
                        BOARD,
                        Toy::new,
                        toy -> Map.of("limit", toy.limit),
                        toy -> Map.of("relay", toy.relay))
                .everyBit()
                .except("anything", breach -> breach.guarantee() == Breach.Guarantee.TRUTHFUL);

        assertThatThrownBy(() -> sweep.run("a careless driver, which must fail"))
                .hasMessageContainingAll("TRUTHFUL under", "ACCOUNTED under", "REPAIRED under", "STILL under");
    }

    @Test
    void aTruthThatNeverChangesIsRefused() {
        FaultSweep<Toy> sweep =
                new FaultSweep<>(new Careless(), BOARD, Toy::new, toy -> Map.of("limit", 40), toy -> Map.of());

        assertThatThrownBy(() -> sweep.run("never run")).hasMessageContaining("limit, once written");
    }

    /** Takes a byte below 128 as its limit, and any other as the order to close its relay. */
    private static final class Toy implements Device {
        int limit;
        boolean relay;

        @Override
        public byte[] receive(int value) {
            relay |= value >= 128;
            limit = value < 128 ? value : limit;
            return new byte[0];
        }
    }

    /** Believes that the board holds whatever was sent. */
    private static final class Careless implements Driver {
        @Override
        public BoardType type() {
            return BOARD.type();
        }

        @Override
        public List<Setting> settings(BoardConfig board) {
            return List.of(LIMIT);
        }

        @Override
        public BusSession attach(Link link, Attachment attachment) {
            return (board, known) -> new Believing(link);
        }

        @Override
        public List<Terminal> terminals(BoardConfig board) {
            return List.of();
        }

        @Override
        public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
            return List.of();
        }

        @Override
        public Finder finder() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Simulator simulate(BoardConfig board, Simulator.Start start) {
            throw new UnsupportedOperationException();
        }
    }

    private record Believing(Link link) implements BoardSession {
        @Override
        public Reading read() {
            return new Reading("", Reading.Trust.CHECKED)
                    .see(LIMIT.key(), link.isFresh() ? Value.of(0, "0") : LIMIT.value());
        }

        @Override
        public void write(List<Setting> changes, Journal journal) throws LinkException {
            journal.write(changes, () -> link.write(new byte[] {40}));
        }

        @Override
        public List<String> describe() {
            return List.of();
        }

        @Override
        public Map<String, Sample> poll(Optional<Hold> hold) {
            return Map.of();
        }

        @Override
        public void switchOutput(String signal, boolean on) {
            throw new UnsupportedOperationException();
        }
    }
}
