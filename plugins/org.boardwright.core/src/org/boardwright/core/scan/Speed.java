package org.boardwright.core.scan;

import java.util.Comparator;
import java.util.stream.Stream;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BoardType;
import org.boardwright.model.elements.ParityKind;

record Speed(int baud, ParityKind parity) {
    /** From the fastest down, which is also the quickest to try. */
    static Stream<Speed> of(BoardType family) {
        return family.bauds().stream().sorted(Comparator.reverseOrder()).flatMap(baud -> family.parities().stream()
                .map(parity -> new Speed(baud, parity)));
    }

    LineSettings on(LineSettings line) {
        return line.at(baud, LineSettings.Parity.valueOf(parity.name()));
    }
}
