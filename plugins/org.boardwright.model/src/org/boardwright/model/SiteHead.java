package org.boardwright.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.boardwright.model.elements.Customer;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.elements.SiteFact;
import org.boardwright.model.elements.SiteLocation;
import org.boardwright.model.elements.SiteProject;

/** What the {@code site} block says. A text that it leaves out is empty. */
public record SiteHead(String customer, String project, String location) {
    public static final SiteHead NONE = new SiteHead("", "", "");

    public static SiteHead of(SiteBlock block) {
        Configuration stated = Configuration.of(block);
        return new SiteHead(
                text(stated, Customer.class), text(stated, SiteProject.class), text(stated, SiteLocation.class));
    }

    /** All three, by their labels. */
    public Map<String, String> byLabel() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(SiteSpecs.CUSTOMER.label(), customer);
        texts.put(SiteSpecs.PROJECT.label(), project);
        texts.put(SiteSpecs.LOCATION.label(), location);
        return texts;
    }

    private static String text(Configuration stated, Class<? extends SiteFact> kind) {
        return stated.find(kind).map(SiteFact::getValue).orElse("");
    }
}
