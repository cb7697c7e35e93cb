package org.boardwright.dsl.edit;

import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Port;

/** Names and ports that nothing has yet. */
public final class FreeNames {
    private FreeNames() {}

    /** The first free one of stem1, stem2 and so on. */
    public static String first(String stem, Predicate<String> isFree) {
        return series(stem, 1).filter(isFree).findFirst().orElseThrow();
    }

    /** The wanted name, or else the next free one of its series: kiln2 gives kiln3, and pumps gives pumps2. */
    public static String like(String wanted, Predicate<String> isFree) {
        String stem = wanted.replaceFirst("\\d{1,6}$", "");
        int number = stem.equals(wanted) ? 1 : Integer.parseInt(wanted.substring(stem.length()));
        return Stream.concat(Stream.of(wanted), series(stem, number + 1))
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }

    /** For a bus, a board or a template. */
    public static Predicate<String> in(Project project) {
        return name -> project.block(name).isEmpty();
    }

    public static Set<String> takenPorts(Project project) {
        return project.blocks().stream()
                .filter(Bus.class::isInstance)
                .flatMap(bus -> Configuration.of(bus).find(Port.class).map(Port::getValue).stream())
                .collect(Collectors.toSet());
    }

    /** The first of this machine's ports that no bus uses, or else a usual name of this system. */
    public static String port(Project project, List<String> present) {
        Set<String> taken = takenPorts(project);
        Stream<String> usual = File.separatorChar == '\\' ? series("COM", 1) : series("/dev/ttyUSB", 0);
        return Stream.concat(present.stream(), usual)
                .filter(port -> !taken.contains(port))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> series(String stem, int from) {
        return IntStream.iterate(from, number -> number + 1).mapToObj(number -> stem + number);
    }
}
