package org.boardwright.dsl.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Insertions;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusFacts;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Configuration;
import org.boardwright.model.LineFormat;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.DataBits;
import org.boardwright.model.elements.Framing;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Parity;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Port;
import org.boardwright.model.elements.StopBits;
import org.eclipse.xtext.validation.Check;

/** Whether a bus suits its boards, and whether they can share it. */
final class BusChecks extends Checks {
    private final Map<Bus, List<Board>> boardsByBus = new HashMap<>();

    BusChecks(Findings findings) {
        super(findings);
        for (Block block : findings.project().blocks()) {
            if (block instanceof Board board && !board.isTemplate() && board.getBus() != null) {
                boardsByBus
                        .computeIfAbsent(board.getBus(), bus -> new ArrayList<>())
                        .add(board);
            }
        }
    }

    @Check
    void suitsItsBoards(Bus bus) {
        List<Board> boards = boardsByBus.getOrDefault(bus, List.of());
        if (!boards.isEmpty() && isOneProtocol(bus, boards)) {
            boards.stream().map(Catalogue::typeOf).distinct().forEach(type -> suitsType(merged(bus), type, boards));
        }
        Configuration stated = merged(bus);
        for (DataBits bits : sound(stated, DataBits.class)) {
            if (isSettled(stated, Framing.class) && !LineFormat.of(stated).carriesEveryByte()) {
                report(
                        ProblemCode.UNSUPPORTED_BITS,
                        Place.value(bits),
                        "7 data bits cannot carry every byte; use 'data_bits 8', or 'framing ascii' for Modbus ASCII",
                        Place.value(bits).changeTo("8"));
            }
        }
    }

    private void suitsType(Configuration stated, BoardType type, List<Board> boards) {
        if (!type.isModbus() && BusSpecs.isModbusTcp(stated)) {
            for (Port port : sound(stated, Port.class)) {
                report(ProblemCode.UNSUPPORTED_PORT, Place.value(port), BusFacts.notOnModbusTcp(type));
            }
            return;
        }
        checkBaud(stated, type, Catalogue.typeOf(boards.get(0)));
        checkFormat(stated, type);
        checkParity(stated, type);
        if (isSettled(stated, Line.class) && checkLine(stated, type)) {
            checkCount(stated, type, boards);
        }
    }

    private boolean isOneProtocol(Bus bus, List<Board> boards) {
        Board first = boards.get(0);
        Optional<Board> stranger = boards.stream()
                .filter(board -> !Catalogue.typeOf(board)
                        .protocol()
                        .equals(Catalogue.typeOf(first).protocol()))
                .findFirst();
        stranger.ifPresent(board -> report(
                ProblemCode.MIXED_FAMILIES,
                onBus(board),
                Spelling.quote(bus.getName()) + " already carries the "
                        + Catalogue.typeOf(first).title() + " " + Spelling.quote(first.getName())
                        + ", which could take this board's frames for commands; give each family its own bus"));
        return stranger.isEmpty();
    }

    private void checkParity(Configuration bus, BoardType type) {
        List<ParityKind> taken = type.parities();
        String wanted = taken.get(0).getLiteral();
        String remedy = taken.equals(List.of(ParityKind.NONE))
                ? " works without parity; use 'parity none'"
                : " takes only the parity " + Spelling.either(taken) + "; use 'parity " + wanted + "'";
        for (Parity parity : sound(bus, Parity.class)) {
            if (!taken.contains(parity.getValue())) {
                Place place = Place.value(parity);
                report(ProblemCode.UNSUPPORTED_PARITY, place, "the " + type.title() + remedy, place.changeTo(wanted));
            }
        }
        boolean hasLine = bus.find(Baud.class).isPresent() || !BusSpecs.isModbusTcp(bus);
        if (bus.find(Parity.class).isEmpty() && hasLine && !taken.contains(ParityKind.NONE)) {
            report(
                    ProblemCode.UNSUPPORTED_PARITY,
                    Place.name(bus.block()),
                    "this line has no parity by default, but the " + type.title() + remedy,
                    add(bus, "parity " + wanted));
        }
    }

    /** @param first the type of the bus's first board, whose speed a bus has that states none */
    private void checkBaud(Configuration bus, BoardType type, BoardType first) {
        List<Integer> speeds = type.bauds();
        if (bus.find(Baud.class).isEmpty()
                && (speeds.size() > 1 || !type.takesBaud(first.usualBaud()))
                && !BusSpecs.isModbusTcp(bus)) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.name(bus.block()),
                    Spelling.quote(bus.block().getName()) + " has no speed; add 'baud' with the " + type.title()
                            + "'s: " + Spelling.either(speeds),
                    speeds.stream()
                            .sorted(Comparator.reverseOrder())
                            .map(speed -> add(bus, "baud " + speed))
                            .toList());
        }
        for (Baud baud : sound(bus, Baud.class)) {
            if (!type.takesBaud(baud.getValue())) {
                int nearest =
                        Collections.min(speeds, Comparator.comparingInt(speed -> Math.abs(speed - baud.getValue())));
                report(
                        ProblemCode.UNSUPPORTED_BAUD,
                        Place.value(baud),
                        "the " + type.title() + " cannot run at " + baud.getValue() + " baud; use "
                                + Spelling.either(speeds),
                        Place.value(baud).changeTo(String.valueOf(nearest)));
            }
        }
    }

    private void checkFormat(Configuration bus, BoardType type) {
        for (DataBits bits : sound(bus, DataBits.class)) {
            checkBits(Place.value(bits), bits.getValue(), BusSpecs.DATA_BITS, type.dataBits(), type);
        }
        for (StopBits bits : sound(bus, StopBits.class)) {
            checkBits(Place.value(bits), bits.getValue(), BusSpecs.STOP_BITS, type.stopBits(), type);
        }
        for (Framing framing : sound(bus, Framing.class)) {
            if (!type.isModbus()) {
                report(
                        ProblemCode.UNSUPPORTED_FRAMING,
                        Place.of(framing),
                        "the " + type.title()
                                + " does not speak Modbus, so it has no framing to choose; remove this statement");
            } else if (!type.framings().contains(framing.getValue())) {
                String taken = type.framings().get(0).getLiteral();
                report(
                        ProblemCode.UNSUPPORTED_FRAMING,
                        Place.value(framing),
                        "the " + type.title() + " does not speak Modbus "
                                + framing.getValue().name() + "; use 'framing " + taken + "'",
                        Place.value(framing).changeTo(taken));
            }
        }
    }

    private void checkBits(Place place, int stated, StatementSpec spec, List<Integer> taken, BoardType type) {
        if (!taken.contains(stated)) {
            report(
                    ProblemCode.UNSUPPORTED_BITS,
                    place,
                    "the " + type.title() + " cannot have " + stated + " " + spec.label() + "; use '" + spec.keyword()
                            + " " + taken.get(0) + "'",
                    place.changeTo(taken.get(0).toString()));
        }
    }

    private boolean checkLine(Configuration bus, BoardType type) {
        LineType stated = BusSpecs.line(bus);
        if (type.lines().contains(stated) || BusSpecs.isLineOpen(bus)) {
            return true;
        }
        Optional<Line> line = bus.find(Line.class);
        String wanted = type.lines().get(0).getLiteral();
        report(
                ProblemCode.UNSUPPORTED_LINE,
                line.map(Place::value).orElse(Place.name(bus.block())),
                "the " + type.title() + " needs " + Spelling.either(type.lines()) + ", but this line is " + stated
                        + (line.isEmpty() ? " by default" : "") + "; use 'line " + wanted + "'",
                line.map(it -> Place.value(it).changeTo(wanted)).orElseGet(() -> add(bus, "line " + wanted)));
        return false;
    }

    private void checkCount(Configuration bus, BoardType type, List<Board> boards) {
        LineType line = BusSpecs.line(bus);
        String name = Spelling.quote(bus.block().getName());
        if (boards.size() > 1 && BusFacts.isPointToPoint(line) && !BusSpecs.isLineOpen(bus)) {
            report(
                    ProblemCode.POINT_TO_POINT,
                    onBus(boards.get(1)),
                    name + " is an " + line + " line, which takes one board, and "
                            + Spelling.quote(boards.get(0).getName()) + " is already on it; "
                            + (type.mostOnOneBus() > 1 ? "use 'line rs485', or " : "")
                            + "give each board its own bus");
            return;
        }
        int most = BusFacts.mostBoards(type, bus);
        boolean converterLimits = most < type.mostOnOneBus();
        if (boards.size() > most) {
            report(
                    ProblemCode.TOO_MANY_BOARDS,
                    onBus(boards.get(most)),
                    name + " has " + boards.size() + " boards, but "
                            + (converterLimits ? "the ILPH drives" : "a line of " + type.title() + " boards takes")
                            + " at most " + most + "; move some to another bus");
        }
    }

    private QuickFix add(Configuration bus, String statement) {
        return Insertions.into(findings.project().fileOf(bus.block()), bus.block(), statement);
    }

    private static Place onBus(Board board) {
        return Place.of(board, BoardsPackage.Literals.BOARD__BUS);
    }
}
