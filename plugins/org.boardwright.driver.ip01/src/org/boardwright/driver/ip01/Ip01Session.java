package org.boardwright.driver.ip01;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.core.driver.Value;
import org.boardwright.link.LinkException;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.OptoInput;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.ip01.Ip01Facts;

/** The driver at work on one IP01. */
final class Ip01Session implements BoardSession {
    static final String OPTO_KEY = "opto.output";
    private static final String WIRING =
            "check the bridges CB9, CB13 and CB14, and the direction of the optocoupler ISO1";

    private final Ip01Protocol protocol;
    private final Configuration panel;
    private final Display display;
    private Optional<Levels> firstRead = Optional.empty();
    private Optional<Levels> lastRead = Optional.empty();
    /** The answer to a write is the same as that to a read, so it serves as the reading that follows. */
    private Optional<Levels> answerToWrite = Optional.empty();

    private boolean optoWritten;

    Ip01Session(Ip01Protocol protocol, Configuration panel) {
        this.protocol = protocol;
        this.panel = panel;
        this.display = new Display(panel);
    }

    static Setting optoSetting(OptoOutput output, boolean on) {
        return Outputs.setting(OPTO_KEY, "opto output " + output.getName(), on);
    }

    /** The answer shows the line's level and not the output's latch: it can contradict the file, but not verify it. */
    @Override
    public Reading read() throws LinkException {
        Levels levels = answerToWrite.isPresent() ? answerToWrite.get() : protocol.read();
        answerToWrite = Optional.empty();
        lastRead = Optional.of(levels);
        firstRead = firstRead.or(() -> lastRead);
        Optional<OptoOutput> output = panel.find(OptoOutput.class);
        if (output.isEmpty()) {
            // Nothing is taken from the answer, so nothing needs a second one.
            return new Reading("", Reading.Trust.CHECKED);
        }
        Reading reading = new Reading("", Reading.Trust.UNCHECKED);
        Optional<Boolean> wanted = Outputs.stated(output.get());
        if (wanted.isEmpty()) {
            reading.keep(optoSetting(output.get(), levels.opto()));
        } else if (wanted.get() != levels.opto()) {
            reading.see(OPTO_KEY, Value.of(levels.opto()));
        }
        return optoWritten ? reading.hint(OPTO_KEY, "its level does not follow the command; " + WIRING) : reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        List<Setting> rows = changes.stream().filter(Display::isRow).toList();
        if (!rows.isEmpty()) {
            journal.write(rows, () -> answerToWrite = Optional.of(protocol.show(display.frame(Display.Source.NONE))));
        }
        for (Setting change : changes) {
            if (change.key().equals(OPTO_KEY)) {
                journal.write(
                        List.of(change), () -> answerToWrite = Optional.of(protocol.switchOpto(Outputs.isOn(change))));
                optoWritten = true;
            }
        }
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        List<String> warnings = new ArrayList<>();
        if (changes.stream().anyMatch(Display::isRow)) {
            warnings.addAll(display.blankedRowWarnings());
        }
        boolean fell = firstRead.filter(Levels::opto).isPresent()
                && lastRead.filter(Levels::opto).isEmpty();
        panel.find(OptoOutput.class)
                .filter(output -> fell && !optoWritten)
                .ifPresent(
                        output -> warnings.add(
                                "The opto output " + output.getName()
                                        + " read on, then off. One wrong bit turns the panel's read command into 'switch off': check the output and the cable."));
        return warnings;
    }

    @Override
    public List<String> aftermath(List<Setting> written) {
        return written.stream().anyMatch(Display::isRow) ? display.liveRowNotes() : List.of();
    }

    @Override
    public List<String> describe() throws LinkException {
        Levels levels = lastRead.isPresent() ? lastRead.get() : protocol.confirm(protocol.read());
        List<String> lines = new ArrayList<>();
        lines.add("// The panel does not reveal its rows, its dots or the direction of its opto line.");
        panel.find(Dots.class)
                .filter(dots -> dots.getMode() == DotMode.FIXED)
                .ifPresent(dots -> lines.add(dots.getDigits().stream()
                        .map(digit -> " " + digit)
                        .collect(Collectors.joining("", "dots fixed", ""))));
        panel.find(OptoInput.class).ifPresent(input -> lines.add("opto input " + input.getName()));
        panel.find(OptoOutput.class)
                .ifPresent(
                        output -> lines.add("opto output " + output.getName() + " " + Literals.onOff(levels.opto())));
        Ip01Facts.INPUTS
                .wholeNumbers()
                .forEach(number -> lines.add("input " + number + " "
                        + SignalNames.of(panel.find(DigitalInput.class, number), panel, "input_" + number)));
        return lines;
    }

    /** With a hold every poll sends the rows again, which is the only repair for a frame that the line damaged. */
    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        boolean refreshes = hold.isPresent() && display.isUsed();
        Levels levels =
                protocol.confirm(refreshes ? protocol.show(display.frame(hold.get()::liveValue)) : protocol.read());
        Optional<Boolean> wanted =
                hold.flatMap(held -> panel.find(OptoOutput.class).flatMap(output -> Outputs.held(output, held)));
        if (wanted.isPresent() && wanted.get() != levels.opto()) {
            levels = protocol.confirm(protocol.switchOpto(wanted.get()));
        }
        Map<String, Sample> samples = new HashMap<>();
        for (Signal signal : Levels.signals(panel)) {
            samples.put(signal.getName(), new Sample.State(levels.isOn(signal)));
        }
        return samples;
    }

    @Override
    public Map<Gauge, Sample> pollUnnamed() throws LinkException {
        return protocol.confirm(protocol.read()).unnamed(panel);
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        Outputs.named(panel.all(OptoOutput.class), signal);
        // The second try repairs a command that the line damaged.
        for (int tries = 0; tries < 2; tries++) {
            if (protocol.confirm(protocol.switchOpto(on)).opto() == on) {
                return;
            }
        }
        throw Outputs.notSwitched(signal, on, WIRING);
    }
}
