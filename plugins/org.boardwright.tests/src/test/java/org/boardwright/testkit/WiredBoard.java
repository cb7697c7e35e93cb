package org.boardwright.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Device;
import org.boardwright.model.BoardConfig;

/** A simulated IO485 whose inputs the test sets, as the hexadecimal fields of the reply to {@code r}. */
public final class WiredBoard implements Device {
    private static final int REPLY_LENGTH = 21;

    /** 12 mA of 20. */
    public volatile String current = "999";

    /** 20.0 °C. */
    public volatile String probe = "0C8";

    public volatile String inputs = "00";
    public volatile String relays = "00";
    private final Simulator board;

    public WiredBoard(BoardConfig config) {
        board = Plant.DRIVERS.of(config.type()).simulate(config, Simulator.Start.FRESH);
    }

    @Override
    public byte[] receive(int value) {
        byte[] reply = board.receive(value);
        if (reply.length != REPLY_LENGTH) {
            return reply;
        }
        String text = new String(reply, ISO_8859_1);
        relays = text.substring(16, 18);
        String wired = text.substring(0, 2) + current + "000" + probe + "AAA" + inputs + relays;
        return "%s%02X\r".formatted(wired, wired.chars().sum() & 0xFF).getBytes(ISO_8859_1);
    }

    @Override
    public byte[] elapse(Duration quiet) {
        return board.elapse(quiet);
    }
}
