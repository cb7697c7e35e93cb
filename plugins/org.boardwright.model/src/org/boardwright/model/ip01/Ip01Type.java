package org.boardwright.model.ip01;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TopRow;

/** The IP01 as a board type. */
public final class Ip01Type extends BoardType {
    public static final BoardType TYPE = new Ip01Type();

    private Ip01Type() {
        super("ip01", "IP01", BoardsPackage.Literals.IP01, LineLimits.alone(4800));
    }

    @Override
    public String summary() {
        return "display panel";
    }

    @Override
    public BlockSpec spec() {
        return Ip01Specs.ALL;
    }

    @Override
    public Optional<Statement> neededBy(Signal signal, boolean isOutput, Configuration panel) {
        return !(signal instanceof DigitalInput) && panel.find(Dots.class).isEmpty()
                ? Optional.of(Ip01Specs.DOTS.stating(DotMode.FIXED))
                : Optional.empty();
    }

    @Override
    public Map<String, String> neverSent(Statement statement) {
        return statement instanceof Row row && row.getBoard() != null
                ? Map.of(specOf(row).keyword() + " row shows", row.getBoard().getName() + "." + row.getSignal())
                : Map.of();
    }

    @Override
    public String starter() {
        return """
                }

                ip01 panel1 on line1 {
                    dots software
                    input 2 call_button

                    // A download with --outputs writes the rows. To show a number, take the slashes off this line:
                    // top "20.0"
                }
                """;
    }

    @Override
    public Snippet snippet() {
        return new Snippet("panel", List.of("top \"<12.5>\"", "bottom \"<80.0>\""));
    }

    @Override
    public void describe(Statement statement, Configuration panel, HoverFacts facts) {
        if (statement instanceof Row row
                && row.getText() != null
                && PanelText.layOut(row.getText(), panel, row instanceof TopRow) instanceof PanelText.Cells shown) {
            facts.add(
                    "Digits",
                    shown.cells().stream()
                            .map(cell -> "[" + cell.glyph() + (cell.dot() ? ".]" : "]"))
                            .collect(Collectors.joining()));
        }
    }
}
