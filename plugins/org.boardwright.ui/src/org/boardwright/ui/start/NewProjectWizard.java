package org.boardwright.ui.start;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.git.GitException;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.dsl.starter.NewProject;
import org.boardwright.forms.newboard.FileNames;
import org.boardwright.ui.kit.Choosers;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.wizards.FieldsPage;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a folder with a first board in it, as {@code boardwright init} does, and opens it. */
@NonNullByDefault({})
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final Page page = new Page();

    public NewProjectWizard() {
        setWindowTitle("New Project");
        addPage(page);
    }

    public static void open() {
        new WizardDialog(Ui.shell(), new NewProjectWizard()).open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // A project is made wherever the user says, whatever is selected.
    }

    @Override
    public boolean performFinish() {
        Path folder = page.folder();
        try {
            NewProject.create(folder, page.kinds.get(page.type.getSelectionIndex()));
        } catch (IOException failure) {
            page.setErrorMessage(Ui.plain(
                    folder + " could not be made: " + AtomicFiles.reason(failure) + ". Choose another place."));
            return false;
        }
        if (page.repository.getSelection()) {
            startRepository(folder);
        }
        Ui.later(() -> Opening.open(folder));
        return true;
    }

    private void startRepository(Path folder) {
        try {
            getContainer().run(true, false, monitor -> {
                try {
                    new ProjectGit(folder).start();
                } catch (GitException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            Ui.error("No Repository", failure.getCause().getMessage() + " The project itself is ready.");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Page extends FieldsPage {
        private final List<BoardKind> kinds = BoardKind.firstWords().stream()
                .flatMap(word -> BoardKind.first(word).stream())
                .toList();
        private Text name;
        private Text place;
        private Combo type;
        private Button repository;

        Page() {
            super(
                    "New Project",
                    "A project is a folder of .boards files. It starts with one board, which you can then change.");
        }

        @Override
        protected void createFields(Composite parent) {
            name = text(parent, "&Name:", 2);
            place = text(parent, "&In folder:", 1);
            WidgetFactory.button(SWT.PUSH)
                    .text("B&rowse…")
                    .onSelect(event -> Choosers.folder(getShell(), "Folder for the Project", Choosers.documents())
                            .map(Path::toString)
                            .ifPresent(place::setText))
                    .create(parent);
            type = types(parent, "First b&oard:", kinds);
            repository = WidgetFactory.button(SWT.CHECK)
                    .text("Start a &git repository, unless the folder is inside one")
                    .layoutData(GridDataFactory.swtDefaults()
                            .span(3, 1)
                            .indent(0, 6)
                            .create())
                    .create(parent);
            repository.setSelection(true);
            place.setText(Choosers.documents().toString());
            name.setText(FreeNames.first(
                    "site", free -> Files.notExists(Choosers.documents().resolve(free))));
            name.selectAll();
        }

        @Override
        @NonNull
        protected Optional<String> objection() {
            if (!FileNames.suitsFile(name.getText().strip())) {
                return Optional.of("Give the project a name that does not start with a dot and has none of "
                        + FileNames.NOT_IN_FILES);
            }
            try {
                Path folder = folder();
                if (!folder.isAbsolute()) {
                    return Optional.of("Give the whole path of the folder, or choose it with Browse.");
                }
                String[] entries = folder.toFile().list((parent, entry) -> !entry.startsWith("."));
                return Files.exists(folder) && (entries == null || entries.length > 0)
                        ? Optional.of(folder + " exists already. Choose another name, or use File > Open Folder.")
                        : Optional.empty();
            } catch (InvalidPathException impossible) {
                return Optional.of("No folder can have that path: " + impossible.getReason() + ".");
            }
        }

        Path folder() {
            return Path.of(place.getText().strip()).resolve(name.getText().strip());
        }
    }
}
