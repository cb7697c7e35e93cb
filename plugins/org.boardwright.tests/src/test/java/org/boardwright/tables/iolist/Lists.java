package org.boardwright.tables.iolist;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.SourceNames;
import org.boardwright.tables.TableFile;

/** Imports lists into a project in a temporary folder. */
record Lists(Path folder) {
    static final Path EXAMPLE = Path.of(System.getProperty("boardwright.root"), "examples", "brickworks");

    Lists withExample() throws IOException {
        for (String name : List.of("clay", "dryer", "kilns")) {
            Files.copy(EXAMPLE.resolve(name + ".boards"), folder.resolve(name + ".boards"));
        }
        return this;
    }

    Imported take(String csv) throws Exception {
        return take(csv.getBytes(StandardCharsets.UTF_8));
    }

    Imported take(byte[] bytes) throws Exception {
        Imported imported = prepare(bytes);
        imported.save();
        return imported;
    }

    Imported prepare(byte[] bytes) throws Exception {
        return prepare(bytes, project());
    }

    Imported prepare(String csv, Project project) throws Exception {
        return prepare(csv.getBytes(StandardCharsets.UTF_8), project);
    }

    private Imported prepare(byte[] bytes, Project project) throws Exception {
        Path list = Files.write(folder.resolve("list"), bytes);
        return ListImport.of(
                IoList.of(TableFile.read(list, "list", Optional.empty()), project, Map.of(), Optional.empty()),
                project,
                folder.resolve("new.boards"));
    }

    List<String> statements(String csv) throws Exception {
        return prepare(csv.getBytes(StandardCharsets.UTF_8)).changes().stream()
                .map(Imported.Change::after)
                .toList();
    }

    String export(boolean semicolons) throws Exception {
        Project project = project();
        return ListExport.csv(
                project.site()
                        .orElseThrow(() -> new AssertionError(project.problems()))
                        .boards(),
                semicolons);
    }

    String text(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".boards"));
    }

    static String example(String name) throws IOException {
        return Files.readString(EXAMPLE.resolve(name + ".boards"));
    }

    private Project project() throws Exception {
        try (Stream<Path> files = Files.list(folder)) {
            return files.anyMatch(SourceNames::isSource) ? Project.load(folder) : Project.of(List.of());
        }
    }
}
