package org.boardwright.ui.forms;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Mistake;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Remark;

/** The first syntax error of a file, with the line that it stands in. */
record SyntaxTrouble(Remark remark, String line) {
    private static final int MOST_CHARACTERS = 120;

    static Optional<SyntaxTrouble> of(Project project, ParsedFile file) {
        return file.parse().mistakes().stream()
                .min(Comparator.comparingInt(Mistake::offset))
                .map(mistake -> {
                    int line = file.lines().line(mistake.offset());
                    Stream<Command> fixes = project.problems(file.path()).stream()
                            .filter(problem -> problem.offset() == mistake.offset())
                            .flatMap(problem -> problem.fixes().stream())
                            .map(fix -> new Command(fix.title(), new Change.Fix(fix.replacements())));
                    Command show = new Command(
                            "Show line " + line + " in Source", new Change.GoTo(file.path(), mistake.offset(), true));
                    return new SyntaxTrouble(
                            new Remark(
                                    "line " + line + ": " + mistake.message(),
                                    true,
                                    Stream.concat(Stream.of(show), fixes).toList()),
                            Ascii.truncate(file.lines().text(line).strip(), MOST_CHARACTERS, "…"));
                });
    }
}
