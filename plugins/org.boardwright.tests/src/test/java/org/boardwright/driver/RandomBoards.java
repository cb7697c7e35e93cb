package org.boardwright.driver;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.Texts;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.ipc52.Ipc52Type;

/** Valid files with random contents. Two files made with the same layout seed differ only in their outputs' states. */
final class RandomBoards {
    private static final List<String> LABELS =
            List.of("A;B", "\\\"q\\\"", "a b", "°C", "ÄÖÜ", "--x", "ON", "12.5", "C2-ADC", "\\\\", "// x", "µ€", "温度");

    private static final List<String> SENSORS = List.of(
            "ds18b20",
            "ds18b20 unit \"°F\" factor 1.8 offset 32",
            "ds18b20 unit \"K\" offset 273.125",
            "adc",
            "adc vref internal unit \"bar\" factor -4.125",
            "adc vref 2.048 V unit \"%\" factor 50",
            "adc unit \"ppm\" factor 90000000");

    private final Random layout;
    private final Random states;

    private RandomBoards(long layoutSeed, long stateSeed) {
        layout = new Random(new SplittableRandom(layoutSeed).nextLong());
        states = new Random(new SplittableRandom(stateSeed).nextLong());
    }

    /** The IPC 52, with its two modes, has tests of its own. */
    static Stream<BoardType> types() {
        return Catalogue.BUILT_IN.types().stream().filter(type -> type != Ipc52Type.TYPE);
    }

    static String of(BoardType family, long layoutSeed, long stateSeed) {
        RandomBoards random = new RandomBoards(layoutSeed, stateSeed);
        String statements =
                switch (family.keyword()) {
                    case "temp12" -> random.temp12();
                    case "io485" -> random.io485();
                    case "ipi" -> random.ipi();
                    case "ip01" -> random.ip01();
                    default -> throw new IllegalArgumentException(family.title());
                };
        return Texts.board(family.keyword(), statements);
    }

    private String temp12() {
        StringBuilder text = new StringBuilder("pin C5 watched ds18b20 low -1.125 high 30\n");
        String usual = pick(SENSORS);
        for (String pin : "B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4".split(" ")) {
            String sensor =
                    pin.startsWith("B") ? pick(SENSORS.subList(0, 3)) : pick(List.of(usual, usual, pick(SENSORS)));
            String mode = pick(List.of(
                    "",
                    "input",
                    "output" + state(),
                    "output" + state(),
                    "alarm when watched high",
                    sensor,
                    sensor,
                    sensor));
            if (!mode.isEmpty()) {
                text.append("pin " + pin + " my_" + pin + " " + mode
                        + (layout.nextBoolean() ? " label \"" + pick(LABELS) + "\"" : "") + "\n");
            }
        }
        return text.toString();
    }

    private String io485() {
        return IntStream.rangeClosed(1, 8)
                .filter(relay -> layout.nextInt(4) > 0)
                // The names are those that a backup would give to other relays.
                .mapToObj(relay -> "relay " + relay + " relay_" + (9 - relay) + state() + "\n")
                .collect(Collectors.joining(
                        "",
                        pick(List.of("", "firmware legacy\n", "counter down\n", "analog_out 2 valve 3.3 V\n")),
                        ""));
    }

    private String ipi() {
        StringBuilder text = new StringBuilder(
                "input i80 status\ninput_modules " + layout.nextInt(4) + " " + (4 + layout.nextInt(4)) + "\n");
        int module = layout.nextInt(8);
        text.append("output_modules " + module + "\n");
        IntStream.range(0, 4).forEach(bit -> text.append("output o8" + bit + " base_" + bit + state() + "\n"));
        IntStream.range(0, 8)
                .filter(bit -> layout.nextBoolean())
                .forEach(bit -> text.append("output o" + module + bit + " far_" + bit + state() + "\n"));
        return text.toString();
    }

    private String ip01() {
        return pick(List.of(
                        "dots fixed 3\nopto output horn" + state(),
                        "dots fixed 4 8\nopto output on" + state(),
                        "dots fixed 3\nopto input key",
                        "input 3 input_2"))
                + "\ntop \"" + layout.nextInt(1000) + "\"";
    }

    private String state() {
        return states.nextBoolean() ? " on" : " off";
    }

    private String pick(List<String> choices) {
        return choices.get(layout.nextInt(choices.size()));
    }
}
