package org.boardwright.model.ipi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Point;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;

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
        return MODBUS;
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
    public Optional<Statement> neededBy(Signal signal, boolean isOutput, Configuration ipi) {
        IpiPoint point = IpiPoint.parse(((Point) signal).getPoint()).orElseThrow();
        Set<Integer> fitted = new TreeSet<>(IpiFacts.modules(ipi, point.output()));
        return point.module() != IpiPoint.BASE_UNIT && fitted.add(point.module())
                ? Optional.of((point.output() ? IpiSpecs.OUTPUT_MODULES : IpiSpecs.INPUT_MODULES)
                        .stating(List.copyOf(fitted)))
                : Optional.empty();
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

    @Override
    public Snippet snippet() {
        return new Snippet("controller", List.of("input i80 <start_button>", "output o80 <lamp>"));
    }

    @Override
    public String settingsNote() {
        return "The address and the answer time are entered in iPiLOG. The download lists the steps.";
    }

    @Override
    public void describe(Statement statement, Configuration board, HoverFacts facts) {
        if (statement instanceof Point named) {
            IpiPoint.parse(named.getPoint()).ifPresent(point -> {
                facts.add("Terminal", point.terminal());
                facts.add(
                        HoverFacts.WIRE,
                        "bit " + point.bit() + " of word " + point.word() + ", bit address " + point.bitAddress());
            });
        }
    }
}
