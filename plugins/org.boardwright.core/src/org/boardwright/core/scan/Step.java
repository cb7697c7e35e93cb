package org.boardwright.core.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.model.BoardType;

/** One question that a scan asks. */
record Step(Driver driver, Speed speed, OptionalInt address) {
    /** Boards are usually numbered from the bottom, so these many are tried at every speed before the rest. */
    private static final int LIKELY_ADDRESSES = 16;

    /** Whatever the search is narrowed to: any frame, at any speed, could rewrite a board that these would find. */
    static List<Step> guards(Search search, Drivers drivers) {
        return drivers.all().stream()
                .filter(driver -> !search.isThroughGateway())
                .flatMap(driver -> search.everySpeed(driver.type()).stream()
                        .map(speed -> new Step(driver, speed, OptionalInt.empty())))
                .toList();
    }

    /** A board without an address obeys whatever it hears, so it is ruled out before any later family is tried. */
    static List<Step> probes(Search search, Drivers drivers) {
        List<Driver> ranked = drivers.all().stream()
                .sorted(Comparator.comparingInt(driver -> driver.finder().rank()))
                .toList();
        List<Step> steps = new ArrayList<>();
        for (int index = 0; index < ranked.size(); index++) {
            Driver driver = ranked.get(index);
            BoardType family = driver.type();
            if (search.covers(family)) {
                List<BoardType> asked = askedBy(driver, ranked, search);
                List<Speed> speeds = asked.stream()
                        .flatMap(type -> search.speeds(type).stream())
                        .distinct()
                        .limit(search.canRetune() ? Long.MAX_VALUE : 1)
                        .toList();
                List<OptionalInt> addresses = asked.stream()
                        .flatMap(type -> search.addressesOf(type).stream())
                        .distinct()
                        .toList();
                int likely = Math.min(LIKELY_ADDRESSES, addresses.size());
                add(steps, driver, speeds, addresses.subList(0, likely));
                add(steps, driver, speeds, addresses.subList(likely, addresses.size()));
            } else if (family.addresses().isEmpty()
                    && !search.isThroughGateway()
                    && ranked.stream().skip(index).anyMatch(later -> search.covers(later.type()))) {
                add(steps, driver, search.everySpeed(family), List.of(OptionalInt.empty()));
            }
        }
        return steps;
    }

    /** The types that this driver's probes stand for: none, if another's find its boards too. */
    private static List<BoardType> askedBy(Driver driver, List<Driver> all, Search search) {
        List<Driver> sameProtocol = all.stream()
                .filter(other -> other != driver
                        && other.type().protocol().equals(driver.type().protocol())
                        && search.covers(other.type()))
                .toList();
        if (driver.finder().findsWholeProtocol()) {
            return Stream.concat(Stream.of(driver), sameProtocol.stream())
                    .map(Driver::type)
                    .toList();
        }
        return sameProtocol.stream().anyMatch(other -> other.finder().findsWholeProtocol())
                ? List.of()
                : List.of(driver.type());
    }

    /** A line carries one protocol at one speed. */
    boolean sharesLineWith(Step other) {
        return driver == other.driver && speed.equals(other.speed);
    }

    private static void add(List<Step> steps, Driver driver, List<Speed> speeds, List<OptionalInt> addresses) {
        for (Speed speed : speeds) {
            for (OptionalInt address : addresses) {
                // One lost byte must not hide a board that later frames could upset.
                steps.addAll(Collections.nCopies(address.isEmpty() ? 2 : 1, new Step(driver, speed, address)));
            }
        }
    }
}
