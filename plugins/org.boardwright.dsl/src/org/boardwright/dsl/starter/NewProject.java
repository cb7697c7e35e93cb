package org.boardwright.dsl.starter;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.SourceNames;

/** Starts a project in a folder. No file that exists is ever changed. */
public final class NewProject {
    public static final String FIRST_FILE = "site.boards";

    private static final String OPENING = """
            // All .boards files in this folder and below it form one project.
            // Check it with 'boardwright validate'. Try it without hardware with 'boardwright download --simulate'.

            // A bus is one serial line. 'boardwright ports' lists this machine's ports.
            bus line1 {
                port "/dev/ttyUSB0" // On Windows, such as "COM3".
            """;
    private static final String GITIGNORE = """
            # This machine's ports. Commit the rest of .boardwright: it holds the records and the backups.
            .boardwright/ports.local

            # Left behind if a write is interrupted.
            .*.tmp
            """;

    private static final String GITATTRIBUTES = """
            # One kind of line end in the repository, whichever system saved the file.
            *.boards text=auto

            # Boardwright writes these.
            .boardwright/** text=auto eol=lf
            .boardwright/backups/** linguist-generated
            """;

    /** What became of the starting files: those that were written, and those that were there already. */
    public record Result(List<Path> created, List<Path> kept) {}

    private NewProject() {}

    /** Makes the folder if need be. A folder that has .boards files gets no first board, whose names might clash. */
    public static Result create(Path folder, BoardKind firstBoard) throws IOException {
        Files.createDirectories(folder);
        List<Path> created = new ArrayList<>();
        List<Path> kept = new ArrayList<>(sources(folder));
        Map<String, String> files = new LinkedHashMap<>();
        if (kept.isEmpty()) {
            files.put(FIRST_FILE, OPENING + firstBoard.starter());
            firstBoard.library().ifPresent(device -> files.put(device.id() + SourceNames.EXTENSION, device.text()));
        }
        files.put(".gitignore", GITIGNORE);
        files.put(".gitattributes", GITATTRIBUTES);
        for (Map.Entry<String, String> entry : files.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            (writeIfAbsent(file, entry.getValue()) ? created : kept).add(file);
        }
        return new Result(List.copyOf(created), List.copyOf(kept));
    }

    /** For a project that gets its repository later. */
    public static void addGitFiles(Path folder) throws IOException {
        writeIfAbsent(folder.resolve(".gitignore"), GITIGNORE);
        writeIfAbsent(folder.resolve(".gitattributes"), GITATTRIBUTES);
    }

    private static List<Path> sources(Path folder) {
        try {
            return Project.load(folder).files().stream().map(ParsedFile::path).toList();
        } catch (ProjectException none) {
            return List.of();
        }
    }

    private static boolean writeIfAbsent(Path file, String text) throws IOException {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException present) {
            return false;
        }
        try {
            Files.writeString(file, text);
            return true;
        } catch (IOException failure) {
            // A second try would keep the broken file.
            Files.deleteIfExists(file);
            throw failure;
        }
    }
}
