package org.boardwright.ui.site.ports;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.boardwright.core.commission.ImportedBoard;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.download.Failures;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Found;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.edit.BoardInsertion;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.link.LinkException;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.SourceNames;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.ExportDialog;
import org.boardwright.ui.site.kit.Notice;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Reads a board that was found, shows its text, and adds it to the project. */
final class ImportDialog {
    private record Imported(ImportedBoard board, BoardInsertion insertion) {}

    private final DialogFrame frame = new DialogFrame("Import a Board", Topic.SCAN, 1000, 660);
    private final Optional<LiveProject> project;

    private ImportDialog(Optional<LiveProject> project) {
        this.project = project;
    }

    static void open(Optional<LiveProject> project, Found found) {
        new ImportDialog(project).read(found, Engine.PORTS);
    }

    /** A simulated board joins no project. */
    static void simulate(Found found, WireOpener wire) {
        ImportDialog dialog = new ImportDialog(Optional.empty());
        dialog.frame.markSimulated(true);
        dialog.read(found, new PortLines(wire, Engine.TRACE));
    }

    private void read(Found found, Lines lines) {
        frame.heading(
                "Import the " + found.board().type().title(),
                found.summary() + ", on " + found.board().bus().port());
        frame.run("Reading the board", progress -> read(found.board(), lines, progress), this::show);
        frame.open();
    }

    private Imported read(BoardConfig board, Lines lines, Progress progress) throws SiteException {
        Project files = project.map(LiveProject::upToDate).orElseGet(() -> Project.of(List.of()));
        List<BusConfig> buses = files.hasErrors() || files.files().isEmpty()
                ? List.of()
                : OpenSite.of(files, files.folder()).site().buses();
        try {
            ImportedBoard read = ImportedBoard.read(board, buses, Engine.drivers(), lines, progress);
            return new Imported(
                    read, new BoardInsertion(files, read.text(), read.bus().map(BusConfig::name)));
        } catch (LinkException failure) {
            throw new SiteException(Failures.sentence(board, failure));
        } catch (CancellationException stopped) {
            throw new SiteException("The import was stopped.");
        }
    }

    private void show(Imported imported) {
        Text name = Controls.text(Controls.grid(frame.body(), 2), "&Name:");
        Text preview = Controls.fill(
                new Text(frame.body(), SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL));
        preview.setFont(JFaceResources.getTextFont());
        name.addListener(
                SWT.Modify, event -> fit(imported, name.getText().strip()).ifPresent(preview::setText));
        name.setText(imported.insertion().freeName(imported.board().board().name()));
        frame.offer(
                List.of(new Choice("Copy as Te&xt", () -> Controls.copy(preview.getText()))),
                List.of(new Choice(project.isPresent() ? "&Add to Project" : "Save &As…", () -> {
                    String chosen = name.getText().strip();
                    fit(imported, chosen).ifPresent(text -> add(imported, chosen, text));
                })));
        name.setFocus();
        name.selectAll();
    }

    private Optional<String> fit(Imported imported, String name) {
        try {
            String text = imported.insertion().named(name);
            frame.notices()
                    .show(imported.board().otherSpeed().map(Notice::warning).stream()
                            .toList());
            return Optional.of(text);
        } catch (EditException mistake) {
            frame.notices().show(Notice.error(mistake.getMessage()));
            return Optional.empty();
        }
    }

    private void add(Imported imported, String name, String text) {
        String fileName = name + SourceNames.EXTENSION;
        if (project.isEmpty()) {
            ExportDialog.open(
                    "Save the Board",
                    "A file is a project of its own.",
                    Path.of(System.getProperty("user.home"), fileName),
                    progress -> text);
            return;
        }
        LiveProject live = project.get();
        Path file = live.folder().resolve(fileName);
        frame.run(
                "Checking the board against the project",
                progress -> imported.insertion().clashes(text),
                clashes -> {
                    if (clashes.isEmpty()
                            || Ui.confirm(
                                    frame.shell(),
                                    "Add the Board",
                                    "The project will have errors to correct:\n\n" + String.join("\n", clashes),
                                    "Add Anyway")) {
                        if (live.isSingleFile()) {
                            frame.shell().close();
                            Editors.edit(
                                    live.root(),
                                    old -> old
                                            + ("\n" + text)
                                                    .replace(
                                                            "\n",
                                                            SourceFile.of(file, old)
                                                                    .lineEnd()));
                        } else {
                            frame.run("Saving", progress -> create(file, text, live), saved -> {
                                frame.shell().close();
                                Editors.open(saved);
                            });
                        }
                    }
                });
    }

    private static Path create(Path file, String text, LiveProject live) throws SiteException, StoreException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new SiteException(file + " exists already; give the board another name.");
        }
        ExportDialog.write(file, text);
        live.upToDate();
        return file;
    }
}
