package org.boardwright.dsl.edit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Random blocks, written as untidily as the language allows. Every comment is unique. */
public final class UntidyText {
    /** For each kind of block, groups of statements that share a key. */
    public static final Map<String, List<List<String>>> STATEMENTS = new TreeMap<>(Map.of(
            "bus",
                    groups(
                            "port \"/dev/tty#1\"; port \"COM//3\"",
                            "line rs485; line rs232",
                            "baud 9600; baud 300",
                            "length 240 m; length 2,5 m",
                            "converter ilph; converter ilph pairs 2 termination none; converter ilph termination 120 ohm pairs 1"),
            "ipc52",
                    groups(
                            "address 129; address 0x82",
                            "unit celsius; unit fahrenheit",
                            "logger 60 s; logger 10",
                            "channel 0 inlet pt100; channel 0 low pt1000 idle adjust -1.5 °C; channel 0 inlet off adjust 3 counts",
                            "channel 16 draught current scale 0 to 250 \"Pa\"; channel 16 idle voltage scale -1 to 1 idle",
                            "pb_lines thermostat; pb_lines leds",
                            "thermostat 1 follows inlet setpoint 5 °C hysteresis 5 °C; thermostat 1 unused limit 5 °F follows 3 setpoint 9 °F",
                            "pb 2 on; pb 2 on on; pb 2 Tür off"),
            "temp12",
                    groups(
                            "lcd on; lcd off",
                            "pin B0 vent alarm when high high label \"V\"; pin B0 vent output on; pin B0 door alarm when rise low",
                            "pin C4 wet adc vref supply factor 20 high 85; pin C4 wet adc high 20 low 85 vref 2.5 V unit \"%\" offset 1",
                            "diff 1 rise; diff 1 rise low 10 high 10; diff 1 fall high 10"),
            "io485",
                    groups(
                            "counter up; encoder; counter hold low_filter 2 ms high_filter 2 ms",
                            "relay 1 a; relay 1 b on",
                            "relay 2 c off; relay 2 d",
                            "analog_in 1 e voltage; analog_in 1 e current scale 0 to 6 \"bar\"",
                            "temperature 1 f offset 1 °C; temperature 1 f",
                            "analog_out 2 g; analog_out 2 g 6.5 V"),
            "ipi",
                    groups(
                            "input_modules; input_modules 0 1; input_modules 1 2 3",
                            "input i80 a; input i80 b",
                            "output o03 c; output o03 c off"),
            "ip01",
                    groups(
                            "dots software; dots fixed 3 7",
                            "top \"1.0\"; top \"A\" blink; top shows b0 . x decimals 1; top shows b1 . y",
                            "opto input a; opto output a on; opto output b")));

    private final Random random;
    private final String lineEnd;
    private int comments;

    public UntidyText(Random random) {
        this.random = random;
        lineEnd = pick(List.of("\n", "\r\n", "\r"));
    }

    private static List<List<String>> groups(String... groups) {
        return Stream.of(groups).map(group -> List.of(group.split("; "))).toList();
    }

    public String lineEnd() {
        return lineEnd;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public String block(String heading, List<String> statements) {
        StringBuilder text = new StringBuilder(words(heading)).append(gap()).append('{');
        for (String statement : statements) {
            text.append(lineGap()).append(words(statement));
        }
        return text.append(lineGap()).append('}').append(lineGap()).toString();
    }

    private String words(String tidy) {
        StringBuilder text = new StringBuilder();
        for (String word : tidy.split(" ")) {
            boolean mayTouch = word.startsWith("°") || word.startsWith("\"") || word.equals(".");
            text.append(text.isEmpty() || mayTouch && random.nextBoolean() ? "" : gap())
                    .append(text.isEmpty() && random.nextInt(6) == 0 ? word.toUpperCase(Locale.ROOT) : word);
        }
        return text.toString();
    }

    private String gap() {
        return random.nextInt(4) > 0
                ? " "
                : pick(List.of("   ", "\t", "\u00A0", lineEnd + "      ", comment(), " " + comment() + " "));
    }

    private String lineGap() {
        return pick(List.of(
                lineEnd + "    ",
                lineEnd + "    ",
                lineEnd + "\t",
                lineEnd + lineEnd + "  ",
                " ",
                "  " + lineEnd,
                " " + comment(),
                lineEnd + comment()));
    }

    private String comment() {
        comments++;
        return pick(List.of(
                "/*<" + comments + ">*/",
                "/* {" + lineEnd + "<" + comments + ">*/",
                "//<" + comments + "> }" + lineEnd,
                "#<" + comments + "> \"" + lineEnd));
    }
}
