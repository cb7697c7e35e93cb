package org.boardwright.model;

import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.ecore.EClass;

/** The statements of the {@code site} block. */
public final class SiteSpecs {
    public static final StatementSpec CUSTOMER =
            fact(BoardsPackage.Literals.CUSTOMER, "customer", "The owner of the site.");
    public static final StatementSpec PROJECT =
            fact(BoardsPackage.Literals.SITE_PROJECT, "project", "The name or the number of the job.");
    public static final StatementSpec LOCATION =
            fact(BoardsPackage.Literals.SITE_LOCATION, "location", "Where the site is.");

    public static final BlockSpec ALL = new BlockSpec(
            "The customer, the project and the location, for the top of the commissioning sheet.",
            CUSTOMER,
            PROJECT,
            LOCATION);

    private SiteSpecs() {}

    private static StatementSpec fact(EClass kind, String keyword, String help) {
        return StatementSpec.setting(
                kind,
                keyword,
                new ValueSpec(ValueSpec.Kind.TEXT, BoardsPackage.Literals.SITE_FACT__VALUE, keyword, help));
    }
}
