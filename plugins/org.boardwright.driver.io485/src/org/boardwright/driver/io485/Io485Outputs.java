package org.boardwright.driver.io485;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.CountMode;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;

/** What the file asks of the relays, the analog outputs and the counter. */
record Io485Outputs(Configuration board) {
    private static final String COUNTER_KEY = "counter.mode";

    static String relayKey(int number) {
        return relayKey(Integer.toString(number));
    }

    static String relayKey(String place) {
        return "relay." + place;
    }

    static boolean isRelay(Setting setting) {
        return setting.key().startsWith("relay.");
    }

    List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        relays(Outputs::stated).forEach((number, on) -> settings.add(relay(number, on)));
        if (needsZ()) {
            Io485Facts.ANALOG.wholeNumbers().mapToObj(this::analogOutput).forEach(settings::add);
            if (board.find(Encoder.class).isEmpty()) {
                settings.add(new Setting(
                                COUNTER_KEY,
                                "counter mode",
                                Value.of(countMode().getLiteral()),
                                Route.OUTPUT)
                        .impliedIf(board.find(Counter.class).isEmpty()));
            }
        }
        return settings;
    }

    Setting relay(int number, boolean on) {
        return Outputs.setting(relayKey(number), labelled("relay", Relay.class, number), on);
    }

    /** The wanted states by the relays' numbers; relays that are left alone are not among them. */
    Map<Integer, Boolean> relays(Function<Relay, Optional<Boolean>> wanted) {
        Map<Integer, Boolean> states = new TreeMap<>();
        board.all(Relay.class).forEach(relay -> wanted.apply(relay).ifPresent(on -> states.put(relay.getNumber(), on)));
        return states;
    }

    /** Only {@code Z} sets an analog output or the counter's mode. */
    boolean needsZ() {
        return board.find(Counter.class).isPresent()
                || analogOutputsLeftOut().size() < Io485Facts.ANALOG.max().intValue();
    }

    /** Only the reply to {@code Z} shows an encoder's count. */
    boolean holdNeedsZ() {
        return needsZ() || board.find(Encoder.class).isPresent();
    }

    /** {@code Z} must carry a mode, and {@code hold} is the one that changes no count. */
    CountMode countMode() {
        return board.find(Counter.class).map(Counter::getMode).orElse(CountMode.HOLD);
    }

    int analogCode(int number) {
        return Io485Facts.outputCode(volts(number).orElse(BigDecimal.ZERO));
    }

    Optional<BigDecimal> volts(int number) {
        return board.find(AnalogOutput.class, number)
                .map(AnalogOutput::getVoltage)
                .map(Quantity::getValue);
    }

    private List<Integer> analogOutputsLeftOut() {
        return Io485Facts.ANALOG
                .wholeNumbers()
                .filter(number -> volts(number).isEmpty())
                .boxed()
                .toList();
    }

    private String analogLabel(int number) {
        return labelled("analog output", AnalogOutput.class, number);
    }

    Setting analogOutput(int number) {
        String shown = Literals.quantity(volts(number).orElse(BigDecimal.ZERO), Unit.VOLT);
        return new Setting(
                        "analog_out." + number, analogLabel(number), Value.of(analogCode(number), shown), Route.OUTPUT)
                .impliedIf(volts(number).isEmpty());
    }

    private <T extends Numbered & Signal> String labelled(String what, Class<T> kind, int number) {
        return what + " " + number
                + board.find(kind, number).map(signal -> " " + signal.getName()).orElse("");
    }

    /** What {@code Z} moves although the file does not set it. */
    List<String> warningsOfZ() {
        if (!needsZ()) {
            return holdNeedsZ()
                    ? List.of(
                            "Monitoring with outputs reads the encoder by a command that sets both analog outputs to 0 V.")
                    : List.of();
        }
        return analogOutputsLeftOut().stream()
                .map(
                        number -> "The file gives " + analogLabel(number)
                                + " no voltage, so it goes to 0 V: the command that sets an analog output or the counter always writes both analog outputs.")
                .toList();
    }

    String watchdogNote() {
        String remedy = " after the last request. Keep a master or 'boardwright monitor' polling it.";
        Optional<BigDecimal> seconds = board.measure(Watchdog.class);
        if (seconds.isEmpty()) {
            return "The watchdog drops the relays and the analog outputs, as many seconds as \"timeout uscite\" in the board's menu says,"
                    + remedy;
        }
        return seconds.get().signum() == 0
                ? "The manual does not say what a watchdog of 0 s does: check at the board whether the outputs stay up."
                : "The watchdog drops the relays and the analog outputs "
                        + Literals.quantity(seconds.get(), Unit.SECOND) + remedy;
    }
}
