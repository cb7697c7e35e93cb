package org.boardwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.device.DescribedType;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.NativePrograms;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.PtyPair.Traffic;

/** Times commands on described Modbus devices. Its argument is an empty scratch folder. */
public final class DevicesBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final LineSettings LINE = LineSettings.plain("", 9600);
    private static final Duration SILENT_INTERVAL = LINE.wireTime(7).dividedBy(2);
    private static final Duration DELAY = Duration.ofMillis(20);
    private static final int PORTS = 100;
    private static final int SETTINGS = 60;
    private static final String POLLS = "30";

    private static final String DEVICE = """
            device rack {
                reading level input 0 s16 factor 0.1 count 32
                reading flow input 100 f32 count 16
                reading contact discrete 0 count 16
                setting limit holding 0 count %d
                output relay coil 0 count 8
            }
            """.formatted(SETTINGS);

    private final Path scratch;

    private DevicesBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws Exception {
        DevicesBenchmark benchmark = new DevicesBenchmark(Path.of(arguments[0]));
        Figures.print("Described devices at 9600 baud, first byte to last: median of %d runs", ROUNDS);
        String[] monitor = {"monitor", "--interval", "0", "--count", POLLS, "--format", "csv"};
        benchmark.paced("Polls of 72 points", "", monitor);
        benchmark.paced("Polls of one moving value", "signal level[1] tank", monitor);
        benchmark.paced("A download of " + SETTINGS + " settings", everySetting(), "download", "--yes");
        benchmark.manyPorts();
    }

    private static String everySetting() {
        return IntStream.rangeClosed(1, SETTINGS)
                .mapToObj(index -> "set limit[" + index + "] " + index)
                .collect(Collectors.joining("\n"));
    }

    /** RTU's silent interval before each request is part of the wire time. libmodbus does not keep it. */
    private void paced(String name, String statements, String... words) throws Exception {
        String text =
                DEVICE + "bus b { port \"p\" baud 9600 } modbus x on b { device rack address 1 " + statements + " }";
        String replay =
                NativePrograms.of(Product.CHECKOUT.resolve("releng/benchmarks/src/replay-master.c"), "-lmodbus");
        List<Traffic> ours = new ArrayList<>();
        List<Traffic> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            try (Bench bench = Bench.paced(new Plant(Plant.site(text), Simulator.Start.FRESH).at("p"), LINE)) {
                List<String> command = Product.command((Object[]) words);
                command.addAll(List.of(project(text), "--port", bench.port()));
                run(command);
                ours.add(bench.cable().traffic());
                Path requests = Files.write(
                        scratch.resolve("requests"),
                        Plant.DRIVERS
                                .of(DescribedType.ANY)
                                .frames(LINE)
                                .in(bench.tap().heard())
                                .stream()
                                .map(frame -> HexFormat.of().formatHex(frame, 0, frame.length - 2))
                                .toList());
                run(List.of(replay, bench.port(), requests.toString()));
                theirs.add(bench.cable().traffic());
            }
        }
        Traffic our = median(ours, Traffic::span);
        Traffic their = median(theirs, Traffic::span);
        if (our.bytes() != their.bytes()) {
            throw new IllegalStateException("libmodbus did not make the same requests");
        }
        Duration silences = SILENT_INTERVAL.multipliedBy(our.requests() - 1);
        Duration wire = LINE.wireTime(our.bytes()).plus(silences);
        Figures.print(
                "  %s: %d ms for %d requests; the wire time is %d ms, of which %d ms are silent intervals; libmodbus, without those, takes %d ms",
                name,
                our.span().toMillis(),
                our.requests(),
                wire.toMillis(),
                silences.toMillis(),
                their.span().toMillis());
        Figures.target("Against the wire time", (double) our.span().toNanos() / wire.toNanos(), 1.10);
    }

    private void manyPorts() throws Exception {
        List<Duration> one = new ArrayList<>();
        List<Duration> all = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            one.add(plan(1));
            all.add(plan(PORTS));
        }
        Duration single = median(one, Function.identity());
        Duration many = median(all, Function.identity());
        Figures.print(
                "Planning over Modbus TCP with %d ms of delay, the whole process: 1 device %d ms, %d devices %d ms",
                DELAY.toMillis(), single.toMillis(), PORTS, many.toMillis());
        Figures.target(PORTS + " devices against one", (double) many.toNanos() / single.toNanos(), 3);
    }

    private Duration plan(int devices) throws Exception {
        StringBuilder text =
                new StringBuilder(DEVICE + "template modbus full { device rack " + everySetting() + " }\n");
        String oneBoard = "bus b%1$d { port \"%2$s\" } modbus x%1$d on b%1$d from full { address 1 }\n";
        String anyPort = "modbus-tcp://127.0.0.1:0";
        BoardConfig board = Plant.site(text + oneBoard.formatted(0, "modbus-tcp://127.0.0.1"))
                .boards()
                .get(0);
        List<DeviceServer> servers = new ArrayList<>();
        try {
            for (int index = 0; index < devices; index++) {
                Device simulator = Plant.DRIVERS.of(board.type()).simulate(board, Simulator.Start.COMMISSIONED);
                servers.add(DeviceServer.start(
                        LineSettings.plain(anyPort, 9600), value -> delayed(simulator.receive(value))));
                text.append(oneBoard.formatted(index, servers.get(index).port()));
            }
            List<String> command = Product.command("plan", project(text.toString()));
            long start = System.nanoTime();
            run(command);
            return Duration.ofNanos(System.nanoTime() - start);
        } finally {
            // Each waits up to 100 ms for its thread.
            List<Thread> closing =
                    servers.stream().map(server -> new Thread(server::close)).toList();
            closing.forEach(Thread::start);
            for (Thread thread : closing) {
                thread.join();
            }
        }
    }

    private static byte[] delayed(byte[] answer) {
        long end = System.nanoTime() + DELAY.toNanos();
        while (answer.length > 0 && System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        return answer;
    }

    private static <T> T median(List<T> runs, Function<T, Duration> time) {
        return runs.stream().sorted(Comparator.comparing(time)).toList().get(runs.size() / 2);
    }

    private String project(String text) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "project");
        Files.writeString(folder.resolve("site.boards"), text);
        return folder.toString();
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        Path log = scratch.resolve("output");
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(
                    String.join(" ", command) + " ended with status " + status + ":\n" + Files.readString(log));
        }
    }
}
