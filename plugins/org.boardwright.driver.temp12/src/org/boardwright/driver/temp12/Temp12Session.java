package org.boardwright.driver.temp12;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.ConfirmedReads;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.SoftReset;
import org.boardwright.model.temp12.Temp12Facts;

/** The driver at work on one /TEMP12. */
final class Temp12Session implements BoardSession {
    private static final String NOT_AN_OUTPUT = "the module may have this pin as an input or an alarm output";

    private final Temp12Protocol protocol;
    private final Temp12Layout layout;
    private final OutputWriter writer;
    private final Set<String> written = new HashSet<>();
    private final SensorResets resets;
    private Optional<Temp12Reply> lastRead = Optional.empty();
    private Optional<Temp12Reply> readBefore = Optional.empty();
    /** Every write ends with a read, which serves as the reading that follows. */
    private Optional<Temp12Reply> readAfterWrite = Optional.empty();

    private List<Pin> perhapsReset = List.of();

    Temp12Session(Temp12Protocol protocol, Temp12Layout layout) {
        this.protocol = protocol;
        this.layout = layout;
        this.writer = new OutputWriter(protocol, layout);
        this.resets = new SensorResets(layout);
    }

    @Override
    public Reading read() throws LinkException {
        Temp12Reply reply = readAfterWrite.isPresent() ? readAfterWrite.get() : protocol.read();
        readAfterWrite = Optional.empty();
        readBefore = lastRead;
        lastRead = Optional.of(reply);
        perhapsReset = resets.suspects(reply);
        Reading reading = ReplyCheck.of(layout, reply);
        written.forEach(key -> reading.hint(key, "it did not follow; " + NOT_AN_OUTPUT));
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        Map<PinId, Boolean> states = new TreeMap<>();
        for (Pin pin : layout.outputs()) {
            changes.stream()
                    .filter(change -> change.key().equals(Temp12Layout.key(pin, "state")))
                    .forEach(change -> states.put(pin.getPin(), Outputs.isOn(change)));
        }
        journal.write(
                changes,
                () -> readAfterWrite = Optional.of(writer.write(states, lastRead.orElseThrow()))
                        .filter(reply -> protocol.isInStep()));
        changes.forEach(change -> written.add(change.key()));
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        List<String> warnings = new ArrayList<>();
        if (layout.storesInRam() && layout.module().isOn(SoftReset.class)) {
            warnings.add(
                    "With J1 set, opening the port resets the module, and that loses a configuration in RAM. Store it in the EEPROM, or remove J1.");
        }
        Temp12Facts.DIFFS
                .wholeNumbers()
                .filter(number -> layout.pair(number).size() < 2
                        && lastRead.filter(reply -> reply.diff(number) instanceof Cell.Analog)
                                .isPresent())
                .forEach(number -> warnings.add("The module has DIFF" + number + " (" + Temp12Layout.difference(number)
                        + ") on, which the file leaves out."));
        perhapsReset.forEach(sensor -> warnings.add(SensorResets.warning(sensor)));
        return warnings;
    }

    @Override
    public List<String> aftermath(List<Setting> changes) {
        return !changes.isEmpty() && layout.module().isOn(SoftReset.class)
                ? List.of("With J1 set, the next program to open the port resets the module, and its outputs with it.")
                : List.of();
    }

    /** A reading holds only what the file names, so the rest is confirmed here: two replies must give the same text. */
    @Override
    public List<String> describe() throws LinkException {
        List<String> first = described(lastRead.isPresent() ? lastRead.get() : protocol.read());
        return readBefore.map(this::described).filter(first::equals).isPresent()
                ? first
                : ConfirmedReads.untilTwoAgree(first, () -> described(protocol.read()), List::equals);
    }

    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        Temp12Reply reply = protocol.read();
        Map<PinId, Boolean> wrong = new TreeMap<>();
        for (Pin pin : layout.outputs()) {
            Optional<Boolean> wanted = hold.flatMap(held -> Outputs.held(pin, held));
            if (wanted.isPresent() && reply.of(pin).state().equals(Optional.of(!wanted.get()))) {
                wrong.put(pin.getPin(), wanted.get());
            }
        }
        Temp12Reply last = writer.write(wrong, reply);
        return new Temp12Signals(layout).samples(last, resets.suspects(last));
    }

    @Override
    public Map<Gauge, Sample> pollUnnamed() throws LinkException {
        return new Temp12Signals(layout).unnamed(protocol.read());
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        Pin pin = Outputs.named(layout.outputs(), signal);
        if (!writer.write(Map.of(pin.getPin(), on), protocol.read())
                .of(pin)
                .state()
                .equals(Optional.of(on))) {
            throw Outputs.notSwitched(signal, on, NOT_AN_OUTPUT);
        }
    }

    private List<String> described(Temp12Reply reply) {
        return new Temp12Description(layout, reply).lines();
    }
}
