package org.boardwright.core.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.model.SourceNames;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Collects a project's files from a commit by the rules for a folder: hidden folders aside, and through links. */
final class CommittedFiles {

    private final Repository repository;
    private final RevTree root;
    private final String revision;
    private final int mostBytes;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final Set<String> visited = new HashSet<>();

    CommittedFiles(Repository repository, RevTree root, String revision, int mostBytes) {
        this.repository = repository;
        this.root = root;
        this.revision = revision;
        this.mostBytes = mostBytes;
    }

    /** The first path is git's, the second the caller's for the same place. */
    Map<Path, byte[]> below(String inTree, Path shown) throws IOException, RevisionException {
        visit(inTree, shown, true);
        return Collections.unmodifiableMap(files);
    }

    private void visit(String inTree, Path shown, boolean named) throws IOException, RevisionException {
        if (inTree.isEmpty()) {
            add(inTree, shown, FileMode.TREE, root, named);
            return;
        }
        try (TreeWalk entry = TreeWalk.forPath(repository, inTree, root)) {
            if (entry != null) {
                add(inTree, shown, entry.getFileMode(), entry.getObjectId(0), named);
            }
        }
    }

    private void add(String inTree, Path shown, FileMode mode, ObjectId id, boolean named)
            throws IOException, RevisionException {
        boolean isFile = (mode.getBits() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
        boolean wanted = named || (isFile ? SourceNames.isSource(shown) : !SourceNames.isHidden(shown));
        if (!wanted || !visited.add(inTree)) {
            return;
        }
        if (isFile) {
            files.put(shown, bytes(inTree, id));
        } else if (mode == FileMode.TREE) {
            addChildren(inTree, shown, id);
        } else if (mode == FileMode.SYMLINK) {
            follow(inTree, shown, id, named);
        } else {
            refuseIfItHoldsSources(shown, "a submodule");
        }
    }

    private void addChildren(String inTree, Path shown, ObjectId tree) throws IOException, RevisionException {
        try (TreeWalk children = new TreeWalk(repository)) {
            children.addTree(tree);
            while (children.next()) {
                String name = children.getNameString();
                add(
                        inTree.isEmpty() ? name : inTree + "/" + name,
                        child(shown, name),
                        children.getFileMode(),
                        children.getObjectId(0),
                        false);
            }
        }
    }

    /** A commit from another system may hold a name that this one forbids, as Windows does "log 12:00.txt". */
    private static Path child(Path folder, String name) {
        try {
            // Path.resolve would take "c:x" for a place on another drive.
            return Path.of(folder.toString(), name);
        } catch (InvalidPathException forbidden) {
            return folder.resolve(SourceNames.escaped(name));
        }
    }

    private void follow(String inTree, Path shown, ObjectId id, boolean named) throws IOException, RevisionException {
        Path target;
        try {
            target = Path.of(inTree)
                    .resolveSibling(new String(bytes(inTree, id), StandardCharsets.UTF_8))
                    .normalize();
        } catch (InvalidPathException forbidden) {
            refuseIfItHoldsSources(shown, "a link that this system cannot follow");
            return;
        }
        if (target.getRoot() != null || target.startsWith("..")) {
            refuseIfItHoldsSources(shown, "a link that leaves the repository");
        } else {
            visit(target.toString().replace(java.io.File.separatorChar, '/'), shown, named);
        }
    }

    /** Passing over it would show its boards as added. */
    private void refuseIfItHoldsSources(Path shown, String what) throws IOException, RevisionException {
        if (!Files.exists(shown)) {
            return;
        }
        try (Stream<Path> below = Files.walk(shown.toRealPath())) {
            if (below.anyMatch(SourceNames::hasExtension)) {
                throw new RevisionException(shown + " is " + what + ", so " + revision
                        + " does not hold its files; check that revision out elsewhere and compare the two folders");
            }
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private byte[] bytes(String inTree, ObjectId id) throws IOException, RevisionException {
        ObjectLoader blob = repository.open(id);
        if (blob.getSize() > mostBytes) {
            throw new RevisionException(inTree + " in " + revision + " is larger than " + (mostBytes >> 20)
                    + " MiB; compare with another revision");
        }
        return blob.getBytes(mostBytes);
    }
}
