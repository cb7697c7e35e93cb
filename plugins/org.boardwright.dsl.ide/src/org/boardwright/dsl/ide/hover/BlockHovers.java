package org.boardwright.dsl.ide.hover;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.PlantName;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Length;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Port;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;

/** Sums up a bus, a board or a template, and gives the limits of a bus's statements. */
final class BlockHovers {
    private BlockHovers() {}

    static void describe(Block block, Project project, HoverFacts facts) {
        PlantName name = PlantName.of(block);
        if (!name.tag().isEmpty()) {
            facts.add(SignalSpecs.TAG.title(), name.tag());
        }
        if (!name.description().isEmpty()) {
            facts.add(SignalSpecs.DESCRIPTION.title(), name.description());
        }
        if (block instanceof Bus bus) {
            Configuration stated = Configuration.of(bus);
            stated.find(Port.class).map(Port::getValue).ifPresent(port -> facts.add("Port", port));
            Wiring wiring = Wiring.of(project, bus);
            facts.add("Line", wiring.line().orElse(LineType.RS232).getLiteral());
            wiring.baud().ifPresent(baud -> facts.add("Speed", baud + " baud"));
            facts.names("Boards", wiring.boards());
        } else if (block instanceof Board board) {
            board(board, project, facts);
        }
        ParsedFile file = project.fileOf(block);
        facts.add(
                "Declared in",
                file.path().getFileName() + ", line "
                        + file.lines().line(Nodes.of(block).getOffset()));
    }

    static void describe(Statement statement, Wiring bus, HoverFacts facts) {
        for (BoardType type : bus.types()) {
            Wiring.takenBy(type, statement)
                    .ifPresent(taken -> facts.add(
                            "The " + type.title() + " takes", taken.isEmpty() ? "none" : Spelling.either(taken)));
        }
        if (statement instanceof Length) {
            facts.add(
                    "At most",
                    BusFacts.RS232_METRES + " m for rs232, " + BusFacts.BALANCED_METRES + " m for rs422 and rs485");

        } else if (statement instanceof Converter) {
            facts.add(
                    "At most",
                    BusFacts.ILPH_BAUD + " baud, " + BusFacts.BALANCED_METRES + " m and " + BusFacts.ILPH_RECEIVERS
                            + " receivers");
            facts.add("Termination", Spelling.either(BusFacts.ILPH_TERMINATION_OHMS) + " ohm, or none");
        }
    }

    private static void board(Board board, Project project, HoverFacts facts) {
        Configuration stated = Configuration.of(board);
        Optional<Bus> bus = Optional.ofNullable(board.getBus());
        bus.ifPresent(wired -> facts.add("Bus", wired.getName()));
        stated.find(Address.class).map(Address::getValue).ifPresent(address -> facts.add("Address", address));
        List<Block> lineage = Configuration.lineage(board);
        if (lineage.size() > 1) {
            facts.names("Builds on", lineage.subList(1, lineage.size()));
        }
        if (board.isTemplate()) {
            facts.names(
                    "Used by",
                    project.blocks().stream()
                            .filter(other -> other != board
                                    && Configuration.lineage(other).contains(board))
                            .toList());
        }
        facts.add("Signals", stated.all(Signal.class).size());
        BoardType type = Catalogue.typeOf(board);
        bus.flatMap(wired -> Wiring.of(project, wired).baud())
                .filter(type.bauds()::contains)
                .ifPresent(baud -> type.describe(stated, baud, facts));
    }
}
