package org.boardwright.ui.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Phrases;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.boardwright.tables.iolist.Imported;
import org.boardwright.tables.iolist.IoList;
import org.boardwright.tables.iolist.ListImport;
import org.boardwright.tables.iolist.ListRole;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Puts the signals of an I/O list into the project. */
final class IoListPage extends PreviewPage<ListRole> {
    private record Chosen(Optional<String> board, Path newFile) implements Importer<ListRole> {
        @Override
        public List<Table<ListRole>> tables(TableFile file, Map<ListRole, String> named, Project project)
                throws TableException {
            return IoList.tables(file, project, named, board);
        }

        @Override
        public Outcome run(TableFile file, Map<ListRole, String> named, Project project) throws TableException {
            if (project.hasErrors()) {
                return Outcome.refused(
                        "The project has errors. Correct them first; the Problems view lists them.", List.of());
            }
            Imported imported = ListImport.of(IoList.of(file, project, named, board), project, newFile);
            return new Outcome(
                    imported.files().isEmpty()
                            ? "The project already agrees with the list."
                            : "Finish makes " + Phrases.count(imported.changes().size(), "change") + " in "
                                    + imported.files().stream()
                                            .map(each ->
                                                    String.valueOf(each.path().getFileName()))
                                            .collect(Collectors.joining(", "))
                                    + ". One Undo reverses all of them.",
                    imported.lines(),
                    imported.notes(),
                    imported.files());
        }
    }

    IoListPage(LiveProject live) {
        super(
                "Import I/O List",
                "Put the signals of a CSV or xlsx list into the project.",
                live,
                List.of(ListRole.values()),
                Topic.of("io-lists.md#in-the-workbench"));
    }

    @Override
    Function<Path, Importer<ListRole>> createChoices(Composite row) {
        Text board = text(row, "B&oard");
        board.setMessage("Only for a list that names no boards");
        return file -> new Chosen(
                Optional.of(board.getText().strip()).filter(name -> !name.isEmpty()), fileFor(Imported.stemOf(file)));
    }
}
