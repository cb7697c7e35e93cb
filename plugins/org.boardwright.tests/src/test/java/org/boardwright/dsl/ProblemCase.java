package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;

/**
 * A text with one mistake, from the files in {@code problems/}. A case is a line {@code == CODE: MESSAGE}, then a
 * project with the problem's place between ‹ and ›, then perhaps {@code fix: TEXT}: what the text holds after the first
 * quick fix, which must leave no problem. A project that starts with {@code in FAMILY:} is a board's statements; a
 * modbus board's device is {@link Texts#DEVICE}, and {@code in device:} gives those of a device.
 */
record ProblemCase(String code, String message, String marked, String afterFix) {
    static Stream<ProblemCase> all() throws IOException {
        List<ProblemCase> cases = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(Texts.ROOT.resolve("plugins/org.boardwright.tests/src/test/resources/problems"))) {
            for (Path file : files.sorted().toList()) {
                Stream.of(Files.readString(file).split("(?m)^== "))
                        .skip(1)
                        .map(ProblemCase::of)
                        .forEach(cases::add);
            }
        }
        return cases.stream();
    }

    private static ProblemCase of(String section) {
        String[] headAndRest = section.strip().split("\n", 2);
        String[] head = headAndRest[0].split(": ", 2);
        String[] textAndFix = headAndRest[1].split("\nfix: ", 2);
        String text = textAndFix[0];
        if (text.startsWith("in ")) {
            String[] familyAndStatements = text.substring(3).split(":\\s", 2);
            text = switch (familyAndStatements[0]) {
                case "device" -> "device d {\n    " + familyAndStatements[1] + "\n}\n";
                case "modbus" -> Texts.described(familyAndStatements[1]);
                default -> Texts.board(familyAndStatements[0], familyAndStatements[1]);
            };
        }
        return new ProblemCase(head[0], head[1], text, textAndFix.length > 1 ? textAndFix[1] : "");
    }

    void verify() {
        Project project = Texts.project(marked.replaceAll("[‹›]", ""));
        SourceFile source = project.files().get(0).source();
        assertThat(project.problems())
                .extracting(it -> it.code().id() + ": " + it.message())
                .as(marked)
                .containsExactly(toString());
        Problem problem = project.problems().get(0);
        List<Replacement> marks = List.of(
                new Replacement(problem.offset(), 0, "‹"),
                new Replacement(problem.offset() + problem.length(), 0, "›"));
        assertThat(source.apply(marks).text()).isEqualTo(marked);
        assertThat(project.site().isPresent()).isEqualTo(!problem.isError());
        if (!afterFix.isEmpty()) {
            SourceFile fixed = source.apply(problem.fixes().get(0).replacements());
            assertThat(fixed.text()).contains(afterFix);
            assertThat(project.with(fixed).problems()).as(fixed.text()).isEmpty();
        }
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
