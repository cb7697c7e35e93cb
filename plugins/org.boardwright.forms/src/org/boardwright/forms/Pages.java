package org.boardwright.forms;

import java.util.List;
import java.util.Map;
import org.boardwright.dsl.edit.Heading;
import org.boardwright.dsl.project.Project;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Refusal;
import org.boardwright.forms.io485.Io485Page;
import org.boardwright.forms.ip01.Ip01Page;
import org.boardwright.forms.ipc52.Ipc52Page;
import org.boardwright.forms.ipi.IpiPage;
import org.boardwright.forms.pages.BusPage;
import org.boardwright.forms.pages.Subject;
import org.boardwright.forms.temp12.Temp12Page;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardType;
import org.boardwright.model.elements.Block;

/** Makes the page of a block. */
public final class Pages {
    private Pages() {}

    /**
     * @param ports this machine's, to be offered for a bus
     * @param refusals by the ids of their cells
     */
    public static Page of(Project project, Block block, List<Ports.Info> ports, Map<String, Refusal> refusals) {

        Subject subject = new Subject(project, block, refusals);
        Heading heading = Heading.of(block);
        List<Page.Tab> tabs =
                heading.type().map(family -> tabs(family, subject)).orElseGet(() -> BusPage.tabs(subject, ports));
        return new Page(
                heading.type().map(BoardType::title).orElse("bus"),
                heading.name() + " — " + kind(heading),
                tabs,
                subject.otherRemarks());
    }

    /** Such as "bus", "IPC 52" or "IPC 52 template". */
    public static String kind(Heading heading) {
        return heading.type().map(BoardType::title).orElse("bus") + (heading.template() ? " template" : "");
    }

    private static List<Page.Tab> tabs(BoardType family, Subject subject) {
        return switch (family.keyword()) {
            case "ipc52" -> new Ipc52Page(subject).tabs();
            case "temp12" -> new Temp12Page(subject).tabs();
            case "io485" -> new Io485Page(subject).tabs();
            case "ipi" -> new IpiPage(subject).tabs();
            default -> new Ip01Page(subject).tabs();
        };
    }
}
