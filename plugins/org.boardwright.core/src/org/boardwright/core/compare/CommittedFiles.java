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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.core.commits.Commits;
import org.boardwright.model.SourceNames;

/** Collects a project's files from a commit by the rules for a folder: hidden folders aside, and through links. */
final class CommittedFiles {

    private final Commits commits;
    private final String commit;
    private final String revision;
    private final int mostBytes;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final Set<String> visited = new HashSet<>();

    CommittedFiles(Commits commits, String commit, String revision, int mostBytes) {
        this.commits = commits;
        this.commit = commit;
        this.revision = revision;
        this.mostBytes = mostBytes;
    }

    /** The first path is git's, the second the caller's for the same place. */
    Map<Path, byte[]> below(String inTree, Path shown) throws IOException, RevisionException {
        visit(inTree, shown, true);
        return Collections.unmodifiableMap(files);
    }

    private void visit(String inTree, Path shown, boolean named) throws IOException, RevisionException {
        Optional<Commits.Entry> entry = commits.entry(commit, inTree);
        if (entry.isPresent()) {
            add(inTree, shown, entry.get(), named);
        }
    }

    private void add(String inTree, Path shown, Commits.Entry entry, boolean named)
            throws IOException, RevisionException {
        boolean isFile = entry.kind() == Commits.Kind.FILE;
        boolean wanted = named || (isFile ? SourceNames.isSource(shown) : !SourceNames.isHidden(shown));
        if (!wanted || !visited.add(inTree)) {
            return;
        }
        switch (entry.kind()) {
            case FILE -> files.put(shown, bytes(inTree, entry.id()));
            case FOLDER -> {
                for (Commits.Entry each : commits.children(entry.id())) {
                    add(Commits.child(inTree, each.name()), child(shown, each.name()), each, false);
                }
            }
            case LINK -> follow(inTree, shown, entry.id(), named);
            case SUBMODULE -> refuseIfItHoldsSources(shown, "a submodule");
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

    private void follow(String inTree, Path shown, String id, boolean named) throws IOException, RevisionException {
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

    private byte[] bytes(String inTree, String id) throws IOException, RevisionException {
        return commits.read(id, mostBytes)
                .orElseThrow(() -> new RevisionException(inTree + " in " + revision + " is larger than "
                        + (mostBytes >> 20) + " MiB; compare with another revision"));
    }
}
