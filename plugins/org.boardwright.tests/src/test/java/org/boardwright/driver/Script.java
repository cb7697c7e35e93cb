package org.boardwright.driver;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.link.Device;

/** A device that answers known requests with fixed replies. Texts hold one character for each byte. */
public final class Script implements Device {
    private final Map<String, Deque<String>> replies = new LinkedHashMap<>();
    private final StringBuilder heard = new StringBuilder();

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** From pairs such as "0C 03". */
    public static String hex(String pairs) {
        return new String(HexFormat.ofDelimiter(" ").parseHex(pairs), StandardCharsets.ISO_8859_1);
    }

    /** What a device answers to these bytes. */
    public static String answerOf(Device device, String request) {
        return request.chars()
                .mapToObj(value -> new String(device.receive(value), StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining());
    }

    /** The replies come in turn, and the last one from then on. */
    public Script on(String request, String... inTurn) {
        replies.put(request, new ArrayDeque<>(List.of(inTurn)));
        return this;
    }

    @Override
    public byte[] receive(int value) {
        heard.append((char) value);
        for (Map.Entry<String, Deque<String>> known : replies.entrySet()) {
            if (heard.toString().endsWith(known.getKey())) {
                heard.setLength(0);
                Deque<String> inTurn = known.getValue();
                return bytes(inTurn.size() > 1 ? inTurn.remove() : inTurn.element());
            }
        }
        return new byte[0];
    }
}
