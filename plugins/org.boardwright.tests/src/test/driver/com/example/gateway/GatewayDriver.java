package com.example.gateway;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Link;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Switch;

/**
 * An example of a driver from outside Boardwright: it reaches an IO485's relays through a gateway. The gateway is made
 * up. It answers {@code ?} with one byte, a bit for each relay. It takes {@code =} and such a byte, and answers alike.
 */
public final class GatewayDriver implements Driver {
    @Override
    public BoardType type() {
        return Catalogue.BUILT_IN.byKeyword("io485").orElseThrow();
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        return relays(board).stream()
                .filter(Relay::isSetState)
                .map(relay -> new Setting(
                        key(relay),
                        relay.getName() + " at the gateway",
                        Value.of(relay.getState() == Switch.ON),
                        Route.OUTPUT))
                .toList();
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        return relays(board).stream()
                .map(relay -> new Terminal(relay.getName(), "relay " + relay.getNumber(), "relay", ""))
                .toList();
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        return relays(board).stream()
                .map(relay -> Gauge.output(relay.getName()))
                .toList();
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        return (board, known) -> new GatewaySession(link, relays(board));
    }

    /** The gateway has no request that is harmless to other boards, so a scan does not look for it. */
    @Override
    public Finder finder() {
        return Finder.ranked(100, (link, address) -> Optional.empty());
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return new Simulator() {
            private byte relays;
            private boolean setting;

            @Override
            public byte[] receive(int value) {
                boolean answers = setting || value == '?';
                relays = setting ? (byte) value : relays;
                setting = !setting && value == '=';
                return answers ? new byte[] {relays} : new byte[0];
            }
        };
    }

    static String key(Relay relay) {
        return "relay." + relay.getNumber();
    }

    private static List<Relay> relays(BoardConfig board) {
        return board.stated().all(Relay.class);
    }
}
