package org.boardwright.model;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells the files of a project by their names, on the disk and in git alike. */
public final class SourceNames {
    public static final String EXTENSION = ".boards";

    /** The folder of history and backups. It is hidden, so a backup is no part of the project. */
    public static final String STORE = ".boardwright";

    private SourceNames() {}

    /** Hidden files are editors' locks and macOS's resource forks, whatever their ending. */
    public static boolean isSource(Path file) {
        return !isHidden(file) && hasExtension(file);
    }

    public static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    /** Whether the path is the folder, or lies below it with no hidden name on the way. */
    public static boolean isVisibleFrom(Path folder, Path path) {
        Path step = path;
        while (step.startsWith(folder) && !step.equals(folder) && !isHidden(step)) {
            step = step.getParent();
        }
        return step.equals(folder);
    }

    /** Whether unrelated files gather in this folder, so that it is no project. */
    public static boolean isCommonPlace(Path folder) {
        Path home = Path.of(System.getProperty("user.home"));
        return folder.getParent() == null
                || List.of(
                                home,
                                home.resolve("Desktop"),
                                home.resolve("Documents"),
                                home.resolve("Downloads"),
                                Path.of(System.getProperty("java.io.tmpdir")))
                        .contains(folder);
    }

    /** Without its extension, a file would belong to no project. */
    public static Path withExtension(Path file) {
        return hasExtension(file) ? file : file.resolveSibling(file.getFileName() + EXTENSION);
    }

    /** The text as a file's name that Windows takes too. A leading dot and the extension are kept. */
    public static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("*", "%2A");
    }

    public static boolean hasExtension(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }
}
