package org.boardwright.tables.iolist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.tables.TableFile;
import org.boardwright.tables.TableRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists with the columns that plants really use. A slash stands for the end of a row. */
class ListColumnsTest {
    @TempDir
    Path folder;

    private Lists lists;

    @BeforeEach
    void writeTheProject() throws IOException {
        lists = new Lists(folder);
        Files.writeString(folder.resolve("a.boards"), """
                bus water { port "COM3" line rs485 baud 9600 }
                io485 well on water {
                    address 4
                    relay 2 stirrer on
                    analog_in 2 depth current
                }
                """);
    }

    private static String csv(String rows) {
        return rows.replace(" / ", "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tag,Channel,Signal / LT-7,AI2,4-20mA                            | analog_in 2 LT_7 current_4_20 tag "LT-7"
            Tag,Channel,I/O Type,Signal / LT-7,1,AI,0-10 V                  | analog_in 1 LT_7 voltage tag "LT-7"
            Tag,Channel,Type,Sensor / LS-7,1,DI,float switch                | input 1 LS_7 tag "LS-7"
            Tag,Channel,Type,Range / LT-7,1,AI,4-20 mA                      | analog_in 1 LT_7 current_4_20 tag "LT-7"
            Tag,Channel,Type / LT-7,AI2,AI                                  | analog_in 2 LT_7 current tag "LT-7"
            tag,terminal,signal,type / TT-7,T1,temperature,temperature      | temperature 1 temperature tag "TT-7"
            Terminal,Channel,Tag / 5,DI5,LS-7                               | input 5 LS_7 tag "LS-7"
            Terminal,Channel,Tag / X2:14,DI5,LS-7                           | input 5 LS_7 tag "LS-7"
            Tag,Address / LS-7,DI5                                          | input 5 LS_7 tag "LS-7"
            Channel,Tag,Address / DI5,LS-7,%IX2.4                           | input 5 LS_7 tag "LS-7"
            Device,Channel,Tag / Float switch,DI5,LS-7                      | input 5 LS_7 tag "LS-7" description "Float switch"
            Device,Device type,Board,Channel,Tag / Float,Switch,well,DI5,a  | input 5 a tag "a" description "Float"
            Channel,Tag,State / DO2,mixer,NO                                | relay 2 mixer on tag "mixer"
            Channel,Tag,State / DO2,mixer,N.C.                              | relay 2 mixer on tag "mixer"
            Channel,Tag,Type,Min,Max,Unit / AI1,a,4-20mA,0,9,Unit 2         | analog_in 1 a current_4_20 scale 0 to 9 "" tag "a"
            Channel,Tag,Type,EU Min,EU Max,EU Units / AI1,a,4-20mA,0,9,m    | analog_in 1 a current_4_20 scale 0 to 9 "m" tag "a"
            Channel,Tag,Type / DI3,a,DI 24VDC                               | input 3 a tag "a"
            Channel,Tag,Type / 3,a,Digital input (PNP)                      | input 3 a tag "a"
            Channel,Tag,Type / DI3,a,Digital                                | input 3 a tag "a"
            Channel,Tag,Type / 3,a,Binary Output                            | relay 3 a tag "a"
            Channel,Tag,Type / 1,a,AI 4-20 mA 2-wire HART                   | analog_in 1 a current_4_20 tag "a"
            Channel,Tag,Type / DI1,SPARE,DI / AI1,,AI / DI2,spare,input     | input 2 spare tag "spare"
            Channel,Tag,Type / 1,a,AO 0-10V                                 | analog_out 1 a tag "a"
            """)
    void cellsCountAsWellAsHeadings(String rows, String statement) throws Exception {
        assertThat(lists.statements(csv(rows))).containsExactly(statement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Terminal,Channel,Tag,Type / 7,2,a,DI            | 1 | name the right one with --column terminal=Terminal or --column terminal=Channel
            Terminal,Address,Tag,Type / 7,DI2,a,DI          | 1 | they disagree
            Terminal,Where,Tag,Type / 7,DI2,a,DI            | 1 | 'Where' names other ones
            Tag,Address,Type / Stop,I0.2,Digital Input      | 1 | no column for the terminal; name it with --column terminal=HEADING. The headings are 'Tag', 'Address', 'Type'
            Wired to,Tag / DI1,a                            | 1 | --column terminal="Wired to"
            Channel,Signal / AI1,4-20mA                     | 1 | '4-20mA' is a type
            Device,Channel,Tag / Pump,DI1,a / Pump,DO1,b    | 1 | may name devices in the field
            Channel,Tag,Offset / T1,a,0 / T2,b,1 / DI1,c,2 / DI2,d,3 | 1 | increase row by row, like addresses
            Channel,Tag,State / DO1,a,on / DO2,b,NO         | 3 | never taken as a state
            Channel,Tag / I1.0,a                            | 2 | does not name one terminal
            Channel,Tag,Type / AO1,a,AI 0-10V               | 2 | cannot be 'AI 0-10V'
            Channel,Tag,Type / AO1,a,AO 4-20mA              | 2 | not a known type
            Channel,Tag,Type / AI1,a,±10 V                  | 2 | not a known type
            Channel,Tag,Type / AI1,a,Digital                | 2 | cannot be 'Digital'
            Channel,Tag,Type / AI1,a,AI                     | 2 | does not say enough
            Channel,Tag,Type,Signal / 1,a,DO,4-20mA         | 2 | no terminal is both 'DO' and '4-20mA'
            Channel,Tag,Type / 1,a,Pt100                    | 2 | has no terminal of this type
            Channel,Name / DI1,LS-7 / DI2,ls-7              | 3 | also names input 1 of well, in row 2
            Channel,Name / DI1,Depth                        | 2 | analog_in 2 of well has the name 'Depth' already
            Channel,Tag,Type / DI1,a,x / DI2,b,x / DI3,c,x  | 2 | (also in rows 3, 4)
            board,board_type,terminal,signal,type / n,ipc52,20,a,0-10 V | 2 | channel 20 cannot be '0-10 V'; it takes
            board,board_type,terminal,signal,type,range / n,ipc52,20,a,0-2 V,0..5 | 2 | not from 0
            """)
    void whatIsDoubtfulIsRefusedOnce(String rows, int row, String words) {
        assertThatThrownBy(() -> lists.take(csv(rows)))
                .hasMessageStartingWith("list, row " + row + ": error: ")
                .hasMessageContaining(words)
                .hasMessageNotContaining("\n");
    }

    @Test
    void aClashNamesTheOtherRowAndNoLineOfAnUnsavedText() {
        String header = "board,board_type,bus,address,terminal,signal / ";
        assertThatThrownBy(() -> lists.take(csv(header + "m,io485,far,7,DI1,a / n,io485,far,7,DI1,a")))
                .hasMessageStartingWith("list, row 3: ")
                .hasMessageContaining("is taken by 'm' in row 2;");
        assertThatThrownBy(() -> lists.take(csv(header + "m,io485,water,4,DI1,a")))
                .hasMessageContaining("is taken by 'well' in a.boards;");
    }

    @Test
    void noIsOffOnlyBesideYes() throws Exception {
        assertThat(lists.statements(csv("Channel,Tag,State / DO1,a,Yes / DO2,b,No")))
                .containsExactly("relay 1 a on tag \"a\"", "relay 2 b off tag \"b\"");
    }

    @Test
    void tagsThatLeadToOneNameGetFreeNamesAndKeepThem() throws Exception {
        Imported first = lists.take(csv("board,terminal,signal / well,DI1,=P1+S2-B3 / well,DI2,=P1-S2+B3"));
        assertThat(first.changes())
                .extracting(Imported.Change::after)
                .containsExactly("input 1 P1_S2_B3 tag \"=P1+S2-B3\"", "input 2 P1_S2_B3_2 tag \"=P1-S2+B3\"");
        assertThat(first.notes())
                .containsExactly("list, row 3: '=P1-S2+B3' is named P1_S2_B3_2, because row 2 has the name P1_S2_B3");
        assertThat(lists.statements(csv("board,terminal,signal / well,DI2,=P1-S2+B3 / well,DI1,=P1+S2-B3")))
                .isEmpty();
    }

    @Test
    void twoSignalsMaySwapTheirNames() throws Exception {
        assertThat(lists.statements(csv("terminal,signal / DO2,depth / AI2,stirrer")))
                .containsExactly("relay 2 depth on", "analog_in 2 stirrer current");
    }

    @Test
    void rowsCarryTheTagAndTheDescriptionAsWritten() throws Exception {
        Path file =
                Files.writeString(folder.resolve("list.csv"), csv("Where,Tag,Service / DI1,'=P1+S2,\"Well 1, top\""));
        TableRow<ListRole> row = IoList.of(
                        TableFile.read(file, "list", Optional.empty()),
                        Project.load(folder),
                        Map.of(ListRole.TERMINAL, "where"),
                        Optional.empty())
                .rows()
                .get(0);
        assertThat(Stream.of(ListRole.BOARD, ListRole.TERMINAL, ListRole.TAG, ListRole.DESCRIPTION)
                        .map(row::text))
                .containsExactly("well", "DI1", "=P1+S2", "Well 1, top");
    }
}
