package org.boardwright.driver.ipi;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.boardwright.core.driver.ReplyFormat;

/** A slave's reply with a good CRC. */
sealed interface ModbusAnswer extends ReplyFormat.Reply {
    record Words(List<Integer> values) implements ModbusAnswer {
        @Override
        public String meaning() {
            return values.stream()
                    .map(word -> String.format(Locale.ROOT, "%04X", word))
                    .collect(Collectors.joining(" ", "words ", ""));
        }
    }

    record Written() implements ModbusAnswer {
        @Override
        public String meaning() {
            return "written";
        }
    }

    record Refused(int code) implements ModbusAnswer {
        static final int NO_SUCH_ADDRESS = 2;

        @Override
        public String meaning() {
            return "exception " + code + " ("
                    + switch (code) {
                        case 1 -> "unknown function; the device may be no iPi";
                        case NO_SUCH_ADDRESS -> "unknown address; the module is not fitted, or the device is no iPi";
                        case 3 -> "incorrect data; an output word takes no more than 255";
                        default -> "an iPi sends no such code; another device may have this address";
                    }
                    + ")";
        }
    }
}
