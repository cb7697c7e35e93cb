package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Frames;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Table;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.driver.Value;
import org.boardwright.driver.ipc52.live.LiveValues;
import org.boardwright.driver.ipc52.protocol.RunFrames;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.driver.ipc52.settings.FieldWords;
import org.boardwright.driver.ipc52.settings.HandSteps;
import org.boardwright.driver.ipc52.settings.Terminals;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Scales;
import org.boardwright.model.StatementKey;
import org.boardwright.model.ipc52.Ipc52Type;

/** The IPC 52's plug-in. */
public final class Ipc52Driver implements Driver {
    @Override
    public BoardType type() {
        return Ipc52Type.TYPE;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        CardFile file = new CardFile(board);
        return Stream.concat(HandSteps.of(file).stream(), new FieldWords(file).wanted().stream())
                .toList();
    }

    @Override
    public Optional<String> keyOf(StatementKey statement, String value) {
        return Field.keyOf(statement, value);
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        return Terminals.of(new CardFile(board));
    }

    @Override
    public String scale(BoardConfig board, Terminal terminal) {
        return board.stated().signal(terminal.signal()).map(Scales::stated).orElse("");
    }

    @Override
    public boolean isOutput(BoardConfig board, Terminal terminal) {
        return Terminals.isOutput(terminal);
    }

    @Override
    public List<Table> tables(BoardConfig board) {
        return Terminals.tables(new CardFile(board));
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        return new LiveValues(new CardFile(board)).gauges(holdsOutputs);
    }

    @Override
    public List<String> holdWarnings(BoardConfig board, Map<String, Value> known) {
        return new OutputBanks(new CardFile(board), CardState.ofRecord(known)).holdWarnings();
    }

    @Override
    public List<Tool> tools() {
        return CardTools.ALL;
    }

    @Override
    public Optional<Tool.Detour> detour(Tool tool, BoardConfig board) {
        return Optional.of(HandSteps.detour(board)).filter(detour -> CardTools.needsSetUpMode(tool));
    }

    @Override
    public Optional<NextStep> firstContact(BoardConfig board) {
        return Optional.of(HandSteps.toSetUpMode(board));
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        Cards cards = new Cards(link, attachment);
        return new BusSession() {
            @Override
            public BoardSession open(BoardConfig board, Map<String, Value> known) {
                return new CardSession(cards, new CardFile(board), CardState.ofRecord(known));
            }

            @Override
            public Tool.Result run(Tool tool, BoardConfig board, Map<String, String> arguments, Tool.Operator operator)
                    throws LinkException {
                Doubts doubts = new Doubts(cards.line());
                Tool.Result result = doubts.alsoOnFailure(
                        () -> new CardTools(cards, new CardFile(board), operator).run(tool, arguments));
                return new Tool.Result(doubts.after(result.message()), result.history());
            }
        };
    }

    @Override
    public Finder finder() {
        return new CardFinder();
    }

    @Override
    public Frames frames(LineSettings line) {
        return new RunFrames();
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return Ipc52Simulator.of(board, start);
    }
}
