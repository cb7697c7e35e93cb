package org.boardwright.model.ipi;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.ValueSpec.choice;
import static org.boardwright.model.ValueSpec.whole;
import static org.boardwright.model.elements.BoardsPackage.Literals.MEASURE__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.MODULES__NUMBERS;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT__POINT;

import java.util.List;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Unit;

/** The statements of an iPi. */
public final class IpiSpecs {
    private static final String INPUTS = "Inputs";
    private static final String OUTPUTS = "Outputs";

    public static final StatementSpec ANSWER_TIME = setting(
            BoardsPackage.Literals.ANSWER_TIME,
            "answer_time",
            whole(
                    MEASURE__VALUE,
                    "answer time",
                    IpiFacts.ANSWER_TIME_MS,
                    Unit.MILLISECOND,
                    "How long the iPi waits before it answers. Set in iPiLOG."));
    private static final ValueSpec MODULES =
            whole(MODULES__NUMBERS, "module", IpiPoint.MODULES, "Each adds eight points.");

    public static final StatementSpec INPUT_MODULES = new StatementSpec(
                    BoardsPackage.Literals.INPUT_MODULES,
                    "input_modules",
                    "fitted input modules",
                    "The numbers of the fitted input modules.",
                    MODULES)
            .inGroup(INPUTS);

    public static final StatementSpec OUTPUT_MODULES = new StatementSpec(
                    BoardsPackage.Literals.OUTPUT_MODULES,
                    "output_modules",
                    "fitted output modules",
                    "The numbers of the fitted output modules.",
                    MODULES)
            .inGroup(OUTPUTS);

    public static final StatementSpec INPUT = new StatementSpec(
                    BoardsPackage.Literals.INPUT_POINT,
                    "input",
                    "input point",
                    "An input terminal: i05 is input 5 of module 0, and module 8 is the base unit.")
            .at(points(false))
            .inGroup(INPUTS);

    public static final StatementSpec OUTPUT = new StatementSpec(
                    BoardsPackage.Literals.OUTPUT_POINT,
                    "output",
                    "output point",
                    "An output terminal: o03 is output 3 of module 0, and module 8 is the base unit.",
                    SignalSpecs.STATE)
            .at(points(true))
            .inGroup(OUTPUTS);

    static final BlockSpec ALL = new BlockSpec(
            "An iPi controller, reached over Modbus RTU.",
            StatementSpec.address(IpiType.TYPE),
            ANSWER_TIME,
            INPUT_MODULES,
            OUTPUT_MODULES,
            INPUT,
            OUTPUT);

    private IpiSpecs() {}

    private static ValueSpec points(boolean outputs) {
        return choice(POINT__POINT, "point", "")
                .among(terminals(IpiPoint.withModules(
                        outputs, IpiPoint.MODULES.wholeNumbers().boxed().toList())))
                .choicesFrom((point, ipi) -> terminals(IpiFacts.points(ipi, outputs)));
    }

    private static List<Choice> terminals(List<IpiPoint> points) {
        return points.stream()
                .map(point -> new Choice(point.toString(), point.terminal(), ""))
                .toList();
    }
}
