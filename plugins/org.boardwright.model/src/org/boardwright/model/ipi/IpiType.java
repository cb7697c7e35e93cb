package org.boardwright.model.ipi;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;

/** The iPi as a board type. */
public final class IpiType extends BoardType {
    public static final BoardType TYPE = new IpiType();

    private IpiType() {
        super(
                "ipi",
                "iPi",
                BoardsPackage.Literals.IPI,
                new LineLimits(
                        List.of(300, 600, 1200, 2400, 4800, 9600),
                        LineType.VALUES,
                        ParityKind.VALUES,
                        Optional.of(Range.of(1, 255))));
    }

    @Override
    public String summary() {
        return "Modbus inputs and outputs";
    }

    @Override
    public String protocol() {
        return "modbus";
    }

    @Override
    public BlockSpec spec() {
        return IpiSpecs.ALL;
    }

    /** Its own port is RS-232. */
    @Override
    public boolean needsConverterOn(LineType line) {
        return line != LineType.RS232;
    }

    @Override
    public String starter() {
        return """
                    baud 9600
                    parity even
                }

                // The speed, the parity and the address are entered in iPiLOG: 'boardwright plan' lists the steps.
                ipi unit1 on line1 {
                    address 1 // 1 to 255.

                    // i80 is input 0 of the base unit. For i00 to i07, add 'input_modules 0'.
                    input i80 start_button

                    // With 'on' or 'off' after its name, a download with --outputs switches the output.
                    output o80 ready_lamp
                }
                """;
    }
}
