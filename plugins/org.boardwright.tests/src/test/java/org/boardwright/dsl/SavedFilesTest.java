package org.boardwright.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.elements.Pin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people really save or type it means what the clean one means. */
class SavedFilesTest {
    private static final Path FILE = Path.of("site.boards");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void encodingsAndLineEndsAreReadAndKept(Charset charset, boolean mark) throws Exception {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((mark ? "\uFEFF" : "") + clean().strip().replace("\n", lineEnd)).getBytes(charset);
            SourceFile file = SourceFile.decode(FILE, bytes);
            assertThat(Texts.meaning(Project.of(List.of(file)))).isEqualTo(cleanMeaning());
            assertThat(file.bytes()).isEqualTo(bytes);
            assertThat(file.lineEnd()).isEqualTo(lineEnd);
            SourceFile faulty = file.withText(file.text().replace("watchdog 30 s", "watchdog 30"));
            assertThat(Project.of(List.of(faulty)).problems())
                    .singleElement()
                    .extracting(Problem::line, Problem::column)
                    .containsExactly(11, 14);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                " °C|°C",
                "°C|ºC",
                "°C|˚c",
                "°C|℃",
                "°C|° C",
                "°C|degC",
                " °C|C",
                "pt100|PT100",
                "channel|CHANNEL",
                " ms|mS",
                " ohm| Ω",
                " -| \u2212",
                " -| \u2013",
                " |\u00A0",
                " |\u202F",
                " |\t",
                " |\u200B ",
                "6.5|6,5",
                "0x82|0X82",
                "//|#",
                "ramp 20|ramp /* slow */ +020"
            })
    void spellingsMeanTheSame(String plain, String typed) throws Exception {
        assertThat(clean()).contains(plain);
        assertSame(
                text -> text.replaceAll(Pattern.quote(plain) + (plain.equals(" ") ? Texts.OUTSIDE_QUOTES : ""), typed));
    }

    @Test
    void quotesLayoutAndEndMarksDoNotMatter() throws Exception {
        assertSame(text -> text.replaceAll("\"([^\"]*)\"", "“$1”"));
        assertSame(text -> text.replaceAll("\"([^\"]*)\"", "„$1“"));
        assertSame(text -> text.replaceAll("\"([^\"]*)\"", "«\u00A0$1\u00A0»"));
        assertSame(text -> text.replaceAll("\"([^\"]*)\"", "»$1«"));
        assertSame(text -> text.replaceAll("//.*", "").replaceAll("\\s+", " "));
        assertSame(text -> text.replaceAll("//.*", "").replaceAll(" " + Texts.OUTSIDE_QUOTES, "\n"));
        assertSame(text -> text + "\u001A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleDoesNotMatter(String language) throws Exception {
        String shouting =
                "BUS LINE1 { PORT \"COM1\" BAUD 9600 TIMEOUT 1,5 MS } IPI I ON line1 { ADDRESS 1 INPUT I80 IN }";
        Locale usual = Locale.getDefault();
        List<String> expected = cleanMeaning();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(cleanMeaning()).isEqualTo(expected);
            assertThat(Texts.project(shouting).problems())
                    .extracting(Problem::message)
                    .containsExactly("the timeout takes whole ms, not 1.5 ms");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32LE"})
    void aDoubledMarkIsSpaceAndIsKept(Charset charset) throws Exception {
        byte[] bytes = ("\uFEFF\uFEFF" + clean()).getBytes(charset);
        SourceFile file = SourceFile.decode(FILE, bytes);
        assertThat(Texts.meaning(Project.of(List.of(file)))).isEqualTo(cleanMeaning());
        assertThat(file.bytes()).isEqualTo(bytes);
    }

    @Test
    void spacesAroundAPortAreNoPartOfItsName() {
        Project project = Texts.project("bus b { port \" COM3 \" } ip01 x on b { }");
        assertThat(project.site().orElseThrow().boards().get(0).bus().port()).isEqualTo("COM3");
    }

    @Test
    void textsKeepTheirCharacters() {
        Pin pin = Texts.stated("temp12", "pin C0 a adc factor 1,8 unit \"=<\\\"\\d\\\\\" label \"Ku\u0308hler\"")
                .all(Pin.class)
                .get(0);
        assertThat(pin.getFactor()).isEqualByComparingTo("1.8");
        assertThat(pin.getUnit()).isEqualTo("=<\"\\d\\");
        assertThat(pin.getLabel()).isEqualTo("Kühler");
    }

    @Test
    void textThatTheOldEncodingCannotHoldIsSavedAsUtf8() throws Exception {
        SourceFile western = SourceFile.decode(FILE, new byte[] {'#', (byte) 0xB0});
        assertThat(western.withText("# 120 Ω").bytes()).isEqualTo("# 120 Ω".getBytes(UTF_8));
    }

    @Test
    void anotherCodePageIsNotMisreadInSilence() throws Exception {
        String text = Texts.board("temp12", "pin C0 a adc /* давление */ unit \"бар\"");
        Project project = Project.of(List.of(SourceFile.decode(FILE, text.getBytes("windows-1251"))));
        assertThat(project.problems())
                .singleElement()
                .extracting(Problem::code, Problem::message, Problem::offset)
                .containsExactly(
                        ProblemCode.DOUBTFUL_ENCODING,
                        "the file is not Unicode and was read as Windows-1252, which gives 'áàð'; convert it with 'boardwright fmt --encoding NAME', where NAME is its code page, such as windows-1252, windows-1250 or Shift_JIS",
                        text.indexOf("\"бар"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            31 C2 B0 0A 31 B0             | the file mixes UTF-8 with other bytes, first in line 2
            EF BB BF 23 0A 61 E8          | the file mixes UTF-8 with other bytes, first in line 2
            FF FE 23 00 41                | the file mixes UTF-16LE with other bytes, first in line 1
            23 20 61 62 63 64 0A 23 00 20 | line 2 holds a zero byte
            50 4B 03 04 14 00 06 00 08 00 00 00 21 | this is a binary file
            """)
    void whatIsNotTextIsRefused(String hex, String reason) {
        assertThatThrownBy(
                        () -> SourceFile.decode(FILE, HexFormat.ofDelimiter(" ").parseHex(hex)))
                .isInstanceOfSatisfying(
                        ProjectException.class,
                        refusal -> assertThat(refusal.problem().code()).isEqualTo(ProblemCode.NOT_TEXT))
                .hasMessageStartingWith("site.boards: " + reason);
    }

    @Test
    void conflictMarkersAreTheOnlyErrorOfTheProject() {
        String conflicted =
                "<<<<<<< HEAD\r\nbus b { port \"COM1\" }\r\n=======\r\nbus b { port \"COM2\" }\r\n>>>>>>> theirs\r\n";
        assertThat(Texts.project(conflicted, "ip01 x on b { }").problems())
                .extracting(Problem::code)
                .containsExactly(ProblemCode.CONFLICT_MARKER);
    }

    private static void assertSame(UnaryOperator<String> change) throws Exception {
        assertThat(Texts.meaning(Texts.project(change.apply(clean())))).isEqualTo(cleanMeaning());
    }

    private static List<String> cleanMeaning() throws Exception {
        return Texts.meaning(Texts.project(clean()));
    }

    static String clean() throws Exception {
        StringBuilder text = new StringBuilder();
        for (String name : List.of("clay", "dryer", "kilns")) {
            text.append(Files.readString(Texts.EXAMPLE.resolve(name + ".boards")));
        }
        return text.toString();
    }
}
