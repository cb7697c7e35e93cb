package org.boardwright.benchmark;

import java.util.List;

/** An IPC 52 in which every setting is used. */
final class FullCard {
    private FullCard() {}

    static String statements(int setpoint) {
        StringBuilder text =
                new StringBuilder("checksum on logger 60 s output_lines user pb_lines soft_start ramp 20\n");
        for (int channel = 0; channel < 24; channel++) {
            text.append("channel " + channel + " c" + channel
                    + List.of(" pt1000 adjust 1 °C\n", " tc_k adjust 1 °C\n", " current adjust 5 counts\n")
                            .get(channel / 8));
        }
        for (int line = 0; line < 8; line++) {
            text.append("thermostat " + line + " follows c" + (8 + line) + " setpoint " + setpoint
                    + " °C hysteresis 5 °C limit 400 °C\n");
        }
        return text.toString();
    }
}
