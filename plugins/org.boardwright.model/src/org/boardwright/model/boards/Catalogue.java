package org.boardwright.model.boards;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.SiteSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.model.ip01.Ip01Type;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.ipi.IpiType;
import org.boardwright.model.temp12.Temp12Type;

/** The board types that a project can use. No other file of the model names a family. */
public record Catalogue(List<BoardType> types) {
    /** The types that every project has. */
    public static final Catalogue BUILT_IN =
            new Catalogue(List.of(Ipc52Type.TYPE, Temp12Type.TYPE, Io485Type.TYPE, IpiType.TYPE, Ip01Type.TYPE));

    /** One type for each keyword that opens a board: the built-in ones, and one that stands for all described devices. */
    public static final List<BoardType> FAMILIES =
            Stream.concat(BUILT_IN.types.stream(), Stream.of(DescribedType.ANY)).toList();

    /** The built-in types, and one for each of these blocks that is a device. */
    public static Catalogue of(List<Block> blocks) {
        Stream<BoardType> described =
                blocks.stream().filter(Device.class::isInstance).map(device -> DescribedType.of((Device) device));
        return new Catalogue(Stream.concat(BUILT_IN.types.stream(), described).toList());
    }

    /** Two boards are of one type when this gives the same object. */
    public static BoardType typeOf(Board board) {
        return board instanceof DescribedBoard described ? DescribedType.of(described) : familyOf(board);
    }

    /** What the board's keyword says, whatever device it names. */
    public static BoardType familyOf(Board board) {
        for (BoardType type : FAMILIES) {
            if (type.modelClass() == board.eClass()) {
                return type;
            }
        }
        throw new IllegalArgumentException(board.eClass().getName() + " is not in the catalogue");
    }

    public static BlockSpec specOf(Block block) {
        if (block instanceof Board board) {
            return typeOf(board).spec();
        }
        return block instanceof Device ? DeviceSpecs.ALL : block instanceof SiteBlock ? SiteSpecs.ALL : BusSpecs.ALL;
    }

    /** The word that opens a block, after any {@code template}. */
    public static String keywordOf(Block block) {
        if (block instanceof Board board) {
            return familyOf(board).keyword();
        }
        return block instanceof Device ? "device" : block instanceof SiteBlock ? "site" : "bus";
    }

    /** The statement must be in a block. */
    public static StatementSpec specOf(Statement statement) {
        return statement.eContainer() instanceof Board board
                ? typeOf(board).specOf(statement)
                : specOf((Block) statement.eContainer()).of(statement.eClass()).orElseThrow();
    }

    /** The board's named signals that give a value. */
    public static List<Signal> measuredSignals(Board board) {
        BoardType type = typeOf(board);
        return Configuration.of(board).all(Signal.class).stream()
                .filter(signal -> signal.getName() != null && type.measures(signal))
                .toList();
    }

    /** The type that a {@code device} block of this name compiles to. */
    public Optional<BoardType> byDevice(String name) {
        return types.stream()
                .filter(type -> Names.same(type.device().orElse(null), name))
                .findFirst();
    }

    /** For {@code modbus}, the type that stands for all described devices. */
    public Optional<BoardType> byKeyword(String keyword) {
        return Stream.concat(Stream.of(DescribedType.ANY), types.stream())
                .filter(type -> Names.same(type.keyword(), keyword))
                .findFirst();
    }
}
