package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.protocol.SetUpCommand;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command against a card that only follows a script, with the bytes worked out from the manual. */
class CommandBytesTest {
    /** Echoes each byte, and answers once the expected request is complete. */
    private static Tap scripted(String request, String answer) {
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        return new Tap(value -> {
            heard.write(value);
            boolean complete = Kiln.HEX.formatHex(heard.toByteArray()).endsWith(request);
            return Kiln.HEX.parseHex((Kiln.HEX.toHexDigits((byte) value) + " " + (complete ? answer : "")).strip());
        });
    }

    private static CardLine line(Device device) {
        return new CardLine(new Link(new MemoryWire(device), LineSettings.plain("test", 19_200), Trace.NONE));
    }

    private static int[] numbers(String text) {
        return text == null
                ? new int[0]
                : Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "SET_NAME, 129, 42 81",
        "SET_CHANNEL_TYPE, 8 4, 43 08 04",
        "START_CALIBRATION,, 44",
        "CALIBRATE_OFFSET, 64, 45 40",
        "STOP_CALIBRATION,, 47",
        "ADJUST_COLD_JUNCTION, 0 2 168, 48 00 02 A8",
        "SET_OUTPUT_FUNCTION, 49, 4B 31",
        "SET_ADJUSTMENT, 8 0 0 90, 4F 08 00 00 5A",
        "SET_PB_FUNCTION, 52, 50 34",
        "SET_THERMOSTAT_CHANNEL, 7 23, 52 07 17",
        "SET_SETPOINT, 0 0 2 168, 53 00 00 02 A8",
        "SET_HYSTERESIS, 1 0 0 90, 54 01 00 00 5A",
        "SET_LIMIT, 2 0 2 168, 55 02 00 02 A8",
        "SET_RAMP, 255, 56 FF"
    })
    void setUpWrites(SetUpCommand command, String parameters, String request) throws Exception {
        Tap card = scripted(request, "");
        line(card).setUpCard().tell(command, "", numbers(parameters));
        assertThat(Kiln.HEX.formatHex(card.heard())).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource({
        "READ_NAME, 41, 1",
        "READ_CONFIGURATION, 49, 31",
        "READ_COLD_JUNCTION, 4A, 3",
        "READ_CHANNELS, 4C, 75",
        "READ_ADJUSTMENTS_AND_THERMOSTAT, 51, 153"
    })
    void setUpReads(SetUpCommand command, String request, int length) throws Exception {
        Tap card = scripted(request, "81 ".repeat(length));
        assertThat(line(card).setUpCard().ask(command)).hasSize(length).containsOnly(0x81);
        assertThat(Kiln.HEX.formatHex(card.heard())).isEqualTo(request);
    }

    @Test
    void gainCalibrationEndsWithADollarSign() throws Exception {
        Tap card = scripted("46 47", "24");
        line(card).setUpCard().calibrateGain(0x47, "");
        assertThat(Kiln.HEX.formatHex(card.heard())).isEqualTo("46 47");
    }

    @ParameterizedTest
    @CsvSource({
        "SET_ACTIVE_CHANNELS, 3 131 1, 10 00 03 08 03 00 01, 0",
        "SET_SETPOINT, 0 0 2 168, 11 00 00 00 00 00 02 0A 08, 0",
        "SET_HYSTERESIS, 7 0 0 90, 12 00 07 00 00 00 00 05 0A, 0",
        "SET_PB_LINES, 165, 13 0A 05, 0",
        "SET_OUTPUT_LINES, 128, 14 08 00, 0",
        "READ_PB_LINES,, 15, 1",
        "START_STREAMING, 0 46 224, 16 00 00 02 0E 0E 00, 0",
        "STOP_STREAMING,, 17, 0",
        "READ_LOGGER_RATE,, 18, 1",
        "SET_LOGGER_RATE, 5, 19 00 05, 0",
        "USE_CELSIUS,, 1A, 0",
        "USE_FAHRENHEIT,, 1B, 0",
        "READ_LOG_LENGTH,, 1C, 2",
        "ABORT_LOG,, 1E, 0",
        "READ_CONFIGURATION,, 1F, 29",
        "READ_COLD_JUNCTION,, 20, 3",
        "READ_CHANNEL, 23, 21 01 07, 3",
        "READ_CHANNELS,, 22, 75",
        "BUZZER_OFF,, 23, 0",
        "BUZZER_ON,, 24, 0",
        "BEEP,, 25, 0",
        "STOP_SCANNING,, 26, 0",
        "START_SCANNING,, 27, 0",
        "READ_MINIMUM, 8, 28 00 08, 3",
        "READ_MAXIMUM, 16, 29 01 00, 3",
        "RESET_MINIMUM_AND_MAXIMUM, 9, 2A 00 09, 0"
    })
    void runCommands(RunCommand command, String parameters, String request, int values) throws Exception {
        Tap card = scripted("81 " + request, "0A 05 ".repeat(values));
        assertThat(line(card).runCard(129, false).ask(command, numbers(parameters)))
                .containsExactly(IntStream.range(0, values).map(index -> 0xA5).toArray());
        assertThat(Kiln.HEX.formatHex(card.heard())).isEqualTo("81 " + request);
    }

    @Test
    void theLogIsHighLowSignUpToThreeEndBytes() throws Exception {
        Tap card =
                scripted("81 1D 00 08", "00 02 0A 08 00 00  00 00 0A 0A 00 01  0A 0A 0A 0A 0A 0A".replace("  ", " "));
        assertThat(line(card).runCard(129, false).log(8, () -> false)).containsExactly(680, -170);
    }

    @Test
    void aCancelledLogIsAborted() {
        Tap card = scripted("81 1D 00 08", "00 02 0A 08 00 00");
        assertThatThrownBy(() -> line(card).runCard(129, false).log(8, () -> true))
                .isInstanceOf(CancellationException.class);
        assertThat(Kiln.HEX.formatHex(card.heard())).startsWith("81 1D 00 08 81 1E");
    }

    /** The cold junction reads 00 F0 00, which sums to 0F by nibbles and F0 by values; 17 + 2 + 10 + 8 is 25 hex, 17 + 2 + 168 is BB. */
    @ParameterizedTest
    @CsvSource({"00 0F, 02 05", "0F 00, 0B 0B"})
    void anAnswerDecidesHowRequestsAreSummed(String answerSum, String requestSum) throws Exception {
        Tap card = scripted("81 20 02 00", "00 00 0F 00 00 00 " + answerSum);
        line(card).runCard(129, true).tell(RunCommand.SET_SETPOINT, "", 0, 0, 2, 168);
        assertThat(Kiln.HEX.formatHex(card.heard()))
                .isEqualTo("81 20 02 00 81 11 00 00 00 00 00 02 0A 08 " + requestSum);
    }

    @ParameterizedTest
    @CsvSource({
        "00 05 00 06, wrong checksum",
        "00 05 00, 3 of its 4 bytes",
        "00 15 01 05, data byte above 0F",
        "00 05 00 05 00, too long"
    })
    void aBadAnswerIsRetriedAndNeverBecomesAValue(String answer, String cause) {
        Tap card = scripted("81 18 01 08", answer);
        assertThatThrownBy(() -> line(card).runCard(129, true).ask(RunCommand.READ_LOGGER_RATE))
                .hasMessageContaining(cause);
        assertThat(Kiln.HEX.formatHex(card.heard()))
                .isEqualTo("81 18 01 08 ".repeat(5).strip());
    }

    @Test
    void signAndMagnitudeComeInThreeOrders() {
        assertThat(Signed.written(15_620, 1)).containsExactly(1, 0x00, 0x3D, 0x04);
        assertThat(Signed.written(-27)).containsExactly(0x01, 0x00, 0x1B);
        assertThat(Signed.measured(new int[] {0x02, 0xA8, 1}, 0)).isEqualTo(-680);
        assertThat(Signed.stored(new int[] {0xA8, 0x02, 0}, 0)).isEqualTo(680);
        assertThat(Signed.isValid(Signed.stored(new int[] {0xFF, 0xFF, 0xFF}, 0)))
                .isFalse();
        assertThatThrownBy(() -> Signed.written(65_536)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theAnswerToCommand81IsCutAsTheManualNumbersIt() {
        // The manual counts from 1 and includes the echo.
        int[] values = new int[153];
        Map.of(71, 0x1B, 73, 1, 77, 0x04, 78, 0x3D, 119, 90, 129, 23, 130, 0xA8, 131, 2, 154, 20)
                .forEach((place, value) -> values[place - 2] = value);
        int[] configuration = new int[31];
        Map.of(2, 1, 3, 9, 26, 8, 27, 1, 29, 0x80, 31, 1, 32, 4)
                .forEach((place, value) -> configuration[place - 2] = value);
        CardState state = CardState.ofSetUp(200, configuration, values);
        assertThat(state.fields().stream()
                        .filter(field -> state.get(field) != 0)
                        .map(field -> field.key() + "=" + state.get(field)))
                .containsExactlyInAnyOrder(
                        "address=200",
                        "unit=1",
                        "channel.0.type=9",
                        "channel.23.type=8",
                        "activation=8388609",
                        "output_lines=1",
                        "pb_lines=4",
                        "channel.23.adjust=-27",
                        "thermostat.1.setpoint=15620",
                        "thermostat.7.hysteresis=90",
                        "thermostat.7.channel=23",
                        "thermostat.0.limit=680",
                        "ramp=20");
    }
}
