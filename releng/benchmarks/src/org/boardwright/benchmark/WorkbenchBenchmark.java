package org.boardwright.benchmark;

import static org.boardwright.benchmark.Figures.print;
import static org.boardwright.benchmark.Figures.target;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.spi.ToolProvider;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times the packaged workbench. It needs a display with a window manager; its argument is an empty scratch folder. */
public final class WorkbenchBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path scratch;

    private WorkbenchBenchmark(Path scratch) {
        this.scratch = scratch.toAbsolutePath();
    }

    public static void main(String[] arguments) throws Exception {
        WorkbenchBenchmark benchmark = new WorkbenchBenchmark(Path.of(arguments[0]));
        benchmark.starts();
        benchmark.typing(20);
        benchmark.typing(200);
        benchmark.forms();
    }

    /** Each round is a first start, with no workspace and no caches, and then a second one. */
    private void starts() throws Exception {
        double[][] seconds = new double[4][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ProcessBuilder bare = bareWorkbench(Files.createTempDirectory(scratch, "bare"));
            ProcessBuilder ours = boardwright(Product.CHECKOUT.resolve("examples/brickworks"));
            for (int start = 0; start < seconds.length; start++) {
                seconds[start][round] = timeToWindow(start % 2 == 0 ? bare : ours);
            }
        }
        print("workbench, from the command to the first window: median of %d runs", ROUNDS);
        for (int start = 0; start < seconds.length; start += 2) {
            String which = start == 0 ? "First start" : "Second start";
            print(
                    "  %s: the bare workbench %.2f s, Boardwright with the example %.2f s",
                    which, median(seconds[start]), median(seconds[start + 1]));
            target(which + " against bare", median(seconds[start + 1]) / median(seconds[start]), 1.3);
        }
    }

    private void typing(int boards) throws Exception {
        Path project = Files.createDirectory(scratch.resolve("boards-" + boards));
        Path file = Files.writeString(project.resolve("site.boards"), String.join("", LargeProjects.buses(boards)));
        Path report = scratch.resolve("typing-" + boards);
        Process workbench = probed(file, TypingProbe.class, report);
        try {
            double[] millis = figures(workbench, report);
            print(
                    "Typing in a file of %d boards: errors follow after %.0f ms (median) and %.0f ms (longest)",
                    boards, millis[0], millis[1]);
            if (boards == 20) {
                target("Errors after a key, ms", millis[0], 100);
            }
            target("Longest stall of the UI, ms", millis[2], 200);
            target("Greatest memory, MiB", greatestMebibytes(workbench), 500);
        } finally {
            workbench.destroyForcibly().waitFor();
        }
    }

    /** A small board's form shows what any new editor costs. */
    private void forms() throws Exception {
        Path project = Files.createDirectory(scratch.resolve("forms"));
        Files.writeString(
                project.resolve(FormProbe.SMALL),
                String.join("", LargeProjects.buses(1)).replace("ttyUSB0", "ttyUSB1"));
        Files.writeString(project.resolve(FormProbe.DESCRIPTION), LargeDescription.device());
        Files.writeString(project.resolve(FormProbe.BOARD), LargeDescription.boards());
        Path report = project.resolve("times");
        Process workbench = probed(project, FormProbe.class, report);
        try {
            double[] millis = figures(workbench, report);
            print(
                    "A form in a new editor: a small board's opens in %.0f ms, and turns to its table in %.0f ms",
                    millis[0], millis[1]);
            target("Opening a description of 2,500 points, ms", millis[2], 300);
            target("Turning to its points, ms", millis[3], 300);
            target("Opening a board of it, ms", millis[4], 300);
            target("Turning to its settings, ms", millis[5], 300);
        } finally {
            workbench.destroyForcibly().waitFor();
        }
    }

    private Process probed(Path path, Class<?> probe, Path report) throws Exception {
        ProcessBuilder command = boardwright(path);
        command.environment().put("BOARDWRIGHT_JAVA_OPTIONS", "-javaagent:" + agent(probe) + "=" + report);
        return command.start();
    }

    private double[] figures(Process workbench, Path report) throws Exception {
        await(workbench, 500, () -> Files.exists(report));
        String result = Files.readString(report);
        if (!Character.isDigit(result.charAt(0))) {
            throw new IOException(result);
        }
        return Stream.of(result.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private ProcessBuilder boardwright(Path path) throws IOException {
        ProcessBuilder command = logged(new ProcessBuilder(Product.command("ide", path)));
        Path home = Files.createTempDirectory(scratch, "home");
        command.environment().put("XDG_DATA_HOME", home + "/data");
        command.environment().put("XDG_CACHE_HOME", home + "/cache");
        return command;
    }

    /** Eclipse's own workbench application: the product's bundles without ours, and the same options for Java. */
    private ProcessBuilder bareWorkbench(Path home) throws IOException {
        Path installed = Product.INSTALLED.resolve("workbench/configuration");
        Path configuration = home.resolve("configuration");
        Files.createDirectories(configuration.resolve(BUNDLES).getParent());
        Files.write(configuration.resolve(BUNDLES), without(installed.resolve(BUNDLES), "org.boardwright"));
        Files.write(configuration.resolve("config.ini"), without(installed.resolve("config.ini"), "org.boardwright"));
        try (DirectoryStream<Path> launcher = Files.newDirectoryStream(
                Product.INSTALLED.resolve("workbench/plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return logged(new ProcessBuilder(
                    System.getProperty("java.home") + "/bin/java",
                    "@" + Product.INSTALLED.resolve("lib/java.options"),
                    "-jar",
                    launcher.iterator().next().toString(),
                    "-configuration",
                    configuration.toString(),
                    "-application",
                    "org.eclipse.ui.ide.workbench",
                    "-data",
                    home + "/workspace"));
        }
    }

    private ProcessBuilder logged(ProcessBuilder command) {
        return command.redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(scratch.resolve("console").toFile()));
    }

    private static List<String> without(Path file, String word) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.contains(word))
                .toList();
    }

    /** The window is then closed as a user would, so that the next start finds the caches. */
    private double timeToWindow(ProcessBuilder command) throws Exception {
        long start = System.nanoTime();
        Process workbench = command.start();
        try {
            await(workbench, 50, () -> !window(workbench).isEmpty());
            double seconds = (System.nanoTime() - start) / 1e9;
            while (!workbench.waitFor(3, TimeUnit.SECONDS) && System.nanoTime() - start < PATIENCE.toNanos()) {
                window(workbench).lines().limit(1).forEach(id -> xdotool("windowactivate", id, "key", "alt+F4"));
            }
            return seconds;
        } finally {
            workbench.destroyForcibly().waitFor();
        }
    }

    private static String window(Process workbench) {
        return xdotool("search", "--all", "--onlyvisible", "--pid", Long.toString(workbench.pid()), "--name", "");
    }

    private static String xdotool(String... arguments) {
        ProcessBuilder command = new ProcessBuilder("xdotool").redirectError(Redirect.DISCARD);
        command.command().addAll(List.of(arguments));
        try (InputStream out = command.start().getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void await(Process workbench, int pollMillis, BooleanSupplier condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (workbench.waitFor(pollMillis, TimeUnit.MILLISECONDS)
                    || Instant.now().isAfter(deadline)) {
                throw new IOException("The workbench ended or hung:\n" + Files.readString(scratch.resolve("console")));
            }
        }
    }

    private Path agent(Class<?> probe) throws Exception {
        Path jar = scratch.resolve("probe.jar");
        Path manifest = Files.writeString(scratch.resolve("probe.mf"), "Premain-Class: " + probe.getName() + "\n");
        Path classes = Path.of(
                probe.getProtectionDomain().getCodeSource().getLocation().toURI());
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cfm",
                        jar.toString(),
                        manifest.toString(),
                        "-C",
                        classes.toString(),
                        "org/boardwright/benchmark");
        return jar;
    }

    private static double greatestMebibytes(Process process) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .sum();
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }
}
