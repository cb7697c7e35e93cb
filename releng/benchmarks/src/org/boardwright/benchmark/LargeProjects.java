package org.boardwright.benchmark;

import java.util.ArrayList;
import java.util.List;

/** Text for many boards. Each states its own nine channels and two thermostat lines: templates would leave little to read. */
final class LargeProjects {
    private static final int CARDS_ON_A_BUS = 100;

    private LargeProjects() {}

    /** One text for each bus with its cards. */
    static List<String> buses(int boards) {
        List<String> buses = new ArrayList<>();
        for (int first = 0; first < boards; first += CARDS_ON_A_BUS) {
            StringBuilder text = new StringBuilder();
            text.append("bus line" + first + " { port \"/dev/ttyUSB" + first + "\" line rs485 baud 19200 }\n");
            for (int card = first; card < Math.min(boards, first + CARDS_ON_A_BUS); card++) {
                text.append("ipc52 kiln" + card + " on line" + first + " {\n");
                text.append("    address " + (128 + card - first) + "\n    logger 60 s\n    pb_lines thermostat\n");
                for (int channel = 8; channel < 16; channel++) {
                    text.append("    channel " + channel + " zone" + channel + " tc_k\n");
                }
                text.append("""
                            channel 0 ambient pt100 adjust -0.4 °C
                            thermostat 0 follows zone8 setpoint 850 °C hysteresis 5 °C
                            thermostat 1 follows zone9 setpoint 900 °C hysteresis 5 °C
                        }
                        """);
            }
            buses.add(text.toString());
        }
        return buses;
    }
}
