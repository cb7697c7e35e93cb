package org.boardwright.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.driver.Script.hex;
import static org.boardwright.driver.modbus.LibraryTest.simulated;
import static org.boardwright.driver.modbus.LibraryTest.site;

import java.util.Map;
import java.util.Optional;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.link.LinkException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Devices that the library lacks can be described too. Their registers and frames are from their manuals. */
class OtherDevicesTest {
    /** Its commands are values that are written to address 0. */
    private static final String E5CC = """
            device e5cc {
                before { write holding 0 0x0001 write holding 0 0x0700 }
                after { write holding 0 0x0500 write holding 0 0x0600 no_reply wait 1500 ms }
                setting control holding 0x2D14 choices { on_off = 0 pid = 1 }
                output state holding 0 choices { run = 0x0100 stop = 0x0101 } write_only
            }""";

    private static final String TK = """
            device tk {
                reading temperature input 0x03E8 s16 decimals point
                reading point input 0x03E9 range 0 to 3 default %d
                setting setpoint holding 0 s16 decimals point
            }""";
    private static final String XY_MD02 = """
            device xy {
                reading temperature input 1 s16 factor 0.1 unit "°C"
                reading humidity input 2 factor 0.1 unit "%"
            }""";

    @Test
    void theOmronIsUnlockedWrittenSavedAndReset() {
        Rig rig = simulated(site(E5CC, "e5cc", "baud 9600", "address 1 set control pid"));
        assertThat(Rig.differences(rig.download(false))).isEmpty();
        assertThat(rig.sent())
                .containsSubsequence(
                        hex("01 06 00 00 00 01"),
                        hex("01 06 00 00 07 00"),
                        hex("01 06 2D 14 00 01"),
                        hex("01 06 00 00 05 00"),
                        hex("01 06 00 00 06 00"),
                        hex("01 03 2D 14 00 01"));
    }

    @Test
    void theOmronStopsOnlyWhenOutputsMayMove() {
        Rig rig = simulated(site(E5CC, "e5cc", "baud 9600", "address 1 set state stop"));
        rig.download(false);
        assertThat(rig.sent()).doesNotContain(hex("01 06"));
        rig.download(true);
        assertThat(rig.sent()).contains(hex("01 06 00 00 01 01 49 9A"));
    }

    @ParameterizedTest
    @CsvSource({"0, 00 19", "1, 00 FA", "2, 09 C4"})
    void theAutonicsSetPointFollowsTheDecimalsThatItReports(int decimals, String raw) {
        Rig rig = simulated(site(TK.formatted(decimals), "tk", "baud 9600", "address 1 set setpoint 25"));
        assertThat(Rig.differences(rig.download(false))).isEmpty();
        assertThat(rig.sent()).containsSubsequence(hex("01 04 03 E9 00 01"), hex("01 06 00 00 " + raw));
    }

    @Test
    void theHumiditySensorGivesItsPublishedValues() throws LinkException {
        Rig rig = new Rig(
                site(XY_MD02, "xy", "baud 9600", "address 1"),
                new Script().on(hex("01 04 00 01 00 02 20 0B"), hex("01 04 04 01 31 02 22 2A CE")));
        assertThat(rig.poll(Optional.empty())).isEqualTo(Map.of("temperature", "30.5", "humidity", "54.6"));
    }

    @Test
    void theR4dcb08TellsItsAddressAtUnit255() throws LinkException {
        Rig rig = new Rig(
                site("device ask { reading slave holding 0xFE }", "ask", "baud 9600", "address 255"),
                new Script().on(hex("FF 03 00 FE 00 01 F0 24"), hex("FF 03 02 00 01 50 50")));
        assertThat(rig.poll(Optional.empty())).containsEntry("slave", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setting slave holding 0x0101           | set slave 8        | 01 06 01 01 00 08 D8 30
            setting both holding 0x0101 u32        | set both 2106752   | 01 10 01 01 00 02 04 00 20 25 80 25 09
            setting level holding 0 unit "mV"      | set level 1000 mV  | 01 06 00 00 03 E8 89 74
            """)
    void aPublishedWriteIsSentByteForByte(String point, String statement, String frame) {
        Rig rig = simulated(site("device other { " + point + " }", "other", "baud 9600", "address 1 " + statement));
        assertThat(Rig.differences(rig.download(false))).isEmpty();
        assertThat(rig.sent()).contains(hex(frame));
    }
}
