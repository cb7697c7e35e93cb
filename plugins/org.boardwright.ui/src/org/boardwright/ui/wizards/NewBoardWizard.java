package org.boardwright.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.newboard.BoardRequest;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Adds a board, and a bus for it if need be, to a file of the current project. */
public final class NewBoardWizard extends Wizard {
    private final LiveProject live;
    private final NewBoardPage page;

    private NewBoardWizard(LiveProject live, Project project) {
        this.live = live;
        page = new NewBoardPage(live, project);
        setWindowTitle("New Board");
        addPage(page);
    }

    public static void open(LiveProject live) {
        new WizardDialog(Ui.shell(), new NewBoardWizard(live, live.awaitLatest())).open();
    }

    @Override
    public boolean performFinish() {
        BoardRequest request = page.request();
        try {
            for (SourceFile copy : request.deviceFile().stream().toList()) {
                AtomicFiles.write(copy.path(), copy.text());
                live.upToDate();
            }
            if (Files.notExists(request.file())) {
                AtomicFiles.write(request.file(), request.addTo(""));
                Editors.open(request.file());
            } else {
                Editors.edit(request.file(), request::addTo);
            }
        } catch (IOException failure) {
            page.setErrorMessage(Ui.plain(request.file() + " could not be made: " + AtomicFiles.reason(failure) + "."));
            return false;
        } catch (EditException changedMeanwhile) {
            page.setErrorMessage(Ui.plain("The board cannot be added: " + changedMeanwhile.getMessage()));
            return false;
        }
        Editors.active().ifPresent(editor -> editor.text()
                .snapshot()
                .block(request.name())
                .ifPresent(
                        board -> editor.showForm(NodeModelUtils.getNode(board).getOffset())));
        return true;
    }
}
