package org.boardwright.modbus;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.boardwright.core.driver.ReplyFormat;

/** A slave's whole and undamaged reply. */
public sealed interface Answer extends ReplyFormat.Reply {
    /** One for each register or bit that was asked for. */
    record Values(List<Integer> values) implements Answer {
        @Override
        public String meaning() {
            return values.stream()
                    .map(value -> String.format(Locale.ROOT, "%04X", value))
                    .collect(Collectors.joining(" ", "values ", ""));
        }
    }

    /** It does not prove that the slave holds the value: only a read does. */
    record Written() implements Answer {
        @Override
        public String meaning() {
            return "written";
        }
    }

    /** An exception. */
    record Refused(int code) implements Answer {
        public static final int UNKNOWN_FUNCTION = 1;
        public static final int UNKNOWN_ADDRESS = 2;
        public static final int INCORRECT_DATA = 3;
        public static final int DEVICE_FAILURE = 4;

        @Override
        public String meaning() {
            return "exception " + code
                    + switch (code) {
                        case UNKNOWN_FUNCTION -> " (unknown function)";
                        case UNKNOWN_ADDRESS -> " (unknown address)";
                        case INCORRECT_DATA -> " (incorrect data)";
                        case DEVICE_FAILURE -> " (device failure)";
                        default -> "";
                    };
        }
    }
}
