package org.boardwright.tables.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.tables.registers.Imports.PLAIN;
import static org.boardwright.tables.registers.Imports.answers;
import static org.boardwright.tables.registers.Imports.rows;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.WorkbookWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceImportTest {
    @TempDir
    Path folder;

    private ImportedDevice read(String table, Answers answers, String... columns) throws Exception {
        return new Imports(folder).of(table, answers, columns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type            | int16be              | reading x holding 7 s16
            type            | uint32sw             | reading x holding 7 u32 low_first
            type            | int32le              | reading x holding 7 s32 low_first swap_bytes
            type            | Float32 (CDAB)       | reading x holding 7 f32 low_first
            type            | >f                   | reading x holding 7 f32
            type            | <H                   | reading x holding 7 swap_bytes
            type            | >h                   | reading x holding 7 s16
            type            | u8                   | reading x holding 7 bits 0 to 7
            type            | DINT                 | reading x holding 7 s32
            type            | double               | reading x holding 7 f64
            type            | 32-bit unsigned      | reading x holding 7 u32
            type            | int16_t              | reading x holding 7 s16
            type            | bool                 | reading x holding 7 choices { off = 0 on = 1 }
            bit             | 4-6                  | reading x holding 7 bits 4 to 6
            table           | MODBUS_INPUT_REGISTER| reading x input 7
            table           | discrete_input_contacts | reading x discrete 7
            register type   | 3x                   | reading x input 7
            type            | Coil                 | reading x coil 7
            function        | 3                    | reading x holding 7
            function code   | 0x04                 | reading x input 7
            FC              | 03/06/16             | setting x holding 7
            access          | R/W                  | setting x holding 7
            access          | WO                   | setting x holding 7 write_only
            access          | WD                   | reading x holding 7
            type            | R/W                  | setting x holding 7
            writable        | TRUE                 | setting x holding 7
            read only       | yes                  | reading x holding 7
            read only       | no                   | setting x holding 7
            transform       | scale(0.1)           | reading x holding 7 factor 0.1
            factor          | /8                   | reading x holding 7 factor 0.125
            unit            | 0.01A                | reading x holding 7 factor 0.01 unit "A"
            unit            | 1/min                | reading x holding 7 unit "1/min"
            unit            | Degrees celsius      | reading x holding 7 unit "°C"
            unit            | 0=Open; 1=Closed     | reading x holding 7 choices { open = 0 closed = 1 }
            values          | {"0": "9600", "1": "4-20 mA"} | reading x holding 7 choices { 9600 = 0 "4-20 mA" = 1 }
            values          | 0: Phase 1, 1: Phase 1 | reading x holding 7 choices { phase_1 = 0 phase_1_1 = 1 }
            values          | 1~255                | reading x holding 7 range 1 to 255
            range           | between 5 and 90     | reading x holding 7 range 5 to 90
            range           | -20..-5              | reading x holding 7 s16 range -20 to -5
            range           | ±50                  | reading x holding 7 s16 range -50 to 50
            range           | 0 to 65536           | reading x holding 7
            range           | 10 - 99999           | reading x holding 7 range 10 to 65535
            range           | 0 to 3,600           | reading x holding 7 range 0 to 3600
            range           | 1 000 ... 12 500     | reading x holding 7 range 1000 to 12500
            range           | 0 to 3,000           | reading x holding 7 description "Range: 0 to 3,000"
            range           | see page 12          | reading x holding 7 description "Range: see page 12"
            default         | 70000                | reading x holding 7 description "Default: 70000"
            description     | Say "a\\b" }         | reading x holding 7 description "Say \\"a\\\\b\\" }"
            """)
    void aCellIsReadAsVendorsWriteIt(String heading, String cell, String point) throws Exception {
        String table = "name\taddress\t" + heading + "\nX\t7\t\"" + cell.replace("\"", "\"\"") + "\"\n";
        assertThat(rows(read(table, PLAIN))).containsExactly(point);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type      | in16         | the type 'in16' is not known
            type      | int16[4]     | is not known
            type      | I4           | is not known
            type      | string[6]    | length in registers is not clear
            type      | u48          | no type of this size
            bit       | 16           | bits count from 0
            table     | 3            | may be a function code or an address's first digit
            transform | mod10k(True) | cannot state the conversion
            formula   | x*x          | cannot state the formula
            divisor   | 3            | no exact factor
            factor    | 0            | its factor is 0
            length    | 2            | may count registers or bytes
            """)
    void whatIsNotCertainBecomesACountedComment(String heading, String cell, String reason) throws Exception {
        ImportedDevice device = read(
                "name;address;" + heading + "\nX;7;" + cell + "\nY;20;\n",
                answers(NumberingKind.ZERO, null, RegisterTable.INPUT, null));
        assertThat(rows(device).get(0))
                .startsWith("// Row 2 was not taken: ")
                .contains(reason)
                .endsWith("| X | 7 | " + cell);
        assertThat(device.summary())
                .containsExactly("Made 1 reading and 0 settings. 1 row could not be taken, and became a comment.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Address;Name;Data type;Access;Scale;Unit;Min;Max;Default\n0x10;Set-point;int16;R/W;0.1;°C;-10.5;50;20",
                "Adresse;Bezeichnung;Datentyp;Zugriff;Faktor;Einheit;Wertebereich;Werkseinstellung\n10h;Set-point;INT;Lesen/Schreiben;0,1;°C;-10,5 bis 50;20",
                "Indirizzo (hex);Parametro;Tipo dato;Accesso;Fattore;Unità;Intervallo;Predefinito\n10;Set-point;S16;L/S;0,1;°C;da -10,5 a 50 °C;20",
                "Registre;Désignation;Type de données;Accès;Facteur;Unité;Plage;Défaut\n0x0010;Set-point;short;L/E;0,1;°C;de -10,5 à 50;20,0"
            })
    void theFourLanguagesGiveOnePoint(String table) throws Exception {
        assertThat(rows(read(
                        "Acme 7\nRevision 3;2019\n\n" + table,
                        answers(NumberingKind.ONE, Answers.Factor.MULTIPLIES, null, null))))
                .containsExactly(
                        "setting set_point holding 0x0010 s16 factor 0.1 unit \"°C\" range -10.5 to 50 default 20");
    }

    @Test
    void allThatIsOpenIsAskedAtOnce() throws Exception {
        String table = "address,name,factor\n40001,Flow,1\n40002,Heat,10\n";
        assertThat(read(table, Answers.NONE).questions())
                .extracting(ImportedDevice.Asked::question)
                .containsExactly(Question.NUMBERING, Question.FACTOR);
        assertThat(read(table, answers(NumberingKind.ZERO, Answers.Factor.DIVIDES, null, null))
                        .questions())
                .extracting(ImportedDevice.Asked::question)
                .containsExactly(Question.TABLE);
        assertThat(rows(read(table, answers(NumberingKind.MODICON, Answers.Factor.DIVIDES, null, null))))
                .containsExactly("reading flow holding 40001", "reading heat holding 40002 factor 0.1");
    }

    @Test
    void nothingIsAskedThatTheTableSays() throws Exception {
        assertThat(read("address,name,divisor\n300001,Flow,100\n", Answers.NONE).text())
                .contains("numbering modicon", "reading flow input 300001 factor 0.01");
        assertThat(rows(read(
                        "Input registers\naddress,name\n0,Flow\nHolding registers\n0,Limit\nAlarms\n1,Delay\n",
                        Answers.NONE)))
                .containsExactly(
                        "reading flow input 0",
                        "// Holding registers",
                        "reading limit holding 0",
                        "// Alarms",
                        "reading delay holding 1 group \"Alarms\"");
    }

    @Test
    void aTitleAboutThePlantNamesNoTable() throws Exception {
        assertThat(rows(read(
                        "address,name,type\nHeating coil\n0,Flow,u16\nDiscrete inputs\n1,All inputs,u16\n", PLAIN)))
                .contains("reading flow holding 0 group \"Heating coil\"")
                .last(InstanceOfAssertFactories.STRING)
                .startsWith("// Row 5 was not taken");
    }

    @Test
    void anIntBesideAShortMayBeWider() throws Exception {
        assertThat(rows(read("address,name,type\n0,Flow,short\n1,Total,int\n", PLAIN))
                        .get(1))
                .contains("16 or 32 bits");
    }

    @Test
    void anAddressThatIsBothReadOnlyAndWrittenShowsTwoTables() throws Exception {
        assertThat(read("address,name,access\n0,Voltage,R\n0,Pulse width,RW\n", Answers.NONE)
                        .questions())
                .extracting(ImportedDevice.Asked::question)
                .containsExactly(Question.TABLE);
    }

    @Test
    void aScaledRangeIsCheckedOnlyOnceItsSideIsKnown() throws Exception {
        String table = "address,name,access,resolution,min,max\n0,Limit,RW,0.1,10,900\n1,Free,RW,0.1,0,0\n";
        assertThat(rows(read(table, Answers.NONE)))
                .containsExactly(
                        "setting limit holding 0 factor 0.1 description \"Range: 10 to 900\"",
                        "setting free holding 1 factor 0.1");
        assertThat(rows(read(table, answers(null, null, null, Answers.Ranges.RAW))))
                .contains("setting limit holding 0 factor 0.1 range 1 to 90");
    }

    @Test
    void oneSpecialValueForbidsNoOther() throws Exception {
        assertThat(rows(read("address;name;range;values\n0;Delay;0-60;0=off\n", PLAIN)))
                .containsExactly("reading delay holding 0 range 0 to 60 description \"Values: 0=off\"");
    }

    @Test
    void theNextAddressTellsWhatATextsSizeCounts() throws Exception {
        assertThat(rows(read("address,name,type\n0,Serial,string[6]\n6,Next,u16\n", PLAIN)))
                .contains("reading serial holding 0 text 6");
        assertThat(rows(read("address,name,type\n0,Serial,string[6]\n3,Next,u16\n", PLAIN)))
                .contains("reading serial holding 0 text 3");
    }

    @Test
    void aWorkbookWithBitsRepeatedTitlesAndReservedRows() throws Exception {
        byte[] workbook = WorkbookWriter.write(
                "Map",
                List.of("variable name", "description", "register", "type"),
                List.of(
                        List.of("", "Mode", "3", "byte"),
                        List.of("", "Mode", "3.b8", "4bit"),
                        List.of("", "2nd Phase (L2)", new BigDecimal(4), ""),
                        List.of("", "Mode", new BigDecimal(5), ""),
                        List.of("", "RESERVED", "6-9", "")));
        assertThat(rows(new Imports(folder).of(workbook, PLAIN)))
                .containsExactly(
                        "reading mode_3 holding 3 bits 0 to 7",
                        "reading mode_3_2 holding 3 bits 8 to 11",
                        "reading _2nd_phase_l2 holding 4",
                        "reading mode_5 holding 5",
                        "// Row 6 was not taken: it is reserved. | RESERVED | 6-9");
    }

    @Test
    void twoColumnsOfAddressesThatDisagreeAreNamedByTheUser() throws Exception {
        String table = "Register,Address,Name\n40001,0,Flow\n40002,1,Heat\n";
        assertThatThrownBy(() -> read(table, PLAIN))
                .hasMessageContaining("--column address=Register or --column address=Address");
        assertThat(rows(read(table, PLAIN, "address=Address"))).contains("reading heat holding 1");
    }

    @Test
    void aSettingThatOverlapsAnotherBecomesAComment() throws Exception {
        ImportedDevice device = read("address,name,type,access\n0,Total,u32,RW\n1,Limit,u16,RW\n", PLAIN);
        assertThat(List.of(device.settings(), device.comments())).containsExactly(1, 1);
    }

    @Test
    void aTableWithoutAGoodRowOrWithTooManyIsRefused() {
        assertThatThrownBy(() -> read("address,name,type\n0,A,blob\n", PLAIN))
                .hasMessageContaining("row 2: error: the type 'blob'");
        assertThatThrownBy(() -> read("address,name\n", PLAIN)).hasMessageContaining("no registers were found");
        assertThatThrownBy(() -> read("address,name\n" + "1,A\n".repeat(Description.MOST_POINTS + 1), PLAIN))
                .hasMessageContaining("at most " + Description.MOST_POINTS + " points");
    }

    @Test
    void anyMixOfCellsValidatesAndEveryRowIsAccountedFor() throws Exception {
        List<List<String>> columns = Stream.of(
                        "name|Flow|flow|setting|on|1|Température|İ°|名前|}|a\\|_|Reserved||x // y|\u2167\u02e0|\u200b\u0007",
                        "type||u16|s16|u8|s8|4bit|bool|float|u64|s32le|double|string[40]|string|>q|blob",
                        "access||R|RW|W|WO|yes|?",
                        "table|holding|holding|holding|input|coil|discrete||06",
                        "factor|||||1|0.1|-10|3|1e-40|1e40|0|x|1.125",
                        "offset|||||0|-40|0.05|n/a",
                        "unit|||°C|%|0.1V|a\"b|set|0=a,1=A|“x”",
                        "range|||0 to 1|5 to 5|-1.5..2.25|9-1|0 to 99999999999999999999999|0x10-0xFF|1.125 to 2.125|many",
                        "default|||0|1|2.25|-1|on|1e30",
                        "values||||0=Off 1=On|1=1 2=01|-1=low 65535=high|70000=big|0=+ 1=+|{\"0\": \"\\\"}|0=1.125 1=1.5",
                        "bit||||||0|15|3-9|40")
                .map(column -> List.of(column.split("\\|", -1)))
                .toList();
        Random random = new Random(14);
        for (int round = 0; round < 24; round++) {
            StringBuilder table = new StringBuilder("address");
            columns.forEach(column -> table.append('\t').append(column.get(0)));
            table.append("\n9\tSure\tu16\tR\tholding\n");
            int rows = 40;
            for (int row = 0; row < rows; row++) {
                table.append(random.nextInt(10) == 0 ? 65_530 + random.nextInt(8) : random.nextInt(200));
                columns.forEach(column -> table.append("\t\"")
                        .append(column.get(1 + random.nextInt(column.size() - 1))
                                .replace("\"", "\"\""))
                        .append('"'));
                table.append('\n');
            }
            Imports imports = new Imports(folder);
            ImportedDevice device = imports.of(
                    table.toString(),
                    answers(
                            NumberingKind.get(round % 2),
                            Answers.Factor.values()[round / 2 % 2],
                            RegisterTable.HOLDING,
                            Answers.Ranges.values()[round / 4 % 2]),
                    "offset=offset");
            assertThat(device.readings() + device.settings() + device.comments())
                    .isEqualTo(rows + 1);
            assertThat(
                            DescribedType.of(
                                    imports.project(device).device("meter").orElseThrow())
                                    .description()
                                    .points()
                                    .stream())
                    .hasSize(device.readings() + device.settings());
        }
    }
}
