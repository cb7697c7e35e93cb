package org.boardwright.testkit;

import java.util.function.UnaryOperator;
import org.boardwright.link.Device;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.link.Wire;

/** A device behind a pseudo-terminal, which the product opens through jSerialComm like any serial port. */
public final class Bench implements AutoCloseable {
    private final PtyPair cable = new PtyPair();
    private final Tap tap;
    private final DeviceServer server;

    private Bench(Device device, UnaryOperator<Wire> dress) throws LinkException {
        tap = new Tap(device);
        try {
            server = DeviceServer.on(cable.far(), dress.apply(Ports.open(LineSettings.plain(cable.far(), 9600))), tap);
        } catch (LinkException failure) {
            cable.close();
            throw failure;
        }
    }

    /** It answers at once. For several boards, pass {@link Device#shared}. */
    public static Bench of(Device device) throws LinkException {
        return new Bench(device, UnaryOperator.identity());
    }

    /** Each byte takes as long as on a real line with these settings. */
    public static Bench paced(Device device, LineSettings line) throws LinkException {
        return new Bench(device, wire -> new PacedWire(wire, line));
    }

    public String port() {
        return cable.near();
    }

    public Tap tap() {
        return tap;
    }

    @Override
    public void close() {
        server.close();
        cable.close();
    }
}
