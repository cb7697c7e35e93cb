package org.boardwright.core.scan;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.line.Progress;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardType;

/**
 * Looks for the boards on a port. One family's frames are another's commands, so it goes in a fixed order and stops at
 * the first family that answers. It has the port alone, and opens it once.
 */
public final class Scan {
    private static final int MOST_NOTES = 5;
    private static final int CONFIRMATIONS = 2;

    private final Search search;
    private final Drivers drivers;
    private final Trace trace;
    private final Consumer<Found> listener;
    private final Progress progress;
    private final Forecast forecast;
    private final List<Found> found = new ArrayList<>();
    private final List<Step> finds = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Clashes clashes = new Clashes();
    private final Deque<Step> probes;
    private LineSettings line;
    private Optional<Link> tuned = Optional.empty();
    private int done;

    private Scan(Search search, Drivers drivers, Trace trace, Consumer<Found> listener, Progress progress) {
        this.search = search;
        this.drivers = drivers;
        this.trace = trace;
        this.listener = listener;
        this.progress = progress;
        this.line = search.line();
        this.forecast = new Forecast(line);
        this.probes = new ArrayDeque<>(Step.probes(search, drivers));
    }

    /** Blocks. The listener hears each find as it comes, and the progress says how much time is left. */
    public static Findings run(
            Search search,
            Drivers drivers,
            WireOpener opener,
            Trace trace,
            Consumer<Found> listener,
            Progress progress) {
        Scan scan = new Scan(search, drivers, trace, listener, progress);
        Optional<String> failure = Optional.empty();
        try (EchoWatch wire = new EchoWatch(opener.open(scan.firstSettings()))) {
            scan.guard(wire);
            if (scan.found.isEmpty()) {
                scan.probe(wire);
            }
            failure = scan.explainDamage();
            if (scan.found.isEmpty()) {
                scan.tuned.flatMap(Link::caveat).ifPresent(scan::note);
            }
        } catch (LinkException broken) {
            failure = Optional.of(broken.getMessage());
        }
        List<Found> boards = scan.found.stream()
                .map(board -> board.on(scan.found.size() > 1))
                .sorted(Comparator.comparingInt(board -> board.address().orElse(0)))
                .toList();
        return new Findings(boards, List.copyOf(scan.notes), failure, progress.isCancelled());
    }

    private void guard(EchoWatch wire) throws LinkException {
        Optional<BoardException> doubt = guardEverySpeed(wire);
        if (found.isEmpty() && !line.echo() && wire.echoesEverywhere()) {
            note("the adapter returns each byte that it sends, so the bus needs 'echo on'");
            line = line.withEcho(true);
            doubt = guardEverySpeed(wire);
        }
        if (found.isEmpty() && doubt.isPresent()) {
            throw new BoardException("the scan of " + line.port() + " stopped, since going on could rewrite a board: "
                    + doubt.get().getMessage());
        }
    }

    private Optional<BoardException> guardEverySpeed(Wire wire) throws LinkException {
        Optional<BoardException> doubt = Optional.empty();
        for (Step step : Step.guards(search, drivers)) {
            if (progress.isCancelled() || !found.isEmpty()) {
                break;
            }
            report("first checks at " + settingsFor(step).speed());
            Optional<Link> link = linkFor(step, wire);
            try {
                if (link.isPresent()) {
                    step.driver()
                            .finder()
                            .guard(link.get())
                            .ifPresent(find -> add(step.driver().type(), step, find));
                }
            } catch (BoardException unclear) {
                doubt = Optional.of(unclear);
            }
        }
        return doubt;
    }

    private void probe(Wire wire) throws LinkException {
        while (!probes.isEmpty() && !progress.isCancelled()) {
            Step step = probes.element();
            report(step.driver().type().title()
                    + (search.canRetune() ? " at " + settingsFor(step).speed() : "")
                    + (step.address().isPresent()
                            ? ", address " + step.address().getAsInt()
                            : ""));
            probes.remove();
            done++;
            Optional<Link> link = linkFor(step, wire);
            long start = System.nanoTime();
            if (link.isEmpty() || !isAnswered(step, link.get())) {
                forecast.learn(step, Duration.ofNanos(System.nanoTime() - start));
            } else if (confirm(step, link.get())) {
                probes.removeIf(other -> other.equals(step) || !other.sharesLineWith(step));
                finds.add(step);
            }
        }
    }

    /** A damaged reply is asked for again: one fault on the line must hide no board, and a clash shows every time. */
    private boolean isAnswered(Step step, Link link) throws LinkException {
        for (int attempt = 0; attempt <= CONFIRMATIONS; attempt++) {
            long damaged = link.disturbances().damagedReplies();
            if (ask(step, link).isPresent()) {
                return true;
            }
            if (link.disturbances().damagedReplies() == damaged) {
                if (attempt > 0) {
                    clashes.note(step, false);
                }
                return false;
            }
            link.awaitSilence();
        }
        clashes.note(step, true);
        return false;
    }

    /** Returns the failure, if a clash is all that was found. */
    private Optional<String> explainDamage() {
        finds.forEach(clashes::keepThoseSharingLineWith);
        if (clashes.isNoise()) {
            note(
                    "damaged bytes came at many addresses, so the line has noise or another master; 'boardwright diagnose' tells more");
        }
        tuned.flatMap(link -> link.disturbances().otherMaster()).ifPresent(this::note);
        if (clashes.likely().isEmpty()) {
            return Optional.empty();
        }
        String clash = clashes.likely().stream()
                        .map(this::summary)
                        .collect(Collectors.joining("; ", "every reply was damaged for the ", ""))
                + ". Two boards probably have that address: connect them one at a time, and give each its own."
                + " A wrong parity can do the same";
        if (found.isEmpty()) {
            return Optional.of(clash);
        }
        notes.add(clash);
        return Optional.empty();
    }

    /** Noise can look like an answer once. */
    private boolean confirm(Step step, Link link) throws LinkException {
        for (int attempt = 0; attempt < CONFIRMATIONS; attempt++) {
            Optional<Finder.Find> again = ask(step, link);
            if (again.isPresent()) {
                typeAt(step, link).ifPresent(type -> add(type, step, again.get()));
                return true;
            }
        }
        note(place(step) + "something answered once, and then no more; check the cable");
        return false;
    }

    private Optional<Finder.Find> ask(Step step, Link link) throws LinkException {
        try {
            return search.finder(step.driver()).probe(link, step.address());
        } catch (BoardException unclear) {
            note(place(step) + unclear.getMessage());
            return Optional.empty();
        }
    }

    /** A server may take only the speed that was asked for, and refuse to open at another. */
    private LineSettings firstSettings() {
        return probes.stream()
                .filter(step -> search.covers(step.driver().type()))
                .findFirst()
                .map(this::settingsFor)
                .orElse(line);
    }

    /** A board that is only being ruled out is asked in its own format. */
    private LineSettings settingsFor(Step step) {
        LineSettings settings = step.speed().on(line);
        return search.canCarry(step.driver().type())
                ? settings
                : settings.withBits(8, 1).framed(LineSettings.Framing.RTU);
    }

    private Optional<Link> linkFor(Step step, Wire wire) throws LinkException {
        LineSettings settings = settingsFor(step);
        if (tuned.filter(link -> link.settings().equals(settings)).isEmpty()) {
            tuned = wire.retune(settings) ? Optional.of(new Link(wire, settings, trace)) : Optional.empty();
        }
        if (tuned.isEmpty()) {
            note("the port cannot be set to " + settings.speed() + ", so that was not tried");
        }
        return tuned;
    }

    /** Where types share a protocol, an answer does not tell which it is. Empty for one that is not looked for. */
    private Optional<BoardType> typeAt(Step step, Link link) throws LinkException {
        BoardType asked = step.driver().type();
        if (step.driver().finder().findsWholeProtocol()) {
            return Optional.of(recognised(step, link));
        }
        Optional<BoardType> anyOfProtocol = drivers.all().stream()
                .filter(other -> other.finder().findsWholeProtocol()
                        && other.type().protocol().equals(asked.protocol()))
                .map(Driver::type)
                .findFirst();
        if (anyOfProtocol.isEmpty() || fits(asked, step, link)) {
            return Optional.of(asked);
        }
        note(place(step) + "another kind of device answers; a scan for the type "
                + anyOfProtocol.get().keyword() + " lists it");
        return Optional.empty();
    }

    /** A description that fits says most, so those come first. Where several fit, nothing tells which is right. */
    private BoardType recognised(Step step, Link link) throws LinkException {
        List<BoardType> described = fitting(search.descriptions(), step, link);
        if (described.size() > 1) {
            note(place(step) + "several descriptions fit it: "
                    + described.stream().map(BoardType::title).collect(Collectors.joining(", ")));
            return step.driver().type();
        }
        List<BoardType> families = drivers.all().stream()
                .filter(driver -> driver != step.driver())
                .map(Driver::type)
                .toList();
        return (described.isEmpty() ? fitting(families, step, link) : described)
                .stream().findFirst().orElse(step.driver().type());
    }

    private List<BoardType> fitting(List<BoardType> types, Step step, Link link) throws LinkException {
        List<BoardType> fitting = new ArrayList<>();
        for (BoardType type : types) {
            boolean possible = type.protocol().equals(step.driver().type().protocol())
                    && search.canCarry(type)
                    && (!search.canRetune() || type.takesBaud(step.speed().baud()));
            if (possible && fits(type, step, link)) {
                fitting.add(type);
            }
        }
        return fitting;
    }

    private boolean fits(BoardType type, Step step, Link link) throws LinkException {
        try {
            return drivers.of(type).finder().recognises(link, step.address(), type);
        } catch (BoardException another) {
            return false;
        }
    }

    private void add(BoardType type, Step step, Finder.Find find) {
        Found board = Found.at(
                type, settingsFor(step), type == step.driver().type() ? find : new Finder.Find(find.address(), ""));
        found.add(board);
        listener.accept(board);
    }

    private String place(Step step) {
        return "looking for " + summary(step) + ": ";
    }

    private String summary(Step step) {
        return Found.at(step.driver().type(), settingsFor(step), step.address(), "")
                .summary();
    }

    private void note(String note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(note);
        }
    }

    private void report(String doing) {
        progress.report(line.port(), forecast.left(probes) + "; " + doing, done, done + probes.size());
    }
}
