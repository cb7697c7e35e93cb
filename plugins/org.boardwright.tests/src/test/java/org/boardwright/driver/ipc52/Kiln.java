package org.boardwright.driver.ipc52;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.Store;
import org.boardwright.driver.ipc52.simulator.CardMemory;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator.Switches;
import org.boardwright.dsl.Texts;
import org.boardwright.dsl.project.Project;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Tap;

/** A simulated card on a line in memory, with a record, and what was sent to it. */
final class Kiln {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    static final Drivers DRIVERS = new Drivers(List.of(new Ipc52Driver()));
    static final String FULL = """
            checksum on logger 60 s
            channel 0 inlet pt100
            channel 8 preheat tc_k adjust -1.5 °C
            channel 20 draught current_4_20 scale 0 to 250 "Pa"
            pb_lines soft_start ramp 20
            thermostat 1 follows preheat setpoint 850 °C hysteresis 5 °C limit 200 °C
            """;

    final Ipc52Simulator card;
    final List<Trace.Event> trace = new ArrayList<>();
    Store store = new MemoryStore();
    private Tap tap;

    Kiln(Ipc52Simulator card) {
        this.card = card;
    }

    static Kiln fresh() {
        return new Kiln(new Ipc52Simulator(new Switches(false, true, true, false)));
    }

    static Kiln commissioned(String statements) {
        return new Kiln(Ipc52Simulator.of(board(statements), Simulator.Start.COMMISSIONED));
    }

    /** A card named x at address 130. */
    static BoardConfig board(String statements) {
        return site(Texts.board("ipc52", statements)).boards().get(0);
    }

    static Site site(String text) {
        Project project = Texts.project(text);
        return project.site().orElseThrow(() -> new AssertionError(project.problems() + "\n" + text));
    }

    static Outcome outcome(BoardReport report, String key) {
        return report.outcomes().stream()
                .filter(outcome -> outcome.setting().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Everything that a card holds, under the settings' keys. */
    static Map<String, Object> truth(Ipc52Simulator card) {
        CardMemory memory = card.memory();
        Map<String, Object> truth = new HashMap<>(Map.of(
                "address",
                memory.name,
                "ramp",
                memory.ramp,
                "output_lines",
                memory.outputFunction,
                "pb_lines",
                memory.pbFunction,
                "activation",
                Arrays.toString(memory.activation),
                "unit",
                memory.fahrenheit,
                "logger",
                memory.loggerRate,
                "cold_junction",
                memory.coldJunctionOffset,
                "calibration",
                List.copyOf(memory.calibrations),
                "modes",
                List.of(memory.calibrating, memory.buzzer, memory.scanning)));
        for (int channel = 0; channel < 24; channel++) {
            truth.put("channel." + channel + ".type", memory.types[channel]);
            truth.put("channel." + channel + ".adjust", memory.adjustments[channel]);
        }
        for (int line = 0; line < 8; line++) {
            truth.put("thermostat." + line + ".channel", memory.follows[line]);
            truth.put("thermostat." + line + ".setpoint", memory.setpoints[line]);
            truth.put("thermostat." + line + ".hysteresis", memory.hystereses[line]);
            truth.put("thermostat." + line + ".limit", memory.limits[line]);
            truth.put("output." + line, memory.outputs >> line & 1);
            truth.put("pb." + line, memory.pbOutputs >> line & 1);
        }
        return truth;
    }

    Kiln inRunMode(boolean checksum) {
        card.restart(new Switches(card.memory().fahrenheit, checksum, false, false));
        return this;
    }

    Kiln inSetUpMode() {
        card.restart(new Switches(card.memory().fahrenheit, true, true, false));
        return this;
    }

    void keepRecordsIn(Path project) {
        store = ProjectStore.of(project, new Site(List.of(board(FULL))));
    }

    Lines lines() {
        tap = new Tap(card);
        return new PortLines(settings -> new MemoryWire(tap), trace::add);
    }

    BoardReport plan(BoardConfig board) {
        try (Download download = new Download(request(board, false), DRIVERS, lines(), store)) {
            return download.plan(Progress.NONE).boards().get(0);
        }
    }

    BoardReport download(String statements) {
        return download(request(board(statements), false), Progress.NONE)
                .boards()
                .get(0);
    }

    Report download(Download.Request request, Progress progress) {
        try (Download download = new Download(request, DRIVERS, lines(), store)) {
            return download.planAndWrite(plan -> {}, progress);
        }
    }

    static Download.Request request(BoardConfig board, boolean outputs) {
        return new Download.Request(new Site(List.of(board)), List.of(board), outputs);
    }

    /** The bytes of the last job. */
    String sent() {
        return HEX.formatHex(tap.heard());
    }
}
