package org.boardwright.benchmark;

/** Text for a drive with 2,500 points, each written out with its options, and for 200 boards of it. */
final class LargeDescription {
    private static final int POINTS = 2500;
    private static final int READINGS = 500;
    private static final int BOARDS = 200;
    private static final int OWN_SETS = 10;
    private static final int OWN_SIGNALS = 4;

    private LargeDescription() {}

    static String device() {
        StringBuilder text = new StringBuilder("device drive description \"A large drive\" {\n    max_read 100\n");
        for (int point = 0; point < POINTS; point++) {
            text.append(
                    point < READINGS
                            ? "    reading value_" + point + " input " + point + " s16 factor 0.1 unit \"°C\""
                            : "    setting parameter_" + point + " holding " + 2 * point + " " + options(point));
            text.append(" group \"Group " + point / 50 + "\" description \"The help for point " + point + "\"\n");
        }
        return text + "}\n";
    }

    /** A template sets all 2,000 settings. Each board sets ten of them anew, and names four signals. */
    static String boards() {
        StringBuilder text = new StringBuilder("bus line { port \"/dev/ttyUSB0\" line rs485 baud 19200 }\n");
        text.append("template modbus usual {\n    device drive\n");
        for (int point = READINGS; point < POINTS; point++) {
            text.append(set(point, 0));
        }
        text.append("}\n");
        for (int board = 1; board <= BOARDS; board++) {
            text.append("modbus drive" + board + " on line from usual {\n    address " + board + "\n");
            for (int own = 0; own < OWN_SETS; own++) {
                text.append(set(READINGS + (board - 1) * OWN_SETS + own, board));
            }
            for (int own = 0; own < OWN_SIGNALS; own++) {
                text.append("    signal value_" + (board + own) + " probe" + own + "\n");
            }
            text.append("}\n");
        }
        return text.toString();
    }

    private static String options(int point) {
        return switch (point % 4) {
            case 0 -> "s16 factor 0.1 unit \"°C\" range -50 to 400 default 20";
            case 1 -> "choices { off = 0 slow = 1 fast = 2 }";
            case 2 -> "f32 low_first unit \"Hz\"";
            default -> "unit \"s\" range 0 to 9999";
        };
    }

    private static String set(int point, int number) {
        String value =
                switch (point % 4) {
                    case 0 -> number + ".5 °C";
                    case 1 -> number % 2 == 0 ? "slow" : "fast";
                    case 2 -> number + ".25 Hz";
                    default -> number + " s";
                };
        return "    set parameter_" + point + " " + value + "\n";
    }
}
