package org.boardwright.driver.ipi;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.ipi.IpiPoint;

/** The terminals behind one word of the iPi's memory: an extension module, or one side of the base unit. */
record IpiModule(boolean output, int number) {
    static final Value FITTED = Value.of("fitted");
    static final Value ABSENT = Value.of("absent");

    static IpiModule of(IpiPoint point) {
        return new IpiModule(point.output(), point.module());
    }

    /** Every module that an iPi can have, in the order of their words. */
    static List<IpiModule> all() {
        return Stream.of(false, true)
                .flatMap(output -> IntStream.concat(IntStream.of(IpiPoint.BASE_UNIT), IpiPoint.MODULES.wholeNumbers())
                        .mapToObj(number -> new IpiModule(output, number)))
                .toList();
    }

    boolean isExtension() {
        return number != IpiPoint.BASE_UNIT;
    }

    int word() {
        return new IpiPoint(output, number, 0).word();
    }

    List<IpiPoint> points() {
        return IpiPoint.ofModule(output, number);
    }

    String side() {
        return output ? "output" : "input";
    }

    String title() {
        return isExtension() ? side() + " module " + number : "base unit";
    }

    Setting fitted() {
        return new Setting(side() + "_module." + number, title(), FITTED, new Route.Fitted("the module to be fitted"));
    }
}
