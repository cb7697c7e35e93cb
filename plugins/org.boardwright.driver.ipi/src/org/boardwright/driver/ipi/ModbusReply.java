package org.boardwright.driver.ipi;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.ModbusRtuFrame;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.ReplyFormat;

/** The reply to one request: from that slave, for that function, and of the size asked for. */
record ModbusReply(int slave, ModbusRequestPdu request) implements ReplyFormat<ModbusAnswer> {
    private static final int EXCEPTION_FLAG = 0x80;

    /** An exception: the slave, the function, the code and the CRC. A read's words come on top of as many. */
    private static final int SHORTEST = 5;

    private static final int WRITE_REPLY = 8;

    /** The CRC of a frame's slave and PDU, as the wire carries it. */
    static ByteBuffer crc(int slave, ByteBuffer pdu) {
        Crc16 crc = new Crc16();
        crc.update(slave);
        crc.update(pdu.duplicate());
        return ByteBuffer.allocate(2).order(ByteOrder.LITTLE_ENDIAN).putShort(0, (short) crc.getValue());
    }

    @Override
    public int length(byte[] start) {
        if (start.length > 0 && Byte.toUnsignedInt(start[0]) != slave) {
            return NO_START;
        }
        if (start.length < 2 || Byte.toUnsignedInt(start[1]) == (request.getFunctionCode() | EXCEPTION_FLAG)) {
            return SHORTEST;
        }
        if (start[1] != request.getFunctionCode()) {
            return NO_START;
        }
        if (request instanceof ReadHoldingRegistersRequest read) {
            int bytes = 2 * read.quantity();
            return start.length < 3 || start[2] == bytes ? SHORTEST + bytes : NO_START;
        }
        return WRITE_REPLY;
    }

    @Override
    public ModbusAnswer decode(byte[] bytes) throws BadReply {
        if (!(new ModbusRtuResponseFrameParser().parse(bytes)
                instanceof ModbusRtuResponseFrameParser.Accumulated parsed)) {
            throw BadReply.damaged("a malformed frame");
        }
        ModbusRtuFrame frame = parsed.frame();
        ByteBuffer pdu = frame.pdu();
        if (!crc(slave, pdu).equals(frame.crc())) {
            throw BadReply.damaged("a wrong CRC");
        }
        if ((pdu.get(0) & EXCEPTION_FLAG) != 0) {
            return new ModbusAnswer.Refused(Byte.toUnsignedInt(pdu.get(1)));
        }
        if (request instanceof WriteMultipleCoilsRequest write) {
            if (!WriteMultipleCoilsResponse.Serializer.decode(pdu)
                    .equals(new WriteMultipleCoilsResponse(write.address(), write.quantity()))) {
                throw BadReply.damaged("the acknowledgement of another write");
            }
            return new ModbusAnswer.Written();
        }
        CharBuffer words = ByteBuffer.wrap(
                        ReadHoldingRegistersResponse.Serializer.decode(pdu).registers())
                .asCharBuffer();
        return new ModbusAnswer.Words(words.chars().boxed().toList());
    }
}
