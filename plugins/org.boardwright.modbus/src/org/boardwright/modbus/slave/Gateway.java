package org.boardwright.modbus.slave;

import java.time.Duration;
import java.util.List;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;

/** Slaves behind a Modbus TCP gateway, which answers exception 11 where none of them answers. */
public final class Gateway implements Device {
    private static final byte NO_ANSWER_FROM_TARGET = 11;

    private final Device slaves;
    private final Device itself = new TcpReceiver(body ->
            body[0] == 0 ? Slave.NOTHING : new byte[] {body[0], (byte) (body[1] | 0x80), NO_ANSWER_FROM_TARGET});

    private Gateway(Device slaves) {
        this.slaves = slaves;
    }

    /** These slaves on one line, with a gateway before them if it is a Modbus TCP connection. */
    public static Device ifNeeded(LineSettings line, List<? extends Device> slaves) {
        Device all = Device.shared(slaves);
        return line.framing() == LineSettings.Framing.TCP ? new Gateway(all) : all;
    }

    @Override
    public byte[] receive(int value) {
        byte[] answer = slaves.receive(value);
        byte[] refusal = itself.receive(value);
        return answer.length > 0 ? answer : refusal;
    }

    @Override
    public byte[] elapse(Duration quiet) {
        itself.elapse(quiet);
        return slaves.elapse(quiet);
    }
}
