package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.boardwright.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drivers trust the validator, so whatever it lets through must commission. */
class ValidProjectsTest {
    private static final int PROJECTS = Integer.getInteger("boardwright.fuzz.projects", 3);
    private static final int TRIES_FOR_EACH = 120;
    private static final Pattern VALUE = Pattern.compile("(?<= )(-?\\d[\\d.]*|°[CF]|counts)(?=\\s)");
    private static final List<String> EDGES = List.of(
            "0",
            "-0",
            "1",
            "-1",
            "2",
            "7",
            "8",
            "10.0",
            "23",
            "255",
            "256",
            "999",
            "2560",
            "0.05",
            "-0.0001",
            "9.9999",
            "3640.8",
            "-6553.5",
            "6553.54",
            "65535",
            "-65535",
            "65536",
            "0x7FFFFFFF",
            "99999999999999999999999999999",
            "0.000000000000000000000000001",
            "°C",
            "°F",
            "counts");
    private static final String START = """
            bus a { port "COM1" line current_loop baud 19200 length 10 m timeout 5 ms }
            ipc52 card on a {
                address 129 logger 60 s pb_lines soft_start ramp 20 output_lines user output 1 horn on
                channel 0 inlet pt100 adjust 1 °C scale 0 to 1 "x"
                channel 8 firing tc_s
                channel 16 draught current_4_20 adjust 5 counts scale 0 to 250 "Pa"
                channel 23 spare off adjust 5 counts
                thermostat 0 follows firing setpoint 450 °C hysteresis 5 °C limit 200 °C
                thermostat 1 follows draught setpoint 4000 counts hysteresis 5 counts limit 2000 counts
                thermostat 2 follows 5 setpoint 1 °F hysteresis 1 counts limit 1 °C unused
            }
            bus b { port "COM2" line rs485 baud 9600 converter ilph pairs 1 termination 120 ohm }
            io485 pumps on b {
                address 1 watchdog 30 s input_filter 40 ms counter up high_filter 60 ms low_filter 200 ms
                input 1 flow relay 1 pump on analog_in 1 level current_4_20 scale 0 to 3.5 "m"
                temperature 1 water offset -0.4 °C analog_out 1 inverter 6.5 V
            }
            bus c { port "COM3" baud 9600 }
            ipi press on c { address 12 answer_time 10 ms input_modules 3 output_modules 4 output o80 lamp on }
            bus d { port "COM4" }
            temp12 dryer on d {
                pin B0 vent alarm when chamber high
                pin C0 chamber ds18b20 factor 1 offset 0 high 90
                pin C1 hall ds18b20 factor 2 offset 1
                pin C4 damp adc vref 2 V factor 20 offset 0
            }
            bus e { port "COM5" }
            ip01 door on e { top shows card.draught decimals 1 bottom shows dryer.damp decimals 2 input 2 call }
            """;

    @Test
    void extremeValuesThatPassValidationCommission(@TempDir Path folder) throws Exception {
        Random random = new Random(7);
        String text = START;
        for (int project = 0; project < PROJECTS; project++) {
            String before = text;
            for (int tries = 0; tries < TRIES_FOR_EACH; tries++) {
                List<MatchResult> values = VALUE.matcher(text).results().toList();
                MatchResult value = values.get(random.nextInt(values.size()));
                String changed = text.substring(0, value.start())
                        + EDGES.get(random.nextInt(EDGES.size()))
                        + text.substring(value.end());
                text = Texts.project(changed).hasErrors() ? text : changed;
            }
            assertThat(text).isNotEqualTo(before);
            Files.writeString(folder.resolve("site.boards"), text);
            for (String command : List.of("download --simulate --yes --outputs", "sheet", "iolist")) {
                var result = Cli.in(folder).run(command.split(" "));
                assertThat(result.status())
                        .as("%s%n%s%s%s", command, text, result.out(), result.err())
                        .isZero();
            }
        }
    }
}
