package org.boardwright.dsl.ide.names;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.syntax.Excerpts;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.SiteBlock;
import org.eclipse.emf.ecore.EReference;

/** A bus, a board, a template or a device. */
record BlockSymbol(Project project, Block block) implements Symbol {
    static Optional<Symbol> of(Project project, Word word) {
        Object named = word.feature().orElseThrow() instanceof EReference link
                ? word.owner().eGet(link)
                : word.owner();
        return named instanceof Block block ? Optional.of(new BlockSymbol(project, block)) : Optional.empty();
    }

    @Override
    public List<Word> definitions() {
        return Word.of(block, BoardsPackage.Literals.BLOCK__NAME).stream().toList();
    }

    @Override
    public List<Word> mentions() {
        Stream<Word> uses = project.files().stream()
                .flatMap(file -> file.references().stream())
                .filter(reference -> reference.target().equals(Optional.of(block)))
                .flatMap(reference -> Word.of(reference.owner(), reference.feature()).stream());
        return Stream.concat(definitions().stream(), uses).toList();
    }

    @Override
    public Optional<String> clash(String name) {
        return project.blocks().stream()
                .filter(other -> !(other instanceof SiteBlock) && other instanceof Device == block instanceof Device)
                .filter(other -> other != block && Names.same(other.getName(), name))
                .findFirst()
                .map(other -> "'" + other.getName() + "' already names the " + Excerpts.kind(other) + " in "
                        + project.fileOf(other).path().getFileName() + ".");
    }
}
