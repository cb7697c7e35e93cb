package org.boardwright.forms.ip01;

import java.util.List;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.pages.SpecPage;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.ip01.Ip01Specs;

/** The page of an IP01, which shows what the panel will show. */
public record Ip01Page(Subject panel) {
    public List<Page.Tab> tabs() {
        SpecPage page = new SpecPage(panel);
        page.form(Ip01Specs.DOTS)
                .droppingWhatNoLongerApplies(Ip01Specs.DOTS.value())
                .labelled(Part.NUMBERS, "Lit after digits");
        page.form(Ip01Specs.MINUS).changing(Part.VALUE, (slot, input) -> input.unsetAs("not known"));
        page.form(Ip01Specs.OPTO_INPUT).labelled(Part.KIND, "Opto line");
        PanelRows rows = new PanelRows(panel);
        page.addAbove(Ip01Specs.TOP, PanelPreview.of(panel.stated()));
        page.addAbove(
                Ip01Specs.TOP,
                Subject.topic(
                        "Rows",
                        "",
                        List.of(
                                rows.fields(page.take(Ip01Specs.TOP), "Top"),
                                rows.fields(page.take(Ip01Specs.BOTTOM), "Bottom"))));
        return page.boardTabs("Panel");
    }
}
