package org.boardwright.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.boardwright.core.git.Uncommitted;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.ProjectPaths;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.ui.kit.Background;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** A project as it is now: its files on disk, overlaid with the editors' unsaved text. It is read in the background. */
public final class LiveProject {
    /** Long enough to take the steps of one edit together, and too short to notice. */
    private static final int PAUSE_MILLIS = 15;

    private final Path root;
    private final boolean singleFile;
    private final Map<Path, SourceFile> unsaved = new ConcurrentHashMap<>();
    private final AtomicBoolean stale = new AtomicBoolean(true);
    private final List<BooleanSupplier> editors = new ArrayList<>();
    private final Runnable changed;
    private final Job reading = Background.job("Checking the project", this::refresh);
    private final ProblemMarkers markers;
    private final DiskWatch watch;
    private final GitWatch git;
    private volatile @Nullable Project latest;
    private volatile boolean closed;

    LiveProject(Path root, Runnable changed) {
        this.root = root;
        this.changed = changed;
        singleFile = !Files.isDirectory(root);
        markers = new ProblemMarkers(name(), singleFile ? root.getParent() : root);
        watch = new DiskWatch(root, this::readAgain);
        git = new GitWatch(root, changed);
    }

    /** The folder, or the file that stands alone. */
    public Path root() {
        return root;
    }

    /** Where {@code .boardwright} belongs. */
    public Path folder() {
        return singleFile
                ? latest().filter(project -> !project.files().isEmpty())
                        .map(Project::folder)
                        .orElse(root.getParent())
                : root;
    }

    public String name() {
        return Objects.requireNonNullElse(root.getFileName(), root).toString();
    }

    public boolean isSingleFile() {
        return singleFile;
    }

    public boolean contains(Path file) {
        return singleFile ? root.equals(file) : ProjectPaths.isMember(root, file);
    }

    /** Validated already, but perhaps a moment behind. Empty until the first reading ends. */
    public Optional<Project> latest() {
        return Optional.ofNullable(latest);
    }

    /** Blocks only until the first reading ends. */
    public Project awaitLatest() {
        return latest().orElseGet(this::refresh);
    }

    /** Reads every file again, so it belongs in a job. */
    public Project upToDate() {
        stale.set(true);
        return refresh();
    }

    /** False if an editor could not be saved; it has told the user why. */
    public boolean saveEditors() {
        return List.copyOf(editors).stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    /** Takes an editor's text in the place of the file's. */
    public void overlay(SourceFile text) {
        if (!text.equals(unsaved.put(text.path(), text))) {
            reading.cancel();
            schedule(PAUSE_MILLIS);
        }
    }

    /** Goes back to what the disk holds for the file. */
    public void dropOverlay(Path file) {
        unsaved.remove(file);
        readAgain();
    }

    public void readAgain() {
        stale.set(true);
        schedule(0);
        lookAtGit();
    }

    /** How the saved files differed from the last commit a moment ago. */
    public Uncommitted uncommitted() {
        return git.uncommitted();
    }

    /** From any thread, after whatever may have changed the records or the repository. */
    public void lookAtGit() {
        git.lookSoon();
    }

    List<BooleanSupplier> editors() {
        return editors;
    }

    void start() {
        if (!closed) {
            watch.start();
        }
    }

    void close() {
        closed = true;
        watch.stop();
        git.stop();
        reading.cancel();
        markers.close();
    }

    private void schedule(int delayMillis) {
        if (!closed) {
            reading.schedule(delayMillis);
        }
    }

    private synchronized Project refresh() {
        // Taken before the edits, so that an overlay which is dropped meanwhile still leads to another reading.
        boolean fromDisk = stale.getAndSet(false);
        List<SourceFile> edits = List.copyOf(unsaved.values());
        Project before = latest;
        Project next = fromDisk || before == null ? load() : before;
        for (SourceFile edit : edits) {
            next = next.with(edit);
        }
        List<Problem> problems = next.problems();
        if (before != null
                && sources(before).equals(sources(next))
                && before.problems().equals(problems)) {
            return before;
        }
        latest = next;
        changed.run();
        markers.show(problems);
        return next;
    }

    private Project load() {
        try {
            return Project.load(root);
        } catch (ProjectException noFiles) {
            // In a workbench that is a beginning, not a mistake.
            return Project.of(List.of());
        }
    }

    private static List<SourceFile> sources(Project project) {
        return project.files().stream().map(ParsedFile::source).toList();
    }
}
