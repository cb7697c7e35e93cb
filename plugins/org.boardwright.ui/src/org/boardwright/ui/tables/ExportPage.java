package org.boardwright.ui.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.model.BoardConfig;
import org.boardwright.tables.iolist.ListExport;
import org.boardwright.ui.editor.ProjectEdit;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Choosers;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.wizards.FieldsPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Saves every signal of a project as an I/O list. */
final class ExportPage extends FieldsPage {
    private static final String TITLE = "Export I/O List";
    private static final List<String> FORMATS =
            List.of("Workbook (xlsx)", "CSV with commas", "CSV with semicolons and decimal commas");
    private static final int WORKBOOK = 0;
    private static final int SEMICOLONS = 2;

    private final LiveProject live;
    private Supplier<Optional<Path>> file = Optional::empty;
    private int format = WORKBOOK;

    private ExportPage(LiveProject live) {
        super(TITLE, "Save every signal with its board, terminal and type.");
        this.live = live;
    }

    static void open(LiveProject live) {
        ProjectEdit.commitForm();
        ExportPage page = new ExportPage(live);
        Wizard wizard = new Wizard() {
            @Override
            public boolean performFinish() {
                return page.objection().isEmpty() && page.save();
            }
        };
        wizard.setWindowTitle(TITLE);
        wizard.addPage(page);
        new WizardDialog(Ui.shell(), wizard).open();
    }

    @Override
    protected void createFields(Composite page) {
        Combo formats = combo(page, "F&ormat", SWT.READ_ONLY);
        offer(formats, FORMATS);
        Text name = text(page, "F&ile", 1);
        file = () -> Choosers.typed(name.getText(), live.folder());
        name.setText(live.folder().resolve("signals" + extension()).toString());
        Button browse = new Button(page, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, event -> Choosers.table(getShell(), SWT.SAVE, live.folder())
                .ifPresent(chosen -> name.setText(withExtension(chosen.toString()))));
        formats.addListener(SWT.Selection, event -> {
            format = formats.getSelectionIndex();
            name.setText(withExtension(name.getText()));
        });
        Help.offer(getShell(), Topic.of("io-lists.md#in-the-workbench"));
    }

    @Override
    protected Optional<String> objection() {
        if (live.awaitLatest().hasErrors()) {
            return Optional.of("The project has errors. Correct them first; the Problems view lists them.");
        }
        return file.get()
                        .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(extension()))
                        .isPresent()
                ? Optional.empty()
                : Optional.of("Name a file that ends in " + extension() + ".");
    }

    private String extension() {
        return format == WORKBOOK ? ".xlsx" : ".csv";
    }

    private String withExtension(String name) {
        return name.replaceFirst("(?i)\\.(csv|xlsx)$", "") + extension();
    }

    private boolean save() {
        Path target = file.get().orElseThrow();
        if (Files.exists(target) && !Ui.confirm(getShell(), TITLE, target + " exists. Replace it?", "&Replace")) {
            return false;
        }
        List<BoardConfig> boards = live.awaitLatest().site().orElseThrow().boards();
        try {
            if (format == WORKBOOK) {
                AtomicFiles.write(target, ListExport.workbook(boards));
            } else {
                AtomicFiles.write(target, ListExport.BYTE_ORDER_MARK + ListExport.csv(boards, format == SEMICOLONS));
            }
            return true;
        } catch (IOException failure) {
            setErrorMessage(Ui.plain("The list cannot be saved: " + AtomicFiles.reason(failure)
                    + ". Close it in other programs, or name another file."));
            return false;
        }
    }
}
