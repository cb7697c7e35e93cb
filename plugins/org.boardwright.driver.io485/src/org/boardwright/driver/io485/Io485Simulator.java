package org.boardwright.driver.io485;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.core.driver.Drift;
import org.boardwright.core.driver.Simulator;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.CountMode;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;

/** An IO485 with all three protocols, its counters and its watchdog. */
final class Io485Simulator implements Simulator {
    private static final Pattern REQUEST =
            Pattern.compile("(R|[Wr]\\p{XDigit}{2}|Z[CAIN]\\p{XDigit}{6})(\\p{XDigit}{2}|\\?\\?)");
    private static final int LONGEST_REQUEST = 12;
    private static final byte[] NOTHING = {};

    private final char address;
    private final boolean knowsZ;
    private final boolean hasEncoder;
    private final Duration watchdog;
    private final StringBuilder request = new StringBuilder();
    private final Drift drift = new Drift();
    private final int[] analogOutputs = new int[2];
    private Optional<Duration> sinceRequest = Optional.empty();
    private int relays;
    private char direction = 'N';
    private int encoder;
    private int counter;

    Io485Simulator(BoardConfig board, Start start) {
        Configuration stated = board.stated();
        address = (char) (100 + board.address());
        knowsZ = !Io485Facts.isLegacy(stated);
        hasEncoder = stated.find(Encoder.class).isPresent();
        watchdog = Duration.ofSeconds(
                stated.measure(Watchdog.class).map(BigDecimal::longValue).orElse(0L));
        if (start == Start.COMMISSIONED) {
            commission(stated);
        }
    }

    @Override
    public byte[] receive(int value) {
        if (value == '\r' || value == '!') {
            String text = request.toString();
            request.setLength(0);
            return answer(text);
        }
        if (value == '>') {
            request.setLength(0);
        }
        if (request.length() <= LONGEST_REQUEST) {
            request.append((char) value);
        }
        return NOTHING;
    }

    @Override
    public byte[] elapse(Duration quiet) {
        sinceRequest = sinceRequest.map(quiet::plus);
        if (!watchdog.isZero()
                && sinceRequest.filter(time -> time.compareTo(watchdog) >= 0).isPresent()) {
            relays = 0;
            Arrays.fill(analogOutputs, 0);
        }
        return NOTHING;
    }

    /** The relays, both analog outputs and the counter's direction, as a Z request would spell them. */
    String outputs() {
        return direction + hex(relays, 2) + hex(analogOutputs[0], 2) + hex(analogOutputs[1], 2);
    }

    private void commission(Configuration stated) {
        for (Relay relay : stated.all(Relay.class)) {
            relays |= relay.getState() == Switch.ON ? 1 << (relay.getNumber() - 1) : 0;
        }
        for (AnalogOutput output : stated.all(AnalogOutput.class)) {
            Quantity volts = output.getVoltage();
            analogOutputs[output.getNumber() - 1] =
                    volts == null ? 0 : (int) Math.round(volts.getValue().doubleValue() * 25.5);
        }
        stated.find(Counter.class)
                .ifPresent(pulses -> direction = "AIN".charAt(CountMode.VALUES.indexOf(pulses.getMode())));
    }

    private byte[] answer(String text) {
        if (!text.startsWith(">" + address)) {
            return NOTHING;
        }
        Matcher parts = REQUEST.matcher(text.substring(2));
        if (!parts.matches() || parts.group(1).startsWith("Z") && !knowsZ) {
            return NOTHING;
        }
        if (!parts.group(2).equals("??") && !parts.group(2).equalsIgnoreCase(sum(">" + address + parts.group(1)))) {
            return NOTHING;
        }
        sinceRequest = Optional.of(Duration.ZERO);
        drift.advance();
        countPulses();
        String reply = "<" + address + perform(parts.group(1));
        return (reply + sum(reply) + "\r").getBytes(StandardCharsets.ISO_8859_1);
    }

    private String perform(String command) {
        if (command.startsWith("r")) {
            return selected(octet(command, 1));
        }
        if (command.startsWith("Z")) {
            return exchangeAll(command);
        }
        if (command.startsWith("W")) {
            relays = octet(command, 1);
        }
        return hex(analog(0) >> 4, 2) + hex(analog(1) >> 4, 2) + inputs() + hex(relays, 2);
    }

    private String selected(int mask) {
        return ((mask & 0x80) == 0 ? "" : hex(analog(0), 3))
                + ((mask & 0x40) == 0 ? "" : hex(analog(1), 3))
                + ((mask & 0x20) == 0 ? "" : temperature(0))
                + ((mask & 0x10) == 0 ? "" : temperature(1))
                + ((mask & 0x02) == 0 ? "" : inputs())
                + ((mask & 0x01) == 0 ? "" : hex(relays, 2));
    }

    private String exchangeAll(String command) {
        if (command.charAt(1) == 'C') {
            encoder = 0;
            counter = 0;
        } else {
            direction = command.charAt(1);
        }
        relays = octet(command, 2);
        analogOutputs[0] = octet(command, 4);
        analogOutputs[1] = octet(command, 6);
        return String.join(
                "_",
                "Z" + inputs(),
                hex(encoder, 4),
                hex(counter, 4),
                hex(analog(0), 3),
                hex(analog(1), 3),
                temperature(0),
                temperature(1),
                "");
    }

    /** Counts stop at zero going down, and wrap going up. */
    private void countPulses() {
        if (hasEncoder) {
            encoder = (encoder + 5) & 0xFFFF;
        } else if (direction == 'A') {
            counter = (counter + 2) & 0xFFFF;
        } else if (direction == 'I') {
            counter = Math.max(0, counter - 2);
        }
    }

    private String inputs() {
        return hex(drift.bits(0, 8), 2);
    }

    /** Well above 4 mA, so that it is plausible in every range. */
    private int analog(int index) {
        return (int) drift.between(1900, 2900, index);
    }

    private String temperature(int index) {
        return hex((int) drift.between(165, 205, 2 + index), 3);
    }

    private static int octet(String text, int start) {
        return Integer.parseInt(text, start, start + 2, 16);
    }

    private static String sum(String text) {
        return hex(text.chars().sum() & 0xFF, 2);
    }

    private static String hex(int value, int digits) {
        return String.format(Locale.ROOT, "%0" + digits + "X", value);
    }
}
