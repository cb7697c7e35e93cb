package org.boardwright.forms.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Origin;
import org.boardwright.forms.content.Refusal;
import org.boardwright.forms.content.Remark;
import org.boardwright.forms.content.Target;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;

/** Makes the cells of one block's page. */
final class Cells {
    private final Project project;
    private final Slots slots;
    private final Findings findings;
    private final Map<String, Refusal> refusals;

    Cells(Project project, Slots slots, Findings findings, Map<String, Refusal> refusals) {
        this.project = project;
        this.slots = slots;
        this.findings = findings;
        this.refusals = refusals;
    }

    /** @param takesRest the first cell gets the statement's problems that no cell is about */
    List<Cell> of(Slot slot, List<Property> properties, boolean takesRest) {
        List<Input> inputs = properties.stream()
                .map(property -> property.input().apply(slot))
                .toList();
        List<List<Remark>> remarks = inputs.stream()
                .<List<Remark>>map(input -> new ArrayList<>(
                        findings.about(slot, input.part().filter(part -> input.applies() || slot.has(part)))))
                .toList();
        if (takesRest) {
            remarks.get(0).addAll(findings.rest(slot));
        }
        List<Command> commands = commands(slot, !slot.place().isEmpty());
        return IntStream.range(0, properties.size())
                .mapToObj(index -> cell(slot, properties.get(index), inputs.get(index), remarks.get(index), commands))
                .toList();
    }

    /** A statement that has a place, but is shown as a field. */
    Cell field(Slot slot, Property value, String label) {
        return cell(slot, value, value.input().apply(slot), findings.all(slot), commands(slot, false))
                .labelled(label);
    }

    /** What the ids of a statement's cells start with. */
    static String idOf(EClass kind, String place) {
        return kind.getName() + " " + place + " ";
    }

    static Cell.Span spanOf(Statement statement) {
        INode node = Nodes.of(statement);
        return new Cell.Span(node.getOffset(), node.getEndOffset());
    }

    boolean hasRefusal(String idStart) {
        return refusals.keySet().stream().anyMatch(id -> id.startsWith(idStart));
    }

    Cell ofHeading(
            String label,
            String help,
            Cell.Control control,
            String text,
            EStructuralFeature feature,
            Function<String, Change> entry) {
        return withRefusal(new Cell(
                label,
                label,
                help,
                control,
                text,
                Origin.OWN,
                findings.about(feature),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                entry));
    }

    private Cell cell(Slot slot, Property property, Input input, List<Remark> remarks, List<Command> commands) {
        String text = slot.isFilled() ? input.label(input.reader().apply(slot.text())) : "";
        // A value that has lost its meaning stays in sight until it is cleared.
        boolean applies = input.applies() || input.part().filter(slot::has).isPresent();
        Cell.Control control = new Cell.Control(
                input.style(),
                input.options().stream().map(Option::label).toList(),
                applies ? input.placeholder() : "",
                applies);
        Optional<Cell.Span> span =
                slot.model().filter(statement -> slot.isOwn()).map(Cells::spanOf);
        String id = idOf(slot.text().key().kind(), slot.place()) + property.label();
        return withRefusal(new Cell(
                id,
                property.label(),
                property.help(),
                control,
                text,
                slot.origin(),
                List.copyOf(remarks),
                commands,
                span,
                input.part().map(part -> new Target(slot.text().key(), part)),
                new Entry(input, slot.text(), slot.isFilled(), slot.origin())::changeFor));
    }

    private Cell withRefusal(Cell cell) {
        Refusal refusal = refusals.get(cell.id());
        if (refusal == null || !cell.isEditable()) {
            return cell;
        }
        Remark remark = new Remark(
                "not in the file yet: " + refusal.reason(),
                true,
                List.of(new Command("Discard", new Change.Discard(cell.id()))));
        return new Cell(
                cell.id(),
                cell.label(),
                cell.help(),
                cell.control(),
                refusal.text(),
                cell.origin(),
                List.of(remark),
                cell.commands(),
                cell.statement(),
                cell.target(),
                cell.entry());
    }

    private List<Command> commands(Slot slot, boolean isRow) {
        StatementKey key = slot.text().key();
        List<Command> commands = new ArrayList<>();
        if (slot.origin().inherited()) {
            commands.add(new Command("Override", new Change.Put(key, slot.text())));
            slots.inherited(slot)
                    .ifPresent(statement -> commands.add(new Command("Go to template", goTo(statement, false))));
        } else if (slot.origin().overrides()) {
            commands.add(new Command("Reset to template", new Change.Remove(key)));
        } else if (slot.isFilled() && isRow) {
            commands.add(new Command("Empty the row", new Change.Remove(key)));
        }
        if (slot.isOwn() && isRow) {
            slot.model().ifPresent(statement -> commands.add(new Command("Show in Source", goTo(statement, true))));
        }
        return List.copyOf(commands);
    }

    private Change goTo(Statement statement, boolean inSource) {
        return new Change.GoTo(
                project.fileOf(statement).path(), Nodes.of(statement).getOffset(), inSource);
    }
}
