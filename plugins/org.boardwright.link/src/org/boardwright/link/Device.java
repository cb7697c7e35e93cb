package org.boardwright.link;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** What sits at the far end of a line. */
@FunctionalInterface
public interface Device {
    /** Returns each byte, as a two-wire adapter does. */
    Device LOOPBACK = value -> new byte[] {(byte) value};

    /** Takes one byte, 0 to 255, and returns what the device sends in answer. */
    byte[] receive(int value);

    /** Tells the device that the line was quiet for a while, and returns what it sends unprompted. */
    default byte[] elapse(Duration quiet) {
        return new byte[0];
    }

    /** Several devices on one line: each hears every byte. */
    static Device shared(List<? extends Device> devices) {
        return new Device() {
            @Override
            public byte[] receive(int value) {
                return fromAll(device -> device.receive(value));
            }

            @Override
            public byte[] elapse(Duration quiet) {
                return fromAll(device -> device.elapse(quiet));
            }

            private byte[] fromAll(Function<Device, byte[]> event) {
                ByteArrayOutputStream answers = new ByteArrayOutputStream();
                devices.forEach(device -> answers.writeBytes(event.apply(device)));
                return answers.toByteArray();
            }
        };
    }
}
