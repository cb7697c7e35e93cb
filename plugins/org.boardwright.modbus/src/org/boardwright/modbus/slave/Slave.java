package org.boardwright.modbus.slave;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.modbus.DataTable;

/** A Modbus slave with functions 1 to 6, 15 and 16, over any memory. */
public final class Slave {
    static final byte[] NOTHING = {};

    private static final int BROADCAST = 0;
    private static final int COIL_ON = 0xFF00;

    private final SlaveMemory memory;

    private Slave(SlaveMemory memory) {
        this.memory = memory;
    }

    /** The slave as the far end of this line. */
    public static Device on(LineSettings line, SlaveMemory memory) {
        Slave slave = new Slave(memory);
        return switch (line.framing()) {
            case RTU -> new RtuReceiver(slave, line.wireTime(7).dividedBy(2));
            case ASCII -> new AsciiReceiver(slave);
            case TCP -> new TcpReceiver(slave::answer);
        };
    }

    /** Takes an address and a PDU of at least one byte. Returns the same of the reply, or nothing. */
    byte[] answer(byte[] body) {
        int address = body[0] & 0xFF;
        if (address != BROADCAST && address != memory.address()) {
            return NOTHING;
        }
        byte[] pdu;
        try {
            pdu = perform(ByteBuffer.wrap(Arrays.copyOfRange(body, 1, body.length)));
        } catch (Refusal refusal) {
            pdu = new byte[] {(byte) (body[1] | 0x80), (byte) refusal.code()};
        }
        return address == BROADCAST || pdu.length == 0
                ? NOTHING
                : ByteBuffer.allocate(1 + pdu.length).put(body[0]).put(pdu).array();
    }

    private byte[] perform(ByteBuffer pdu) throws Refusal {
        int function = pdu.get();
        DataTable table =
                switch (function) {
                    case 1, 5, 15 -> DataTable.COIL;
                    case 2 -> DataTable.DISCRETE;
                    case 3, 6, 16 -> DataTable.HOLDING;
                    case 4 -> DataTable.INPUT;
                    default -> throw Refusal.unknownFunction();
                };
        if (!memory.offers(function)) {
            throw Refusal.unknownFunction();
        }
        require(function < 15 ? pdu.remaining() == 4 : pdu.remaining() > 4);
        int first = pdu.getChar();
        int second = pdu.getChar();
        if (function <= 4) {
            return read(function, table, first, second);
        }
        List<Integer> values = function <= 6 ? single(table, second) : multiple(table, second, pdu);
        checkEnd(first, values.size());
        memory.write(table, first, values);
        return memory.acknowledges(table, first) ? Arrays.copyOf(pdu.array(), 5) : NOTHING;
    }

    private byte[] read(int function, DataTable table, int first, int count) throws Refusal {
        require(count >= 1 && count <= (table.holdsBits() ? 2000 : 125));
        checkEnd(first, count);
        List<Integer> values = memory.read(table, first, count);
        byte[] reply = new byte[2 + bytesFor(table, count)];
        reply[0] = (byte) function;
        reply[1] = (byte) (reply.length - 2);
        for (int index = 0; index < count; index++) {
            int value = values.get(index);
            if (table.holdsBits()) {
                reply[2 + index / 8] |= (byte) (value << index % 8);
            } else {
                reply[2 + 2 * index] = (byte) (value >> 8);
                reply[3 + 2 * index] = (byte) value;
            }
        }
        return reply;
    }

    private static List<Integer> single(DataTable table, int value) throws Refusal {
        require(!table.holdsBits() || value == 0 || value == COIL_ON);
        return List.of(table.holdsBits() ? value / COIL_ON : value);
    }

    private static List<Integer> multiple(DataTable table, int count, ByteBuffer pdu) throws Refusal {
        int bytes = pdu.get() & 0xFF;
        require(count >= 1 && count <= (table.holdsBits() ? 1968 : 123));
        require(bytes == bytesFor(table, count) && bytes == pdu.remaining());
        ByteBuffer data = pdu.slice();
        List<Integer> values = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            values.add(table.holdsBits() ? data.get(index / 8) >> index % 8 & 1 : (int) data.getChar());
        }
        return values;
    }

    private static int bytesFor(DataTable table, int count) {
        return table.holdsBits() ? (count + 7) / 8 : 2 * count;
    }

    private static void checkEnd(int first, int count) throws Refusal {
        if (first + count > 0x10000) {
            throw Refusal.unknownAddress();
        }
    }

    private static void require(boolean wellFormed) throws Refusal {
        if (!wellFormed) {
            throw Refusal.incorrectData();
        }
    }
}
