package org.boardwright.driver.ipc52.simulator;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.ipc52.settings.HandSteps;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Checksum;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.ipc52.Ipc52Facts;

/** An IPC 52 with its DIP switches. */
public final class Ipc52Simulator implements Simulator {
    /** The switches that the firmware reads when the power comes, and which reading of the checksum it follows. */
    public record Switches(boolean fahrenheit, boolean checksum, boolean setUpMode, boolean sumsWholeValues) {}

    private final CardMemory memory = new CardMemory();
    private final Inputs inputs = new Inputs(memory);
    private Switches switches;
    private Firmware firmware;

    /** A card as it leaves the factory. */
    public Ipc52Simulator(Switches switches) {
        this.switches = switches;
        this.firmware = boot(memory, inputs, switches);
    }

    /** A fresh card waits in SET-UP mode; a commissioned one runs. */
    public static Ipc52Simulator of(BoardConfig board, Start start) {
        boolean fahrenheit = Ipc52Facts.unit(board.stated()) == TemperatureScale.FAHRENHEIT;
        Ipc52Simulator card = new Ipc52Simulator(
                new Switches(fahrenheit, board.stated().isOn(Checksum.class), start == Start.FRESH, false));
        if (start == Start.COMMISSIONED) {
            card.memory.commission(board);
        }
        return card;
    }

    public CardMemory memory() {
        return memory;
    }

    /** Switches the card off, moves the switches, and switches it on. */
    public void restart(Switches moved) {
        switches = moved;
        firmware = boot(memory, inputs, moved);
    }

    @Override
    public void follow(NextStep step) {
        restartIn(step.id().equals(HandSteps.TO_SET_UP_MODE));
    }

    @Override
    public Optional<String> switchMode() {
        restartIn(!switches.setUpMode());
        return Optional.of(switches.setUpMode() ? "SET-UP mode" : "RUN mode");
    }

    @Override
    public byte[] receive(int value) {
        return bytes(firmware.receive(value));
    }

    @Override
    public byte[] elapse(Duration quiet) {
        return bytes(firmware.elapse(quiet));
    }

    private void restartIn(boolean setUpMode) {
        restart(new Switches(switches.fahrenheit(), switches.checksum(), setUpMode, switches.sumsWholeValues()));
    }

    private static Firmware boot(CardMemory memory, Inputs inputs, Switches switches) {
        memory.fahrenheit = switches.fahrenheit();
        memory.outputs = 0;
        memory.pbOutputs = 0;
        memory.calibrating = false;
        memory.buzzer = false;
        memory.scanning = true;
        return switches.setUpMode()
                ? new SetUpFirmware(memory, inputs)
                : new RunFirmware(memory, inputs, switches.checksum(), switches.sumsWholeValues());
    }

    private static byte[] bytes(IntStream values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        values.forEachOrdered(bytes::write);
        return bytes.toByteArray();
    }
}
