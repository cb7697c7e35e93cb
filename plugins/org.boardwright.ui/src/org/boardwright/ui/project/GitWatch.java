package org.boardwright.ui.project;

import java.nio.file.Path;
import org.boardwright.core.git.GitException;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.core.git.Uncommitted;
import org.boardwright.core.store.Repositories;
import org.boardwright.ui.kit.Background;
import org.eclipse.core.runtime.jobs.Job;

/** Knows which of a project's files differ from the last commit. It looks only when asked, and in the background. */
final class GitWatch {
    /** Loading JGit must not slow down the opening of a project. */
    private static final long FIRST_DELAY_MILLIS = 2000;

    private static final long DELAY_MILLIS = 150;

    private final Path root;
    private final Runnable changed;
    private final Job job = Background.job("Looking for changes to commit", this::look);
    private volatile Uncommitted uncommitted = Uncommitted.NOTHING;
    private volatile long delayMillis = FIRST_DELAY_MILLIS;
    private volatile boolean stopped;

    GitWatch(Path root, Runnable changed) {
        this.root = root;
        this.changed = changed;
        job.setPriority(Job.DECORATE);
    }

    Uncommitted uncommitted() {
        return uncommitted;
    }

    void lookSoon() {
        if (!stopped) {
            job.schedule(delayMillis);
        }
    }

    void stop() {
        stopped = true;
        job.cancel();
    }

    private void look() {
        delayMillis = DELAY_MILLIS;
        Uncommitted now = read();
        if (!now.equals(uncommitted)) {
            uncommitted = now;
            changed.run();
        }
    }

    private Uncommitted read() {
        try {
            return Repositories.exists(root) ? new ProjectGit(root).uncommitted(false) : Uncommitted.NOTHING;
        } catch (GitException unusable) {
            // The Commit dialog gives the cause.
            return Uncommitted.NOTHING;
        }
    }
}
