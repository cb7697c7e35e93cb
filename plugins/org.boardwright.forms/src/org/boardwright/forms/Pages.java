package org.boardwright.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boardwright.dsl.project.Project;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Refusal;
import org.boardwright.forms.device.DescribedBoardPage;
import org.boardwright.forms.device.DevicePage;
import org.boardwright.forms.ip01.Ip01Page;
import org.boardwright.forms.ipc52.Ipc52Page;
import org.boardwright.forms.pages.BusPage;
import org.boardwright.forms.pages.SpecPage;
import org.boardwright.forms.pages.Subject;
import org.boardwright.forms.pages.TagPage;
import org.boardwright.forms.temp12.Temp12Page;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.ip01.Ip01Type;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.temp12.Temp12Type;

/** Makes the page of a block. */
public final class Pages {
    /** The types whose page is more than their specs give. No other shared file of the forms names a family. */
    private static final Map<BoardType, Function<Subject, List<Page.Tab>>> HAND_WRITTEN = Map.of(
            Ipc52Type.TYPE,
            card -> new Ipc52Page(card).tabs(),
            Temp12Type.TYPE,
            module -> new Temp12Page(module).tabs(),
            Ip01Type.TYPE,
            panel -> new Ip01Page(panel).tabs(),
            DescribedType.ANY,
            board -> new DescribedBoardPage(board).tabs());

    private Pages() {}

    /**
     * @param ports this machine's, to be offered for a bus
     * @param refusals by the ids of their cells
     */
    public static Page of(Project project, Block block, List<Ports.Info> ports, Map<String, Refusal> refusals) {
        Subject subject = new Subject(project, block, refusals);
        if (block instanceof Device) {
            return new Page(
                    "device",
                    block.getName() + " — device description",
                    new DevicePage(subject).tabs(),
                    subject.otherRemarks());
        }
        if (block instanceof SiteBlock) {
            return new Page("site", "Site", new SpecPage(subject).siteTabs(), subject.otherRemarks());
        }
        if (!(block instanceof Board board)) {
            return new Page("bus", block.getName() + " — bus", BusPage.tabs(subject, ports), subject.otherRemarks());
        }
        BoardType type = Catalogue.typeOf(board);
        // A described board's table of signals has room for them.
        List<Page.Tab> tags = type instanceof DescribedType ? List.of() : List.of(TagPage.tab(subject));
        List<Page.Tab> tabs = new ArrayList<>(HAND_WRITTEN
                .getOrDefault(Catalogue.familyOf(board), plain -> new SpecPage(plain).boardTabs("Board"))
                .apply(subject));
        tabs.addAll(tags);
        return new Page(
                type.title(),
                block.getName() + " — " + type.title() + (board.isTemplate() ? " template" : ""),
                tabs,
                subject.otherRemarks());
    }
}
