package org.boardwright.testkit;

import org.boardwright.link.Device;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;

/** A device behind a pseudo-terminal, which the product opens through jSerialComm like any serial port. */
public final class Bench implements AutoCloseable {
    private final PtyPair cable;
    private final Tap tap;
    private final DeviceServer server;

    private Bench(Device device, PtyPair cable) throws LinkException {
        this.cable = cable;
        tap = new Tap(device);
        try {
            server = DeviceServer.start(LineSettings.plain(cable.far(), 19_200), tap);
        } catch (LinkException failure) {
            cable.close();
            throw failure;
        }
    }

    /** It answers at once. For several boards, pass {@link Device#shared}. */
    public static Bench of(Device device) throws LinkException {
        return new Bench(device, new PtyPair());
    }

    /** Each byte takes as long as on a real line with these settings. */
    public static Bench paced(Device device, LineSettings line) throws LinkException {
        return new Bench(device, PtyPair.paced(line));
    }

    public String port() {
        return cable.near();
    }

    public PtyPair cable() {
        return cable;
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
