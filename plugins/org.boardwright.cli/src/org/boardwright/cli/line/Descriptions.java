package org.boardwright.cli.line;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;

/** The described devices that a scan or an import knows: the project's, and then the library's. Both are read on demand. */
final class Descriptions {
    private final Supplier<Project> project;

    private Descriptions(Supplier<Project> source) {
        project = Suppliers.memoize(source::get);
    }

    static Descriptions of(Project project) {
        return new Descriptions(() -> project);
    }

    /** The current folder need not be a project.  */
    static Descriptions here(Context context) {
        return new Descriptions(() -> {
            try {
                return Project.load(context.folder());
            } catch (ProjectException noProject) {
                return Project.of(List.of());
            }
        });
    }

    List<BoardType> all() {
        return BoardKind.descriptions(project.get());
    }

    BoardType named(String name) throws Failure {
        Optional<BoardType> found = new Catalogue(all()).byDevice(name);
        if (found.isEmpty() && project.get().device(name).isPresent()) {
            throw new Failure(
                    ExitStatus.FILE_ERRORS,
                    "--device " + name + ": the description has errors; 'boardwright validate' lists them");
        }
        return found.orElseThrow(() -> Failure.usage("--device " + name
                + ": neither this project nor the library has such a description; choose from "
                + BoardOption.listed(all().stream().map(BoardType::title).toList())));
    }

    boolean isOwn(BoardType type) {
        return type.device().isPresent() && project.get().catalogue().types().contains(type);
    }
}
