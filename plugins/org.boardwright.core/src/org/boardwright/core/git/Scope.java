package org.boardwright.core.git;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.core.store.PortOverrides;
import org.boardwright.model.SourceNames;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/**
 * The part of a repository that is a project's.
 *
 * @param root the folder or the file that was opened
 * @param top the project's highest folder, which holds its store
 * @param prefix git's path of the top with a slash at its end, or empty
 */
record Scope(Path root, Path top, String prefix) {
    private static final Set<String> GIT_SETTINGS = Set.of(".gitignore", ".gitattributes");

    TreeFilter filter() {
        String opened = gitPath(root);
        return opened.isEmpty()
                ? TreeFilter.ALL
                : PathFilterGroup.createFromStrings(Stream.concat(
                                Stream.of(opened),
                                Stream.concat(Stream.of(SourceNames.STORE), GIT_SETTINGS.stream())
                                        .map(prefix::concat))
                        .toList());
    }

    String gitPath(Path file) {
        return (prefix + top.relativize(file).toString().replace(File.separatorChar, '/')).replaceAll("/$", "");
    }

    /** Empty for what is never committed from here: this machine's ports, and other programs' hidden files. */
    Optional<FileChange> change(String gitPath, Optional<String> before, Optional<String> after) {
        return file(gitPath)
                .flatMap(file -> role(file).map(role -> new FileChange(file, name(gitPath), role, before, after)));
    }

    String name(String gitPath) {
        return gitPath.startsWith(prefix) ? gitPath.substring(prefix.length()) : gitPath + "/";
    }

    /** Whether the project's own files lie in this folder. */
    boolean holdsOwnFiles(String gitFolder) {
        return prefix.startsWith(gitFolder + "/")
                || file(gitFolder)
                        .filter(folder -> inStore(folder) || holdsSource(folder))
                        .isPresent();
    }

    /** A commit from another system may hold a name that this one forbids. */
    private Optional<Path> file(String gitPath) {
        try {
            return gitPath.startsWith(prefix)
                    ? Optional.of(top.resolve(name(gitPath)).normalize()).filter(file -> file.startsWith(top))
                    : Optional.empty();
        } catch (InvalidPathException forbidden) {
            return Optional.empty();
        }
    }

    private Optional<FileChange.Role> role(Path file) {
        String name = String.valueOf(file.getFileName());
        if (GIT_SETTINGS.contains(name)) {
            Path folder = file.getParent();
            return Optional.of(FileChange.Role.GIT_SETTINGS)
                    .filter(any -> folder.equals(top) || folder.equals(root) || inStore(file));
        } else if (SourceNames.isHidden(file) || name.equalsIgnoreCase(PortOverrides.FILE_NAME)) {
            return Optional.empty();
        } else if (inStore(file)) {
            boolean backup = gitPath(file).contains(SourceNames.STORE + "/backups/");
            return Optional.of(backup ? FileChange.Role.BACKUP : FileChange.Role.RECORD);
        }
        return Optional.of(SourceNames.isSource(file) ? FileChange.Role.SOURCE : FileChange.Role.OTHER)
                .filter(any -> SourceNames.isVisibleFrom(root, file));
    }

    private boolean inStore(Path path) {
        for (Path step = path; step.startsWith(top) && !step.equals(top); step = step.getParent()) {
            if (step.endsWith(SourceNames.STORE)) {
                return SourceNames.isVisibleFrom(top, step.getParent());
            }
        }
        return false;
    }

    private boolean holdsSource(Path folder) {
        File[] files = SourceNames.isVisibleFrom(root, folder) ? folder.toFile().listFiles() : null;
        return files != null
                && Stream.of(files)
                        .map(File::toPath)
                        .anyMatch(file -> Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
                                ? holdsSource(file)
                                : SourceNames.isSource(file));
    }
}
