package com.example.gateway;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Relay;

/** The talk with one gateway. */
record GatewaySession(Link link, List<Relay> relays) implements BoardSession {
    private static final Duration ANSWER_TIME = Duration.ofMillis(200);

    /** The reply has no checksum, so the engine reads until two readings agree. */
    @Override
    public Reading read() throws LinkException {
        int bits = ask();
        Reading reading = new Reading("", Reading.Trust.UNCHECKED);
        relays.forEach(relay -> reading.see(GatewayDriver.key(relay), Value.of((bits & bit(relay)) != 0)));
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        for (Setting change : changes) {
            for (Relay relay : relays) {
                if (GatewayDriver.key(relay).equals(change.key())) {
                    journal.write(
                            List.of(change),
                            () -> switchOutput(relay.getName(), change.value().asInt() == 1));
                }
            }
        }
    }

    @Override
    public List<String> describe() {
        return List.of();
    }

    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        int bits = ask();
        return relays.stream()
                .collect(Collectors.toMap(Relay::getName, relay -> new Sample.State((bits & bit(relay)) != 0)));
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        int bit = relays.stream()
                .filter(relay -> relay.getName().equals(signal))
                .mapToInt(GatewaySession::bit)
                .sum();
        int bits = on ? ask() | bit : ask() & ~bit;
        exchange("set the relays", (byte) '=', (byte) bits);
    }

    private int ask() throws LinkException {
        return exchange("read the relays", (byte) '?');
    }

    private int exchange(String meaning, byte... request) throws LinkException {
        link.send(request, meaning);
        byte[] reply = link.read(1, ANSWER_TIME);
        if (reply.length == 0) {
            throw new BoardException("the gateway does not answer; check its power");
        }
        return reply[0] & 0xFF;
    }

    private static int bit(Relay relay) {
        return 1 << relay.getNumber() - 1;
    }
}
