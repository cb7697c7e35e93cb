package org.boardwright.core.diagnose;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.Site;

/** A check of lines. It sends only what a plan, a monitor without outputs and a scan send, so it changes no board. */
public record Diagnosis(List<BusFindings> buses, Instant time, boolean cancelled) {
    /**
     * Blocks. The buses of these boards are checked side by side, and each needs its port alone.
     *
     * @param lines makes the way to the boards, with the trace that it is given
     * @param trace also hears all that the report keeps
     */
    public static Diagnosis run(
            Site site,
            List<BoardConfig> boards,
            Drivers drivers,
            Function<Trace, Lines> lines,
            Trace trace,
            Progress progress) {
        Instant time = Instant.now();
        boards.forEach(board -> drivers.of(board.type()));
        Map<BusConfig, List<BoardConfig>> byBus = boards.stream()
                .collect(Collectors.groupingBy(BoardConfig::bus, LinkedHashMap::new, Collectors.toList()));
        List<CompletableFuture<BusFindings>> checks = new ArrayList<>();
        byBus.forEach((bus, onBus) -> checks.add(CompletableFuture.supplyAsync(
                () -> {
                    TimedTrace kept = new TimedTrace(trace);
                    List<Finding> findings = new BusCheck(site, onBus, drivers, lines.apply(kept), progress).run();
                    return new BusFindings(bus, findings, kept.lines());
                },
                check -> new Thread(check, "checking " + bus.name()).start())));
        return new Diagnosis(checks.stream().map(CompletableFuture::join).toList(), time, progress.isCancelled());
    }

    public long count(Finding.Level level) {
        return buses.stream()
                .flatMap(bus -> bus.findings().stream())
                .filter(finding -> finding.level() == level)
                .count();
    }

    /** One sentence. */
    public String summary() {
        long faults = count(Finding.Level.FAULT);
        long warnings = count(Finding.Level.WARNING);
        String found = Phrases.count(faults, "fault") + " and " + Phrases.count(warnings, "warning");
        if (cancelled) {
            return "The check was stopped before its end, with " + found + " so far.";
        }
        return faults + warnings == 0 ? "Nothing wrong was found." : "Found " + found + ".";
    }

    /** Plain text to attach to a bug report: the versions, the findings and the trace. */
    public String report(String version) {
        List<String> lines = new ArrayList<>();
        lines.add("Boardwright " + version + ": line check of " + time.truncatedTo(ChronoUnit.SECONDS));
        lines.add("Java " + Runtime.version() + ", " + System.getProperty("java.vendor"));
        lines.add(System.getProperty("os.name") + " " + System.getProperty("os.version") + ", "
                + System.getProperty("os.arch"));
        lines.addAll(List.of("", summary()));
        for (BusFindings bus : buses) {
            lines.addAll(List.of("", bus.title()));
            bus.findings()
                    .forEach(finding -> lines.add(String.format(
                            Locale.ROOT, "  %-8s %s: %s", finding.level().word(), finding.subject(), finding.text())));
        }
        for (BusFindings bus : buses) {
            lines.addAll(List.of("", "Trace of this bus (> sent, < received, x dropped):"));
            lines.addAll(bus.bus().text().lines().toList());
            lines.addAll(bus.trace());
        }
        // A board or a server may have sent any byte, and the file will be shown in terminals.
        return lines.stream()
                .map(line -> line.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "\n")
                .collect(Collectors.joining());
    }
}
