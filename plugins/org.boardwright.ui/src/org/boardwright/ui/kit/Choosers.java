package org.boardwright.ui.kit;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.model.SourceNames;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's dialogs for files and folders. */
public final class Choosers {
    private Choosers() {}

    public static FileDialog file(Shell parent, int style, Path start) {
        FileDialog dialog = new FileDialog(parent, style);
        dialog.setText(style == SWT.SAVE ? "Save As" : "Open File");
        dialog.setFilterNames("Board files", "All files");
        dialog.setFilterExtensions("*" + SourceNames.EXTENSION, "*");
        dialog.setFilterPath(start.toString());
        dialog.setOverwrite(true);
        return dialog;
    }

    /** For a CSV or xlsx file. */
    public static Optional<Path> table(Shell parent, int style, Path start) {
        FileDialog dialog = new FileDialog(parent, style);
        dialog.setText("Choose the Table");
        dialog.setFilterNames("Tables", "All files");
        dialog.setFilterExtensions("*.xlsx;*.csv;*.tsv;*.txt;*.XLSX;*.CSV", "*");
        dialog.setFilterPath(start.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A path as it is typed or pasted, perhaps in quotes. Empty if this system has no such paths. */
    public static Optional<Path> typed(String text, Path start) {
        try {
            return Optional.of(start.resolve(text.strip().replaceAll("^\"|\"$", "")));
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }

    public static Optional<Path> folder(Shell parent, String title, Path start) {
        DirectoryDialog dialog = new DirectoryDialog(parent);
        dialog.setText(title);
        dialog.setFilterPath(start.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Where a user would keep a new project. */
    public static Path documents() {
        Path home = Path.of(Objects.requireNonNullElse(
                Platform.OS.isWindows() ? null : System.getenv("HOME"), System.getProperty("user.home")));
        return Files.isDirectory(home.resolve("Documents")) ? home.resolve("Documents") : home;
    }
}
