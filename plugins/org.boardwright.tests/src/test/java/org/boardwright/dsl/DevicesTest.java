package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.services.BoardsGrammarAccess;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Site;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.Step;
import org.boardwright.model.device.UnfitValueException;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.model.elements.SetValue;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DevicesTest {
    private static final String BUS = "bus b { port \"COM1\" line rs485 baud 9600 }\n";

    @Test
    void theExampleCompilesToItsPoints() throws ProjectException {
        Project project = Project.load(Texts.ROOT.resolve("examples/glazing"));
        assertThat(project.problems()).isEmpty();
        Site site = project.site().orElseThrow();
        DeviceBoard kiln = DeviceBoard.of(site.board("kiln_a").orElseThrow());
        Description pid = kiln.description();
        assertThat(pid.maxRead()).isEqualTo(8);
        assertThat(pid.settle()).hasMillis(50);
        assertThat(pid.after())
                .containsExactly(
                        new Step.Write(new Location(RegisterTable.HOLDING, 0x0F01), 1, false),
                        new Step.Wait(Duration.ofMillis(200)));
        assertThat(pid.source()).startsWith("device pid48 ").endsWith("output run coil 0\n}");
        assertThat(kiln.sets())
                .extracting(set -> set.point().name() + " " + set.value())
                .containsExactly(
                        "sensor tc_k",
                        "point 0",
                        "setpoint 1040",
                        "band 12.5",
                        "integral 300",
                        "alarm_mode high",
                        "alarm_limit 1120",
                        "run on");
        assertThat(kiln.decimals(pid.point("setpoint").orElseThrow())).hasValue(0);
        assertThat(kiln.monitored()).extracting(DeviceBoard.Watched::name).containsExactly("chamber");
        assertThat(DeviceBoard.roles(site.board("kiln_a").orElseThrow()))
                .extracting(role -> role.point().name() + " " + role.value())
                .containsExactly("slave 11", "speed 19200");
        assertThat(DeviceBoard.of(site.board("kiln_b").orElseThrow()).monitored())
                .extracting(DeviceBoard.Watched::name)
                .containsExactly("model", "temperature", "power", "alarm", "run");
        assertThat(DeviceBoard.of(site.board("room").orElseThrow()).sets())
                .extracting(set -> set.point().name(), set -> set.point().at())
                .containsExactly(
                        tuple("correction[2]", new Location(RegisterTable.HOLDING, 9)),
                        tuple("relay[1]", new Location(RegisterTable.COIL, 0)));
    }

    @Test
    void aDeviceIsCompiledOnceForEachParse() {
        Project project = Texts.project(
                "device d { } device e { }",
                BUS + "template modbus t { device d } modbus x on b from t { address 1 }"
                        + " modbus d on b { device D address 2 } modbus z on b from t { device e address 3 }");
        List<BoardType> types = project.site().orElseThrow().boards().stream()
                .map(BoardConfig::type)
                .toList();
        assertThat(types.get(0)).isSameAs(types.get(1)).isNotEqualTo(types.get(2));
        assertThat(project.catalogue().byDevice("d")).containsSame(types.get(0));

        Project otherBoards = project.with(SourceFile.of(project.files().get(1).path(), BUS));
        assertThat(otherBoards.catalogue().byDevice("d")).containsSame(types.get(0));
        Project otherDevice =
                project.with(SourceFile.of(project.files().get(0).path(), "device d { holes 2 } device e { }"));
        assertThat(DeviceBoard.of(otherDevice.site().orElseThrow().boards().get(0))
                        .description()
                        .holes())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            zero, holding 40001, 40001
            one, holding 1, 0
            one, coil 65536, 65535
            modicon, holding 40001, 0
            modicon, holding 49999, 9998
            modicon, holding 400001, 0
            modicon, holding 465536, 65535
            modicon, input 30010, 9
            modicon, input 301001, 1000
            modicon, discrete 10001, 0
            modicon, discrete 100002, 1
            modicon, coil 1, 0
            modicon, coil 010001, 10000
            """)
    void addressesCountAsTheNumberingSays(String numbering, String written, int onWire) {
        assertThat(description("reading a " + written + " numbering " + numbering)
                        .point("a")
                        .orElseThrow()
                        .at()
                        .address())
                .isEqualTo(onWire);
    }

    @Test
    void aCountRepeatsAllThatAPointSays() {
        assertThat(description("""
                        setting digits holding 100 count 2 first 0
                        setting limit input 10 s32 count 2 step 4 first 0 write_at holding 20 decimals digits
                        """).points())
                .extracting(
                        DevicePoint::name,
                        point -> point.at().address(),
                        point -> point.writtenAt().address(),
                        point -> point.decimals().orElse(""))
                .containsExactly(
                        tuple("digits[0]", 100, 100, ""),
                        tuple("digits[1]", 101, 101, ""),
                        tuple("limit[0]", 10, 20, "digits[0]"),
                        tuple("limit[1]", 14, 24, "digits[1]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setting a holding 0 bits 0 to 7 setting b holding 0 bits 8 to 15 reading c holding 0 u32",
                "setting a holding 0 setting b input 0 write_at holding 1 output c coil 0 reading d discrete 0",
                "setting a holding 0 count 2 step 2 setting b holding 1 count 2 step 2",
                "setting a discrete 0 write_at coil 0 choices { run = 0 stop = 1 }",
                "output a holding 0 write_only choices { run = 1 stop = 2 } output b holding 0 write_only"
                        + " choices { tune = 3 } before { write holding 0 0x0500 } after { write holding 0 -1 no_reply }",
                "setting point coil 0x0812 setting a holding 0 s16 decimals point range -99.9 to 999.9",
                "reading a input 0 faults { open = 0x8000 open = 0x8001 low = -1 } reading b holding 10001",
                "reading a holding 0x9C41",
                "write_with 6 setting a holding 0 reading b input 0 f64",
                "setting a holding 0 f32 role baud choices { 2400 = 0 9600 = 2 } setting b holding 2 factor 0.001 range 0 to 1.125",
                "setting a holding 0 factor 100 role baud"
            })
    void whatADeviceCanDoPasses(String statements) {
        description(statements);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set gain 1.125                   | 1125
            set gain 0,5                     | 500
            set band 999.9 ℃                 | 9999
            set BAND 12,5degC                | 125
            set band 12.5 "°C"               | 125
            set sensor "TC_K"                | 0
            set sensor "4-20 mA"             | 20
            set flow 0x10 "m/s"              | 16
            set correction[8] −0.5 K         | 65535
            set setpoint 20.5 °C set point 1 | 205
            set label "ab"                   | 1633812480
            set limit 1.125 mW               | 1066401792
            set delay 90 sec                 | 90
            set delay 1,5 min                | 90
            set soak 2 h                     | 120
            set limit 0.5 W                  | 1140457472
            set run ON                       | 1
            """)
    void aValueGivesItsRawForm(String statements, long raw) throws UnfitValueException {
        Project project = Texts.project(Texts.described(statements));
        assertThat(project.problems()).isEmpty();
        DeviceBoard board = DeviceBoard.of(project.site().orElseThrow().boards().get(0));
        DeviceBoard.Wanted set = board.sets().get(board.sets().size() - 1);
        assertThat(set.point().raw(set.value(), board.decimals(set.point()).orElseThrow()))
                .isEqualTo(raw);
    }

    @Test
    void overModbusTcpAnyAddressPassesAndTheLineBehindItIsLeftAlone() {
        Project project = Texts.project("""
                bus b { port "modbus-tcp://gateway" }
                device d {
                    setting slave holding 0 role address
                    setting speed holding 1 role baud
                    setting check holding 2 role parity choices { even = 1 }
                }
                modbus x on b { device d address 255 }
                """);
        assertThat(project.problems()).isEmpty();
        assertThat(DeviceBoard.roles(project.site().orElseThrow().boards().get(0)))
                .extracting(role -> role.point().name())
                .containsExactly("slave");
    }

    @Test
    void anIpiAndADeviceShareABusAndAPanelShowsTheDevice() {
        assertThat(Texts.project(Texts.described("signal temperature[2] room")
                                + "ipi y on b { address 2 } bus c { port \"COM2\" } ip01 p on c { top shows x.room }")
                        .problems())
                .isEmpty();
    }

    @Test
    void everyKeywordIsStillANameAChoiceAndAUnit() {
        List<String> keywords =
                GrammarUtil.getAllKeywords(
                                Language.get(BoardsGrammarAccess.class).getGrammar())
                        .stream()
                        .filter(word -> word.length() > 1)
                        .toList();
        assertThat(keywords).contains("device", "set", "count", "tag", "site");
        for (String word : keywords) {
            String unit = Set.of("device", "address", "set", "signal").contains(word) ? '"' + word + '"' : word;
            String text = BUS + """
                    device @ {
                        reading @ input 0 count 2
                        setting mode holding 0 choices { @ = 1 other = 2 } default @
                        setting amount holding 1 unit "@" decimals @[1]
                        identify @[2] is 1
                    }
                    template modbus base { device @ set mode @ set amount 1 UNIT }
                    modbus @ on b from base tag "T" { signal @[1] @ address 1 }
                    bus c { port "COM2" line rs485 baud 9600 }
                    io485 old on c { address 1 input 1 @ }
                    """.replace("@", word).replace("UNIT", unit);
            assertThat(Texts.project(text).problems()).as(word).isEmpty();
        }
    }

    @Test
    void countIsStillAUnit() {
        assertThat(Texts.project(Texts.board("ipc52", "channel 16 count voltage adjust 1 count"))
                        .problems())
                .isEmpty();
    }

    @Test
    void aDeviceOfTheMostPointsPassesAndOneMoreIsRefusedUnparsed() {
        String most = IntStream.range(0, Description.MOST_POINTS)
                .mapToObj(index -> index % 50 == 0
                        ? "setting point_number_" + index + " holding " + index + " choices { a = 1 }\n"
                        : "reading a_point_with_a_rather_long_name_" + index + " input " + index + "\n")
                .collect(Collectors.joining());
        assertThat(most.length()).isGreaterThan(1024 * 1024);
        assertThat(description(most).points()).hasSize(Description.MOST_POINTS);

        Project over = Texts.project("device d {\n" + most + "output last coil 0 }");
        assertThat(over.problems())
                .extracting(Problem::code, Problem::line)
                .containsExactly(tuple(ProblemCode.TOO_MANY_POINTS, Description.MOST_POINTS + 2));
        assertThat(over.blocks()).isEmpty();
    }

    @Test
    void countsAreRefusedBeforeTheyAreExpanded() {
        assertThat(Texts.project(BUS + """
                        device d { reading a input 0 count 20000 reading b input 0 count 2147483647 }
                        modbus x on b { device d address 1 signal b[70000] far }
                        """).problems())
                .extracting(Problem::code)
                .containsExactly(ProblemCode.TOO_MANY_POINTS);
        assertThat(Texts.project(IntStream.range(0, 2000)
                                .mapToObj(index -> "device d" + index + " { reading a input 0 count 20000 }\n")
                                .collect(Collectors.joining()))
                        .problems())
                .extracting(Problem::code, Problem::line)
                .containsExactly(tuple(ProblemCode.TOO_MANY_POINTS, 26));
    }

    /** Words are dropped, doubled and swapped for others. Whatever then passes must give a raw value for each set. */
    @Test
    void aDamagedDescriptionGivesProblemsOrOnlyValuesThatFit() throws IOException, UnfitValueException {
        Path example = Texts.ROOT.resolve("examples/glazing");
        String text = Files.readString(example.resolve("devices.boards"))
                + Files.readString(example.resolve("glazing.boards"));
        List<String> words = List.of(text.split("(?<=\\s)(?=\\S)"));
        Random random = new Random(14);
        int valid = 0;
        for (int round = 0; round < 300; round++) {
            List<String> damaged = new ArrayList<>(words);
            int at = random.nextInt(words.size());
            switch (random.nextInt(4)) {
                case 0 -> damaged.remove(at);
                case 1 -> damaged.add(at, words.get(random.nextInt(words.size())));
                case 2 -> damaged.subList(at + 1, damaged.size()).clear();
                default -> damaged.set(at, words.get(random.nextInt(words.size())));
            }
            Project project = Texts.project(String.join("", damaged));
            assertThat(project.problems())
                    .extracting(Problem::message)
                    .as(String.join("", damaged))
                    .doesNotContain("the file cannot be read from here on");
            for (BoardConfig config : project.site().map(Site::boards).orElse(List.of())) {
                DeviceBoard board = DeviceBoard.of(config);
                assertThat(board.sets()).hasSameSizeAs(config.stated().all(SetValue.class));
                for (DeviceBoard.Wanted set : board.sets()) {
                    int places = board.decimals(set.point()).orElse(0);
                    assertThat(set.point().value(set.point().raw(set.value(), places), places))
                            .isEqualTo(set.value());
                    valid++;
                }
            }
        }
        assertThat(valid).isPositive();
    }

    private static Description description(String statements) {
        Project project = Texts.project("device d {\n" + statements + "\n}");
        assertThat(project.problems()).isEmpty();
        return DescribedType.of(project.device("d").orElseThrow()).description();
    }
}
