package org.boardwright.driver.ipi;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Point;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;

/** The modules and terminals that the file gives an iPi, in the order of its memory. */
record IpiLayout(Configuration board) {
    static final int STATUS_WORD = 0;

    static IpiPoint place(Point point) {
        return IpiPoint.parse(point.getPoint()).orElseThrow();
    }

    static String key(OutputPoint output) {
        return key(place(output));
    }

    static String key(IpiPoint output) {
        return "output." + output;
    }

    /** The base unit and the listed modules. */
    List<IpiModule> modules() {
        return IpiModule.all().stream()
                .filter(module -> !module.isExtension()
                        || IpiFacts.modules(board, module.output()).contains(module.number()))
                .toList();
    }

    /** The words of the status and of {@link #modules}. */
    List<Integer> words() {
        return Stream.concat(Stream.of(STATUS_WORD), modules().stream().map(IpiModule::word))
                .toList();
    }

    List<Point> points() {
        return board.all(Point.class).stream()
                .sorted(Comparator.comparingInt(point -> place(point).bitAddress()))
                .toList();
    }

    List<OutputPoint> outputs() {
        return points().stream()
                .filter(OutputPoint.class::isInstance)
                .map(OutputPoint.class::cast)
                .toList();
    }

    Optional<Point> at(IpiPoint terminal) {
        return board.all(Point.class).stream()
                .filter(point -> place(point).equals(terminal))
                .findFirst();
    }

    String statusName() {
        return SignalNames.free(board, "status");
    }
}
