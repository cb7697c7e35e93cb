package org.boardwright.model;

import java.util.OptionalInt;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsFactory;

/** A board of a valid project: what drivers work from. */
public record BoardConfig(String name, BoardType type, BusConfig bus, Configuration stated) {
    /** The board's address on its bus, or 0 for a type that has none. */
    public int address() {
        return stated.find(Address.class).map(Address::getValue).orElse(0);
    }

    public BoardConfig onPort(String port) {
        return new BoardConfig(name, type, bus.onPort(port), stated);
    }

    /** A board that no file describes yet, for scans and imports. */
    public static BoardConfig plain(String name, BoardType type, BusConfig bus, OptionalInt address) {
        Board board = (Board) BoardsFactory.eINSTANCE.create(type.modelClass());
        board.setName(name);
        address.ifPresent(value -> {
            Address statement = BoardsFactory.eINSTANCE.createAddress();
            statement.setValue(value);
            board.getStatements().add(statement);
        });
        return new BoardConfig(name, type, bus, Configuration.of(board));
    }
}
