package org.boardwright.driver.ipi;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Point;
import org.boardwright.model.ipi.IpiPoint;

/** The driver at work on one iPi. */
final class IpiSession implements BoardSession {
    private static final String OVERWRITTEN = "the iPi's own program probably drives this output";

    private final IpiProtocol protocol;
    private final BoardConfig board;
    private final IpiLayout layout;
    private final List<Integer> listedWords;
    private final Map<Point, IpiPoint> places = new LinkedHashMap<>();
    private final Set<String> written = new HashSet<>();

    /** Modules that are fitted and not in the file. Looking for them takes a request each, so it is done once. */
    private Optional<List<IpiModule>> unlisted = Optional.empty();

    private Optional<IpiMemory> lastRead = Optional.empty();

    IpiSession(IpiProtocol protocol, BoardConfig board) {
        this.protocol = protocol;
        this.board = board;
        this.layout = new IpiLayout(board.stated());
        this.listedWords = layout.words();
        layout.points().forEach(point -> places.put(point, IpiLayout.place(point)));
    }

    @Override
    public Reading read() throws LinkException {
        IpiMemory memory = readEveryModule();
        Reading reading = new Reading("", Reading.Trust.CHECKED);
        for (IpiModule module :
                layout.modules().stream().filter(IpiModule::isExtension).toList()) {
            String key = module.fitted().key();
            reading.see(key, memory.has(module) ? IpiModule.FITTED : IpiModule.ABSENT)
                    .hint(
                            key,
                            "the iPi answers exception 2 for it: fit the module, or correct " + module.side()
                                    + "_modules");
        }
        for (OutputPoint output : layout.outputs()) {
            String key = IpiLayout.key(output);
            IpiPoint place = IpiLayout.place(output);
            memory.state(place)
                    .ifPresentOrElse(
                            on -> reading.see(key, Value.of(on)),
                            () -> reading.block(
                                    key, "needs " + IpiModule.of(place).title() + ", which is not fitted"));
        }
        written.forEach(key -> reading.hint(key, "it was written and acknowledged; " + OVERWRITTEN));
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        for (Setting change : changes) {
            OutputPoint output = layout.outputs().stream()
                    .filter(each -> IpiLayout.key(each).equals(change.key()))
                    .findFirst()
                    .orElseThrow();
            journal.write(List.of(change), () -> write(output, Outputs.isOn(change)));
            written.add(change.key());
        }
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        return unlisted.orElse(List.of()).stream()
                .map(module -> "The iPi has " + module.title() + ", which the file leaves out of " + module.side()
                        + "_modules.")
                .toList();
    }

    @Override
    public List<String> describe() throws LinkException {
        return IpiDescription.of(board, lastRead.isPresent() ? lastRead.get() : readEveryModule());
    }

    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        IpiMemory memory = read(listedWords);
        if (hold.isPresent() && correctOutputs(memory, hold.get())) {
            memory = read(listedWords);
        }
        Map<String, Sample> samples = new HashMap<>();
        for (Map.Entry<Point, IpiPoint> point : places.entrySet()) {
            Optional<Boolean> state = memory.state(point.getValue());
            samples.put(
                    point.getKey().getName(),
                    state.isPresent() ? new Sample.State(state.get()) : new Sample.Missing("module not fitted"));
        }
        samples.put(layout.statusName(), new Sample.Measured(BigDecimal.valueOf(memory.status())));
        return samples;
    }

    @Override
    public Map<Gauge, Sample> pollUnnamed() throws LinkException {
        IpiMemory memory = read(listedWords);
        Map<Gauge, Sample> samples = new LinkedHashMap<>();
        layout.modules().stream()
                .filter(module -> !module.output())
                .flatMap(module -> IpiPoint.ofModule(false, module.number()).stream())
                .filter(place -> !places.containsValue(place))
                .forEach(place -> memory.state(place)
                        .ifPresent(on -> samples.put(Gauge.state(place.toString()), new Sample.State(on))));
        return samples;
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        OutputPoint output = Outputs.named(layout.outputs(), signal);
        IpiPoint place = IpiLayout.place(output);
        // A read comes first, so that a wrong device or an adapter's echo shows before anything is written.
        List<Integer> word = List.of(place.word());
        read(word);
        write(output, on);
        if (!read(word).state(place).equals(Optional.of(on))) {
            throw Outputs.notSwitched(signal, on, OVERWRITTEN);
        }
    }

    /** Returns whether anything was written. */
    private boolean correctOutputs(IpiMemory memory, Hold hold) throws LinkException {
        boolean wrote = false;
        for (OutputPoint output : layout.outputs()) {
            Optional<Boolean> wanted = Outputs.held(output, hold);
            if (wanted.isPresent() && memory.state(IpiLayout.place(output)).equals(Optional.of(!wanted.get()))) {
                write(output, wanted.get());
                wrote = true;
            }
        }
        return wrote;
    }

    private void write(OutputPoint output, boolean on) throws LinkException {
        IpiPoint place = IpiLayout.place(output);
        if (protocol.writeBit(place, on) instanceof Answer.Refused refusal) {
            throw new BoardException("it refused to switch output " + place + " " + output.getName() + " with "
                    + IpiProtocol.explain(refusal));
        }
    }

    private IpiMemory readEveryModule() throws LinkException {
        List<IpiModule> others = unlisted.orElseGet(() -> IpiModule.all().stream()
                .filter(module -> !listedWords.contains(module.word()))
                .toList());
        IpiMemory memory = read(listedWords, others);
        unlisted = Optional.of(others.stream().filter(memory::has).toList());
        lastRead = Optional.of(memory);
        return memory;
    }

    private IpiMemory read(List<Integer> words) throws LinkException {
        return read(words, List.of());
    }

    private IpiMemory read(List<Integer> words, List<IpiModule> perhapsFitted) throws LinkException {
        return protocol.undisturbed(() -> {
            IpiMemory memory = new IpiMemory();
            memory.read(protocol, words);
            for (IpiModule module : perhapsFitted) {
                memory.read(protocol, List.of(module.word()));
            }
            return memory;
        });
    }
}
