package org.boardwright.dsl.ide.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;

/** A project that is read again when its files or folders change, since not every editor reports that. */
final class DiskProject {
    private final Path root;
    private Project project = Project.of(List.of());
    /** Empty until the project is read. */
    private Map<Path, String> stamps = Map.of();

    DiskProject(Path root) {
        this.root = root;
    }

    void forget() {
        stamps = Map.of();
    }

    /** The project with these texts in the place of the saved ones. */
    Project with(List<SourceFile> open) {
        if (stamps.isEmpty()
                || stamps.entrySet().stream()
                        .anyMatch(entry -> !stamp(entry.getKey()).equals(entry.getValue()))) {
            read();
        }
        for (SourceFile source : open) {
            project = project.with(source);
        }
        return project;
    }

    private void read() {
        stamps = new HashMap<>(Map.of(root, stamp(root)));
        try {
            project = Project.load(root);
        } catch (ProjectException nothingSavedYet) {
            project = Project.of(List.of());
        }
        for (ParsedFile file : project.files()) {
            for (Path step = file.path(); step != null && step.startsWith(root); step = step.getParent()) {
                stamps.computeIfAbsent(step, DiskProject::stamp);
            }
        }
    }

    private static String stamp(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException gone) {
            return "";
        }
    }
}
