package org.boardwright.tables.iolist;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;

/** The files of a project while they are being changed, and those that are being added. */
final class Drafts {
    private final Project project;
    private final Map<Path, Draft> drafts = new LinkedHashMap<>();

    Drafts(Project project) {
        this.project = project;
    }

    Draft of(Path file) {
        return drafts.computeIfAbsent(file, path -> project.file(path)
                .map(parsed -> Draft.of(parsed.model()))
                .orElseGet(() -> Draft.of("")));
    }

    Project result() {
        Map<Path, SourceFile> sources = new LinkedHashMap<>();
        project.files().forEach(file -> sources.put(file.path(), file.source()));
        drafts.forEach((path, draft) -> sources.put(
                path, sources.getOrDefault(path, SourceFile.of(path, "")).withText(draft.text())));
        return drafts.isEmpty() ? project : Project.of(List.copyOf(sources.values()));
    }
}
