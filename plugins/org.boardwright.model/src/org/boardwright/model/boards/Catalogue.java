package org.boardwright.model.boards;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Signal;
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

    public static BoardType typeOf(Board board) {
        for (BoardType type : BUILT_IN.types) {
            if (type.modelClass() == board.eClass()) {
                return type;
            }
        }
        throw new IllegalArgumentException(board.eClass().getName() + " is not in the catalogue");
    }

    public static BlockSpec specOf(Block block) {
        return block instanceof Board board ? typeOf(board).spec() : BusSpecs.ALL;
    }

    /** The statement must be in a block. */
    public static StatementSpec specOf(Statement statement) {
        return statement.eContainer() instanceof Board board
                ? typeOf(board).specOf(statement)
                : BusSpecs.ALL.of(statement.eClass()).orElseThrow();
    }

    /** The board's named signals that give a value. */
    public static List<Signal> measuredSignals(Board board) {
        BoardType type = typeOf(board);
        return Configuration.of(board).all(Signal.class).stream()
                .filter(signal -> signal.getName() != null && type.measures(signal))
                .toList();
    }

    public Optional<BoardType> byKeyword(String keyword) {
        return types.stream()
                .filter(type -> Names.same(type.keyword(), keyword))
                .findFirst();
    }
}
