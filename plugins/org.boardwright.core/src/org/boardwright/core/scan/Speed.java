package org.boardwright.core.scan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BoardType;
import org.boardwright.model.elements.ParityKind;

record Speed(int baud, ParityKind parity) {
    /**
     * The usual speed, and then from the fastest down, which is also the quickest to try.
     *
     * @param wanted empty for all that the type lists
     */
    static Stream<Speed> of(BoardType family, List<Integer> wanted) {
        return (wanted.isEmpty() ? family.bauds() : wanted)
                .stream()
                        .filter(family::takesBaud)
                        .distinct()
                        .sorted(Comparator.<Integer, Boolean>comparing(baud -> baud != family.usualBaud())
                                .thenComparing(Comparator.reverseOrder()))
                        .flatMap(baud -> family.parities().stream().map(parity -> new Speed(baud, parity)));
    }

    LineSettings on(LineSettings line) {
        return line.at(baud, LineSettings.Parity.valueOf(parity.name()));
    }
}
