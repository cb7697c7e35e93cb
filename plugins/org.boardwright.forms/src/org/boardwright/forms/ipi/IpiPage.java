package org.boardwright.forms.ipi;

import static org.boardwright.forms.pages.Subject.property;
import static org.boardwright.forms.pages.Subject.tab;
import static org.boardwright.forms.pages.Subject.topic;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.HeadingFields;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;

/** The page of an iPi. Its tables list the terminals of the base unit and of the fitted modules. */
public record IpiPage(Subject ipi) {
    public List<Page.Tab> tabs() {
        Topic settings = topic(
                "Settings",
                "The address and the answer time are entered in iPiLOG. The download lists the steps.",
                List.of(ipi.field(
                        "Answer time",
                        IpiFacts.ANSWER_TIME_MS + " ms before the iPi replies.",
                        "answer_time 0 ms",
                        Input.quantity(Part.VALUE, Unit.MILLISECOND).orElse(Option.AS_IT_IS))));
        return List.of(
                tab("Unit", HeadingFields.ofBoard(ipi), settings),
                tab(
                        "Inputs",
                        modules("input"),
                        ipi.grid("Input points", "", "Point", points("input", false), place(), Property.name(45))),
                tab(
                        "Outputs",
                        modules("output"),
                        ipi.grid(
                                "Output points",
                                "",
                                "Point",
                                points("output", true),
                                place(),
                                Property.name(27),
                                Property.state(18, Slot::isFilled))));
    }

    /** An empty list is written only where it must override a template's. */
    private Topic modules(String direction) {
        Slot slot = ipi.slots().of(direction + "_modules");
        boolean inTemplate = !slot.origin().template().isEmpty();
        Input input = Input.numbers(IpiPoint.MODULES, slot)
                .writing((list, numbers) -> numbers.isEmpty() && !inTemplate
                        ? Optional.empty()
                        : Optional.of(list.with(Part.NUMBERS, numbers)));
        return topic(
                "Extension modules",
                "",
                List.of(ipi.fields(
                        slot,
                        property("Fitted " + direction + " modules", "Each adds eight points to the table.", input))));
    }

    private List<Slot> points(String keyword, boolean outputs) {
        return ipi.slots().rows(keyword, IpiFacts.points(ipi.stated(), outputs).stream(), point -> "");
    }

    private static Property place() {
        return Property.shown("Terminal", "Where the wire goes.", 20, row -> IpiPoint.parse(row.place())
                .map(point -> (point.module() == IpiPoint.BASE_UNIT ? "base unit" : "module " + point.module()) + ", "
                        + point.bit())
                .orElse(""));
    }
}
