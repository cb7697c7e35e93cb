package org.boardwright.core.monitor;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;
import org.boardwright.model.PlantName;

/**
 * What one board showed at one time.
 *
 * @param values one for every gauge, in the order in which they are shown
 * @param failure why the board gave no values, as a sentence with its name and port
 * @param portFailed the failure is the port's, not the board's
 * @param warning about the line, as a sentence, although the board gave values
 * @param unnamed the inputs that the file does not name, if they were asked for
 */
public record Poll(
        BoardConfig board,
        Instant time,
        List<Poll.Live> values,
        Optional<String> failure,
        boolean portFailed,
        Optional<String> warning,
        List<Poll.Live> unnamed) {
    public record Live(Gauge gauge, Sample sample) {
        /** Empty unless there is a number. */
        public String unit() {
            return sample instanceof Sample.Measured ? gauge.unit() : "";
        }

        /** With its unit. */
        public String text() {
            return (sample.text() + " " + unit()).strip();
        }
    }

    /** Without a warning. */
    public Poll(BoardConfig board, Instant time, List<Live> values, Optional<String> failure, boolean portFailed) {
        this(board, time, values, failure, portFailed, Optional.empty(), List.of());
    }

    /** Each signal, followed by its parts. */
    public List<List<Live>> signalsWithParts() {
        return List.copyOf(values.stream()
                .collect(Collectors.groupingBy(
                        live -> live.gauge().signal().split("\\.")[0], LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public PlantName plantName(Live live) {
        return board.plantName(live.gauge().signal());
    }

    public Optional<Sample> sample(String signal) {
        return live(signal).map(Live::sample);
    }

    public Optional<Live> live(String signal) {
        return values.stream()
                .filter(live -> Names.same(live.gauge().signal(), signal))
                .findFirst();
    }

    /** One for each signal, under {@link SampleCsv#LIVE_HEADER}. */
    public List<String> csvRows() {
        return values.stream()
                .map(live -> SampleCsv.liveRow(time, board.name(), live.gauge(), live.sample(), plantName(live)))
                .toList();
    }

    static Poll of(
            BoardConfig board,
            List<Gauge> gauges,
            Map<String, Sample> samples,
            Map<Gauge, Sample> unnamed,
            Optional<String> warning) {
        Sample unread = new Sample.Missing("not read");
        List<Live> values = gauges.stream()
                .map(gauge -> new Live(gauge, samples.getOrDefault(gauge.signal(), unread)))
                .toList();
        return new Poll(
                board,
                Instant.now(),
                values,
                Optional.empty(),
                false,
                warning,
                unnamed.entrySet().stream()
                        .map(input -> new Live(input.getKey(), input.getValue()))
                        .toList());
    }

    static Poll without(BoardConfig board, List<Gauge> gauges, String reason) {
        return new Poll(board, Instant.now(), missing(gauges, reason), Optional.empty(), false);
    }

    static Poll failed(BoardConfig board, List<Gauge> gauges, LinkException failure) {
        boolean port = !(failure instanceof BoardException);
        return new Poll(
                board,
                Instant.now(),
                missing(gauges, port ? "port failed" : "no answer"),
                Optional.of(Failures.sentence(board, failure)),
                port);
    }

    Poll at(Instant other) {
        return new Poll(board, other, values, failure, portFailed, warning, unnamed);
    }

    private static List<Live> missing(List<Gauge> gauges, String reason) {
        return gauges.stream()
                .map(gauge -> new Live(gauge, new Sample.Missing(reason)))
                .toList();
    }
}
