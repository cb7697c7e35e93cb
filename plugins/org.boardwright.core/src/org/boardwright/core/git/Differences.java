package org.boardwright.core.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Finds the project's files that differ between two states. */
record Differences(Repository repository, Scope scope) {
    private static final int EARLIER = 0;
    private static final int LATER = 1;
    private static final int INDEX = 2;

    /** No earlier commit counts as an empty one. */
    List<FileChange> between(Optional<String> earlier, String later) throws IOException {
        List<FileChange> changes = new ArrayList<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            add(walk, earlier);
            add(walk, Optional.of(later));
            walk.setRecursive(true);
            walk.setFilter(AndTreeFilter.create(scope.filter(), TreeFilter.ANY_DIFF));
            while (walk.next()) {
                change(walk).ifPresent(changes::add);
            }
        }
        return List.copyOf(changes);
    }

    /** Files count as git would store them, so line ends that it converts make no difference. */
    Uncommitted since(Optional<String> commit, Predicate<FileChange> wanted) throws IOException {
        List<FileChange> changes = new ArrayList<>();
        Set<Path> conflicts = new HashSet<>();
        List<String> ignored = new ArrayList<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            FileTreeIterator files = new FileTreeIterator(repository);
            walk.setOperationType(TreeWalk.OperationType.CHECKIN_OP);
            add(walk, commit);
            walk.addTree(files);
            walk.addTree(new DirCacheIterator(repository.readDirCache()));
            files.setDirCacheIterator(walk, INDEX);
            walk.setFilter(scope.filter());
            while (walk.next()) {
                Optional<DirCacheEntry> staged = walk.getRawMode(INDEX) == 0
                        ? Optional.empty()
                        : Optional.ofNullable(
                                walk.getTree(INDEX, DirCacheIterator.class).getDirCacheEntry());
                boolean untracked = walk.getRawMode(INDEX) == 0 && walk.getRawMode(EARLIER) == 0;
                String path = walk.getPathString();
                Optional<FileChange> place = scope.change(path, Optional.empty(), Optional.empty());
                if (untracked && walk.getTree(LATER, FileTreeIterator.class).isEntryIgnored()) {
                    if (walk.isSubtree()
                            ? scope.holdsOwnFiles(path)
                            : place.filter(FileChange::isOwn).isPresent()) {
                        ignored.add(scope.name(path));
                    }
                } else if (walk.isSubtree()) {
                    walk.enterSubtree();
                } else if (staged.filter(entry -> !entry.isMerged()).isPresent()) {
                    place.map(FileChange::file).ifPresent(conflicts::add);
                    change(walk).filter(wanted).ifPresent(changes::add);
                } else if (place.filter(wanted).isPresent()
                        && staged.filter(DirCacheEntry::isSkipWorkTree).isEmpty()) {
                    change(walk).ifPresent(changes::add);
                }
            }
        }
        return new Uncommitted(
                commit, changes.stream().distinct().toList(), Set.copyOf(conflicts), List.copyOf(ignored));
    }

    private Optional<FileChange> change(TreeWalk walk) {
        Optional<String> before = content(walk, EARLIER);
        Optional<String> after = content(walk, LATER);
        return before.equals(after) ? Optional.empty() : scope.change(walk.getPathString(), before, after);
    }

    /** A repository inside the project is left to git. */
    private static Optional<String> content(TreeWalk walk, int side) {
        return walk.getRawMode(side) == 0 || walk.getFileMode(side) == FileMode.GITLINK
                ? Optional.empty()
                : Optional.of(walk.getObjectId(side).name());
    }

    private void add(TreeWalk walk, Optional<String> commit) throws IOException {
        if (commit.isPresent()) {
            walk.addTree(
                    repository.parseCommit(ObjectId.fromString(commit.get())).getTree());
        } else {
            walk.addTree(new EmptyTreeIterator());
        }
    }
}
