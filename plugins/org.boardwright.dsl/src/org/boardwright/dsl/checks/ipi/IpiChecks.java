package org.boardwright.dsl.checks.ipi;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.InputModules;
import org.boardwright.model.elements.Ipi;
import org.boardwright.model.elements.Modules;
import org.boardwright.model.elements.OutputModules;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Point;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;
import org.eclipse.xtext.validation.Check;

/** The iPi's modules and points. */
public final class IpiChecks extends Checks {
    public IpiChecks(Findings findings) {
        super(findings);
    }

    @Check
    void exists(Point point) {
        boolean output = point instanceof OutputPoint;
        if (IpiPoint.parse(point.getPoint()).filter(it -> it.output() == output).isEmpty()) {
            report(
                    ProblemCode.UNKNOWN_POINT,
                    place(point),
                    "the iPi has no " + side(output) + " " + Spelling.quote(point.getPoint()) + "; the base unit has "
                            + span(output, IpiPoint.BASE_UNIT) + ", module 0 has " + span(output, 0)
                            + ", and so on up to module " + IpiPoint.MODULES.max());
        }
    }

    @Check
    void modulesAreFitted(Ipi board) {
        Configuration ipi = merged(board);
        for (Point statement : sound(ipi, Point.class)) {
            IpiPoint point = IpiPoint.parse(statement.getPoint()).orElseThrow();
            Class<? extends Modules> list = point.output() ? OutputModules.class : InputModules.class;
            List<Integer> fitted = IpiFacts.modules(ipi, point.output());
            if (point.module() != IpiPoint.BASE_UNIT && !fitted.contains(point.module()) && isSettled(ipi, list)) {
                String keyword = side(point.output()) + "_modules";
                String numbers = Stream.concat(fitted.stream(), Stream.of(point.module()))
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" "));
                reportNeed(
                        ProblemCode.MODULE_NOT_FITTED,
                        ipi,
                        statement,
                        list,
                        keyword + " " + numbers,
                        point + " is on " + side(point.output()) + " module " + point.module()
                                + ", which is not fitted; list it in '" + keyword + "', or use another point");
            }
        }
    }

    private static Place place(Point point) {
        return Place.of(point, BoardsPackage.Literals.POINT__POINT);
    }

    private static String side(boolean output) {
        return output ? "output" : "input";
    }

    private static String span(boolean output, int module) {
        List<IpiPoint> points = IpiPoint.ofModule(output, module);
        return points.get(0) + " to " + points.get(points.size() - 1);
    }
}
