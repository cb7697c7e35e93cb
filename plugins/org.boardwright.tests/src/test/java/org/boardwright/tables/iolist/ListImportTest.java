package org.boardwright.tables.iolist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.tables.TableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListImportTest {
    private static final String HEADER = "board,terminal,signal,type\n";

    @TempDir
    Path folder;

    private Lists lists;

    @BeforeEach
    void copyTheExample() throws IOException {
        lists = new Lists(folder).withExample();
    }

    @Test
    void onlyTheChangedWordsChange() throws Exception {
        Imported imported = lists.take(HEADER + "KILN2,CH 8,Preheat,type S\nkiln2,0,inlet,Pt-100\n");
        assertThat(lists.text("kilns")).isEqualTo(Lists.example("kilns").replace("tc_k adjust", "tc_s adjust"));
        assertThat(imported.files()).hasSize(1);
    }

    @Test
    void manyRowsOfOneBoardFindTheirPlaces() throws Exception {
        Files.writeString(folder.resolve("z.boards"), """
                bus z { port "COM9" line rs485 baud 9600 }
                io485 many on z {
                    address 1
                    input 3 c // Stays.
                    input 6 f
                }
                """);
        lists.take(
                HEADER + "many,R2,q,\nmany,DI8,h,\nmany,DI2,b,\nmany,DI6,g,\nmany,DI1,a,\nmany,R1,p,\nmany,DI4,d,\n");
        assertThat(lists.text("z")).endsWith("""
                    address 1
                    input 1 a
                    input 2 b
                    input 3 c // Stays.
                    input 4 d
                    input 6 g
                    input 8 h
                    relay 1 p
                    relay 2 q
                }
                """);
    }

    @Test
    void aFileKeepsItsEncodingAndLineEnds() throws Exception {
        Charset legacy = Charset.forName("windows-1252");
        String text = Lists.example("clay").replace("\n", "\r\n");
        Files.writeString(folder.resolve("clay.boards"), text, legacy);
        lists.take(HEADER + "pumps,DI 4,tank_empty,\n");
        assertThat(Files.readString(folder.resolve("clay.boards"), legacy))
                .isEqualTo(text.replace("tank_full\r\n", "tank_full\r\n    input 4 tank_empty\r\n"));
    }

    @Test
    void anInheritedSignalIsOverriddenAndItsThermostatFollows() throws Exception {
        lists.take(HEADER + "kiln1,8,warm up,\n");
        assertThat(lists.text("kilns"))
                .startsWith(Lists.example("kilns")
                        .substring(0, Lists.example("kilns").indexOf("address 129")))
                .contains(
                        "channel 8 warm_up tc_k\n",
                        "thermostat 0 follows warm_up setpoint 450 °C hysteresis 5 °C limit 200 °C");
    }

    @Test
    void alarmsAndPanelsFollowARenamedSignal() throws Exception {
        lists.take(lists.export(false).replace(",chamber,", ",inside,"));
        assertThat(lists.text("dryer")).isEqualTo(Lists.example("dryer").replaceAll("(?<!drying )chamber", "inside"));
    }

    @Test
    void anEmptyCellRemovesAnOptionAndAMissingColumnKeepsIt() throws Exception {
        assertThat(lists.statements("board,terminal,signal,high\ndryer,C4,humidity,\n"))
                .containsExactly("pin C4 humidity adc vref supply unit \"%\" factor 20 offset 0 label \"HUMID\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiln1,2,x,Pt-100            | channel 2 x pt100
            kiln1,CH02,x,RTD PT 100 3-wire | channel 2 x pt100
            kiln1,2.0,x,pt1000          | channel 2 x pt1000
            kiln1,10,x,type K           | channel 10 x tc_k
            kiln1,CN1 channel 10,x,K-type thermocouple | channel 10 x tc_k
            kiln1,10,x,NiCr-Ni          | channel 10 x tc_k
            kiln1,10,x,J (DIN)          | channel 10 x tc_j_din
            kiln1,10,x,±50 mV           | channel 10 x mv50
            kiln1,18,x,4-20mA           | channel 18 x current_4_20
            kiln1,18,x,4…20 MA          | channel 18 x current_4_20
            kiln1,18,x,0 to 20 mA       | channel 18 x current
            kiln1,18,TT-101,±2V         | channel 18 TT_101 voltage tag "TT-101"
            kiln1,18,1st stage,voltage  | channel 18 _1st_stage voltage
            pumps,R3,x,                 | relay 3 x
            pumps,3,x,DO                | relay 3 x
            pumps,T2,x,                 | temperature 2 x
            pumps,AI2,pressure,4-20 mA  | analog_in 2 pressure current_4_20 scale 0 to 6 "bar"
            dryer,PC2,x,DS18B20         | pin C2 x ds18b20
            press,I06,x,                | input i06 x
            door_display,3,x,input      | input 3 x
            """)
    void usualSpellingsAreUnderstood(String row, String statement) throws Exception {
        assertThat(lists.statements(HEADER + row)).containsExactly(statement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiln1,2,x,Pt-10                | 'Pt-10' is not a known type; did you mean 'pt100'?
            kiln1,2,x,type K               | channel 2
            kiln1,10,x,type J              | write 'J USA' or 'J DIN'
            kiln1,18,x,0-10V               | 18
            kiln1,CH18,x,0-10V             | voltage (±2 V)
            kiln1,24,x,Pt100               | the numbers run from 0 to 23
            kiln1,-2,x,Pt100               | does not name one terminal
            kiln1,1.5,x,Pt100              | does not name one terminal
            kiln1,2,,Pt100                 | name is missing
            kiln1,2,x,                     | type is missing
            kiln1,2,inlet,Pt100            | inlet
            kiln1,3,x,Pt100                | is also in
            kiln1,9,firing,type T          | 1050 °C
            kiln1,0,flue,                  | flue
            kiln1,2,#REF!,Pt100            | holds an error
            kiln1,2,x,Pt100,more           | more cells than the header
            kiln1,2,"x,Pt100               | never closed
            kiln1,PB 2,x,input             | share one function
            kiln_card,2,x,Pt100            | a bus or a template
            pumps,1,x,0-10V                | does not name one terminal
            press,i87,x,input              | does not name one terminal
            stranger,1,x,4-20mA            | do not show its type
            """)
    void aBadRowIsNamedAndNothingIsImported(String row, String words) throws Exception {
        assertThatThrownBy(() -> lists.take("Title\n\n" + HEADER + "kiln1,3,good,Pt100\n" + row + "\n"))
                .isInstanceOf(TableException.class)
                .hasMessageStartingWith("list, row 5: error: ")
                .hasMessageContaining(words);
        assertThat(lists.text("kilns")).isEqualTo(Lists.example("kilns"));
        assertThat(folder.resolve("new.boards")).doesNotExist();
    }

    @Test
    void everyBadRowIsNamedAtOnce() {
        assertThatThrownBy(() -> lists.take(HEADER + "kiln1,2,a,type K\nkiln1,3,b,nonsense\n"))
                .hasMessageMatching("(?s)\\S+ row 2: .*\n\\S+ row 3: .*");
    }

    @Test
    void aListDoesNotMoveABoard() {
        assertThatThrownBy(() -> lists.take("board,address,terminal,signal\nkiln1,130,0,inlet\n"))
                .hasMessageContaining("kiln1 has the address 129");
    }

    @Test
    void whatATerminalNeedsIsAdded() throws Exception {
        assertThat(lists.statements(HEADER + "press,i31,a,\npress,i20,b,\n"))
                .containsExactlyInAnyOrder("input i31 a", "input i20 b", "input_modules 0 1 2 3");
    }

    @Test
    void aRangeBecomesAScaleOrAFactor() throws Exception {
        assertThat(
                        lists.statements(
                                "board;terminal;signal;type;range\nkiln1;18;a;4-20mA;-50 - -2,5 mbar\ndryer;C5;b;adc;10..60 %\n"))
                .containsExactlyInAnyOrder(
                        "channel 18 a current_4_20 scale -50 to -2.5 \"mbar\"",
                        "pin C5 b adc unit \"%\" factor 10 offset 10");
    }

    @Test
    void whatCannotBeHeldIsReported() throws Exception {
        assertThat(lists.take("board,terminal,signal,unit,high,cable\nkiln1,0,inlet,degC,90,W1\n")
                        .notes())
                .satisfiesExactly(note -> assertThat(note).endsWith("not imported: 'cable'"), note -> assertThat(note)
                        .contains("row 2: 'high' cannot be set"));
    }

    @Test
    void aNewBoardJoinsItsBusOnlyWithAnAddress() throws Exception {
        assertThatThrownBy(() -> lists.take("board,bus,terminal,signal,type\nkiln3,kilns,8,top,type K\n"))
                .hasMessageContaining("kiln3 has no address");
        lists.take("board,bus,address,terminal,signal,type\nkiln3,kilns,0x83,8,top,type K\n");
        assertThat(lists.text("kilns"))
                .isEqualTo(Lists.example("kilns")
                        + "\nipc52 kiln3 on kilns {\n    address 131\n\n    channel 8 top tc_k\n}\n");
    }

    @Test
    void aSiteStartsAsASpreadsheet(@TempDir Path empty) throws Exception {
        Imported imported = new Lists(empty).take("""
                Card;Channel;Tag;Sensor;Unit
                Oven 1;0;Inlet;PT100;°F
                ;1;SPARE;;
                ;2;;spare;
                ;8;Top;Type K;°F
                """);
        assertThat(new Lists(empty).text("new")).isEqualTo("""
                bus Oven_1_bus {
                    port "set-the-port-of-Oven_1_bus"
                    line rs232
                    baud 19200
                }

                ipc52 Oven_1 on Oven_1_bus {
                    address 128 // Not from the I/O list: check it.
                    unit fahrenheit

                    channel 0 Inlet pt100 tag "Inlet"
                    channel 8 Top tc_k tag "Top"
                }
                """);
        assertThat(imported.notes()).hasSize(2);
    }

    @Test
    void aFileThatCannotBeSavedUndoesTheOthers() throws Exception {
        Imported imported = lists.prepare((HEADER + "pumps,R3,a,\nkiln1,2,b,Pt100\n").getBytes(StandardCharsets.UTF_8));
        Files.delete(folder.resolve("kilns.boards"));
        Files.createDirectory(folder.resolve("kilns.boards"));
        assertThatThrownBy(imported::save).hasMessageContaining("kilns.boards: error: this cannot be saved");
        assertThat(lists.text("clay")).isEqualTo(Lists.example("clay"));
    }
}
