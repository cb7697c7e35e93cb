package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;
import org.boardwright.model.SourceNames;

/** The {@code .boardwright} folder of a project. */
public final class ProjectStore implements Store {

    private static final DateTimeFormatter BACKUP_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** A backup is a self-contained project: restoring it is downloading it. */
    public record Backup(Path file, Instant time) {}

    private final Path project;
    private final Path folder;
    private Optional<GitState> git = Optional.empty();

    private ProjectStore(Path project) {
        this.project = project;
        this.folder = project.resolve(SourceNames.STORE);
    }

    /** The store for a project's folder, for a file or folder inside a project that has one, or for a backup. */
    public static ProjectStore of(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        Path start =
                Files.isDirectory(absolute) ? absolute : Objects.requireNonNullElse(absolute.getParent(), absolute);
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve(SourceNames.STORE))) {
                return new ProjectStore(folder);
            }
            // A folder that was named is a project of its own, and a repository's top ends the search.
            if (folder.equals(absolute) || Files.exists(folder.resolve(".git"))) {
                break;
            }
        }
        return new ProjectStore(start);
    }

    public Path project() {
        return project;
    }

    public PortOverrides portOverrides() {
        return new PortOverrides(folder);
    }

    @Override
    public BoardRecord record(BoardConfig board) throws StoreException {
        Path file = recordFile(board);
        if (!Files.exists(file)) {
            return BoardRecord.empty(board);
        }
        try {
            return RecordJson.parse(Files.readAllBytes(file)).applyingTo(board);
        } catch (IOException failure) {
            throw new StoreException("the record " + file + " cannot be read: " + AtomicFiles.reason(failure)
                    + "; restore it from version control, or delete it to start a new one");
        }
    }

    @Override
    public void save(BoardConfig board, BoardRecord record) throws StoreException {
        write("record", recordFile(board), RecordJson.format(board, record));
    }

    @Override
    public Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) throws StoreException {
        String stem = stem(board) + "-" + BACKUP_TIME.format(Instant.now());
        Path file = folder.resolve("backups").resolve(stem + SourceNames.EXTENSION);
        for (Map.Entry<String, String> other : beside.entrySet()) {
            write("backup", file.resolveSibling(stem + other.getKey()), other.getValue());
        }
        write("backup", file, text);
        return Optional.of(file);
    }

    /** A board's backups, newest first. */
    public List<Backup> backups(BoardConfig board) throws StoreException {
        Path backups = folder.resolve("backups");
        if (!Files.isDirectory(backups)) {
            return List.of();
        }
        Pattern name = Pattern.compile(
                Pattern.quote(stem(board)) + "-(\\d{8}T\\d{6}\\.\\d{3}Z)" + Pattern.quote(SourceNames.EXTENSION));
        try (Stream<Path> files = Files.list(backups)) {
            return files.flatMap(
                            file -> Stream.of(name.matcher(file.getFileName().toString()))
                                    .filter(Matcher::matches)
                                    .map(match -> new Backup(file, Instant.from(BACKUP_TIME.parse(match.group(1))))))
                    .sorted(Comparator.comparing(Backup::time).reversed())
                    .toList();
        } catch (IOException failure) {
            throw new StoreException("the folder " + backups + " cannot be read: " + AtomicFiles.reason(failure));
        }
    }

    @Override
    public synchronized Stamp stamp() {
        GitState state = git.orElseGet(() -> GitState.of(project));
        git = Optional.of(state);
        return Stamp.now(state.commit(), state.uncommitted());
    }

    @Override
    public void prepareFor(BoardConfig board, BoardRecord record) {
        RecordJson.format(board, record);
        stamp();
    }

    private Path recordFile(BoardConfig board) {
        return folder.resolve("records").resolve(stem(board) + ".json");
    }

    /** The family comes first because Windows refuses files named like {@code aux} or {@code con}. */
    private static String stem(BoardConfig board) {
        return board.type().keyword() + "-" + Names.fold(board.name());
    }

    private static void write(String what, Path file, String text) throws StoreException {
        try {
            AtomicFiles.createFolders(file.getParent());
            AtomicFiles.write(file, text);
        } catch (IOException failure) {
            throw new StoreException("the " + what + " " + file + " cannot be saved: " + AtomicFiles.reason(failure)
                    + "; make room on the disk, or make the project's folder writable");
        }
    }
}
