package org.boardwright.model.ip01;

import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.elements.BoardsPackage;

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
}
