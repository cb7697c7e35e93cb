package org.boardwright.driver.ip01;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.OptoInput;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ip01.Ip01Specs;

/** The IP01's solder bridges, and the direction of its optocoupler. */
final class SolderSteps {
    private static final String NEEDS = "soldering at the panel";

    private SolderSteps() {}

    static List<Setting> of(Configuration panel) {
        List<Setting> steps = new ArrayList<>(List.of(dots(panel)));
        if (panel.find(OptoInput.class).isPresent()) {
            steps.add(opto(true));
        } else if (panel.find(OptoOutput.class).isPresent()) {
            steps.add(opto(false));
        }
        return steps;
    }

    /** CB1 to CB8 light a dot each; CB9 and CB10 choose who drives the dots. */
    private static Setting dots(Configuration panel) {
        boolean software = Ip01Facts.hasSoftwareDots(panel);
        List<Integer> lit =
                software ? List.of() : panel.find(Dots.class).orElseThrow().getDigits();
        SortedMap<Integer, Boolean> bridges = new TreeMap<>(Map.of(9, software, 10, !software, 11, false, 12, false));
        Ip01Facts.DIGITS.wholeNumbers().forEach(digit -> bridges.put(digit, lit.contains(digit)));
        if (software) {
            bridges.put(14, false);
        } else if (panel.find(OptoInput.class).isPresent()) {
            // Software dots open this bridge, while the opto line's step may still be signed off from before them.
            bridges.put(14, true);
        }
        String value = software
                ? "software"
                : lit.stream()
                        .distinct()
                        .sorted()
                        .map(digit -> " " + digit)
                        .collect(Collectors.joining("", "fixed", ""));
        String instruction = "With the power off, " + inWords(bridges) + ". Never bridge CB11 or CB12."
                + (software ? " A standard panel is delivered like this." : "");
        return step("dots", Ip01Specs.DOTS.label(), value, instruction, bridges)
                .impliedIf(panel.find(Dots.class).isEmpty());
    }

    private static Setting opto(boolean input) {
        String direction = input ? "input" : "output";
        SortedMap<Integer, Boolean> bridges = new TreeMap<>(Map.of(13, input, 14, input));
        String instruction = "With the power off, " + inWords(bridges)
                + ". Turn the optocoupler ISO1 in its socket to the " + direction + " position (\""
                + (input ? "Vstup" : "Výstup") + "\"; figure 2 of the panel's manual).";
        return step("opto.direction", "opto line", direction, instruction, bridges);
    }

    private static Setting step(
            String key, String label, String value, String instruction, SortedMap<Integer, Boolean> bridges) {
        Drawing drawing = new Drawing.Jumpers(bridges.entrySet().stream()
                .map(bridge -> Drawing.Jumper.twoPins("CB" + bridge.getKey(), bridge.getValue()))
                .toList());
        return new Setting(key, label, Value.of(value), new Route.ByHand(NEEDS, instruction, Optional.of(drawing)));
    }

    /** Such as "solder CB9; leave CB10, CB11 open". */
    private static String inWords(SortedMap<Integer, Boolean> bridges) {
        Map<Boolean, String> names = bridges.keySet().stream()
                .collect(Collectors.partitioningBy(
                        bridges::get, Collectors.mapping(number -> "CB" + number, Collectors.joining(", "))));
        return Stream.of(true, false)
                .filter(closed -> !names.get(closed).isEmpty())
                .map(closed -> closed ? "solder " + names.get(true) : "leave " + names.get(false) + " open")
                .collect(Collectors.joining("; "));
    }
}
