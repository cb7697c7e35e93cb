package org.boardwright.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.elements.SiteFile;

/** The boards of a valid project, in the order of its files. */
public record Site(List<BoardConfig> boards, SiteHead head) {
    public Site {
        boards = List.copyOf(boards);
    }

    public Site(List<BoardConfig> boards) {
        this(boards, SiteHead.NONE);
    }

    /** The files must be linked and free of errors. */
    public static Site of(List<SiteFile> files, Function<Board, BoardType> types) {
        Map<Bus, BusConfig> buses = new HashMap<>();
        List<BoardConfig> boards = new ArrayList<>();
        SiteHead head = SiteHead.NONE;
        for (SiteFile file : files) {
            for (Block block : file.getBlocks()) {
                if (block instanceof Board board && !board.isTemplate()) {
                    BoardType type = types.apply(board);
                    BusConfig bus = buses.computeIfAbsent(board.getBus(), key -> BusConfig.of(key, type));
                    boards.add(new BoardConfig(board.getName(), type, bus, Configuration.of(board)));
                } else if (block instanceof SiteBlock site) {
                    head = SiteHead.of(site);
                }
            }
        }
        return new Site(boards, head);
    }

    public Optional<BoardConfig> board(String name) {
        return boards.stream().filter(board -> Names.same(board.name(), name)).findFirst();
    }

    /** The buses that carry a board. */
    public List<BusConfig> buses() {
        return boards.stream().map(BoardConfig::bus).distinct().toList();
    }

    public List<BoardConfig> boardsOn(BusConfig bus) {
        return boards.stream()
                .filter(board -> board.bus().name().equals(bus.name()))
                .toList();
    }

    /** This site with some buses, given by name, on other ports. */
    public Site withPorts(Map<String, String> portsByBus) {
        Map<String, String> folded = new HashMap<>();
        portsByBus.forEach((bus, port) -> folded.put(Names.fold(bus), port));
        return new Site(
                boards.stream()
                        .map(board -> board.onPort(folded.getOrDefault(
                                Names.fold(board.bus().name()), board.bus().port())))
                        .toList(),
                head);
    }
}
