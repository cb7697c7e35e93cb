package org.boardwright.core.commits;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.FileMode;

/** What a repository has committed. Objects go by their hashes, and paths are as git spells them. For one thread. */
public interface Commits extends AutoCloseable {
    String HEAD = "HEAD";

    /** A name in a tree. */
    record Entry(String name, Kind kind, String id) {}

    enum Kind {
        FILE,
        FOLDER,
        LINK,
        SUBMODULE;

        static Kind of(int mode) {
            return switch (mode & FileMode.TYPE_MASK) {
                case FileMode.TYPE_FILE -> FILE;
                case FileMode.TYPE_TREE -> FOLDER;
                case FileMode.TYPE_SYMLINK -> LINK;
                default -> SUBMODULE;
            };
        }
    }

    /**
     * How the work tree differs from the last commit.
     *
     * @param changed also the files that git does not track yet
     * @param ignored files, or whole folders
     */
    record Changes(List<String> changed, List<String> ignored) {}

    /** An object that a partial or damaged clone does not hold. */
    final class MissingException extends IOException {
        MissingException(String message) {
            super(message);
        }
    }

    /** The work tree's highest folder, as a real path. */
    Path top();

    /** Where git keeps this work tree's own data. */
    Path gitFolder();

    /** The commit that git means by this name, such as {@code HEAD~2} or a tag. */
    Optional<String> resolve(String name) throws IOException;

    String subject(String commit) throws IOException;

    String treeOf(String commit) throws IOException;

    List<Entry> children(String tree) throws IOException;

    /** Empty if the file is larger. */
    Optional<byte[]> read(String blob, int mostBytes) throws IOException;

    /** The parents of each commit that leads to the head and not to {@code known}. Children come before their parents. */
    Map<String, List<String>> ancestry(String head, Optional<String> known) throws IOException;

    /** False also if the earlier commit is no longer in the repository. */
    boolean leadsTo(String earlier, String later) throws IOException;

    /** What is in a {@code .boardwright} folder may be left out. */
    Changes changes(String below) throws IOException;

    /** The files that a sparse checkout has not put on the disk. */
    List<String> leftOut(String below) throws IOException;

    @Override
    void close();

    /** The empty path gives the commit's whole tree. */
    default Optional<Entry> entry(String commit, String path) throws IOException {
        Optional<Entry> entry = Optional.of(new Entry("", Kind.FOLDER, treeOf(commit)));
        for (String name : path.isEmpty() ? new String[0] : path.split("/")) {
            if (entry.isEmpty() || entry.get().kind() != Kind.FOLDER) {
                return Optional.empty();
            }
            entry = children(entry.get().id()).stream()
                    .filter(child -> child.name().equals(name))
                    .findFirst();
        }
        return entry;
    }

    /** The wanted entries of a commit, by their paths. Hidden folders are not searched. */
    default Map<String, Entry> find(String commit, Predicate<Entry> wanted) throws IOException {
        Map<String, Entry> found = new TreeMap<>();
        collect(treeOf(commit), "", wanted, found);
        return found;
    }

    private void collect(String tree, String path, Predicate<Entry> wanted, Map<String, Entry> found)
            throws IOException {
        for (Entry entry : children(tree)) {
            if (wanted.test(entry)) {
                found.put(child(path, entry.name()), entry);
            } else if (entry.kind() == Kind.FOLDER && !entry.name().startsWith(".")) {
                collect(entry.id(), child(path, entry.name()), wanted, found);
            }
        }
    }

    /** The path as git spells it; empty for the top of the work tree. */
    default String pathOf(Path path) throws IOException {
        return top().relativize(path.toRealPath()).toString().replace(java.io.File.separatorChar, '/');
    }

    static String child(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }
}
