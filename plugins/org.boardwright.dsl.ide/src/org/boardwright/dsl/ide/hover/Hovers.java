package org.boardwright.dsl.ide.hover;

import java.util.Optional;
import java.util.Set;
import org.boardwright.dsl.edit.Wiring;
import org.boardwright.dsl.ide.lookup.Meanings;
import org.boardwright.dsl.ide.names.Symbol;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Conversions;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.BoardType;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Literals;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.AtPoint;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Toggle;
import org.eclipse.xtext.EcoreUtil2;

/** Explains the word at a place. */
public final class Hovers {
    private final Project project;
    private final Word word;
    private final HoverFacts facts = new HoverFacts(Excerpts::of);

    private Hovers(Project project, Word word) {
        this.project = project;
        this.word = word;
    }

    public static Optional<Hover> at(Project project, ParsedFile file, int offset) {
        return Word.at(file.model(), offset).flatMap(word -> new Hovers(project, word).explain());
    }

    private Optional<Hover> explain() {
        if (Set.of(Word.Role.BLOCK_NAME, Word.Role.SIGNAL_NAME, Word.Role.POINT_NAME)
                .contains(word.role())) {
            return Symbol.of(project, word)
                    .map(symbol -> name(symbol.definitions().get(0)));
        }
        if (word.owner() instanceof Block) {
            return Optional.of(hover(word.text(), Meanings.inHeading(word.text(), project.catalogue())));
        }
        Statement statement = EcoreUtil2.getContainerOfType(word.owner(), Statement.class);
        Optional<StatementSpec> spec = word.spec();
        if (spec.isEmpty()) {
            return Optional.empty();
        }
        describe(statement);
        Optional<String> choice = word.choice()
                .map(Choice::help)
                .filter(meaning ->
                        !meaning.isEmpty() && word.role() == Word.Role.CHOICE && !(statement instanceof Toggle));
        if (choice.isPresent()) {
            return Optional.of(hover(word.text(), choice.get()));
        }
        // A value is explained by the keyword before it.
        Word keyword = Word.allOf(statement).stream()
                .filter(each -> each.role() == Word.Role.KEYWORD && each.offset() <= word.offset())
                .reduce((before, after) -> after)
                .orElse(word);
        return Optional.of(hover(keyword.text(), Meanings.inStatement(keyword.text(), spec.get())));
    }

    private Hover name(Word definition) {
        if (definition.owner() instanceof PointDefinition point) {
            DeviceHovers.describe(point, word.inFull(), facts);
            return hover(
                    word.inFull() + ": " + Definitions.kind(point).keyword() + " of "
                            + ((Block) point.eContainer()).getName(),
                    DeviceHovers.help(point));
        }
        if (definition.owner() instanceof Device device) {
            DeviceHovers.describe(device, project, facts);
        }
        if (definition.owner() instanceof Block block) {
            BlockHovers.describe(block, project, facts);
            return hover(block.getName() + ": " + Excerpts.kind(block), "");
        }
        Statement signal = (Statement) definition.owner();
        describe(signal);
        return hover(
                definition.text() + ": a signal of " + ((Block) signal.eContainer()).getName(), Excerpts.of(signal));
    }

    private void describe(Statement statement) {
        for (Quantity quantity : EcoreUtil2.getAllContentsOfType(statement, Quantity.class)) {
            if (Conversions.isConverted(quantity)) {
                facts.add(Nodes.text(Nodes.of(quantity)), Literals.quantity(quantity));
            }
        }
        Block block = (Block) statement.eContainer();
        if (statement instanceof PointDefinition point && point.getName() != null) {
            DeviceHovers.describe(point, point.getName(), facts);
        }
        if (statement instanceof AtPoint use && block instanceof DescribedBoard board) {
            DeviceHovers.describe(use, board, facts);
        } else {
            describeLimits(statement, Catalogue.specOf(statement));
        }
        if (block instanceof Bus bus) {
            BlockHovers.describe(statement, Wiring.of(project, bus), facts);
        } else if (block instanceof Board board) {
            BoardType type = Catalogue.typeOf(board);
            if (statement instanceof Address address) {
                HoverFacts.within(address.getValue(), type.addresses().orElseThrow())
                        .ifPresent(value -> facts.add(HoverFacts.WIRE, HoverFacts.oneByte(type.addressByte(value))));
            }
            type.describe(statement, Configuration.of(board), facts);
            Configuration.lineage(board).stream()
                    .skip(1)
                    .flatMap(template -> template.getStatements().stream())
                    .filter(inherited -> StatementKey.of(inherited).equals(StatementKey.of(statement)))
                    .findFirst()
                    .ifPresent(inherited -> facts.add(
                            "Replaces", Excerpts.of(inherited) + ", in " + ((Block) inherited.eContainer()).getName()));
        }
    }

    /** The numbers are of interest on the number, or where it is wrong; an option's limits, once it is written. */
    private void describeLimits(Statement statement, StatementSpec spec) {
        spec.place()
                .filter(place -> word.feature().equals(Optional.of(place.feature()))
                        || !spec.places().stream()
                                .map(Choice::word)
                                .toList()
                                .contains(StatementKey.of(statement).place()))
                .flatMap(ValueSpec::limits)
                .ifPresent(numbers -> facts.add("Numbers", numbers));
        for (ValueSpec value : spec.values()) {
            boolean option = !value.keyword().isEmpty();
            if (!option || value.statedIn(statement).isPresent()) {
                value.limits().ifPresent(limits -> facts.add(option ? value.title() : "Range", limits));
            }
        }
    }

    private Hover hover(String title, String description) {
        return new Hover(word.offset(), word.text().length(), title, description, facts.list());
    }
}
