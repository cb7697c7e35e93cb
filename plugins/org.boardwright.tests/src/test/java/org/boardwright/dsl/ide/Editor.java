package org.boardwright.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boardwright.cli.Cli;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.hover.Hover;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;

/** A project with a caret, which is written as {@code |}. */
record Editor(Project project, Path file, int caret) {
    static final List<PortChoice> PORTS =
            List.of(new PortChoice("/dev/ttyUSB0", "FT232R"), new PortChoice("/dev/ttyACM7", "CH340"));

    /** The caret is in the first text. */
    static Editor of(String marked, String... others) {
        List<SourceFile> files = new ArrayList<>(List.of(SourceFile.of(Path.of("a.boards"), marked.replace("|", ""))));
        for (String other : others) {
            files.add(SourceFile.of(Path.of((char) ('a' + files.size()) + ".boards"), other));
        }
        return new Editor(Project.of(files), files.get(0).path(), marked.indexOf('|'));
    }

    /** A new file beside those of the example. */
    static Editor besideExample(String marked) {
        SourceFile file = SourceFile.of(Cli.EXAMPLE.resolve("new.boards"), marked.replace("|", ""));
        return new Editor(example().with(file), file.path(), marked.indexOf('|'));
    }

    /** The caret is in the first place of the example that reads like this. */
    static Editor inExample(String marked) {
        Project project = example();
        String wanted = marked.replace("|", "");
        ParsedFile file = project.files().stream()
                .filter(each -> each.source().text().contains(wanted))
                .findFirst()
                .orElseThrow();
        return new Editor(project, file.path(), file.source().text().indexOf(wanted) + marked.indexOf('|'));
    }

    static Project example() {
        try {
            return Project.load(Cli.EXAMPLE);
        } catch (ProjectException failure) {
            throw new AssertionError(failure);
        }
    }

    Assistant assistant() {
        return new Assistant(project, file);
    }

    String text() {
        return project.file(file).orElseThrow().source().text();
    }

    List<Proposal> proposals() {
        return assistant().complete(caret, () -> PORTS);
    }

    List<String> labels() {
        return proposals().stream().map(Proposal::label).toList();
    }

    Editor accept(Proposal proposal) {
        Project changed =
                apply(Map.of(file, List.of(new Replacement(proposal.offset(), proposal.length(), proposal.text()))));
        return new Editor(changed, file, proposal.offset() + proposal.text().length());
    }

    Project apply(Map<Path, List<Replacement>> replacements) {
        Project changed = project;
        for (var entry : replacements.entrySet()) {
            changed = changed.with(
                    project.file(entry.getKey()).orElseThrow().source().apply(entry.getValue()));
        }
        return changed;
    }

    Hover hover() {
        return assistant().hover(caret).orElseThrow();
    }

    /** Such as "kilns.boards:19". */
    List<String> places(List<Occurrence> occurrences) {
        return occurrences.stream()
                .map(each -> each.file().getFileName() + ":"
                        + project.file(each.file()).orElseThrow().lines().line(each.offset()))
                .toList();
    }
}
