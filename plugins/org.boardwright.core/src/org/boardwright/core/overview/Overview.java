package org.boardwright.core.overview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;

/** What the picture of a site says. It is made from the blocks, so it also serves while the text has errors. */
public record Overview(List<Lane> lanes) {
    /** A bus with its boards. */
    public record Lane(Card bus, boolean hasConverter, List<Card> boards) {}

    /** If it is no error, it is a warning. */
    public record Problem(String message, boolean isError) {}

    /** Finds the problems of a block, with those of its templates. */
    @FunctionalInterface
    public interface Problems {
        List<Problem> of(Block block);
    }

    /**
     * @param ports by bus, where a port is to be shown in the place of the file's
     * @param states by board; a board that has none shows no result
     */
    public static Overview of(
            List<Block> blocks, Problems problems, Map<String, String> ports, Map<String, BoardState> states) {
        Cards cards = new Cards(problems, ports, states);
        Map<Bus, List<Board>> buses = new LinkedHashMap<>();
        blocks.stream()
                .filter(block -> block instanceof Bus && block.getName() != null)
                .forEach(bus -> buses.put((Bus) bus, new ArrayList<>()));
        List<Board> withoutBus = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Board board && !board.isTemplate() && board.getName() != null) {
                buses.getOrDefault(board.getBus(), withoutBus).add(board);
            }
        }
        List<Lane> lanes = new ArrayList<>();
        if (!withoutBus.isEmpty()) {
            lanes.add(cards.withoutBus(withoutBus));
        }
        buses.forEach((bus, boards) -> lanes.add(cards.lane(bus, boards)));
        return new Overview(List.copyOf(lanes));
    }

    /** These boards of a valid project, and their buses. */
    public static Overview of(List<BoardConfig> boards, Problems problems, Map<String, BoardState> states) {
        Set<Block> blocks = new LinkedHashSet<>();
        Map<String, String> ports = new HashMap<>();
        for (BoardConfig config : boards) {
            Board board = (Board) config.stated().block();
            blocks.add(board.getBus());
            blocks.add(board);
            ports.put(config.bus().name(), config.bus().port());
        }
        return of(List.copyOf(blocks), problems, ports, states);
    }

    /** The boards whose card, or whose bus's card, has these words. */
    public Overview only(String words, boolean needingAttention) {
        List<Lane> kept = new ArrayList<>();
        for (Lane lane : lanes) {
            boolean wholeBus = lane.bus().mentions(words);
            List<Card> boards = lane.boards().stream()
                    .filter(board -> wholeBus || board.mentions(words))
                    .filter(board -> !needingAttention || board.needsAttention())
                    .toList();
            if (!boards.isEmpty()
                    || wholeBus && (!needingAttention || lane.bus().needsAttention())) {
                kept.add(new Lane(lane.bus(), lane.hasConverter(), boards));
            }
        }
        return new Overview(List.copyOf(kept));
    }

    public List<Card> boards() {
        return lanes.stream().flatMap(lane -> lane.boards().stream()).toList();
    }
}
