package org.boardwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BusConfig;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.NativePrograms;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.PtyPair;
import org.boardwright.testkit.PtyPair.Traffic;

/**
 * Times whole commands from their first byte on the wire to their last, on lines paced at the real speed. Its
 * argument is an empty scratch folder.
 */
public final class WireBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final LineSettings CARDS = LineSettings.plain("", 19_200);
    private static final LineSettings MODBUS = LineSettings.plain("", 9600);
    private static final int POLLS = 100;
    private static final int BUSES = 8;
    private static final int CARDS_ON_A_LINE = 127;

    /** From the manual: commands 65, 73 and 81, each with its echo and its answer. */
    private static final int READING_BYTES = 2 + 1 + 2 + 31 + 2 + 153;
    /** Each echoed: the name; 24 types and adjustments; both line functions; 8 thermostat lines; the ramp. */
    private static final int WRITING_BYTES = 2 * (2 + 24 * (3 + 5) + 2 + 2 + 8 * (3 + 3 * 5) + 2);
    /** Commands 31 and 24: name, command and checksum echoed, then 29 values or one, and a checksum, as nibbles. */
    private static final int PLANNING_BYTES = 8 + 2 * (29 + 1) + 8 + 2 * (1 + 1);

    private interface Measurement {
        Traffic take() throws Exception;
    }

    private final Path scratch;

    private WireBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws Exception {
        new WireBenchmark(Path.of(arguments[0])).report();
    }

    private void report() throws Exception {
        Figures.print("The wire, first byte to last: median of %d runs", ROUNDS);
        Traffic one = median("A full IPC 52 download", () -> download(1));
        Traffic eight = median("Eight buses at once", () -> download(BUSES));
        Traffic plan = median("Planning 127 cards", this::plan);
        Traffic bare = median("Echoes by a bare C loop", this::pingPong);
        Traffic ours;
        Traffic theirs;
        try (PtyPair line = PtyPair.paced(MODBUS)) {
            String peer = NativePrograms.of("modbus-peer", "-lmodbus");
            Process slave = new ProcessBuilder(peer, "slave", line.far())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                slave.inputReader().readLine();
                ours = median("Polling an iPi", () -> poll(line));
                theirs = median("The same by libmodbus", () -> {
                    run(peer, "master", line.near(), Integer.toString(POLLS), "0:19");
                    return line.traffic();
                });
            } finally {
                slave.destroy();
            }
        }
        int fewest = 2 * READING_BYTES + WRITING_BYTES;
        if (one.bytes() < fewest || eight.bytes() < BUSES * fewest || ours.bytes() != theirs.bytes()) {
            throw new IllegalStateException("a command did not do the work that it is measured against");
        }

        Duration silences = MODBUS.wireTime(7).dividedBy(2).multipliedBy(ours.requests() - 1);
        Figures.target("Download against " + fewest + " bytes", ratio(one.span(), CARDS.wireTime(fewest)), 1.15);
        Figures.target("Eight buses against one", ratio(eight.span(), one.span()), 1.15);
        Figures.target(
                "Plan against " + CARDS_ON_A_LINE * PLANNING_BYTES + " bytes",
                ratio(plan.span(), CARDS.wireTime(CARDS_ON_A_LINE * PLANNING_BYTES)),
                1.10);
        Figures.target("Polls less silences, to libmodbus", ratio(ours.span().minus(silences), theirs.span()), 1.02);

        Duration toll = bare.span().minus(CARDS.wireTime(bare.bytes())).dividedBy(bare.requests());
        Figures.print(
                "  The pseudo-terminals add %.2f ms to each round trip. Without that, the download is at %.3f and the plan at %.3f",
                toll.toNanos() / 1e6,
                ratio(one.span().minus(toll.multipliedBy(one.requests())), CARDS.wireTime(fewest)),
                ratio(
                        plan.span().minus(toll.multipliedBy(plan.requests())),
                        CARDS.wireTime(CARDS_ON_A_LINE * PLANNING_BYTES)));
    }

    /** What no program can beat on this machine. */
    private Traffic pingPong() throws Exception {
        try (Bench bench = Bench.paced(Device.LOOPBACK, CARDS)) {
            run(
                    NativePrograms.of(Product.CHECKOUT.resolve("releng/benchmarks/src/ping-pong.c"), "-lc"),
                    bench.port(),
                    "500");
            return bench.cable().traffic();
        }
    }

    /** Factory-fresh cards in SET-UP mode, each on its own bus, in which every setting changes. */
    private Traffic download(int buses) throws Exception {
        StringBuilder text = new StringBuilder(fullCard());
        for (int bus = 0; bus < buses; bus++) {
            text.append("bus line" + bus + " { port \"p" + bus + "\" baud 19200 }\n");
            text.append("ipc52 card" + bus + " on line" + bus + " from full { address 200 }\n");
        }
        return onBenches(text.toString(), Simulator.Start.FRESH, "download", "--yes");
    }

    private Traffic plan() throws Exception {
        StringBuilder text = new StringBuilder(fullCard() + "bus line { port \"p\" line rs485 baud 19200 }\n");
        for (int card = 0; card < CARDS_ON_A_LINE; card++) {
            text.append("ipc52 card" + card + " on line from full { address " + (128 + card) + " }\n");
        }
        return onBenches(text.toString(), Simulator.Start.COMMISSIONED, "plan");
    }

    private Traffic poll(PtyPair line) throws Exception {
        String project = project("bus line { port \"" + line.near() + "\" baud 9600 }\n" + """
                ipi press on line {
                    address 1 input_modules 0 1 2 3 4 5 6 7 output_modules 0 1 2 3 4 5 6 7
                    input i80 start input i05 guard output o80 lamp output o03 valve
                }
                """);
        run(
                Product.START_SCRIPT,
                "monitor",
                project,
                "--interval",
                "0",
                "--count",
                Integer.toString(POLLS),
                "--format",
                "csv");
        return line.traffic();
    }

    private Traffic onBenches(String text, Simulator.Start start, String... words) throws Exception {
        Plant plant = new Plant(Plant.site(text), start);
        List<String> command = Product.command();
        command.addAll(List.of(words));
        command.add(project(text));
        List<Bench> benches = new ArrayList<>();
        try {
            for (BusConfig bus : plant.site().buses()) {
                Bench bench = Bench.paced(plant.at(bus.port()), CARDS);
                benches.add(bench);
                command.add("--port=" + bus.name() + "=" + bench.port());
            }
            run(command.toArray(String[]::new));
            Traffic all = new Traffic(Long.MAX_VALUE, 0, 0, 0);
            for (Bench bench : benches) {
                Traffic more = bench.cable().traffic();
                all = new Traffic(
                        Math.min(all.firstByte(), more.firstByte()),
                        Math.max(all.lastByte(), more.lastByte()),
                        all.bytes() + more.bytes(),
                        all.requests() + more.requests());
            }
            return all;
        } finally {
            benches.forEach(Bench::close);
        }
    }

    private static String fullCard() {
        return "template ipc52 full { " + FullCard.statements(850) + "}\n";
    }

    private String project(String text) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "project");
        Files.writeString(folder.resolve("site.boards"), text);
        return folder.toString();
    }

    private void run(String... command) throws IOException, InterruptedException {
        Path log = scratch.resolve("output");
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        // After SET-UP mode, what only RUN mode can write still differs.
        if (status != ExitStatus.DONE && !(status == ExitStatus.DIFFERENT && command[1].equals("download"))) {
            throw new IOException(
                    String.join(" ", command) + " ended with status " + status + ":\n" + Files.readString(log));
        }
    }

    private static Traffic median(String name, Measurement measurement) throws Exception {
        List<Traffic> runs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            runs.add(measurement.take());
        }
        runs.sort(Comparator.comparing(Traffic::span));
        Traffic median = runs.get(ROUNDS / 2);
        Figures.print(
                "  %-24s %5d ms (%d to %d) %6d bytes %5d round trips",
                name,
                median.span().toMillis(),
                runs.get(0).span().toMillis(),
                runs.get(ROUNDS - 1).span().toMillis(),
                median.bytes(),
                median.requests());
        return median;
    }

    private static double ratio(Duration measured, Duration base) {
        return (double) measured.toNanos() / base.toNanos();
    }
}
