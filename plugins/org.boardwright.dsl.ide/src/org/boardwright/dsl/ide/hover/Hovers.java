package org.boardwright.dsl.ide.hover;

import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.lookup.Glossary;
import org.boardwright.dsl.ide.lookup.Wiring;
import org.boardwright.dsl.ide.names.Symbol;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.AnswerTime;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Modules;
import org.boardwright.model.elements.Point;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Toggle;
import org.boardwright.model.elements.TopRow;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ip01.PanelText;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;
import org.eclipse.xtext.EcoreUtil2;

/** Explains the word at a place. */
public final class Hovers {
    private final Project project;
    private final Word word;
    private final Facts facts = new Facts();

    private Hovers(Project project, Word word) {
        this.project = project;
        this.word = word;
    }

    public static Optional<Hover> at(Project project, ParsedFile file, int offset) {
        return Word.at(file.model(), offset).flatMap(word -> new Hovers(project, word).explain());
    }

    private Optional<Hover> explain() {
        if (word.role() == Word.Role.BLOCK_NAME || word.role() == Word.Role.SIGNAL_NAME) {
            return Symbol.of(project, word)
                    .map(symbol -> name(symbol.definitions().get(0)));
        }
        if (word.owner() instanceof Block) {
            return Optional.of(hover(word.text(), Glossary.keyword("", word.text())));
        }
        Statement statement = EcoreUtil2.getContainerOfType(word.owner(), Statement.class);
        describe(statement);
        Optional<String> choice = word.choice()
                .map(literal -> Glossary.choice(literal.getInstance()))
                .filter(meaning -> !meaning.isEmpty() && !(statement instanceof Toggle));
        if (choice.isPresent()) {
            return Optional.of(hover(word.text(), choice.get()));
        }
        // A value is explained by the keyword before it.
        Word keyword = Word.allOf(statement).stream()
                .filter(each -> each.role() == Word.Role.KEYWORD && each.offset() <= word.offset())
                .reduce((before, after) -> after)
                .orElse(word);
        return Optional.of(
                hover(keyword.text(), Glossary.keyword(statement.eClass().getName(), keyword.text())));
    }

    private Hover name(Word definition) {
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
        Block block = (Block) statement.eContainer();
        if (block instanceof Bus bus) {
            BlockHovers.describe(statement, Wiring.of(project, bus), facts);
        } else if (block instanceof Board board) {
            describe(statement, Catalogue.typeOf(board), Configuration.of(board));
            Configuration.lineage(board).stream()
                    .skip(1)
                    .flatMap(template -> template.getStatements().stream())
                    .filter(inherited -> StatementKey.of(inherited).equals(StatementKey.of(statement)))
                    .findFirst()
                    .ifPresent(inherited -> facts.add(
                            "Replaces", Excerpts.of(inherited) + ", in " + ((Block) inherited.eContainer()).getName()));
        }
    }

    private void describe(Statement statement, BoardType family, Configuration board) {
        if (statement instanceof Address address) {
            family.addresses().ifPresent(range -> {
                facts.add("Range", range);
                Facts.within(address.getValue(), range)
                        .ifPresent(value -> facts.add(
                                Facts.WIRE,
                                Facts.oneByte(family == Io485Type.TYPE ? Io485Facts.addressByte(value) : value)));
            });
            return;
        }
        switch (family.keyword()) {
            case "ipc52" -> Ipc52Hovers.describe(statement, board, facts);
            case "temp12" -> Temp12Hovers.describe(statement, board, facts);
            case "io485" -> Io485Hovers.describe(statement, facts);
            case "ipi" -> ipi(statement);
            default -> panel(statement, board);
        }
    }

    private void ipi(Statement statement) {
        if (statement instanceof Point named) {
            IpiPoint.parse(named.getPoint()).ifPresent(point -> {
                facts.add(
                        "Terminal",
                        (point.output() ? "output " : "input ") + point.bit() + " of "
                                + (point.module() == IpiPoint.BASE_UNIT
                                        ? "the base unit"
                                        : "module " + point.module()));
                facts.add(
                        Facts.WIRE,
                        "bit " + point.bit() + " of word " + point.word() + ", bit address " + point.bitAddress());
            });
        } else if (statement instanceof Modules) {
            facts.add("Range", IpiPoint.MODULES);
        } else if (statement instanceof AnswerTime) {
            facts.range(IpiFacts.ANSWER_TIME_MS, Unit.MILLISECOND);
        }
    }

    private void panel(Statement statement, Configuration panel) {
        if (statement instanceof Row row && row.getText() != null) {
            if (PanelText.layOut(row.getText(), panel, row instanceof TopRow) instanceof PanelText.Cells shown) {
                facts.add(
                        "Digits",
                        shown.cells().stream()
                                .map(cell -> "[" + cell.glyph() + (cell.dot() ? ".]" : "]"))
                                .collect(Collectors.joining()));
            }
        } else if (statement instanceof Row) {
            facts.add("Decimals", Ip01Facts.DECIMALS);
        } else if (statement instanceof DigitalInput) {
            facts.add("Numbers", Ip01Facts.INPUTS);
        } else if (statement instanceof Dots) {
            facts.add("Digits", Ip01Facts.DIGITS);
        }
    }

    private Hover hover(String title, String description) {
        return new Hover(word.offset(), word.text().length(), title, description, facts.list());
    }
}
