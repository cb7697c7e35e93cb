package org.boardwright.driver.ipc52.protocol;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Frames;

/** Another master's commands in RUN mode. On two wires each byte comes twice, as sent and as echoed; else only the echo. */
public final class RunFrames implements Frames {
    /** One measured value. Noise makes no name and code with so many nibbles behind them. */
    static final int VALUE_NIBBLES = 6;

    @Override
    public int lengthAt(byte[] bytes, int at) {
        if (bytes[at] >= 0 || at + 4 > bytes.length) {
            return 0;
        }
        if (bytes[at + 1] == bytes[at] && bytes[at + 3] == bytes[at + 2] && isCode(bytes[at + 2])) {
            return 4;
        }
        int length = 2 + VALUE_NIBBLES;
        return isCode(bytes[at + 1])
                        && at + length <= bytes.length
                        && IntStream.range(at + 2, at + length)
                                .allMatch(index -> bytes[index] >= 0 && bytes[index] <= 0x0F)
                ? length
                : 0;
    }

    private static boolean isCode(byte value) {
        return Stream.of(RunCommand.values()).anyMatch(command -> command.code == value);
    }
}
