package org.boardwright.driver.modbus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer;
import org.boardwright.modbus.Request;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DevicePoint;

/** Reads a device's points. Plans, monitors and imports reach the device only through it, and it has no way to write. */
final class DeviceReader {
    /** The requests for some points. A block that was refused stays split. */
    static final class Query {
        private final List<Description.Identity> identities;
        private List<ReadPlanner.Block> blocks;

        private Query(List<Description.Identity> identities, List<ReadPlanner.Block> blocks) {
            this.identities = identities;
            this.blocks = blocks;
        }
    }

    private final Connection connection;
    private final Description description;
    private final ReadPlanner planner;
    private Optional<String> advice = Optional.empty();

    DeviceReader(Connection connection, Description description) {
        this.connection = connection;
        this.description = description;
        this.planner = new ReadPlanner(
                readable(description.points().stream()),
                description.points().stream()
                        .filter(DevicePoint::writeOnly)
                        .map(Span::of)
                        .toList(),
                table -> table.holdsBits() ? Request.MOST_BITS_READ : description.maxRead(),
                description.holes());
    }

    /** For these points, with those that give their decimals. */
    Query query(List<DevicePoint> points) {
        return new Query(List.of(), planner.plan(spansOf(points.stream())));
    }

    /** The same, and another device fails it. The requests that tell come first. */
    Query identifying(List<DevicePoint> points) {
        List<DevicePoint> marks =
                description.identify().stream().map(Description.Identity::point).toList();
        List<Span> spans = readable(marks.stream());
        List<ReadPlanner.Block> blocks =
                new ArrayList<>(planner.plan(spansOf(Stream.concat(marks.stream(), points.stream()))));
        blocks.sort(Comparator.comparing(block -> Collections.disjoint(block.values(), spans)));
        return new Query(description.identify(), blocks);
    }

    /** For what will be compared or written back: with another master on the line, two readings must agree. */
    Snapshot settled(Query query) throws LinkException {
        return connection.master().undisturbed(() -> once(query), Snapshot::agreesWith);
    }

    /** For values that move by themselves, so that no two readings need be equal. */
    Snapshot live(Query query) throws LinkException {
        return connection.master().undisturbed(() -> once(query), (one, other) -> true);
    }

    /** Another master's reply could pass for ours here, so nothing may be claimed or written from the result. */
    Snapshot once(Query query) throws LinkException {
        Snapshot snapshot = new Snapshot(description);
        if (query.blocks.isEmpty()) {
            // A device that has nothing to show must still be there.
            connection.master().ask(Connection.glance(description));
        }
        List<ReadPlanner.Block> asked = new ArrayList<>();
        for (ReadPlanner.Block block : query.blocks) {
            asked.addAll(read(block, snapshot));
            for (Description.Identity identity : query.identities) {
                check(identity, snapshot);
            }
        }
        query.blocks = asked;
        return snapshot;
    }

    /** How to mend a description whose reads were too long. */
    Optional<String> advice() {
        return advice;
    }

    /** Returns the blocks that it took. */
    private List<ReadPlanner.Block> read(ReadPlanner.Block block, Snapshot into) throws LinkException {
        Span span = block.span();
        Answer answer = connection.master().ask(span.read());
        if (answer instanceof Answer.Values read) {
            block.values()
                    .forEach(value -> into.put(
                            value, read.values().subList(value.first() - span.first(), value.end() - span.first())));
            return List.of(block);
        }
        if (block.values().size() == 1 || answer.equals(new Answer.Refused(Answer.Refused.UNKNOWN_FUNCTION))) {
            block.values().forEach(value -> into.refuse(value, answer));
            return List.of(block);
        }
        List<ReadPlanner.Block> parts = new ArrayList<>();
        for (ReadPlanner.Block half : block.halves()) {
            parts.addAll(read(half, into));
        }
        if (block.values().stream().allMatch(into::has)) {
            advice = Optional.of(advice(span, answer, parts));
        }
        return parts;
    }

    private String advice(Span refused, Answer refusal, List<ReadPlanner.Block> parts) {
        int longest = parts.stream().mapToInt(part -> part.span().count()).max().orElseThrow();
        return "The device refuses to read " + refused + " at once, with " + refusal.meaning()
                + ", so they were read in parts. In the description " + description.name() + ", try 'max_read "
                + longest + "'"
                + (planner.crossesHoles(refused) ? " or fewer 'holes'." : ", or check the points there.");
    }

    private void check(Description.Identity identity, Snapshot snapshot) throws BoardException {
        DevicePoint point = identity.point();
        Optional<BigInteger> raw = snapshot.raw(point);
        if (snapshot.wasAskedFor(point) && raw.filter(identity::fits).isEmpty()) {
            String found = raw.map(
                            other -> "'" + point.name() + "' is " + point.value(other, 0) + ", not " + identity.value())
                    .orElseGet(() -> snapshot.whyNot(point));
            throw new BoardException("this is no " + description.name() + ": " + found
                    + "; check the address, and the board's 'device'");
        }
    }

    private List<Span> spansOf(Stream<DevicePoint> points) {
        return readable(
                points.flatMap(point -> Stream.concat(Stream.of(point), description.decimalsOf(point).stream())));
    }

    private static List<Span> readable(Stream<DevicePoint> points) {
        return points.filter(point -> !point.writeOnly()).map(Span::of).toList();
    }
}
