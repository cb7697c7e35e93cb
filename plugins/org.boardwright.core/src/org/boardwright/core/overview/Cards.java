package org.boardwright.core.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Configuration;
import org.boardwright.model.Phrases;
import org.boardwright.model.PlantName;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Port;

/** Words the cards. Any value may be missing, since the text may have errors. */
record Cards(Overview.Problems problems, Map<String, String> ports, Map<String, BoardState> states) {
    Overview.Lane lane(Bus bus, List<Board> boards) {
        Configuration stated = Configuration.of(bus);
        // The usual speed is that of the boards' type, so a bus without boards has no settings yet.
        Optional<BusConfig> config =
                boards.stream().findFirst().map(board -> BusConfig.of(bus, Catalogue.typeOf(board)));
        Draft card = new Draft(bus);
        card.add(
                ports.getOrDefault(
                        bus.getName(),
                        stated.find(Port.class).map(Port::getValue).orElse("")),
                Tone.PLAIN);
        config.ifPresentOrElse(
                line -> {
                    String length = BusWords.length(line);
                    card.add(BusWords.line(line) + (length.isEmpty() ? "" : ", " + length), Tone.PLAIN);
                    card.add(BusWords.speed(line), Tone.PLAIN);
                    card.add(BusWords.equipment(line), Tone.PLAIN);
                },
                () -> card.add("no boards", Tone.MUTED));
        return new Overview.Lane(
                card.finish(BoardState.UNKNOWN),
                stated.find(Converter.class).isPresent(),
                boards.stream().map(board -> board(board, config)).toList());
    }

    Overview.Lane withoutBus(List<Board> boards) {
        Card none = new Card(
                "On no bus",
                List.of(new Card.Line("bus not found", Tone.ERROR)),
                List.of("These boards name no bus, or a bus that the project does not have."));
        return new Overview.Lane(
                none,
                false,
                boards.stream().map(board -> board(board, Optional.empty())).toList());
    }

    private Card board(Board board, Optional<BusConfig> bus) {
        BoardType type = Catalogue.typeOf(board);
        Draft card = new Draft(board);
        card.add(
                type.title()
                        + Configuration.of(board)
                                .find(Address.class)
                                .map(Address::getValue)
                                .map(address -> ", address " + address)
                                .orElse(""),
                Tone.PLAIN);
        if (bus.filter(line -> BusFacts.hasOwnIlph(type, line.line())).isPresent()) {
            card.add("own ILPH converter", Tone.PLAIN);
        }
        return card.finish(states.getOrDefault(board.getName(), BoardState.UNKNOWN));
    }

    private final class Draft {
        private final Block block;
        private final List<Card.Line> lines = new ArrayList<>();
        private final List<String> details = new ArrayList<>();

        Draft(Block block) {
            this.block = block;
            PlantName plant = PlantName.of(block);
            add(plant.tag(), Tone.PLAIN);
            add(plant.description(), Tone.MUTED);
        }

        /** A text of the user may hold line ends, or marks that turn the direction of writing. */
        void add(String text, Tone tone) {
            String shown = text.replaceAll("[\\s\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]+", " ")
                    .strip();
            if (!shown.isEmpty()) {
                lines.add(new Card.Line(shown, tone));
            }
        }

        Card finish(BoardState state) {
            List<Overview.Problem> found = problems.of(block);
            count(
                    found.stream()
                            .filter(Overview.Problem::isError)
                            .map(Overview.Problem::message)
                            .toList(),
                    "error",
                    Tone.ERROR);
            count(
                    found.stream()
                            .filter(each -> !each.isError())
                            .map(Overview.Problem::message)
                            .toList(),
                    "warning",
                    Tone.WARNING);
            lines.addAll(state.lines());
            details.addAll(state.details());
            return new Card(block.getName(), List.copyOf(lines), List.copyOf(details));
        }

        private void count(List<String> messages, String noun, Tone tone) {
            if (!messages.isEmpty()) {
                add(Phrases.count(messages.size(), noun), tone);
                messages.forEach(message -> details.add(Phrases.capitalised(noun) + ": " + message));
            }
        }
    }
}
