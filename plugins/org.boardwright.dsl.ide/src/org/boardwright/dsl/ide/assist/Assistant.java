package org.boardwright.dsl.ide.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.dsl.ide.complete.Completion;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.format.Formatter;
import org.boardwright.dsl.ide.hover.Hover;
import org.boardwright.dsl.ide.hover.Hovers;
import org.boardwright.dsl.ide.names.Navigation;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.ide.view.Fold;
import org.boardwright.dsl.ide.view.Highlight;
import org.boardwright.dsl.ide.view.Highlighter;
import org.boardwright.dsl.ide.view.Outline;
import org.boardwright.dsl.ide.view.OutlineItem;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.Replacement;

/**
 * The editing services for one file of a snapshot, as the workbench and the language server use them. Any thread may
 * call them. Offsets count the UTF-16 units of the file's text.
 */
public final class Assistant {
    private final Project project;
    private final ParsedFile file;

    /** The file must be one of the project's. */
    public Assistant(Project project, Path file) {
        this.project = project;
        this.file = project.file(file).orElseThrow(() -> new IllegalArgumentException(file + " is not in the project"));
    }

    /** In order, and without overlaps. */
    public List<Highlight> highlights() {
        return Highlighter.of(file);
    }

    /** The ports are asked for only where one could be proposed. */
    public List<Proposal> complete(int offset, Supplier<List<PortChoice>> ports) {
        return Completion.at(project, file, offset, ports);
    }

    public Optional<Hover> hover(int offset) {
        return Hovers.at(project, file, offset);
    }

    public List<OutlineItem> outline() {
        return Outline.of(file);
    }

    public List<Fold> folds() {
        return Fold.allOf(file);
    }

    /** The name at this place, if it stands for something that can be followed or renamed. */
    public Optional<Occurrence> nameAt(int offset) {
        return new Navigation(project, file, offset).name();
    }

    public List<Occurrence> definitions(int offset) {
        return new Navigation(project, file, offset).definitions();
    }

    /** In all files, declarations included. */
    public List<Occurrence> references(int offset) {
        return new Navigation(project, file, offset).references();
    }

    public Renaming rename(int offset, String newName) {
        return new Navigation(project, file, offset).rename(newName);
    }

    /** The smallest replacements that give the file its layout, in order; empty if it has syntax errors. */
    public Optional<List<Replacement>> format() {
        return Formatter.format(file);
    }

    /** The problems that touch this stretch and have quick fixes. */
    public List<Problem> fixes(int offset, int length) {
        return project.problems(file.path()).stream()
                .filter(problem -> !problem.fixes().isEmpty()
                        && problem.offset() <= offset + length
                        && offset <= problem.offset() + problem.length())
                .toList();
    }
}
