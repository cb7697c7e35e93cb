package org.boardwright.testkit;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.testkit.Fault.Direction;
import org.boardwright.testkit.Fault.Kind;

/** Lists the faults that can strike a conversation, given how it runs on a clean line. */
public final class Faults {
    private Faults() {}

    /** Every position gets every kind of fault; unless thorough, the bit and the extra byte change from one to the next. */
    public static List<Fault> along(FaultyWire clean, boolean thorough) {
        List<Fault> faults = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            byte[] traffic = clean.traffic(direction);
            for (int position = 0; position < traffic.length; position++) {
                // Shifted every eight bytes, so that a repeated frame is not always struck in the same way.
                int turn = position + position / Byte.SIZE;
                for (int bit : pick(List.of(0, 1, 2, 3, 4, 5, 6, 7), turn, thorough)) {
                    faults.add(new Fault(Kind.FLIPPED_BIT, direction, position, bit));
                }
                for (int extra : pick(List.of(0x00, 0xFF, Byte.toUnsignedInt(traffic[position])), turn, thorough)) {
                    faults.add(new Fault(Kind.EXTRA_BYTE, direction, position, extra));
                }
                faults.add(new Fault(Kind.DROPPED_BYTE, direction, position, 0));
                faults.add(new Fault(Kind.CUT_CABLE, direction, position, 0));
            }
        }
        for (int start : clean.replyStarts()) {
            faults.add(new Fault(Kind.EXTRA_BYTE, Direction.FROM_BOARD, start, 0x00));
            faults.add(new Fault(Kind.EXTRA_BYTE, Direction.FROM_BOARD, start, 0xFF));
            for (Kind kind : List.of(Kind.LATE_REPLY, Kind.OVERTAKEN_REPLY, Kind.UNPLUGGED)) {
                faults.add(new Fault(kind, Direction.FROM_BOARD, start, 0));
            }
        }
        faults.add(Fault.lasting(Kind.STRAY_BYTES, 0x00));
        faults.add(Fault.lasting(Kind.STRAY_BYTES, 0xFF));
        faults.add(Fault.lasting(Kind.PIECES, 1));
        faults.add(Fault.lasting(Kind.PIECES, 7));
        return faults.stream().distinct().toList();
    }

    /** Each reply in two pieces at every byte: the second soon, after the time-out, or joined to the next reply. */
    public static List<Fault> splits(FaultyWire clean, boolean thorough) {
        List<Fault> faults = new ArrayList<>();
        for (int position = 0; position < clean.traffic(Direction.FROM_BOARD).length; position++) {
            faults.add(new Fault(Kind.SPLIT_REPLY, Direction.FROM_BOARD, position, 0));
            for (Kind kind : pick(List.of(Kind.LATE_REPLY, Kind.OVERTAKEN_REPLY), position, thorough)) {
                faults.add(new Fault(kind, Direction.FROM_BOARD, position, 0));
            }
        }
        return faults;
    }

    private static <T> List<T> pick(List<T> values, int turn, boolean all) {
        return all ? values : List.of(values.get(turn % values.size()));
    }
}
