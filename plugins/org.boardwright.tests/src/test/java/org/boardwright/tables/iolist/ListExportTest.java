package org.boardwright.tables.iolist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.boardwright.dsl.project.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListExportTest {
    private static final String AWKWARD = """
            bus a { port "COM1" baud 9600 }
            ipc52 card on a {
                address 200  UNIT Fahrenheit
                channel 0 Öl PT100 adjust -1.5 °C
                channel 1 low pt1000 adjust 2F idle
                channel 2 nothing off adjust 7 counts
                channel 8 cell mv25 scale -1.125 to 1000.50 "=1+2"
                channel 16 flow current scale 0 to 0x10 " m³/h, \\"wet\\"; "
                channel 17 bare voltage scale 0 to 1 ""
                channel 18 quote voltage scale 0 to 1 "'=x"
                output_lines user  output 1 horn on
                pb_lines inputs  pb 7 gate
            }
            bus b { port "COM2" }
            temp12 module on b {
                pin c0 a adc vref internal unit "" factor 1,8 offset -0.125 label "-1"
                pin C1 b ds18b20 unit "°C" label "@x"
            }
            bus c { port "COM3" }
            ip01 panel on c { dots fixed 2  opto output buzzer off  input 5 key }
            """;

    @TempDir
    Path folder;

    @Test
    void everySignalIsARowAfterTemplates() throws Exception {
        assertThat(new Lists(folder).withExample().export(false).split("\r\n"))
                .hasSize(1 + 9 + 4 + 8 + 1 + 5 + 6)
                .startsWith(
                        "board,board_type,bus,address,terminal,signal,type,from,to,unit,state,factor,offset,low,high,alarm,label,tag,description")
                .contains(
                        "kiln2,ipc52,kilns,130,channel 8,preheat,tc_k,,,°C,,,-1.5,,,,,TT-202,Preheating zone",
                        "kiln2,ipc52,kilns,130,channel 16,draught,current_4_20,0,250,Pa,,,,,,,,,",
                        "kiln2,ipc52,kilns,130,channel 17,spare,voltage,,,V,idle,,,,,,,,",
                        "pumps,io485,water,1,analog_out 1,inverter,analog_out,,,V,6.5,,,,,,,,",
                        "press,ipi,press_line,12,i05,guard_closed,input,,,,,,,,,,,,",
                        "dryer,temp12,dryer_usb,,pin B0,vent,alarm,,,,,,,,,chamber high,VENT,,",
                        "dryer,temp12,dryer_usb,,diff 1,rise,diff,,,°C,,,,10,70,,,,");
    }

    @Test
    void aWorkbookKeepsTextAsTextAndRebuildsEverySignal(@TempDir Path empty) throws Exception {
        Files.writeString(folder.resolve("a.boards"), AWKWARD);
        byte[] workbook =
                ListExport.workbook(Project.load(folder).site().orElseThrow().boards());
        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("a.xlsx"), workbook).toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("ySplit=\"1\"", "state=\"frozen\"", "customWidth", "<v>-1.125")
                    .doesNotContain("<f>", "<v>-1</v>");
            assertThat(zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains(">=1+2<", ">@x<", ">-1<");
        }
        assertThat(new Lists(folder).prepare(workbook).changes()).isEmpty();
        assertThat(new Lists(empty).take(workbook).changes())
                .extracting(Imported.Change::after)
                .contains("channel 8 cell mv25 scale -1.125 to 1000.5 \"=1+2\"", "channel 0 Öl pt100 adjust -1.5 °C");
    }

    @Test
    void usersTextIsNoFormula() throws Exception {
        Files.writeString(folder.resolve("a.boards"), AWKWARD);
        assertThat(new Lists(folder).export(false))
                .contains(",-1.125,1000.5,'=1+2,", ",'@x,,\r\n", ",'-1.5 °C,", "\" m³/h, \"\"wet\"\"; \"");
        assertThat(new Lists(folder).export(true)).contains(";-1,1250;1000,5;'=1+2;");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void importingAnExportChangesNothing(boolean semicolons) throws Exception {
        Lists lists = new Lists(folder).withExample();
        Files.writeString(folder.resolve("a.boards"), AWKWARD);
        Imported imported =
                lists.take(ListExport.BYTE_ORDER_MARK + lists.export(semicolons).replace("1,1250", "1,125"));
        assertThat(imported).isEqualTo(new Imported(List.of(), List.of(), List.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExportRebuildsEverySignalInAnEmptyFolder(boolean semicolons, @TempDir Path empty) throws Exception {
        String list = new Lists(folder).withExample().export(semicolons);
        new Lists(empty).take(list);
        assertThat(new Lists(empty).export(semicolons).lines())
                .containsExactlyInAnyOrderElementsOf(list.lines().toList());
    }
}
