package org.boardwright.dsl.ide.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.ProjectPaths;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.SourceNames;

/** The editor's open documents, laid over the projects on disk that they belong to. */
final class Workspace {
    /** An open document. Its address is kept as the editor spells it. */
    record Document(String uri, int version, String text) {}

    /** The projects and the open documents at one moment. */
    record State(List<Project> projects, Map<Path, Document> documents) {}

    private final Map<Path, DiskProject> folders = new HashMap<>();
    private final Map<Path, Document> documents = new HashMap<>();
    private final Map<Path, DiskProject> projectsByRoot = new HashMap<>();

    synchronized void addFolder(String uri) {
        folders.computeIfAbsent(Uris.path(uri), DiskProject::new);
    }

    synchronized void removeFolder(String uri) {
        folders.remove(Uris.path(uri));
    }

    synchronized void put(Document document) {
        documents.put(Uris.path(document.uri()), document);
    }

    synchronized void close(String uri) {
        documents.remove(Uris.path(uri));
        reread();
    }

    synchronized Optional<Document> document(Path path) {
        return Optional.ofNullable(documents.get(path));
    }

    String uri(Path path) {
        return document(path).map(Document::uri).orElseGet(() -> path.toUri().toString());
    }

    /** Distrusts what has been read from disk. */
    synchronized void reread() {
        projectsByRoot.values().forEach(DiskProject::forget);
        folders.values().forEach(DiskProject::forget);
    }

    synchronized Project projectOf(Path file) {
        return snapshot(rootOf(file), openByRoot());
    }

    /** A project outside the editor's folders is dropped when its last document closes. */
    synchronized State state() {
        Map<Path, List<SourceFile>> open = openByRoot();
        projectsByRoot
                .keySet()
                .removeIf(root -> !open.containsKey(root)
                        && !(Files.isDirectory(root)
                                && folders.keySet().stream().anyMatch(root::startsWith)));
        Set<Path> roots = new TreeSet<>(open.keySet());
        roots.addAll(projectsByRoot.keySet());
        return new State(roots.stream().map(root -> snapshot(root, open)).toList(), Map.copyOf(documents));
    }

    /** Those of the known projects, and the saved ones in the editor's folders, of which none need be open. */
    synchronized Collection<ParsedFile> files() {
        List<Project> projects = new ArrayList<>(state().projects());
        folders.forEach((folder, saved) -> {
            if (!projectsByRoot.containsKey(folder) && !SourceNames.isCommonPlace(folder)) {
                projects.add(saved.with(List.of()));
            }
        });
        Map<Path, ParsedFile> files = new TreeMap<>();
        projects.forEach(project -> project.files().forEach(file -> files.putIfAbsent(file.path(), file)));
        return files.values();
    }

    private Project snapshot(Path root, Map<Path, List<SourceFile>> open) {
        return projectsByRoot.computeIfAbsent(root, DiskProject::new).with(open.getOrDefault(root, List.of()));
    }

    private Map<Path, List<SourceFile>> openByRoot() {
        return documents.entrySet().stream()
                .map(entry -> SourceFile.of(entry.getKey(), entry.getValue().text()))
                .collect(Collectors.groupingBy(source -> rootOf(source.path())));
    }

    /** A {@code .boardwright} folder marks a project for certain; failing that, the folder that the user opened is one. */
    private Path rootOf(Path file) {
        Path guess = ProjectPaths.projectOf(file);
        if (Files.isDirectory(guess.resolve(SourceNames.STORE))) {
            return guess;
        }
        return folders.keySet().stream()
                .filter(folder -> ProjectPaths.isMember(folder, file) && !SourceNames.isCommonPlace(folder))
                .max(Comparator.comparingInt(Path::getNameCount))
                .orElse(ProjectPaths.isMember(guess, file) ? guess : file);
    }
}
