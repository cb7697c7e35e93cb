package org.boardwright.dsl.starter;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;

/** The descriptions by which a device can be read: the project's, and then the library's. Both are read on demand. */
public final class KnownDescriptions {
    private final Supplier<Project> project;

    private KnownDescriptions(Supplier<Project> source) {
        project = Suppliers.memoize(source::get);
    }

    public static KnownDescriptions of(Project project) {
        return new KnownDescriptions(() -> project);
    }

    /** The folder need not be a project. */
    public static KnownDescriptions in(Path folder) {
        return new KnownDescriptions(() -> {
            try {
                return Project.load(folder);
            } catch (ProjectException noProject) {
                return Project.of(List.of());
            }
        });
    }

    /** One with errors is only half there, and is left out. */
    public List<BoardType> all() {
        return BoardKind.openTo(project.get()).stream()
                .map(BoardKind::type)
                .filter(type -> type.device().filter(name -> !hasErrors(name)).isPresent())
                .toList();
    }

    public Optional<BoardType> named(String name) {
        return new Catalogue(all()).byDevice(name);
    }

    /** Whether the project has a description of this name, with an error in it. */
    public boolean hasErrors(String name) {
        return project.get().device(name).stream()
                .flatMap(device -> project.get().problemsOf(device).stream())
                .anyMatch(Problem::isError);
    }

    public boolean isOwn(BoardType type) {
        return type.device().isPresent() && project.get().catalogue().types().contains(type);
    }
}
