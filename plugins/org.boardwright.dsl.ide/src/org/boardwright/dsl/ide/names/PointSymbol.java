package org.boardwright.dsl.ide.names;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.Statement;
import org.eclipse.xtext.EcoreUtil2;

/** A point of a description. With a count, all its repeats are one symbol. */
record PointSymbol(Project project, PointDefinition definition) implements Symbol {
    static Optional<Symbol> of(Project project, Word word) {
        if (word.owner() instanceof PointDefinition own
                && word.feature().equals(Optional.of(BoardsPackage.Literals.POINT_DEFINITION__NAME))) {
            return Optional.of(new PointSymbol(project, own));
        }
        return devices(project, EcoreUtil2.getContainerOfType(word.owner(), Block.class))
                .flatMap(device -> new Definitions(device).of(word.text()).stream())
                .findFirst()
                .map(definition -> new PointSymbol(project, definition));
    }

    @Override
    public List<Word> definitions() {
        return Word.of(definition, BoardsPackage.Literals.POINT_DEFINITION__NAME).stream()
                .toList();
    }

    @Override
    public List<Word> mentions() {
        Stream<Word> uses = project.blocks().stream()
                .filter(block -> devices(project, block).anyMatch(definition.eContainer()::equals))
                .flatMap(block -> block.getStatements().stream())
                .flatMap(this::use);
        return Stream.concat(definitions().stream(), uses).toList();
    }

    @Override
    public Optional<String> clash(String name) {
        Device device = (Device) definition.eContainer();
        return new Definitions(device)
                .of(name)
                .filter(other -> other != definition)
                .map(other -> device.getName() + " already has a point named '" + other.getName() + "'.");
    }

    private Stream<Word> use(Statement statement) {
        return Stream.of(
                        BoardsPackage.Literals.AT_POINT__POINT, BoardsPackage.Literals.POINT_DEFINITION__DECIMALS_POINT)
                .filter(feature -> feature.getEContainingClass().isInstance(statement)
                        && statement.eGet(feature) instanceof String point
                        && Names.same(DevicePoint.stemOf(point), definition.getName()))
                .flatMap(feature -> Word.of(statement, feature).stream());
    }

    /** Whose points a block names. A template without a device has those of the boards that build on it. */
    private static Stream<Device> devices(Project project, Block block) {
        if (!(block instanceof DescribedBoard board)) {
            return block instanceof Device device ? Stream.of(device) : Stream.empty();
        }
        return DescribedType.deviceOf(board).map(Stream::of).orElseGet(() -> project.blocks().stream()
                .filter(other -> Configuration.lineage(other).contains(board))
                .flatMap(other -> DescribedType.deviceOf((DescribedBoard) other).stream()));
    }
}
