package org.boardwright.core.diagnose;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.link.Latency;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.Site;

/** Checks one bus: looks at its port, listens without sending, and then asks each board. */
final class BusCheck {
    /** Most masters poll at least this often. */
    private static final Duration LISTENING = Duration.ofSeconds(2);

    private static final int LISTENING_STEPS = 20;

    private final Site site;
    private final List<BoardConfig> boards;
    private final BusConfig bus;
    private final Drivers drivers;
    private final Lines lines;
    private final Progress progress;
    private final List<Finding> findings = new ArrayList<>();
    private final List<BoardCheck> asked = new ArrayList<>();
    private Optional<Latency> latency = Optional.empty();
    private int framesHeard;
    private int noiseBytes;

    BusCheck(Site site, List<BoardConfig> boards, Drivers drivers, Lines lines, Progress progress) {
        this.site = site;
        this.boards = boards;
        this.bus = boards.get(0).bus();
        this.drivers = drivers;
        this.lines = lines;
        this.progress = progress;
    }

    List<Finding> run() {
        boolean simulated = lines instanceof SimulatedLines;
        List<String> holders = simulated ? List.of() : Ports.holders(bus.port());
        boolean opened = false;
        // The first board's lease keeps the port open throughout, since opening it resets some boards.
        try (Lease lease = lines.lease(boards.get(0))) {
            boolean listened = lease.use(this::listen);
            opened = true;
            findings.add(Finding.fine("Port", simulated ? "It is simulated, and was not opened." : port()));
            if (listened) {
                askBoards();
                addLineFindings();
            }
        } catch (LinkException failure) {
            findings.clear();
            findings.add(Finding.fault(
                    "Port", (opened ? "It failed during the check. " : "") + sentence(failure.getMessage())));
        }
        if (!simulated) {
            findings.add(1, holders(holders));
        }
        asked.forEach(board -> findings.add(board.finding()));
        return List.copyOf(findings);
    }

    static String sentence(String message) {
        return Phrases.capitalised(message) + (message.endsWith(".") ? "" : ".");
    }

    /** Returns whether it listened to the end. */
    private boolean listen(Link link) throws LinkException {
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        // These may be as old as the last program that had the port.
        link.drain();
        for (int step = 0; step < LISTENING_STEPS; step++) {
            if (progress.isCancelled()) {
                return false;
            }
            progress.report(bus.name(), "listening", 0, boards.size() + 1);
            link.pause(LISTENING.dividedBy(LISTENING_STEPS));
            heard.writeBytes(link.drain());
        }
        List<byte[]> frames =
                drivers.of(boards.get(0).type()).frames(link.settings()).in(heard.toByteArray());
        framesHeard = frames.size();
        noiseBytes =
                heard.size() - frames.stream().mapToInt(frame -> frame.length).sum();
        return true;
    }

    private void askBoards() throws LinkException {
        for (BoardConfig board : boards) {
            if (progress.isCancelled()) {
                return;
            }
            progress.report(bus.name(), "asking " + board.name(), asked.size() + 1, boards.size() + 1);
            Driver driver = drivers.of(board.type());
            List<BoardConfig> neighbours = lines.neighbours(site, board);
            Attachment attachment = new Attachment(
                    neighbours, Optional.of(board).filter(only -> neighbours.size() == 1 || boards.size() == 1));
            try (Lease lease = lines.lease(board)) {
                asked.add(lease.use(link -> {
                    BoardCheck check = BoardCheck.run(board, driver, link, attachment, progress);
                    latency = link.latency().or(() -> latency);
                    return check;
                }));
            }
        }
    }

    private void addLineFindings() {
        boolean answered = asked.stream().anyMatch(BoardCheck::answered);
        findings.add(roundTrip(answered));
        findings.add(echo(answered));
        findings.add(noise());
        findings.add(otherMaster());
    }

    private String port() {
        if (Ports.isNetwork(bus.port())) {
            return "The server took the connection. "
                    + (Ports.canRetune(bus.port())
                            ? "It confirmed " + PortLines.settingsOf(bus).speed() + "."
                            : "The speed of its serial line is set on the server.");
        }
        return "It opened at " + PortLines.settingsOf(bus).speed() + ". "
                + Ports.driver(bus.port())
                        .map(name -> "Its driver is " + name + ".")
                        .orElse("The system names no driver for it.");
    }

    private Finding holders(List<String> holders) {
        String subject = "Other programs";
        if (!holders.isEmpty()) {
            return Finding.warning(
                    subject,
                    "The port is also open in " + String.join(" and ", holders)
                            + ". Such a program takes some of the replies: close it.");
        }
        return Finding.fine(
                subject,
                Ports.isNetwork(bus.port())
                        ? "A server's other clients cannot be seen from here."
                        : "No other program was seen to have the port open.");
    }

    private Finding roundTrip(boolean answered) {
        String subject = "Round trip";
        if (!answered || latency.isEmpty()) {
            return Finding.fine(
                    subject, "Not measured, since " + (answered ? "the line is simulated." : "no board answered."));
        }
        Latency measured = latency.get();
        return measured.advice()
                .map(advice -> Finding.warning(subject, advice))
                .orElseGet(() -> Finding.fine(
                        subject,
                        String.format(
                                        Locale.ROOT,
                                        "%.1f ms from a request to its reply's first byte. ",
                                        measured.roundTrip().toNanos() / 1e6)
                                + measured.timer()
                                        .map(timer -> "The adapter's latency timer is " + timer.toMillis() + " ms.")
                                        .orElse("This time shows no delay from an adapter's latency timer.")));
    }

    private Finding echo(boolean answered) {
        String subject = "Echo";
        if (asked.stream().anyMatch(BoardCheck::metUndeclaredEcho)) {
            return Finding.warning(subject, "The adapter returns each byte that it sends. Add 'echo on' to the bus.");
        }
        if (!bus.echo()) {
            return Finding.fine(subject, "None was seen.");
        }
        return Finding.fine(
                subject,
                answered
                        ? "The boards answer with 'echo on', as the bus says."
                        : "Not known, since no board answered.");
    }

    private Finding noise() {
        String time = " in " + LISTENING.toSeconds() + " s of listening";
        if (noiseBytes == 0) {
            return Finding.fine("Noise", "None" + time + ".");
        }
        return Finding.warning(
                "Noise",
                Phrases.count(noiseBytes, "byte") + " that make no known frame came" + time
                        + ". Check the cable's shield and ground, and on RS-485 the termination and polarisation."
                        + " Another master, or a device that sends by itself, can also be the cause.");
    }

    private Finding otherMaster() {
        String subject = "Another master";
        long frames = framesHeard
                + asked.stream().mapToLong(BoardCheck::foreignFrames).sum();
        if (frames == 0) {
            boolean gateway = PortLines.settingsOf(bus).framing() == LineSettings.Framing.TCP;
            return Finding.fine(
                    subject,
                    gateway
                            ? "Another master cannot be seen through a gateway."
                            : "No frame from another master was recognised.");
        }
        return Finding.warning(
                subject,
                Phrases.count(frames, "frame") + " came that nobody here asked for."
                        + " A line can have only one master: stop the other, such as a PLC or a panel."
                        + (framesHeard == 0 ? " If there is none, two boards have one address." : ""));
    }
}
