package org.boardwright.dsl.project;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.SourceNames;

/** Reads the files at and below some paths, each once however many links lead to it. */
final class FileSearch {
    private final List<SourceFile> sources = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Deque<Path> way = new ArrayDeque<>();

    void add(Path path) throws ProjectException {
        if (Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new ProjectException(ProblemCode.NO_FILES, path, "there is no such file or folder");
        }
        boolean first = seen.isEmpty();
        visit(path);
        if (first && sources.isEmpty() && faults.isEmpty()) {
            throw new ProjectException(
                    ProblemCode.NO_FILES,
                    path,
                    "this folder holds no .boards file; name a project's folder, or start one with 'boardwright init'");
        }
    }

    List<SourceFile> sources() {
        return sources;
    }

    List<Problem> faults() {
        return faults;
    }

    private void visit(Path path) {
        try {
            if (!seen.add(path.toRealPath())) {
                return;
            }
            if (Files.isDirectory(path)) {
                way.push(path.toRealPath());
                try {
                    visitFolder(path);
                } finally {
                    way.pop();
                }
            } else {
                sources.add(SourceFile.read(path));
            }
        } catch (IOException failure) {
            faults.add(ProjectException.unreadable(path, failure).problem());
        } catch (ProjectException fault) {
            faults.add(fault.problem());
        }
    }

    private void visitFolder(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException failure) {
            throw failure.getCause();
        }
        Collections.sort(entries);
        for (Path entry : entries) {
            if (Files.isDirectory(entry) && !SourceNames.isHidden(entry)) {
                if (Files.isSymbolicLink(entry) && leadsBack(entry)) {
                    faults.add(ProjectException.loop(entry).problem());
                } else {
                    visit(entry);
                }
            } else if (SourceNames.isSource(entry)) {
                visit(entry);
            }
        }
    }

    /** Whether the link leads to, or above, a folder on the way to it. */
    private boolean leadsBack(Path link) throws IOException {
        Path target = link.toRealPath();
        return way.stream().anyMatch(folder -> folder.startsWith(target));
    }
}
