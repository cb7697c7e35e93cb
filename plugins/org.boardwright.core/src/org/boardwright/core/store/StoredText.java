package org.boardwright.core.store;

import java.nio.charset.StandardCharsets;

/** We write UTF-8, but an editor on Windows may have saved the file since. */
final class StoredText {
    private StoredText() {}

    static String decode(byte[] bytes) {
        boolean utf16 = bytes.length >= 2 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
