package org.boardwright.ui.tests.site;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.junit.jupiter.api.Assertions;

/** A serial device server on this machine, into which a test plugs simulated boards. */
final class Cable implements Device, AutoCloseable {
    private final DeviceServer server;
    private final StringBuilder heard = new StringBuilder();
    private List<Simulator> boards = List.of();
    private volatile Runnable onByte = () -> {};

    Cable() {
        server = Assertions.assertDoesNotThrow(
                () -> DeviceServer.start(LineSettings.plain("tcp://127.0.0.1:0", 19200), this));
    }

    String port() {
        return server.port();
    }

    /** These boards, and no others, are on the line from now on. */
    synchronized void plug(Simulator... plugged) {
        boards = List.of(plugged);
    }

    synchronized void setMode(Simulator card, String step) {
        card.follow(new NextStep(step, "", Optional.empty()));
    }

    /** Every byte that the workbench has sent, as a character. */
    synchronized String heard() {
        return heard.toString();
    }

    /** Runs on the server's thread, before the boards hear the byte. */
    void onByte(Runnable action) {
        onByte = action;
    }

    @Override
    public byte[] receive(int value) {
        onByte.run();
        synchronized (this) {
            heard.append((char) value);
            return Device.shared(boards).receive(value);
        }
    }

    @Override
    public synchronized byte[] elapse(Duration quiet) {
        return Device.shared(boards).elapse(quiet);
    }

    @Override
    public void close() {
        server.close();
    }
}
