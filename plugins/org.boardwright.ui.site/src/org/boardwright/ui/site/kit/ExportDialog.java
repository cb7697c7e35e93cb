package org.boardwright.ui.site.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.core.store.StoreException;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Saves a text in a file that the user names, and offers to open it. */
public final class ExportDialog {
    private final DialogFrame frame;
    private final SiteJob.Work<String> content;
    private final Text place;
    private final Path proposal;

    private ExportDialog(String title, String explanation, Path proposal, SiteJob.Work<String> content) {
        this.content = content;
        this.proposal = proposal;
        frame = new DialogFrame(title, Topic.ON_SITE, 720, 320);
        frame.heading(title, explanation);
        Composite row = frame.input(Controls.grid(frame.body(), 3));
        place = Controls.text(row, "&File:");
        place.setText(proposal.toString());
        Controls.button(row, SWT.PUSH, "B&rowse…", this::browse);
        place.addListener(SWT.Modify, event -> offerSaving());
        frame.offer(List.of(), List.of(new Choice("&Save", this::save)));
    }

    public static void open(String title, String explanation, Path proposal, SiteJob.Work<String> content) {
        new ExportDialog(title, explanation, proposal, content).frame.open();
    }

    private void offerSaving() {
        if (!frame.shell().getDefaultButton().getText().equals("&Save")) {
            frame.notices().clear();
            frame.offer(List.of(), List.of(new Choice("&Save", this::save)));
            place.setFocus();
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(frame.shell(), SWT.SAVE);
        dialog.setFilterPath(String.valueOf(proposal.getParent()));
        dialog.setFileName(String.valueOf(proposal.getFileName()));
        Optional.ofNullable(dialog.open()).ifPresent(place::setText);
    }

    private void save() {
        Path file;
        try {
            file = proposal.resolveSibling(place.getText().strip());
        } catch (InvalidPathException failure) {
            frame.notices().show(Notice.error("No file can have this name: " + failure.getReason() + "."));
            return;
        }
        if (Files.isDirectory(file)) {
            frame.notices().show(Notice.error(file + " is a folder; add a name for the file."));
        } else if (!Files.exists(file)
                || Ui.confirm(frame.shell(), "Replace the File", file + " exists already.", "&Replace")) {
            frame.run("Saving", progress -> write(file, content.run(progress)), this::saved);
        }
    }

    private void saved(Path file) {
        frame.notices().show(Notice.good("Saved as " + file));
        frame.offer(List.of(), List.of(new Choice("&Open It", () -> {
            if (Program.launch(file.toString())) {
                frame.shell().close();
            } else {
                frame.notices().show(Notice.error("This machine has no program for " + file + "; open it yourself."));
            }
        })));
    }

    /** Blocks, so it belongs in a job. */
    public static Path write(Path file, String text) throws StoreException {
        try {
            AtomicFiles.write(file, text);
            return file;
        } catch (IOException failure) {
            throw new StoreException(file + " cannot be saved: " + AtomicFiles.reason(failure));
        }
    }
}
