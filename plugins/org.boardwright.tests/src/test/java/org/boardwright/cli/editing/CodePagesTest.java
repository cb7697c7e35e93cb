package org.boardwright.cli.editing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.boardwright.cli.Cli;
import org.boardwright.dsl.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors outside Western Europe save them. */
class CodePagesTest {
    private static final String TIDY = """
            bus b {
                port "COM1"
                baud 9600
            }

            /* COMMENT
               COMMENT */
            ipc52 k on b {
                address 129 // COMMENT
                channel 16 NAME current scale 0 to 5 "UNIT" # COMMENT
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "windows-1250,síť",
        "GBK,窑炉温度",
        "Shift_JIS,温度の表",
        "windows-1251,Уровень Ѓ",
        "Big5,許功蓋",
        "EUC-KR,온도",
        "IBM852,ťukání",
        "ISO-2022-JP,温度 A 表"
    })
    void aCommentIsNoProblemAndKeepsItsBytes(Charset charset, String comment) throws IOException {
        String text = text(comment, "a", "Pa");
        Path file = save(untidy(text).getBytes(charset));

        assertThat(run("validate", "--strict").out()).isEqualTo("1 board in 1 file: no problems.\n");
        assertThat(run("fmt").status()).isZero();
        assertThat(file).hasBinaryContent(text.getBytes(charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF"})
    void aLegacyCommentMayStandInUtf8(String mark) throws Exception {
        String text = mark + text("COMMENT", "ohřev", "Ω");
        Path file = save(withComments(untidy(text), "síť".getBytes("windows-1250")));

        assertThat(run("validate").out()).isEqualTo("1 board in 1 file: no problems.\n");
        assertThat(SourceFile.read(file).text()).contains("ohřev");
        run("fmt");
        assertThat(file).hasBinaryContent(withComments(text, "síť".getBytes("windows-1250")));
        run("fmt", "--encoding", "windows-1250");
        assertThat(Files.readString(file)).isEqualTo(text.replace("COMMENT", "síť"));
    }

    @Test
    void commentsKeepTheirBytesWhenAnEditNeedsUtf8() throws Exception {
        SourceFile read = SourceFile.read(save(text("síť", "a", "Pa").getBytes("windows-1250")));

        assertThat(read.withText(read.text().replace("Pa", "Ω")).bytes())
                .isEqualTo(withComments(text("COMMENT", "a", "Ω"), "síť".getBytes("windows-1250")));
    }

    @Test
    void anyBytesInACommentComeBack() throws Exception {
        Random random = new Random(15);
        for (int round = 0; round < 500; round++) {
            byte[] comment = new byte[1 + random.nextInt(8)];
            for (int index = 0; index < comment.length; index++) {
                comment[index] = (byte) (0x40 + random.nextInt(0xC0));
            }
            byte[] bytes = withComments(text("COMMENT", round % 2 == 0 ? "a" : "ř", "Pa"), comment);

            assertThat(SourceFile.decode(folder, bytes).bytes()).isEqualTo(bytes);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,ohřev,Pa,ohøev",
        "windows-1250,a,Kocioł,Kocio³",
        "windows-1250,a,síť,sí<U+009D>",
        "windows-1251,a,м,ì",
        "Shift_JIS,a,ソ,ƒ＼",
        "Shift_JIS,a,表示能,•＼Ž¦”＼",
        "GBK,a,温度,ÎÂ¶È",
        "windows-1252,Kühler,Pa,Kühler"
    })
    void lettersGetANoteAndCanBeConverted(Charset charset, String name, String unit, String readAs) throws IOException {
        String text = text(unit, name, unit);
        Path file = save(untidy(text).getBytes(charset));

        Cli.Result checked = run("validate", "--strict");
        assertThat(checked.status()).as(checked.out()).isZero();
        assertThat(checked.out())
                .contains(": note: ", "Windows-1252", "'" + readAs + "'", "fmt --encoding NAME")
                .endsWith(": 1 note.\n");
        run("fmt");
        assertThat(file).hasBinaryContent(text.getBytes(charset));

        assertThat(run("fmt", "--check", "--encoding", charset.name()).status()).isEqualTo(1);
        assertThat(file).hasBinaryContent(text.getBytes(charset));
        assertThat(run("fmt", "--encoding", charset.name()).out()).isEqualTo("a.boards\n");
        assertThat(Files.readString(file)).isEqualTo(text);
        assertThat(run("fmt", "--encoding", charset.name()).out()).isEmpty();
    }

    @Test
    void signsAndEscapedQuotesOfAWesternFileStayWhatTheyAre() throws Exception {
        Path file = save(text("x", "a", "°\\\" m³/h").getBytes("windows-1252"));

        assertThat(run("validate").out()).endsWith("no problems.\n");
        assertThat(SourceFile.read(file).text()).contains("°\\\" m³/h");
    }

    @Test
    void programsSeeTheNoteAsNoWarning() throws IOException {
        save(text("x", "čerpadlo", "Pa").getBytes("windows-1250"));

        assertThat(run("validate", "--strict", "--format", "json").json().toString())
                .contains("\"valid\":true,\"errors\":0,\"warnings\":0,\"notes\":1", "\"severity\":\"note\"");
        assertThat(run("validate", "--format", "sarif").json().toString())
                .containsPattern("\"ruleIndex\":3,\"level\":\"note\"");
    }

    @Test
    void aNameThatCannotBeReadIsExplainedAndAWrongCodePageChangesNothing() throws IOException {
        byte[] bytes = text("x", "síť", "Pa").getBytes("windows-1250");
        Path file = save(bytes);

        assertThat(run("fmt").err()).contains("error", "fmt --encoding NAME");
        assertThat(run("fmt", "--encoding", "UTF-8").err()).contains("not UTF-8", "No file was changed");
        assertThat(run("fmt", "--encoding", "czech").err()).contains("'czech' is not a known encoding");
        assertThat(file).hasBinaryContent(bytes);
        assertThat(run("fmt", "--encoding", "cp1250").status()).isZero();
        assertThat(Files.readString(file)).contains("síť");
    }

    private static String text(String comment, String name, String unit) {
        return TIDY.replace("COMMENT", comment).replace("NAME", name).replace("UNIT", unit);
    }

    private static String untidy(String text) {
        return text.replace("    ", "\t");
    }

    private static byte[] withComments(String text, byte[] comment) {
        return new String(text.getBytes(UTF_8), ISO_8859_1)
                .replace("COMMENT", new String(comment, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a.boards"), bytes);
    }

    private Cli.Result run(String... words) {
        return Cli.in(folder).run(words);
    }
}
