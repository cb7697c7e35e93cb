package org.boardwright.core.scan;

import java.util.ArrayList;
import java.util.List;

/** Tells two boards on one address from noise: their replies are damaged every time, and only at that address. */
final class Clashes {
    /** Damage at more addresses than this has one cause for all. */
    private static final int MOST_CLASHES = 8;

    private final List<Step> alwaysDamaged = new ArrayList<>();
    private final List<Step> sometimesDamaged = new ArrayList<>();

    void note(Step step, boolean everyTime) {
        (everyTime ? alwaysDamaged : sometimesDamaged).add(step);
    }

    /** Once a board is found, damage at other speeds and in other protocols was that board, misheard. */
    void keepThoseSharingLineWith(Step found) {
        alwaysDamaged.removeIf(step -> !step.sharesLineWith(found));
        sometimesDamaged.removeIf(step -> !step.sharesLineWith(found));
    }

    List<Step> likely() {
        return isNoise() ? List.of() : alwaysDamaged.stream().distinct().toList();
    }

    boolean isNoise() {
        return alwaysDamaged.size() + sometimesDamaged.size() > MOST_CLASHES;
    }
}
