package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.model.SourceNames;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/**
 * Finds the events that the current branch once had and the work tree has lost. A revert deletes the events that were
 * committed with a change, but what they tell did happen.
 */
final class RemovedEvents {
    /** A search of fewer commits is not worth a note. */
    private static final int MANY_COMMITS = 20;

    private final Repository repository;
    private final RevWalk walk;
    private final String history;
    private final Path note;

    /** Blobs by {@code LOG/FILE}. */
    private final Map<String, ObjectId> deleted = new LinkedHashMap<>();

    private RemovedEvents(Repository repository, RevWalk walk, String project) {
        this.repository = repository;
        this.walk = walk;
        this.history = (project.isEmpty() ? "" : project + "/") + SourceNames.STORE + "/" + StoreFolder.HISTORY;
        this.note = repository
                .getDirectory()
                .toPath()
                .resolve("boardwright-removed-" + Integer.toHexString(project.hashCode()));
        walk.setRetainBody(false);
    }

    /** Their content, by log. A repository that cannot be read must not stop a download on site, so it has none. */
    static Map<String, Map<EventName, byte[]>> of(StoreFolder folder) throws StoreException {
        try {
            Optional<Repository> found = Repositories.around(folder.top());
            if (found.isEmpty()) {
                return Map.of();
            }
            try (Repository repository = found.get();
                    RevWalk walk = new RevWalk(repository)) {
                ObjectId head = repository.resolve(Constants.HEAD);
                return head == null
                        ? Map.of()
                        : new RemovedEvents(repository, walk, Repositories.pathIn(repository, folder.top()))
                                .search(walk.parseCommit(head), folder.store().resolve(StoreFolder.HISTORY));
            }
        } catch (IOException | JGitInternalException | IllegalArgumentException unreadable) {
            return Map.of();
        }
    }

    private Map<String, Map<EventName, byte[]>> search(RevCommit head, Path onDisk) throws IOException, StoreException {
        addDeletedByCommits(head);
        addDeletedSince(head, onDisk);
        Map<String, Map<EventName, byte[]>> logs = new HashMap<>();
        for (Map.Entry<String, ObjectId> file : deleted.entrySet()) {
            String[] path = file.getKey().split("/");
            Optional<EventName> name = path.length == 2 ? EventName.parse(path[1]) : Optional.empty();
            if (name.isPresent() && repository.getObjectDatabase().has(file.getValue())) {
                logs.computeIfAbsent(path[0], any -> new HashMap<>())
                        .put(name.get(), repository.open(file.getValue()).getCachedBytes());
            }
        }
        return logs;
    }

    private void addDeletedByCommits(RevCommit head) throws IOException {
        Optional<RevCommit> searched = readNote(head);
        walk.markStart(head);
        if (searched.isPresent()) {
            walk.markUninteresting(searched.get());
        }
        int commits = 0;
        for (RevCommit commit = walk.next(); commit != null; commit = walk.next(), commits++) {
            Optional<ObjectId> now = treeOf(commit);
            for (RevCommit parent : commit.getParents()) {
                Optional<ObjectId> before = treeOf(parent);
                if (before.isPresent() && !before.equals(now)) {
                    addDeleted(before.get(), now);
                }
            }
        }
        if (commits >= MANY_COMMITS) {
            writeNote(head);
        }
    }

    private void addDeleted(ObjectId before, Optional<ObjectId> now) throws IOException {
        try (TreeWalk files = new TreeWalk(walk.getObjectReader())) {
            files.setRecursive(true);
            files.addTree(before);
            if (now.isPresent()) {
                files.addTree(now.get());
                files.setFilter(TreeFilter.ANY_DIFF);
            }
            while (files.next()) {
                if (now.isEmpty() || files.getRawMode(1) == 0) {
                    deleted.putIfAbsent(files.getPathString(), files.getObjectId(0));
                }
            }
        }
    }

    /** As by a revert that is not committed yet. */
    private void addDeletedSince(RevCommit head, Path onDisk) throws IOException, StoreException {
        Optional<ObjectId> committed = treeOf(head);
        if (committed.isEmpty()) {
            return;
        }
        try (TreeWalk files = new TreeWalk(walk.getObjectReader())) {
            files.addTree(committed.get());
            Set<String> present = Set.of();
            while (files.next()) {
                if (files.getDepth() == 0 && files.isSubtree()) {
                    present = new HashSet<>(StoreFolder.namesIn(onDisk.resolve(files.getNameString())));
                    files.enterSubtree();
                } else if (!present.contains(files.getNameString())) {
                    deleted.put(files.getPathString(), files.getObjectId(0));
                }
            }
        }
    }

    private Optional<ObjectId> treeOf(RevCommit commit) throws IOException {
        walk.parseHeaders(commit);
        try (TreeWalk entry = TreeWalk.forPath(walk.getObjectReader(), history, commit.getTree())) {
            return entry != null && entry.isSubtree() ? Optional.of(entry.getObjectId(0)) : Optional.empty();
        }
    }

    /** The note holds a commit and what was deleted up to it. It serves every commit that descends from that one. */
    private Optional<RevCommit> readNote(RevCommit head) throws IOException {
        List<String> lines = Files.isRegularFile(note)
                ? StoredText.decode(Files.readAllBytes(note)).lines().toList()
                : List.of();
        if (lines.isEmpty() || !lines.stream().allMatch(line -> ObjectId.isId(line.split(" ", 2)[0]))) {
            return Optional.empty();
        }
        try {
            RevCommit searched = walk.parseCommit(ObjectId.fromString(lines.get(0)));
            if (!searched.equals(head) && !walk.isMergedInto(searched, head)) {
                return Optional.empty();
            }
            lines.stream()
                    .map(line -> line.split(" ", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> deleted.put(parts[1], ObjectId.fromString(parts[0])));
            return Optional.of(searched);
        } catch (MissingObjectException rewritten) {
            return Optional.empty();
        } finally {
            walk.reset();
        }
    }

    private void writeNote(RevCommit head) {
        List<String> lines = new ArrayList<>(List.of(head.name()));
        deleted.forEach((path, blob) -> lines.add(blob.name() + " " + path));
        try {
            AtomicFiles.write(note, String.join("\n", lines));
        } catch (IOException readOnly) {
            // The note only saves time.
        }
    }
}
