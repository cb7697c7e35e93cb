package org.boardwright.dsl.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Names;
import org.boardwright.model.SourceNames;

/**
 * Fits the text of an imported board into a project.
 *
 * @param text a bus, followed by the board on it; a described board's device comes before both
 * @param bus the name of the project's bus that the board joins; without one it keeps its own
 */
public record BoardInsertion(Project project, String text, Optional<String> bus) {
    /** The wanted name, or the first one like it that the project does not use. */
    public String freeName(String wanted) {
        return FreeNames.like(wanted, FreeNames.in(project));
    }

    /** The text to add to the project. */
    public String named(String name) throws EditException {
        Draft draft = Draft.of(text);
        List<BlockDraft> blocks = List.copyOf(draft.blocks());
        BlockDraft busBlock = blocks.get(blocks.size() - 2);
        BlockDraft boardBlock = blocks.get(blocks.size() - 1);
        if (blocks.size() > 2 && project.device(blocks.get(0).heading().name()).isPresent()) {
            draft.remove(blocks.get(0));
        }
        String busName = bus.orElseGet(() -> freeName(busBlock.heading().name()));
        if (!Syntax.isName(name)) {
            throw new EditException("A name is one word of letters, digits and underscores that begins with a letter.");
        }
        if (project.block(name).isPresent() || Names.same(name, busName)) {
            throw new EditException("The name " + name + " is taken; choose another.");
        }
        boardBlock.setHeading(boardBlock.heading().named(name).on(busName));
        if (bus.isPresent()) {
            draft.remove(busBlock);
        } else {
            busBlock.setHeading(busBlock.heading().named(busName));
        }
        return draft.text();
    }

    /** The errors that adding this text would bring, such as an address that another board has. */
    public List<String> clashes(String added) {
        // A hidden name, so that it takes the place of none of the project's files.
        SourceFile file = SourceFile.of(project.folder().resolve(".imported" + SourceNames.EXTENSION), added);
        Set<String> before = project.problems().stream().map(Problem::message).collect(Collectors.toSet());
        return project.with(file).problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .filter(message -> !before.contains(message))
                .toList();
    }
}
