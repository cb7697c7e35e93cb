package org.boardwright.testkit;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.Wire;

/** A wire in memory with one fault. It keeps its own time, so waiting costs none. */
public final class FaultyWire implements Wire {
    private static final Duration USB_FRAME = Duration.ofMillis(16);
    private static final int MOST_OPERATIONS = 2_000_000;

    private record Arrival(byte value, Duration due) {}

    private final Device device;
    private final Fault fault;
    private final Deque<Arrival> incoming = new ArrayDeque<>();
    private final List<Byte> held = new ArrayList<>();
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final ByteArrayOutputStream answered = new ByteArrayOutputStream();
    private final List<Integer> replyStarts = new ArrayList<>();
    private Duration now = Duration.ZERO;
    private boolean replying;
    private boolean cut;
    private int operations;

    public FaultyWire(Device device, Fault fault) {
        this.device = device;
        this.fault = fault;
    }

    /** The bytes that set out in this direction, before the fault struck. */
    public byte[] traffic(Fault.Direction direction) {
        return (direction == Fault.Direction.TO_BOARD ? sent : answered).toByteArray();
    }

    /** The position of each reply's first byte. */
    public List<Integer> replyStarts() {
        return List.copyOf(replyStarts);
    }

    /** How long the user of this wire has waited. */
    public Duration waited() {
        return now;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        operate();
        release();
        replying = false;
        if (fault.kind() == Fault.Kind.ECHO) {
            for (byte value : bytes) {
                deliver(value, now);
            }
        }
        for (byte value : bytes) {
            int position = sent.size();
            sent.write(value);
            for (byte passed : pass(value, Fault.Direction.TO_BOARD, position)) {
                answer(device.receive(Byte.toUnsignedInt(passed)));
            }
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        operate();
        if (!isDue() && !wait.isZero()) {
            Duration untilNext =
                    incoming.isEmpty() ? wait : incoming.peek().due().minus(now);
            elapse(untilNext.compareTo(wait) < 0 ? untilNext : wait);
        }
        int count = 0;
        while (count < most && isDue()) {
            into[offset + count++] = incoming.remove().value();
        }
        if (count == 0 && !wait.isZero() && fault.kind() == Fault.Kind.LATE_REPLY) {
            release();
        }
        return count;
    }

    @Override
    public void pause(Duration time) {
        elapse(time);
    }

    @Override
    public void close() {
        incoming.clear();
    }

    private void operate() throws LinkException {
        if (++operations > MOST_OPERATIONS) {
            throw new IllegalStateException("the conversation never ends");
        }
        if (cut && fault.kind() == Fault.Kind.UNPLUGGED) {
            throw new LinkException("the port was lost");
        }
    }

    private void elapse(Duration time) {
        now = now.plus(time);
        answer(device.elapse(time));
    }

    private void answer(byte[] bytes) {
        for (byte value : bytes) {
            int position = answered.size();
            answered.write(value);
            if (!replying) {
                replying = true;
                replyStarts.add(position);
                if (fault.kind() == Fault.Kind.STRAY_BYTES) {
                    deliver((byte) fault.value(), now);
                }
            }
            boolean late = fault.kind() == Fault.Kind.LATE_REPLY || fault.kind() == Fault.Kind.OVERTAKEN_REPLY;
            if (late && (position == fault.position() || !held.isEmpty())) {
                held.add(value);
                continue;
            }
            int piece = fault.kind() == Fault.Kind.PIECES ? 1 + incoming.size() / fault.value() : 0;
            if (fault.kind() == Fault.Kind.SPLIT_REPLY && position == fault.position()) {
                piece = 1;
            }
            for (byte passed : pass(value, Fault.Direction.FROM_BOARD, position)) {
                deliver(passed, now.plus(USB_FRAME.multipliedBy(piece)));
            }
        }
    }

    private byte[] pass(byte value, Fault.Direction direction, int position) {
        boolean struck = direction == fault.direction() && position == fault.position();
        cut |= struck && fault.isCut();
        if (cut) {
            return new byte[0];
        }
        return switch (struck ? fault.kind() : Fault.Kind.NONE) {
            case FLIPPED_BIT -> new byte[] {(byte) (value ^ 1 << fault.value())};
            case DROPPED_BYTE -> new byte[0];
            case EXTRA_BYTE -> new byte[] {(byte) fault.value(), value};
            default -> new byte[] {value};
        };
    }

    /** What was held back is on its way now, too late for a drain that does not wait. */
    private void release() {
        held.forEach(value -> deliver(value, now.plusMillis(1)));
        held.clear();
    }

    private void deliver(byte value, Duration due) {
        incoming.add(new Arrival(value, due));
    }

    private boolean isDue() {
        return !incoming.isEmpty() && incoming.peek().due().compareTo(now) <= 0;
    }
}
