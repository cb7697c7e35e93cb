package org.boardwright.testkit;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.function.Supplier;
import org.boardwright.link.Device;

/** Notes what a device hears, and can switch it off. Any thread may use it. */
public final class Tap implements Device {
    private final Device device;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private boolean powered = true;

    public Tap(Device device) {
        this.device = device;
    }

    @Override
    public synchronized byte[] receive(int value) {
        heard.write(value);
        return powered ? device.receive(value) : new byte[0];
    }

    @Override
    public synchronized byte[] elapse(Duration quiet) {
        byte[] unprompted = device.elapse(quiet);
        return powered ? unprompted : new byte[0];
    }

    /** Every byte sent to the device, also while it was off. */
    public synchronized byte[] heard() {
        return heard.toByteArray();
    }

    public synchronized void power(boolean on) {
        powered = on;
    }

    /** Looks at the device, or changes it, between two bytes. */
    public synchronized <T> T between(Supplier<T> look) {
        return look.get();
    }
}
