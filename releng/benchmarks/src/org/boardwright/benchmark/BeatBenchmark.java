package org.boardwright.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;

/**
 * Polls, plans and downloads through an adapter with a 16 ms beat. The time is the {@link BeatWire}'s own, so the
 * figures are the same on every machine, and leave out the processor and the disk.
 */
public final class BeatBenchmark {
    private static final double DOWNLOAD_TARGET = 1.15;
    private static final int STEADY_POLLS = 48;
    private static final Duration TEMP12_ANSWER_TIME = Duration.ofMillis(150);

    /** What a job needs at the least, without and with the checks that keep it safe. */
    private record Least(int baud, UnaryOperator<LeastTime> work, UnaryOperator<LeastTime> checks) {
        Duration bare() {
            return work.apply(new LeastTime(baud)).time();
        }

        Duration whole() {
            return work.apply(checks.apply(new LeastTime(baud))).time();
        }
    }

    private BeatBenchmark() {}

    public static void main(String[] arguments) throws LinkException {
        Figures.print(
                "On a 16 ms beat, in simulated time: taken, least, least without checks, and the ratio to the least");
        poll();
        ipc52();
        temp12();
        io485();
        ipi();
        ip01();
    }

    /** With a checksum a command is 4 bytes. Commands 34 and 32 answer 75 and 3 values and a checksum, as nibbles. */
    private static void poll() throws LinkException {
        BoardConfig card = card(850);
        BeatWire wire = wire(card, simulator(card, Simulator.Start.COMMISSIONED));
        Link link = new Link(wire, PortLines.settingsOf(card.bus()), Trace.NONE);
        BoardSession session = Plant.DRIVERS
                .of(card.type())
                .attach(link, Attachment.alone(card))
                .open(card, Map.of());
        session.poll(Optional.empty());
        Duration first = wire.elapsed();
        for (int count = 0; count < STEADY_POLLS; count++) {
            if (!session.poll(Optional.empty()).values().stream().allMatch(Sample.Measured.class::isInstance)) {
                throw new IllegalStateException("a poll lacked a value");
            }
        }
        print(
                "IPC 52, steady poll",
                wire.elapsed().minus(first).dividedBy(STEADY_POLLS),
                new Least(19_200, time -> time.echoed(1, 4, 152).echoed(1, 4, 8), UnaryOperator.identity()),
                2);
        Figures.print("  Its first poll, with every minimum and maximum, takes %d ms", first.toMillis());
    }

    private static void ipc52() {
        // Commands 65, 73 and 81, and the probe 74 with its three bytes.
        UnaryOperator<LeastTime> setUpReading =
                time -> time.echoed(1, 1, 1).echoed(1, 1, 31).echoed(1, 1, 153);
        UnaryOperator<LeastTime> probe = time -> time.echoed(1, 1, 3);
        // The name, both line functions and the ramp; 24 types and 8 channels; 24 adjustments and 24 values of lines.
        UnaryOperator<LeastTime> setUpWrites =
                time -> time.echoed(4, 2, 0).echoed(32, 3, 0).echoed(48, 5, 0);
        BoardConfig card = card(850);
        Simulator fresh = simulator(card, Simulator.Start.FRESH);
        download(
                "IPC 52 SET-UP",
                card,
                fresh,
                new Least(19_200, time -> setUpReading.apply(setUpWrites.apply(setUpReading.apply(time))), probe));
        plan(
                "IPC 52 SET-UP",
                card,
                fresh,
                new Least(19_200, setUpReading, time -> setUpReading.apply(probe.apply(time))));

        // Commands 31 and 24; then 27, 16 set-points and hystereses of 12 bytes each, and 26.
        UnaryOperator<LeastTime> runReading = time -> time.echoed(1, 4, 60).echoed(1, 4, 4);
        UnaryOperator<LeastTime> noSetUpCard = time -> time.silence(1, Duration.ZERO);
        Simulator running = simulator(card(450), Simulator.Start.COMMISSIONED);
        download(
                "IPC 52 RUN",
                card,
                running,
                new Least(
                        19_200,
                        time -> runReading.apply(
                                runReading.apply(time).echoed(2, 4, 0).echoed(16, 12, 0)),
                        noSetUpCard));
        plan("IPC 52 RUN", card, running, new Least(19_200, runReading, noSetUpCard));
    }

    /** Every exchange is 21 and 226 bytes. A download reads, writes and reads; it checks by a second reading and a count. */
    private static void temp12() {
        BoardConfig module =
                board("baud 57600", "temp12", "pin B1 lamp output on pin B3 horn output on pin C0 oven ds18b20");
        Simulator fresh = simulator(module, Simulator.Start.FRESH);
        download("/TEMP12", module, fresh, new Least(57_600, time -> time.trips(3, 247), time -> time.trips(1, 247)
                .silence(20, TEMP12_ANSWER_TIME)
                .trips(1, 227)));
        plan("/TEMP12", module, fresh, new Least(57_600, time -> time.trips(1, 247), time -> time.trips(1, 247)));
    }

    /** The request r is 8 and 21 bytes, and Z is 13 and 35. Relays that are left out are read again just before it. */
    private static void io485() {
        BoardConfig board =
                board("line rs485 baud 19200", "io485", "address 1 relay 1 pump on analog_out 1 speed 6.5 V");
        Simulator fresh = simulator(board, Simulator.Start.FRESH);
        download(
                "IO485",
                board,
                fresh,
                new Least(19_200, time -> time.trips(2, 29).trips(1, 48), time -> time.trips(1, 29)));
        plan("IO485", board, fresh, new Least(19_200, time -> time.trips(1, 29), UnaryOperator.identity()));
    }

    /**
     * Words 0 to 2, and 10 and 11, are read with 19 and 17 bytes, and a bit is written with 18. Each of the other 14
     * modules is shown to be absent with 13. The silent interval adds 4 to each.
     */
    private static void ipi() {
        BoardConfig board = board(
                "baud 9600",
                "ipi",
                "address 1 input_modules 0 output_modules 0 output o80 lamp on output o03 valve on");
        UnaryOperator<LeastTime> reading = time -> time.trips(1, 19 + 4).trips(1, 17 + 4);
        UnaryOperator<LeastTime> otherModules = time -> time.trips(14, 13 + 4);
        Simulator fresh = simulator(board, Simulator.Start.FRESH);
        download(
                "iPi",
                board,
                fresh,
                new Least(9600, time -> reading.apply(time).trips(2, 18 + 4).trips(1, 17 + 4), otherModules));
        plan("iPi", board, fresh, new Least(9600, reading, otherModules));
    }

    /** A read is one byte each way, and a frame is 18 and 1. */
    private static void ip01() {
        BoardConfig panel = board("baud 4800", "ip01", "top \"85.0\" bottom \"1234\"");
        Simulator fresh = simulator(panel, Simulator.Start.FRESH);
        download(
                "IP01", panel, fresh, new Least(4800, time -> time.trips(1, 2).trips(1, 19), UnaryOperator.identity()));
        plan("IP01", panel, fresh, new Least(4800, time -> time.trips(1, 2), UnaryOperator.identity()));
    }

    private static void download(String name, BoardConfig board, Simulator simulator, Least least) {
        print(
                name + ", download",
                timed(board, simulator, job -> job.planAndWrite(plan -> {}, Progress.NONE)),
                least,
                DOWNLOAD_TARGET);
    }

    private static void plan(String name, BoardConfig board, Simulator simulator, Least least) {
        print(name + ", plan", timed(board, simulator, job -> job.plan(Progress.NONE)), least, DOWNLOAD_TARGET);
    }

    private static Duration timed(BoardConfig board, Simulator simulator, Function<Download, Report> work) {
        BeatWire wire = wire(board, simulator);
        try (Download job = new Download(
                new Download.Request(new Site(List.of(board)), List.of(board), true),
                Plant.DRIVERS,
                new PortLines(settings -> wire, Trace.NONE),
                new MemoryStore())) {
            work.apply(job).boards().get(0).failure().ifPresent(failure -> {
                throw new IllegalStateException(failure);
            });
        }
        return wire.elapsed();
    }

    private static void print(String name, Duration taken, Least least, double target) {
        if (taken.compareTo(least.bare()) < 0) {
            throw new IllegalStateException(name + " did not do the work that it is measured against");
        }
        Figures.target(
                String.format(
                        Locale.ROOT,
                        "%-24s %5d %5d %5d ms",
                        name,
                        taken.toMillis(),
                        least.whole().toMillis(),
                        least.bare().toMillis()),
                (double) taken.toNanos() / least.whole().toNanos(),
                target);
    }

    private static BeatWire wire(BoardConfig board, Simulator simulator) {
        return new BeatWire(simulator, PortLines.settingsOf(board.bus()));
    }

    private static Simulator simulator(BoardConfig board, Simulator.Start start) {
        return Plant.DRIVERS.of(board.type()).simulate(board, start);
    }

    private static BoardConfig card(int setpoint) {
        return board("baud 19200", "ipc52", "address 200 " + FullCard.statements(setpoint));
    }

    private static BoardConfig board(String bus, String type, String statements) {
        return Plant.site("bus line { port \"p\" " + bus + " }\n" + type + " board on line { " + statements + " }")
                .boards()
                .get(0);
    }
}
