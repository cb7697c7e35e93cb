package org.boardwright.driver.ip01;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.ip01.Ip01Facts;

/** The panel's one-byte answer: the opto line, which counts as input 1, and the inputs 2 to 5. */
record Levels(int bits) {
    private static final int OPTO = 1;
    private static final int MEANINGFUL_BITS = 0x1F;

    static Levels of(byte answer) {
        return new Levels(answer & MEANINGFUL_BITS);
    }

    /** The named signals, in the order of their bits. */
    static List<Signal> signals(Configuration panel) {
        return panel.all(Signal.class).stream()
                .sorted(Comparator.comparingInt(Levels::number))
                .toList();
    }

    boolean opto() {
        return isOn(OPTO);
    }

    boolean isOn(Signal signal) {
        return isOn(number(signal));
    }

    Map<Gauge, Sample> unnamed(Configuration panel) {
        Map<Gauge, Sample> samples = new LinkedHashMap<>();
        Ip01Facts.INPUTS
                .wholeNumbers()
                .filter(number -> panel.find(DigitalInput.class, number).isEmpty())
                .forEach(number -> samples.put(Gauge.state("IN" + number), new Sample.State(isOn(number))));
        return samples;
    }

    String meaning() {
        String inputs = Ip01Facts.INPUTS
                .wholeNumbers()
                .filter(this::isOn)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        return "opto line " + Literals.onOff(opto()) + "; inputs on: " + (inputs.isEmpty() ? "none" : inputs);
    }

    private boolean isOn(int number) {
        return (bits >> (number - 1) & 1) == 1;
    }

    private static int number(Signal signal) {
        return signal instanceof DigitalInput input ? input.getNumber() : OPTO;
    }
}
