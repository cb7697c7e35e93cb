package org.boardwright.tables.iolist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boardwright.dsl.project.Project;
import org.boardwright.tables.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as people and spreadsheets save them. */
class ListFilesTest {
    private static final String CLEAN =
            "board,terminal,signal,type,from,to,unit\nkiln1,18,Kühler,4-20mA,-0.5,1200,°C\n";
    private static final String SEMICOLONS = CLEAN.replace(',', ';').replace('.', ',');
    private static final String STATEMENT = "channel 18 Kühler current_4_20 scale -0.5 to 1200 \"°C\"";

    @TempDir
    Path folder;

    static Stream<byte[]> savedForms() {
        Stream<String> texts = Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r').strip(),
                SEMICOLONS,
                "sep=;\n" + SEMICOLONS,
                SEMICOLONS.replace("1200", "1.200,00"),
                SEMICOLONS.replace("1200", "1\u00A0200").replace("-0", "\u22120"),
                CLEAN.replace("1200", "\"1,200.0\""),
                CLEAN.replace("1200", "1.2E+03"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("unit\n", "unit,offset\n,,,,-,-,,K\n").replace("°C", "°C,-") + "Total,,,,-0.5,1200,,\n",
                CLEAN.replace("Kü", "Ku\u0308"),
                "\"Plant 4\", I/O list; rev. 2\n,,,\n\n" + CLEAN.replace("\n", "\n\n,,,,,,\n") + "End of list\n",
                "Gerät;Kanal-Nr.;Name;Bezeichnung;Fühlertyp;Meßbereich;Einheit\nkiln1;Kanal 18;Kühler;am Ofen;4-20mA;-0,5 bis 1200;°C",
                "Karte;Klemme;Bezeichnung;Typ;von;bis;Einheit\nkiln1;18;Kühler;4-20mA;-0,5;1200;°C",
                "Scheda;Canale;Sigla;Tipo di sonda;Inizio scala;Fondo scala;U.M.\nkiln1;canale 18;Kühler;4÷20 mA;-0,5;1200;°C",
                "Carte;N° de voie;Repère;Désignation;Capteur;Plage de mesure;Unité\nkiln1;voie 18;Kühler;four;4-20mA;-0,5 à 1200;°C",
                CLEAN.replace(
                        "board,terminal,signal,type,from,to", "CARD,Channel No.,Signal Name,SENSOR TYPE,Min,Max"));
        return Stream.concat(
                texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(
                        SEMICOLONS.getBytes(Charset.forName("windows-1252")),
                        ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("savedForms")
    void everyFormGivesTheSameStatement(byte[] bytes) throws Exception {
        assertThat(new Lists(folder).withExample().prepare(bytes).changes())
                .extracting(ListFilesTest::withoutPlantName)
                .containsExactly(STATEMENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200", "1.200"})
    void aSeparatorThatMayMarkThousandsIsRefused(String number) {
        assertThatThrownBy(() -> new Lists(folder).withExample().take(SEMICOLONS.replace("1200", number)))
                .hasMessageContainingAll("row 2", "ambiguous", "write 1200 or 1.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5-", "(5)", "1.2.3", "5 bar", "n/a", "1e999"})
    void whatOnlyBeginsLikeANumberIsRefused(String cell) {
        assertThatThrownBy(() -> new Lists(folder).withExample().take(CLEAN.replace("1200", cell)))
                .hasMessageStartingWith("list, row 2: error: ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Relais 3;fan;Ausgang;Ein", "relè 3;fan;uscita digitale;acceso", "Sortie 3;fan;relais;marche"})
    void terminalsTypesAndStatesMayBeGermanItalianOrFrench(String row) throws Exception {
        assertThat(new Lists(folder).withExample().statements("board;terminal;signal;type;state\npumps;" + row))
                .containsExactly("relay 3 fan on");
    }

    @Test
    void aNamedEncodingIsUsed() throws Exception {
        Charset czech = Charset.forName("windows-1250");
        Path file = Files.writeString(folder.resolve("list.csv"), CLEAN.replace("Kühler", "Peč"), czech);
        assertThat(IoList.of(
                                TableFile.read(file, "list", Optional.of(czech)),
                                Project.of(List.of()),
                                Map.of(),
                                Optional.empty())
                        .rows()
                        .get(0)
                        .text(ListRole.SIGNAL))
                .isEqualTo("Peč");
    }

    @Test
    void aWorkbookNeedsNoStyles() throws Exception {
        byte[] workbook = workbook("<c r='D5'><v>-0.5</v></c><c r='E5'><v>1200</v></c>", "xl/styles.xml");
        assertThat(new Lists(folder).withExample().prepare(workbook).changes())
                .extracting(ListFilesTest::withoutPlantName)
                .containsExactly(STATEMENT);
    }

    @Test
    void aWorkbookGivesNumbersAsShownAndItsSheetNamesTheBoard() throws Exception {
        byte[] workbook = workbook("<c r='D5'><v>-0.50000000000000011</v></c><c r='E5'><f>600*2</f><v>1200</v></c>");
        assertThat(new Lists(folder).withExample().prepare(workbook).changes())
                .extracting(ListFilesTest::withoutPlantName)
                .containsExactly(STATEMENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r='E5' s='1'><v>45402</v></c>",
                "<c r='E5' t='e'><v>#DIV/0!</v></c>",
                "<c r='E5'><f>600*2</f></c>"
            })
    void aDateAnErrorOrAnUncalculatedFormulaIsNoNumber(String cell) {
        assertThatThrownBy(() -> new Lists(folder).withExample().prepare(workbook("<c r='D5'><v>0</v></c>" + cell)))
                .hasMessageContaining(
                        "sheet 'kiln1', row 5: error: the column 'to' holds an error, a date or an uncalculated formula");
    }

    @Test
    void whatIsNoListGetsOneClearLine() {
        Lists lists = new Lists(folder);
        assertThatThrownBy(() -> lists.take("")).hasMessageContaining("no signals were found");
        assertThatThrownBy(() -> lists.take(new byte[] {1, 0, 0, 2, 0, 0, 3, 3}))
                .hasMessageContaining("this is not text");
        assertThatThrownBy(() -> lists.take(Arrays.copyOf(workbook(""), 200))).hasMessageContaining("it is damaged");
        assertThatThrownBy(() -> lists.take(HexFormat.of().parseHex("D0CF11E0A1B11AE100")))
                .hasMessageContaining("old xls workbook");
        assertThatThrownBy(() -> lists.take("pin,channel,signal\n1,2,x\n"))
                .hasMessageContaining("both 'pin' and 'channel'");
    }

    private static byte[] workbook(String scaleCells, String... partsLeftOut) throws IOException {
        String main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook " + main + " xmlns:r='" + relations
                                + "'><sheets><sheet name='kiln1' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet " + main
                                + "><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/sheet.xml",
                        "<worksheet " + main + "><sheetData><row r='1'>" + texts(1, 'A', "I/O list")
                                + "</row><row r='3'>"
                                + texts(3, 'A', "Channel", "Tag", "Type", "Min", "Max", "Unit")
                                + "</row><row r='5'><c r='A5'><v>18</v></c>"
                                + texts(5, 'B', "Kühler", "4-20mA") + scaleCells + texts(5, 'F', "°C")
                                + "</row></sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                if (!List.of(partsLeftOut).contains(part.getKey())) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static String texts(int row, char firstColumn, String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(index -> "<c r='" + (char) (firstColumn + index) + row + "' t='inlineStr'><is><t>"
                        + texts[index] + "</t></is></c>")
                .collect(Collectors.joining());
    }

    /** Some of the forms also have a tag or a description, which ListTagsTest covers. */
    private static String withoutPlantName(Imported.Change change) {
        return change.after().replaceAll(" (tag|description) \"[^\"]*\"", "");
    }
}
