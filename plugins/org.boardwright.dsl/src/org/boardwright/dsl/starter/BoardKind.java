package org.boardwright.dsl.starter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.Names;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PointRole;

/**
 * What a new board can be.
 *
 * @param library the description that the project must get a copy of
 */
public record BoardKind(BoardType type, Optional<LibraryDevice> library) {
    public static BoardKind of(BoardType type) {
        return new BoardKind(type, Optional.empty());
    }

    public static BoardKind of(LibraryDevice device) {
        return new BoardKind(device.type(), Optional.of(device));
    }

    /** The built-in types, the project's devices, and those of the library that the project has no namesake of. */
    public static List<BoardKind> openTo(Project project) {
        Stream<LibraryDevice> lacking = Stream.of(LibraryDevice.values())
                .filter(device -> project.device(device.id()).isEmpty());
        return Stream.concat(project.catalogue().types().stream().map(BoardKind::of), lacking.map(BoardKind::of))
                .toList();
    }

    /** The words for a new project's first board. With {@code modbus}, it gets a small description to fill in. */
    public static List<String> firstWords() {
        return Stream.concat(Catalogue.FAMILIES.stream().map(BoardType::keyword), LibraryDevice.ids().stream())
                .toList();
    }

    /** For one of the {@link #firstWords}, in any letter case. */
    public static Optional<BoardKind> first(String word) {
        return Catalogue.BUILT_IN.byKeyword(word).map(BoardKind::of).or(() -> LibraryDevice.named(word)
                .map(BoardKind::of));
    }

    /** As a list shows it. */
    public String label() {
        return type.title() + ": " + type.summary() + (library.isPresent() ? " (from the library)" : "");
    }

    /** The speed of a new bus: the one that a new device has, where its description says so. */
    public int baud() {
        return type.bauds().stream()
                .filter(baud -> isFactory(PointRole.BAUD, baud))
                .findFirst()
                .orElse(type.usualBaud());
    }

    /** The address, speed or parity that a new device has, where its description says so. */
    public Optional<String> factory(PointRole role) {
        return type instanceof DescribedType described
                ? described
                        .description()
                        .points()
                        .withRole(role)
                        .flatMap(DevicePoint::defaultValue)
                        .map(Object::toString)
                : Optional.empty();
    }

    /** The parity of a new bus, chosen like its speed. */
    public ParityKind parity() {
        return type.parities().stream()
                .filter(parity -> isFactory(PointRole.PARITY, parity))
                .findFirst()
                .orElse(
                        type.parities().contains(ParityKind.NONE)
                                ? ParityKind.NONE
                                : type.parities().get(0));
    }

    /** A first board on the bus {@code line1}, after that bus's last lines. */
    String starter() {
        return library.map(device -> """
                    line rs485
                    baud %2$s
                    parity %3$s
                }

                // %1$s.boards describes the device. 'set POINT VALUE' gives a setting, and 'signal POINT NAME' names a value.
                modbus board1 on line1 {
                    device %1$s
                    address 1 // 1 to 247.
                }
                """.formatted(device.id(), baud(), parity()))
                .orElseGet(type::starter);
    }

    private boolean isFactory(PointRole role, Object value) {
        return factory(role)
                .filter(usual -> Names.same(usual, value.toString()))
                .isPresent();
    }

    /** The word that names it on the command line. */
    @Override
    public String toString() {
        return type.device().orElse(type.keyword());
    }
}
