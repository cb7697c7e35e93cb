package org.boardwright.driver.temp12;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Terminal;
import org.boardwright.link.Link;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.SoftReset;
import org.boardwright.model.temp12.Temp12Type;

/** The /TEMP12 temperature and I/O module. */
public final class Temp12Driver implements Driver {
    private static final int RANK = 20;

    @Override
    public BoardType type() {
        return Temp12Type.TYPE;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        Temp12Layout layout = new Temp12Layout(board.stated());
        List<Setting> settings = new ArrayList<>(ProgramSteps.of(layout));
        for (Pin pin : layout.outputs()) {
            Outputs.stated(pin).ifPresent(on -> settings.add(Temp12Layout.outputSetting(pin, on)));
        }
        return settings;
    }

    @Override
    public Optional<String> keyOf(StatementKey statement, String value) {
        return Optional.ofNullable(PinId.get(statement.place())).map(pin -> Temp12Layout.key(pin, value));
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        return new Temp12Signals(new Temp12Layout(board.stated())).terminals();
    }

    @Override
    public String scale(BoardConfig board, Terminal terminal) {
        return board.stated()
                .signal(terminal.signal())
                .map(new Temp12Signals(new Temp12Layout(board.stated()))::scale)
                .orElse("");
    }

    @Override
    public boolean isOutput(BoardConfig board, Terminal terminal) {
        return board.stated()
                .signal(terminal.signal())
                .filter(signal -> signal instanceof Pin pin && pin.getMode() == PinMode.ALARM)
                .isPresent();
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        return new Temp12Signals(new Temp12Layout(board.stated())).gauges();
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        return (board, known) -> new Temp12Session(
                new Temp12Protocol(link, board.stated().isOn(SoftReset.class)), new Temp12Layout(board.stated()));
    }

    @Override
    public Finder finder() {
        return Finder.ranked(RANK, (link, address) -> new Temp12Protocol(link, false)
                .probe()
                .map(reply -> new Finder.Find(OptionalInt.empty(), reply.summary())));
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return new Temp12Simulator(board.stated(), start);
    }
}
