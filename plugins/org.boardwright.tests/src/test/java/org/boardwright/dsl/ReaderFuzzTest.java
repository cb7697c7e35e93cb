package org.boardwright.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Whatever the bytes, the reader gives a project or a clear refusal. With {@code JAZZER_FUZZ=1} Jazzer searches, one
 * target for each run; the seeded test damages the example. Jazzer stays out of ordinary runs: its agent slows every later test.
 */
class ReaderFuzzTest {
    private static final int SEEDED_CASES = Integer.getInteger("boardwright.fuzz.cases", 300);
    private static final List<String> ODD_WORDS = List.of(
            "{",
            "}",
            "\"",
            "/*",
            "\n",
            "\r",
            ".",
            "=",
            "°",
            "\uFFFF",
            "😀",
            "\u001B",
            "-1",
            "0",
            "1",
            "7",
            "8",
            "255",
            "65536",
            "0.5",
            "1,000",
            "99999999999",
            "0x",
            "°F",
            "counts",
            "unused",
            "off",
            "idle",
            "encoder",
            "opto",
            "fixed",
            "minus",
            "pb",
            "vref",
            "\"\"",
            "legacy firmware");

    @FuzzTest(maxDuration = "1m")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    void anyBytes(byte[] bytes) {
        read(bytes);
    }

    @FuzzTest(maxDuration = "1m")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    void theExampleDamaged(FuzzedDataProvider data) throws Exception {
        read(damaged(bound -> data.consumeInt(0, bound - 1)));
    }

    @Test
    void seededDamageGivesProblemsOrASite() throws Exception {
        Random random = new Random(52);
        Set<Boolean> endings = new HashSet<>();
        for (int count = 0; count < SEEDED_CASES; count++) {
            byte[] bytes = damaged(random::nextInt);
            if (count % 10 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            endings.add(read(bytes));
        }
        assertThat(endings).containsExactlyInAnyOrder(true, false);
    }

    static byte[] damaged(IntUnaryOperator below) throws Exception {
        List<String> words = new ArrayList<>(
                List.of(SavedFilesTest.clean().replaceAll("//.*", "").split(" +|(?=\n)")));
        for (int hits = 1 + below.applyAsInt(3); hits > 0; hits--) {
            int at = below.applyAsInt(words.size());
            List<String> source = below.applyAsInt(2) == 0 ? ODD_WORDS : words;
            String other = source.get(below.applyAsInt(source.size()));
            switch (below.applyAsInt(4)) {
                case 0 ->
                    words.subList(at, Math.min(words.size(), at + 1 + below.applyAsInt(3)))
                            .clear();
                case 1 -> words.add(at, other);
                default -> words.set(at, other);
            }
        }
        return String.join(" ", words).getBytes(UTF_8);
    }

    /** Returns whether the bytes are a valid project. */
    private static boolean read(byte[] bytes) {
        SourceFile source;
        try {
            source = SourceFile.decode(Path.of("fuzz.boards"), bytes);
        } catch (ProjectException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
            return false;
        }
        assertThat(source.bytes()).isEqualTo(bytes);
        Project project = Project.of(List.of(source));
        ParsedFile file = project.files().get(0);
        if (project.site().isPresent()) {
            assertThat(file.literalResource().getErrors()).as(source.text()).isEmpty();
        }
        for (Problem problem : project.problems()) {
            assertThat(problem.offset() + problem.length())
                    .isBetween(0, source.text().length());
            assertThat(problem.message())
                    .as(source.text())
                    .hasLineCount(1)
                    .doesNotContain("cannot be read from here on", " null");
            problem.fixes()
                    .forEach(fix -> assertThat(source.apply(fix.replacements()).text())
                            .as(fix.title())
                            .isNotEqualTo(source.text()));
        }
        return project.site().isPresent();
    }
}
