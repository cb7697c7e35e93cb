package org.boardwright.core.driver;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.SwitchedSignal;

/** What every family does alike with an output that is on or off. */
public final class Outputs {
    private Outputs() {}

    /** Empty where the file leaves the output as it is. */
    public static Optional<Boolean> stated(SwitchedSignal output) {
        return output.isSetState() ? Optional.of(output.getState() == Switch.ON) : Optional.empty();
    }

    /** The state to hold while polling: the one given by hand, or else the file's. */
    public static Optional<Boolean> held(SwitchedSignal output, Hold hold) {
        return hold.switchedByHand(output.getName()).or(() -> stated(output));
    }

    public static Setting setting(String key, String label, boolean on) {
        return new Setting(key, label, Value.of(on), Route.OUTPUT);
    }

    public static boolean isOn(Setting setting) {
        return setting.value().sameAs(Value.of(true));
    }

    /** For {@link Terminal#detail}. */
    public static String detail(SwitchedSignal output) {
        return stated(output).map(Literals::onOff).orElse("");
    }

    /** Finds the output that {@link BoardSession#switchOutput} names. */
    public static <T extends Signal> T named(List<T> outputs, String name) throws BoardException {
        return outputs.stream()
                .filter(output -> Names.same(output.getName(), name))
                .findFirst()
                .orElseThrow(() -> new BoardException("'" + name + "' is not an output that can be switched"));
    }

    /** Ends a loop check whose read-back shows the other state. */
    public static BoardException notSwitched(String name, boolean on, String cause) {
        return new BoardException(name + " did not switch " + Literals.onOff(on) + "; " + cause);
    }
}
