package org.boardwright.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Import;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.link.Device;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.Tap;

/** One board of a file, and a device at the far end of a line in memory. */
public final class Rig {
    private final Site site;
    private final BoardConfig board;
    private final Tap tap;
    private final BackupStore store = new BackupStore();
    private int alreadyHeard;

    /** The board is the text's last. */
    public Rig(String text, Device device) {
        site = Plant.site(text);
        board = board(text);
        tap = new Tap(device);
    }

    public static BoardConfig board(String text) {
        List<BoardConfig> boards = Plant.site(text).boards();
        return boards.get(boards.size() - 1);
    }

    public static Simulator simulator(String text, Simulator.Start start) {
        BoardConfig board = board(text);
        return driver(board).simulate(board, start);
    }

    public static Driver driver(BoardConfig board) {
        return Plant.DRIVERS.of(board.type());
    }

    public static BoardSession session(BoardConfig board, Wire wire) {
        Link link = new Link(wire, PortLines.settingsOf(board.bus()), Trace.NONE);
        return driver(board).attach(link, Attachment.alone(board)).open(board, Map.of());
    }

    public static Optional<Finder.Find> probe(BoardConfig board, Wire wire) throws LinkException {
        OptionalInt address =
                board.type().addresses().isPresent() ? OptionalInt.of(board.address()) : OptionalInt.empty();
        return driver(board).finder().probe(new Link(wire, PortLines.settingsOf(board.bus()), Trace.NONE), address);
    }

    /** A hold with outputs switched by hand, and live values by "board.signal". */
    public static Optional<Hold> hold(Map<String, Boolean> byHand, Map<String, String> live) {
        return Optional.of(new Hold() {
            @Override
            public Optional<Boolean> switchedByHand(String signal) {
                return Optional.ofNullable(byHand.get(signal));
            }

            @Override
            public Optional<BigDecimal> liveValue(String source, String signal) {
                return Optional.ofNullable(live.get(source + "." + signal)).map(BigDecimal::new);
            }
        });
    }

    public static Outcome outcome(BoardReport report, String key) {
        return report.outcomes().stream()
                .filter(outcome -> outcome.setting().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Each differing setting's key, with what the board showed. */
    public static Map<String, String> differences(BoardReport report) {
        assertThat(report.failure()).isEmpty();
        return report.outcomes().stream()
                .filter(Outcome::differs)
                .collect(Collectors.toMap(
                        outcome -> outcome.setting().key(),
                        outcome -> outcome.onBoard().orElseThrow().shown()));
    }

    /** The instruction of each step by hand, in order, by its key. */
    public static Map<String, String> steps(String text) {
        Map<String, String> steps = new LinkedHashMap<>();
        for (Setting setting : Plant.DRIVERS.settings(board(text))) {
            if (setting.route() instanceof Route.ByHand step) {
                steps.put(setting.key(), step.instruction());
            }
        }
        return steps;
    }

    public BoardReport plan(boolean outputs) {
        try (Download download = download(outputs, lines())) {
            return download.plan(Progress.NONE).boards().get(0);
        }
    }

    public BoardReport download(boolean outputs) {
        try (Download download = download(outputs, lines())) {
            return download.planAndWrite(plan -> {}, Progress.NONE).boards().get(0);
        }
    }

    /** What an import makes of the device, knowing only its family, line and address. */
    public String imported() throws LinkException {
        OptionalInt address =
                board.type().addresses().isPresent() ? OptionalInt.of(board.address()) : OptionalInt.empty();
        return Import.text(
                BoardConfig.plain("found", board.type(), board.bus(), address), Plant.DRIVERS, lines(), Progress.NONE);
    }

    /** The backup that the last download made, if it wrote anything. */
    public Optional<String> backup() {
        return store.backup;
    }

    public BoardSession session() {
        return session(board, new MemoryWire(tap));
    }

    /** Each sample as tables show it. */
    public Map<String, String> poll(Optional<Hold> hold) throws LinkException {
        Map<String, String> texts = new TreeMap<>();
        session().poll(hold).forEach((signal, sample) -> texts.put(signal, sample.text()));
        return texts;
    }

    /** What was sent since this was last asked, one character for each byte. */
    public String sent() {
        String all = new String(tap.heard(), StandardCharsets.ISO_8859_1);
        String fresh = all.substring(alreadyHeard);
        alreadyHeard = all.length();
        return fresh;
    }

    private Download download(boolean outputs, PortLines lines) {
        return new Download(new Download.Request(site, List.of(board), outputs), Plant.DRIVERS, lines, store);
    }

    private PortLines lines() {
        return new PortLines(settings -> new MemoryWire(tap), Trace.NONE);
    }

    private static final class BackupStore extends MemoryStore {
        private Optional<String> backup = Optional.empty();

        @Override
        public Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) {
            backup = Optional.of(text);
            return Optional.empty();
        }
    }
}
