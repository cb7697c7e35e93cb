package org.boardwright.model;

import java.util.OptionalInt;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.Signal;

/** A board of a valid project: what drivers work from. */
public record BoardConfig(String name, BoardType type, BusConfig bus, Configuration stated) {
    /** The board's address on its bus, or 0 for a type that has none. */
    public int address() {
        return stated.find(Address.class).map(Address::getValue).orElse(0);
    }

    public PlantName plantName() {
        return PlantName.of(stated.block());
    }

    /** Empty for a name that the file does not give, such as {@code flue.max}. */
    public PlantName plantName(String signal) {
        return stated.signal(signal).map(PlantName::of).orElse(PlantName.NONE);
    }

    /** Whether the board or one of its signals has a tag or a description. */
    public boolean hasPlantNames() {
        return !plantName().isEmpty()
                || stated.all(Signal.class).stream()
                        .anyMatch(signal -> !PlantName.of(signal).isEmpty());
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
