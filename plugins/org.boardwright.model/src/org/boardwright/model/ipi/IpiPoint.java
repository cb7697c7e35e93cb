package org.boardwright.model.ipi;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.model.Range;
import org.eclipse.jdt.annotation.Nullable;

/** A terminal of the iPi: {@code i05} is input 5 of module 0, and module 8 is the base unit. */
public record IpiPoint(boolean output, int module, int bit) {
    public static final int BASE_UNIT = 8;
    public static final Range MODULES = Range.of(0, 7);

    private static final Pattern SPELLING = Pattern.compile("([ioIO])([0-8])([0-7])");

    /** Empty where no iPi has such a terminal. */
    public static Optional<IpiPoint> parse(@Nullable String text) {
        Matcher match = SPELLING.matcher(text == null ? "" : text);
        if (!match.matches()) {
            return Optional.empty();
        }
        IpiPoint point = new IpiPoint(
                "oO".contains(match.group(1)), Integer.parseInt(match.group(2)), Integer.parseInt(match.group(3)));
        return Optional.of(point).filter(ofModule(point.output, point.module)::contains);
    }

    public static List<IpiPoint> ofModule(boolean output, int module) {
        int baseUnitPoints = output ? 4 : 6;
        return IntStream.range(0, module == BASE_UNIT ? baseUnitPoints : 8)
                .mapToObj(bit -> new IpiPoint(output, module, bit))
                .toList();
    }

    /** The base unit's terminals, then those of each of these modules that an iPi can have. */
    static List<IpiPoint> withModules(boolean output, List<Integer> modules) {
        return Stream.concat(Stream.of(BASE_UNIT), modules.stream().filter(module -> MODULES.contains(module)))
                .flatMap(module -> ofModule(output, module).stream())
                .toList();
    }

    /** The register's address on the wire. */
    public int word() {
        return (output ? 10 : 1) + (module == BASE_UNIT ? 0 : module + 1);
    }

    public int bitAddress() {
        return 16 * word() + bit;
    }

    /** Where the wire goes. */
    public String terminal() {
        return (output ? "output " : "input ") + bit + " of "
                + (module == BASE_UNIT ? "the base unit" : "module " + module);
    }

    @Override
    public String toString() {
        return (output ? "o" : "i") + module + bit;
    }
}
