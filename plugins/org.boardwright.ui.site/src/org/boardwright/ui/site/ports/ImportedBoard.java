package org.boardwright.ui.site.ports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.download.Failures;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Import;
import org.boardwright.dsl.edit.BlockDraft;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.project.Problem;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.SourceFile;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Names;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.SiteException;

/**
 * A board's text as it was read, to be fitted into a project.
 *
 * @param bus the project's bus on the same port, if it has one
 */
record ImportedBoard(BoardConfig board, String text, Project project, Optional<BusConfig> bus) {

    /** Blocks. */
    static ImportedBoard read(BoardConfig board, Project project, Lines lines, Progress progress) throws SiteException {
        Optional<BusConfig> bus = project.hasErrors() || project.files().isEmpty()
                ? Optional.empty()
                : OpenSite.of(project).site().buses().stream()
                        .filter(known -> known.port().equals(board.bus().port()))
                        .findFirst();
        try {
            return new ImportedBoard(board, Import.text(board, Engine.drivers(), lines, progress), project, bus);
        } catch (LinkException failure) {
            throw new SiteException(Failures.sentence(board, failure));
        } catch (CancellationException stopped) {
            throw new SiteException("The import was stopped.");
        }
    }

    /** Says so if the board answered at another speed than its bus has in the project. */
    Optional<String> otherSpeed() {
        String found = PortLines.settingsOf(board.bus()).speed();
        return bus.filter(known -> !Ports.isNetwork(known.port())
                        && !PortLines.settingsOf(known).speed().equals(found))
                .map(known -> "The board answered at " + found + ", but the bus " + known.name() + " has "
                        + PortLines.settingsOf(known).speed() + ". Change one of them.");
    }

    /** The wanted name, or the first one like it that the project does not use. */
    String free(String wanted) {
        return Stream.concat(
                        Stream.of(wanted),
                        Stream.iterate(2, number -> number + 1).map(number -> wanted + "_" + number))
                .filter(name -> project.block(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** With its own bus, unless the project has one on that port. */
    String named(String name) throws SiteException {
        String busName =
                bus.map(BusConfig::name).orElseGet(() -> free(board.bus().name()));
        if (!Syntax.isName(name)) {
            throw new SiteException("A name is one word of letters, digits and underscores that begins with a letter.");
        }
        if (project.block(name).isPresent() || Names.same(name, busName)) {
            throw new SiteException("The name " + name + " is taken; choose another.");
        }
        Draft draft = Draft.of(text);
        BlockDraft busBlock = draft.blocks().get(0);
        BlockDraft boardBlock = draft.blocks().get(1);
        boardBlock.setHeading(boardBlock.heading().named(name).on(busName));
        if (bus.isPresent()) {
            draft.remove(busBlock);
        } else {
            busBlock.setHeading(busBlock.heading().named(busName));
        }
        return draft.text();
    }

    /** The errors that adding this file would bring, such as an address that another board has. */
    List<String> clashes(SourceFile file) {
        Set<String> before = project.problems().stream().map(Problem::message).collect(Collectors.toSet());
        return project.with(file).problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .filter(message -> !before.contains(message))
                .toList();
    }
}
