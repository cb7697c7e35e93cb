package org.boardwright.driver.modbus;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.Rig;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Points;
import org.boardwright.testkit.FaultSweep;
import org.boardwright.testkit.RandomHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModbusSweepTest {
    private static final String SETS = "set point 1 set setpoint 104.5 °C";
    private static final Points POINTS =
            DeviceBoard.of(Rig.board(Kiln.file(""))).description().points();

    @Test
    void withStepsAroundTheWrites() {
        sweep(Kiln.file(SETS))
                .except(
                        "a 'before' or 'after' step without an answer is not repeated, so the download fails and says so",
                        breach -> breach.detail().contains("got no answer, and was not repeated"))
                .run("described device with steps");
    }

    @Test
    void withOutputs() {
        sweep(withoutSteps("set latch on set run on"))
                .withOutputs()
                .splittingReplies()
                .run("described device with outputs");
    }

    @Test
    void overModbusTcp() {
        sweep(withoutSteps("set mode low set limit 1120 °C")
                        .replace("port \"COM1\" line rs485 baud 19200", "port \"modbus-tcp://127.0.0.1\""))
                .run("described device over Modbus TCP");
    }

    @Test
    void noHistoryGivesFalseConfidence(@TempDir Path scratch) throws IOException {
        String text = Kiln.file(
                        "set point <0|1> set setpoint <900|950> °C set mode <high|low> set latch <on|off> set run <on|off>")
                .replace("modbus x on", "modbus NAME on")
                .replace("max_read 8", "by_hand jumper \"<Open|Close> it.\"");
        RandomHistory.play(new RandomHistory.Subject(text, board -> held((DeviceSimulator) board)), 1, scratch);
    }

    private static String withoutSteps(String statements) {
        return Kiln.file(statements).replaceAll("(before|after) \\{.*", "");
    }

    private static FaultSweep<DeviceSimulator> sweep(String file) {
        BoardConfig board = Rig.board(file);
        DevicePoint run = POINTS.named("run").orElseThrow();
        return new FaultSweep<>(
                new ModbusDriver(),
                board,
                () -> new DeviceSimulator(board, Simulator.Start.FRESH),
                ModbusSweepTest::held,
                simulator -> Map.of("run", simulator.held(run)));
    }

    private static Map<String, BigInteger> held(DeviceSimulator simulator) {
        return POINTS.stream()
                .filter(DevicePoint::isWritable)
                .collect(Collectors.toMap(DevicePoint::name, simulator::held));
    }
}
