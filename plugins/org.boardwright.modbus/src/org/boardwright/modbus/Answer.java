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
        static final int IN_PROGRESS = 5;
        static final int BUSY = 6;
        static final int NO_PATH = 10;
        static final int NO_ANSWER_FROM_TARGET = 11;

        @Override
        public String meaning() {
            return "exception " + code
                    + switch (code) {
                        case UNKNOWN_FUNCTION -> " (unknown function)";
                        case UNKNOWN_ADDRESS -> " (unknown address)";
                        case INCORRECT_DATA -> " (incorrect data)";
                        case DEVICE_FAILURE -> " (device failure)";
                        case IN_PROGRESS -> " (accepted, and still at work)";
                        case BUSY -> " (busy)";
                        case NO_PATH -> " (the gateway has no path to it)";
                        case NO_ANSWER_FROM_TARGET -> " (it does not answer the gateway)";
                        default -> "";
                    };
        }
    }
}
