package org.boardwright.driver.modbus;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.WritingStopped;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer;
import org.boardwright.modbus.Request;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DevicePoint;

/** One run of writes to a device, from {@code before} to the end of {@code settle}. */
final class DeviceWriter {
    /** How often a point that moves the device is sent, while a read shows that it did not arrive. */
    private static final int MOST_MOVES = 3;

    private final Connection connection;
    private final DeviceReader reader;
    private final Description description;
    private final Bracket bracket;

    /** In the order of writing. */
    private final List<Demand> written = new ArrayList<>();
    /** Those that showed right after their write, so the device neither clamped nor ignored them. */
    private final Set<Demand> taken = new HashSet<>();
    /** Those of them that still showed when the {@code after} steps began. */
    private final Set<Demand> lasted = new HashSet<>();
    /** The bit fields among the written, by their registers. */
    private final Map<Span, List<Demand>> fields = new HashMap<>();

    DeviceWriter(Connection connection, DeviceReader reader, Description description) {
        this.connection = connection;
        this.reader = reader;
        this.description = description;
        this.bracket = new Bracket(connection, description);
    }

    void write(List<Demand> changes, Journal journal) throws LinkException {
        try {
            for (int index = 0; index < changes.size(); index++) {
                write(changes.get(index), changes.subList(index + 1, changes.size()), changes.size() > 1, journal);
            }
            noteWhatLasted();
        } catch (CancellationException cancel) {
            finish();
            throw cancel;
        } catch (LinkException failure) {
            throw finishAfter(failure);
        }
        finish();
    }

    List<Demand> written() {
        return Collections.unmodifiableList(written);
    }

    /**
     * Whether another write, and not the device's own will, is why this one does not hold now. A device that clamps or
     * ignores a value never shows it, and one that forgets it goes back to the old value in the {@code after} steps.
     */
    boolean wasUndone(Demand demand, Snapshot earlier, Snapshot now) {
        int index = written.indexOf(demand);
        if (index < 0) {
            return !written.isEmpty();
        }
        boolean isBack = now.raw(demand.point()).equals(earlier.raw(demand.point()));
        if (!taken.contains(demand) || isBack && lasted.contains(demand)) {
            return false;
        }
        return written.subList(isBack ? index : 0, written.size()).stream()
                .anyMatch(other -> other != demand && (other.point().writeOnly() || other.holdsIn(now)));
    }

    private void write(Demand demand, List<Demand> later, boolean hasCompany, Journal journal) throws LinkException {
        DevicePoint point = demand.point();
        Optional<Demand> resolved = point.decimals().isPresent() ? withDecimals(demand, later) : Optional.of(demand);
        if (resolved.isEmpty()) {
            return;
        }
        if (!bracket.isOpen()) {
            journal.write(List.of(), bracket::open);
        }
        Demand exact = resolved.get();
        Request request = WriteRequests.of(description, point.writtenAt(), registers(exact))
                .meaning("set " + point.name() + " to " + point.format().show(demand.value()));
        Contact next = point.role()
                .filter(role -> !point.restart())
                .map(role -> connection.contact().taking(role, connection.home()))
                .orElse(connection.contact());
        boolean moves = !next.equals(connection.contact());
        journal.write(List.of(demand.setting()), () -> {
            if (moves) {
                move(exact, request, next);
            } else {
                accept(demand, send(demand, request));
            }
        });
        written.add(demand);
        if (point.encoding().isField()) {
            fields.computeIfAbsent(Span.of(point), any -> new ArrayList<>()).add(exact);
        }
        if (hasCompany && !point.writeOnly() && point.role().isEmpty() && shows(exact)) {
            taken.add(demand);
        }
    }

    /** An output that cannot be read may be a command, such as to dose or to toggle, so it never goes out twice. */
    private Answer send(Demand demand, Request request) throws LinkException {
        if (!demand.isOutput() || !demand.point().writeOnly()) {
            return connection.master().ask(request);
        }
        return connection
                .master()
                .command(request)
                .orElseThrow(() -> new BoardException("the write of the output '" + demand.key()
                        + "' got no answer, and was not repeated; look at the device before you send it again"));
    }

    /**
     * Empty if there is nothing to write, or if the device's decimals would give the number another meaning: a set-point
     * of 104.0 must never arrive as 1040.
     */
    private Optional<Demand> withDecimals(Demand demand, List<Demand> later) throws LinkException {
        DevicePoint point = demand.point();
        DevicePoint source = description.decimalsOf(point).orElseThrow();
        connection.pause(written.isEmpty() ? Duration.ZERO : description.settle());
        Snapshot now = reader.settled(reader.query(List.of(point)));
        if (demand.misfitIn(now).isPresent()) {
            return Optional.empty();
        }
        Demand exact = demand.resolvedBy(now);
        boolean decimalsFit =
                now.places(point).equals(Optional.of(exact.places().getAsInt()))
                        || later.stream().anyMatch(other -> other.point() == source);
        return Optional.of(exact).filter(any -> decimalsFit && !now.raw(point).equals(Optional.of(exact.raw())));
    }

    /** A bit field keeps its neighbours as just read. Those written in this run count as written: a read may lag. */
    private int[] registers(Demand demand) throws LinkException {
        DevicePoint point = demand.point();
        if (point.writtenAt().isBit()) {
            return new int[] {demand.raw().intValue()};
        }
        int[] registers = new int[point.width()];
        if (point.encoding().isField() && !point.writeOnly()) {
            Snapshot now = reader.settled(reader.query(List.of(point)));
            registers = now.registers(point)
                    .orElseThrow(() -> new WritingStopped(now.whyNot(point) + ", so its other bits could not be kept"));
        }
        for (Demand neighbour : fields.getOrDefault(Span.of(point), List.of())) {
            registers = neighbour.point().encoding().registers(neighbour.raw(), registers);
        }
        return point.encoding().registers(demand.raw(), registers);
    }

    /** The device may answer from its old place, from its new one, or not at all; so it is looked for. */
    private void move(Demand demand, Request request, Contact next) throws LinkException {
        Contact old = connection.contact();
        for (int count = 0; count < MOST_MOVES; count++) {
            Optional<Answer> answer = connection.master().changeAddress(request, next.address());
            if (answer.isPresent()) {
                accept(demand, answer.get());
            }
            connection.pause(description.settle());
            if (!connection.find(List.of(next, old))) {
                throw new BoardException("after '" + demand.key() + "' was written, it answers neither at "
                        + connection.words(next) + " nor at " + connection.words(old)
                        + "; switch it off and on, then look for it with 'boardwright scan'");
            }
            if (answer.isPresent()
                    || connection.contact().equals(next)
                    || demand.point().writeOnly()
                    || shows(demand)) {
                return;
            }
        }
    }

    private void accept(Demand demand, Answer answer) throws WritingStopped {
        if (answer instanceof Answer.Refused refusal) {
            String remedy =
                    switch (refusal.code()) {
                        case Answer.Refused.UNKNOWN_FUNCTION -> "check 'write_with' in the description";
                        case Answer.Refused.UNKNOWN_ADDRESS ->
                            "check the point's address, and the description's 'numbering'";
                        case Answer.Refused.INCORRECT_DATA -> "check the value against the device's manual";
                        default -> "check that the device is unlocked, and in a state that allows it";
                    };
            throw new WritingStopped("it refused to set '" + demand.key() + "' to "
                    + demand.point().format().show(demand.value()) + " with " + refusal.meaning()
                    + ", so the writes stopped there; " + remedy);
        }
    }

    private boolean shows(Demand demand) throws LinkException {
        DeviceReader.Query query = reader.query(List.of(demand.point()));
        Optional<BigInteger> wanted = Optional.of(demand.raw());
        boolean atOnce = reader.once(query).raw(demand.point()).equals(wanted);
        if (atOnce || description.settle().isZero()) {
            return atOnce;
        }
        connection.pause(description.settle());
        return reader.once(query).raw(demand.point()).equals(wanted);
    }

    private void noteWhatLasted() throws LinkException {
        if (!description.after().isEmpty() && !taken.isEmpty()) {
            Snapshot now =
                    reader.once(reader.query(taken.stream().map(Demand::point).toList()));
            taken.stream().filter(demand -> demand.holdsIn(now)).forEach(lasted::add);
        }
    }

    private void finish() throws LinkException {
        if (!bracket.isOpen()) {
            return;
        }
        Optional<String> fault = bracket.close();
        connection.pause(description.settle());
        if (!connection.contact().equals(connection.home())
                && !description.after().isEmpty()) {
            // A reset among the steps does what a power cycle does.
            connection.find(List.of(connection.contact(), connection.home()));
        }
        if (fault.isPresent()) {
            throw new WritingStopped(fault.get());
        }
    }

    /** The failure, with a word on the {@code after} steps if they failed too. */
    private LinkException finishAfter(LinkException failure) {
        try {
            finish();
            return failure;
        } catch (LinkException also) {
            String both = failure.getMessage() + ". Also, " + also.getMessage();
            if (failure instanceof WritingStopped) {
                return new WritingStopped(both);
            }
            return failure instanceof BoardException ? new BoardException(both) : new LinkException(both);
        }
    }
}
