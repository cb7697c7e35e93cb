package org.boardwright.driver.ipi;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Drift;
import org.boardwright.core.driver.Simulator;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.ipi.IpiFacts;

/** An iPi without a program, as a Modbus RTU slave with functions 1 to 4, 15 and 16. */
final class IpiSimulator implements Simulator {
    private static final int UNKNOWN_FUNCTION = 1;
    private static final int UNKNOWN_ADDRESS = 2;
    private static final int INCORRECT_DATA = 3;
    private static final int FIRST_INPUTS = 1;
    private static final int FIRST_OUTPUTS = 10;
    private static final int LONGEST_FRAME = 256;
    private static final byte[] NOTHING = {};

    private final int address;
    private final Duration frameGap;
    private final Drift drift = new Drift();
    private final ByteArrayOutputStream request = new ByteArrayOutputStream();

    /** Only the words that exist. */
    private final Map<Integer, Integer> memory = new TreeMap<>(Map.of(0, 0, FIRST_INPUTS, 0, FIRST_OUTPUTS, 0));

    private Duration silence = Duration.ZERO;

    IpiSimulator(BoardConfig board, Start start) {
        address = board.address();
        frameGap = Duration.ofSeconds(35).dividedBy(board.bus().baud());
        IpiFacts.modules(board.stated(), false).forEach(module -> memory.put(FIRST_INPUTS + 1 + module, 0));
        IpiFacts.modules(board.stated(), true).forEach(module -> memory.put(FIRST_OUTPUTS + 1 + module, 0));
        for (OutputPoint output : board.stated().all(OutputPoint.class)) {
            int module = output.getPoint().charAt(1) - '0';
            int word = module == 8 ? FIRST_OUTPUTS : FIRST_OUTPUTS + 1 + module;
            setBit(
                    16 * word + output.getPoint().charAt(2) - '0',
                    start == Start.COMMISSIONED && output.getState() == Switch.ON);
        }
    }

    /** A frame whose length is known is answered at once, so that no caller has to time the gap that ends it. */
    @Override
    public byte[] receive(int value) {
        silence = Duration.ZERO;
        request.write(value);
        byte[] frame = request.toByteArray();
        int function = frame.length < 2 ? 0 : frame[1];
        boolean complete = function >= 1 && function <= 6 && frame.length == 8
                || (function == 15 || function == 16) && frame.length > 6 && frame.length == 9 + (frame[6] & 0xFF);
        return complete || frame.length == LONGEST_FRAME ? endFrame() : NOTHING;
    }

    @Override
    public byte[] elapse(Duration quiet) {
        silence = silence.plus(quiet);
        return silence.compareTo(frameGap) >= 0 ? endFrame() : NOTHING;
    }

    /** The output words by their addresses. */
    Map<Integer, Integer> outputs() {
        Map<Integer, Integer> outputs = new TreeMap<>(memory);
        outputs.keySet().removeIf(word -> word < FIRST_OUTPUTS);
        return outputs;
    }

    private byte[] endFrame() {
        byte[] frame = request.toByteArray();
        request.reset();
        // A frame that ends in its own CRC has the CRC 0.
        if (frame.length < 4 || crc(frame) != 0 || frame[0] != 0 && (frame[0] & 0xFF) != address) {
            return NOTHING;
        }
        byte[] pdu = perform(ByteBuffer.wrap(Arrays.copyOfRange(frame, 1, frame.length - 2)));
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        reply.write(address);
        reply.writeBytes(pdu);
        int crc = crc(reply.toByteArray());
        reply.write(crc);
        reply.write(crc >> 8);
        return frame[0] == 0 ? NOTHING : reply.toByteArray();
    }

    private byte[] perform(ByteBuffer pdu) {
        byte function = pdu.get();
        if (!List.of(1, 2, 3, 4, 15, 16).contains((int) function)) {
            return refusal(function, UNKNOWN_FUNCTION);
        }
        boolean bits = function <= 2 || function == 15;
        int first = pdu.remaining() < 4 ? 0 : pdu.getChar();
        int count = pdu.remaining() < 2 ? 0 : pdu.getChar();
        int bytes = bits ? (count + 7) / 8 : 2 * count;
        if (count == 0 || function >= 15 && pdu.remaining() != 1 + bytes) {
            return refusal(function, INCORRECT_DATA);
        }
        IntPredicate reachable =
                word -> memory.containsKey(word) && (function < 15 || word == 0 || word >= FIRST_OUTPUTS);
        if (!IntStream.range(first, first + count)
                .map(at -> bits ? at / 16 : at)
                .allMatch(reachable)) {
            return refusal(function, UNKNOWN_ADDRESS);
        }
        if (function < 15) {
            moveInputs();
            ByteBuffer reply = ByteBuffer.allocate(2 + bytes).put(function).put((byte) bytes);
            return (bits ? readBits(reply, first, count) : readWords(reply, first, count)).array();
        }
        ByteBuffer data = pdu.position(6).slice();
        boolean taken = bits ? writeBits(BitSet.valueOf(data), first, count) : writeWords(data.asCharBuffer(), first);
        return taken ? Arrays.copyOf(pdu.array(), 5) : refusal(function, INCORRECT_DATA);
    }

    private void moveInputs() {
        drift.advance();
        memory.replaceAll((word, value) -> word < FIRST_INPUTS || word >= FIRST_OUTPUTS
                ? value
                : Integer.valueOf(drift.bits(8 * word, word == FIRST_INPUTS ? 6 : 8)));
    }

    private ByteBuffer readWords(ByteBuffer reply, int first, int count) {
        IntStream.range(first, first + count)
                .forEach(word -> reply.putShort(memory.get(word).shortValue()));
        return reply;
    }

    private ByteBuffer readBits(ByteBuffer reply, int first, int count) {
        BitSet states = new BitSet();
        IntStream.range(first, first + count)
                .forEach(bit -> states.set(bit - first, (memory.get(bit / 16) >> bit % 16 & 1) == 1));
        return reply.put(states.toByteArray());
    }

    /** Only an output word's low byte can be set. */
    private boolean writeBits(BitSet states, int first, int count) {
        if (IntStream.range(first, first + count)
                .anyMatch(bit -> bit >= 16 && bit % 16 > 7 && states.get(bit - first))) {
            return false;
        }
        IntStream.range(first, first + count).forEach(bit -> setBit(bit, states.get(bit - first)));
        return true;
    }

    private boolean writeWords(CharBuffer words, int first) {
        if (first >= FIRST_OUTPUTS && words.chars().anyMatch(word -> word > 0xFF)) {
            return false;
        }
        IntStream.range(0, words.length()).forEach(index -> memory.put(first + index, (int) words.get(index)));
        return true;
    }

    private void setBit(int bit, boolean on) {
        int mask = 1 << bit % 16;
        memory.computeIfPresent(bit / 16, (word, value) -> on ? value | mask : value & ~mask);
    }

    private static byte[] refusal(byte function, int code) {
        return new byte[] {(byte) (function | 0x80), (byte) code};
    }

    private static int crc(byte[] bytes) {
        int crc = 0xFFFF;
        for (byte value : bytes) {
            crc ^= value & 0xFF;
            for (int shift = 0; shift < 8; shift++) {
                crc = (crc & 1) == 1 ? crc >> 1 ^ 0xA001 : crc >> 1;
            }
        }
        return crc;
    }
}
