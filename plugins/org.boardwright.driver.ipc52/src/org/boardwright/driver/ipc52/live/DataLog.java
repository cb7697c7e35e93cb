package org.boardwright.driver.ipc52.live;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.Progress;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.ipc52.Ipc52Facts;

/** Reads the data logger. The card keeps no times: they are counted back from now at the logger's rate. */
public final class DataLog {
    private DataLog() {}

    /** Channels that are off on the card are left out, and the others are read as the card's types say. */
    public static List<Tool.Series> read(RunCard card, CardFile file, IntPredicate chosen, Progress progress)
            throws LinkException {
        CardState configuration = CardState.ofRun(card.configuration());
        int[] channels = Ipc52Facts.CHANNELS
                .wholeNumbers()
                .filter(chosen)
                .filter(channel -> configuration.probe(channel).orElse(Probe.OFF) != Probe.OFF)
                .toArray();
        if (channels.length == 0
                || IntStream.of(card.ask(RunCommand.READ_LOG_LENGTH)).sum() == 0) {
            return List.of();
        }
        Duration period = Duration.ofSeconds(Ipc52Facts.loggerSeconds(card.ask(RunCommand.READ_LOGGER_RATE)[0]));
        Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        List<Tool.Series> history = new ArrayList<>();
        for (int channel : channels) {
            Meter meter = meter(file, configuration, channel);
            progress.report(
                    file.board().name(), "reading the log of " + meter.signal(), history.size(), channels.length);
            // A slow line takes longer than a period for all channels, and then a later one has newer values.
            Instant newest = start.plus(
                    period.multipliedBy(Duration.between(start, Instant.now()).dividedBy(period)));
            int[] values = card.log(channel, progress::isCancelled);
            List<Integer> ages = IntStream.range(0, values.length)
                    .map(index -> values.length - 1 - index)
                    .boxed()
                    .toList();
            history.add(new Tool.Series(
                    meter.gauge("", List.of()),
                    ages.stream()
                            .map(age -> newest.minus(period.multipliedBy(age)))
                            .toList(),
                    ages.stream()
                            .map(age -> meter.sample(values[age], TemperatureScale.FAHRENHEIT))
                            .toList()));
        }
        return history;
    }

    private static Meter meter(CardFile file, CardState configuration, int number) {
        return file.channel(number)
                .filter(channel -> !configuration.contradicts(file.wanted(), Field.Kind.TYPE.at(number)))
                .map(channel -> Meter.of(channel, file))
                .orElseGet(() -> new Meter(
                        file.nameOf(number),
                        configuration.probe(number).orElseThrow(),
                        Optional.empty(),
                        file.unit(),
                        0));
    }
}
