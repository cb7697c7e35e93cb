package org.boardwright.modbus;

import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.boardwright.core.driver.BadReply;

/**
 * What a master asks, whatever the framing. Addresses are as on the wire. A bit is 0 or 1, and a register 0 to 65535.
 * Whatever Modbus cannot carry throws {@link IllegalArgumentException}, so it never reaches a line cut short.
 */
public final class Request {
    public static final int MOST_REGISTERS_READ = 125;
    public static final int MOST_BITS_READ = 2000;

    static final int LONGEST_PDU = 253;
    static final int EXCEPTION_FLAG = 0x80;
    static final int EXCEPTION_LENGTH = 2;

    private static final int MOST_REGISTERS_WRITTEN = 123;
    private static final int MOST_BITS_WRITTEN = 1968;
    private static final int ADDRESSES = 0x10000;
    private static final int LAST_READ_FUNCTION = 4;

    /** The function, the address, and the count or the one value. */
    private static final int ACKNOWLEDGEMENT_LENGTH = 5;

    private final DataTable table;
    private final int first;
    private final int count;
    private final byte[] pdu;
    private final String meaning;

    private Request(DataTable table, int first, int count, byte[] pdu, String meaning) {
        this.table = table;
        this.first = first;
        this.count = count;
        this.pdu = pdu;
        this.meaning = meaning;
    }

    /** Functions 1 to 4. */
    public static Request read(DataTable table, int first, int count) {
        checkSpan(table, first, count, table.holdsBits() ? MOST_BITS_READ : MOST_REGISTERS_READ);
        byte[] pdu = encoded(to -> {
            switch (table) {
                case COIL -> ReadCoilsRequest.Serializer.encode(new ReadCoilsRequest(first, count), to);
                case DISCRETE ->
                    ReadDiscreteInputsRequest.Serializer.encode(new ReadDiscreteInputsRequest(first, count), to);
                case HOLDING ->
                    ReadHoldingRegistersRequest.Serializer.encode(new ReadHoldingRegistersRequest(first, count), to);
                case INPUT ->
                    ReadInputRegistersRequest.Serializer.encode(new ReadInputRegistersRequest(first, count), to);
            }
        });
        return new Request(table, first, count, pdu, "read " + table.span(first, count));
    }

    /** Function 5 or 6. */
    public static Request writeSingle(DataTable table, int address, int value) {
        return write(table, address, List.of(value), to -> {
            if (table.holdsBits()) {
                WriteSingleCoilRequest.Serializer.encode(new WriteSingleCoilRequest(address, value * 0xFF00), to);
            } else {
                WriteSingleRegisterRequest.Serializer.encode(new WriteSingleRegisterRequest(address, value), to);
            }
        });
    }

    /** Function 15 or 16, also for one value. */
    public static Request writeMultiple(DataTable table, int first, List<Integer> values) {
        int count = values.size();
        return write(table, first, values, to -> {
            ByteBuffer data = ByteBuffer.allocate(dataLength(table, count));
            if (table.holdsBits()) {
                BitSet bits = new BitSet();
                for (int index = 0; index < count; index++) {
                    bits.set(index, values.get(index) == 1);
                }
                data.put(bits.toByteArray());
                WriteMultipleCoilsRequest.Serializer.encode(
                        new WriteMultipleCoilsRequest(first, count, data.array()), to);
            } else {
                values.forEach(value -> data.putShort(value.shortValue()));
                WriteMultipleRegistersRequest.Serializer.encode(
                        new WriteMultipleRegistersRequest(first, count, data.array()), to);
            }
        });
    }

    /** The same request in the driver's own words, for the trace and for messages. */
    public Request meaning(String words) {
        return new Request(table, first, count, pdu, words);
    }

    public String meaning() {
        return meaning;
    }

    byte[] pdu() {
        return pdu.clone();
    }

    /** A read of the first item, which changes nothing and whose answer cannot equal it. */
    Request glance() {
        return read(table, first, 1);
    }

    /** Always so for functions 5 and 6; and for a read of 17 to 24 bits whose address begins with their byte count. */
    boolean mayEqualItsAnswer() {
        return answerLength(pdu) == pdu.length;
    }

    /** The length of the answer's PDU, unless it is an exception. */
    int answerLength() {
        return isRead() ? 2 + dataLength(table, count) : ACKNOWLEDGEMENT_LENGTH;
    }

    /** The least length of an answer's PDU that begins with these bytes, or 0 if none does. */
    int answerLength(byte[] start) {
        if (start.length == 0 || start[0] == (byte) (pdu[0] | EXCEPTION_FLAG)) {
            return EXCEPTION_LENGTH;
        }
        boolean fits = start[0] == pdu[0]
                && (!isRead() || start.length < 2 || Byte.toUnsignedInt(start[1]) == dataLength(table, count));
        return fits ? answerLength() : 0;
    }

    Answer answer(byte[] reply) throws BadReply {
        if (answerLength(reply) != reply.length) {
            throw BadReply.damaged("the answer to another request");
        }
        if (reply[0] != pdu[0]) {
            return new Answer.Refused(Byte.toUnsignedInt(reply[1]));
        }
        if (!isRead()) {
            if (!Arrays.equals(reply, Arrays.copyOf(pdu, ACKNOWLEDGEMENT_LENGTH))) {
                throw BadReply.damaged("the acknowledgement of another write");
            }
            return new Answer.Written();
        }
        ByteBuffer data = ByteBuffer.wrap(reply, 2, reply.length - 2).slice();
        List<Integer> values = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            values.add(table.holdsBits() ? data.get(index / 8) >> index % 8 & 1 : (int) data.getChar(2 * index));
        }
        return new Answer.Values(List.copyOf(values));
    }

    boolean isRead() {
        return pdu[0] <= LAST_READ_FUNCTION;
    }

    private static Request write(DataTable table, int first, List<Integer> values, Consumer<ByteBuffer> encoder) {
        checkSpan(table, first, values.size(), table.holdsBits() ? MOST_BITS_WRITTEN : MOST_REGISTERS_WRITTEN);
        String meaning = "write " + values + " to " + table.span(first, values.size());
        int highest = table.holdsBits() ? 1 : 0xFFFF;
        if (table != DataTable.COIL && table != DataTable.HOLDING
                || values.stream().anyMatch(value -> value < 0 || value > highest)) {
            throw new IllegalArgumentException("Modbus cannot " + meaning);
        }
        return new Request(table, first, values.size(), encoded(encoder), meaning);
    }

    private static void checkSpan(DataTable table, int first, int count, int most) {
        if (first < 0 || count < 1 || count > most || first > ADDRESSES - count) {
            throw new IllegalArgumentException("no Modbus request reaches " + table.span(first, count));
        }
    }

    private static int dataLength(DataTable table, int count) {
        return table.holdsBits() ? (count + 7) / 8 : 2 * count;
    }

    private static byte[] encoded(Consumer<ByteBuffer> encoder) {
        ByteBuffer buffer = ByteBuffer.allocate(LONGEST_PDU);
        encoder.accept(buffer);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
