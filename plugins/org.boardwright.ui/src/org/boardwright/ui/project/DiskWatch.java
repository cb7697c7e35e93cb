package org.boardwright.ui.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.boardwright.model.SourceNames;
import org.boardwright.ui.kit.Background;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Notices changes by other programs. It polls, because network drives and some systems send no notice of them. */
final class DiskWatch {
    private static final long INTERVAL_MILLIS = 500;
    /** A huge or slow folder is looked at less often, so that looking takes a twentieth of the time at most. */
    private static final int RESTS_PER_LOOK = 20;

    private final Path root;
    private final Runnable changed;
    private final Job job = Background.job("Watching the project's folder", this::look);
    private @Nullable Map<Path, String> seen;
    private volatile boolean stopped;

    DiskWatch(Path root, Runnable changed) {
        this.root = root;
        this.changed = changed;
    }

    /** The first look counts as a change. */
    void start() {
        job.schedule();
    }

    void stop() {
        stopped = true;
        job.cancel();
    }

    private void look() {
        long start = System.nanoTime();
        Map<Path, String> stamps = stamps();
        if (stopped) {
            return;
        }
        if (!stamps.equals(seen)) {
            seen = stamps;
            changed.run();
        }
        job.schedule(
                Math.max(INTERVAL_MILLIS, RESTS_PER_LOOK * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
    }

    private Map<Path, String> stamps() {
        Map<Path, String> stamps = new HashMap<>();
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Stamper(stamps));
        } catch (IOException failure) {
            stamps.put(root, failure.toString());
        }
        return stamps;
    }

    @NonNullByDefault({})
    private final class Stamper extends SimpleFileVisitor<Path> {
        private final Map<Path, String> stamps;

        Stamper(Map<Path, String> stamps) {
            this.stamps = stamps;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden = !folder.equals(root) && SourceNames.isHidden(folder);
            return hidden || stopped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.equals(root) || SourceNames.isSource(file)) {
                stamps.put(
                        file,
                        attributes.size() + " " + attributes.lastModifiedTime() + attributes.fileKey()
                                + Files.isReadable(file));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            stamps.put(file, failure.toString());
            return FileVisitResult.CONTINUE;
        }
    }
}
