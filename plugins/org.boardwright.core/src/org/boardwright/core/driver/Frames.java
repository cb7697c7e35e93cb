package org.boardwright.core.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Recognises a protocol's frames among bytes that nobody asked for: requests and replies, of any board. */
@FunctionalInterface
public interface Frames {
    /** For a protocol whose frames cannot be told from noise. */
    Frames NONE = (bytes, at) -> 0;

    /** The length of the whole and valid frame that begins here, or 0. */
    int lengthAt(byte[] bytes, int at);

    default List<byte[]> in(byte[] bytes) {
        List<byte[]> frames = new ArrayList<>();
        int at = 0;
        while (at < bytes.length) {
            int length = lengthAt(bytes, at);
            if (length > 0) {
                frames.add(Arrays.copyOfRange(bytes, at, at + length));
            }
            at += Math.max(1, length);
        }
        return frames;
    }
}
