package org.boardwright.dsl.ide.lookup;

import java.util.Map;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Names;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.SiteSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.BoardsPackage;

/** What the language's keywords mean. The specs tell, apart from the few words that all blocks share. */
public final class Meanings {
    private static final Map<String, String> STEPS = Map.of(
            "write", "Writes a raw value to a register or a coil: the table, the address, and the value.",
            "no_reply", "The device does not answer this write, as when it restarts.",
            "wait", "Waits for this time before the next request.");

    private Meanings() {}

    /** For a word of a block's heading. */
    public static String inHeading(String keyword, Catalogue catalogue) {
        return switch (Names.fold(keyword)) {
            case "bus" -> BusSpecs.ALL.help();
            case "device" -> DeviceSpecs.ALL.help();
            case "template" ->
                "Statements that boards of one family inherit with 'from'. A template itself is never downloaded.";
            case "site" -> SiteSpecs.ALL.help();
            case "tag" -> SignalSpecs.TAG.help();
            case "description" -> SignalSpecs.DESCRIPTION.help();
            case "on" -> "The bus that the board is wired to.";
            case "from" ->
                "Inherits a template's statements. One with the same setting, channel, pin or line number replaces the template's.";
            default ->
                catalogue.byKeyword(keyword).map(type -> type.spec().help()).orElse("");
        };
    }

    /** A word that opens no option is explained by its statement. */
    public static String inStatement(String keyword, StatementSpec statement) {
        if (STEPS.containsKey(Names.fold(keyword))) {
            return STEPS.getOrDefault(Names.fold(keyword), "");
        }
        if (Names.same(keyword, "to") && BoardsPackage.Literals.POINT_DEFINITION.isSuperTypeOf(statement.kind())) {
            return "Separates the lowest from the highest. Both are included.";
        }
        if (Names.same(keyword, "to")) {
            return "Separates the value at the bottom of the input's range from the value at its top.";
        }
        return statement.values().stream()
                .filter(value -> Names.same(value.keyword(), keyword))
                .findFirst()
                .map(option -> option.help() + withoutIt(option))
                .orElseGet(() -> statement.help() + (statement.values().isEmpty() ? "" : withoutIt(statement.value())));
    }

    private static String withoutIt(ValueSpec value) {
        return value.defaultValue().map(usual -> " Without it, " + usual + ".").orElse("");
    }
}
