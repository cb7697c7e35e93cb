package org.boardwright.cli.line;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.model.BoardType;
import org.boardwright.model.SourceNames;
import org.boardwright.model.boards.Catalogue;

/** The described devices that a scan or an import knows: the project's, and then the library's. Both are read on demand. */
final class Descriptions {
    private final Supplier<Optional<Project>> source;
    private Optional<List<BoardType>> own = Optional.empty();

    private Descriptions(Supplier<Optional<Project>> source) {
        this.source = source;
    }

    static Descriptions of(Project project) {
        return new Descriptions(() -> Optional.of(project));
    }

    /** The current folder need not be a project. A description with errors is only half there, and is not used. */
    static Descriptions here(Context context) {
        return new Descriptions(() -> {
            try {
                return Optional.of(Project.load(context.folder()));
            } catch (ProjectException noProject) {
                return Optional.empty();
            }
        });
    }

    List<BoardType> all() {
        return Stream.concat(
                        own().stream().filter(this::isWhole),
                        Stream.of(LibraryDevice.values())
                                .filter(device -> ownNamed(device.id()).isEmpty())
                                .map(LibraryDevice::type))
                .toList();
    }

    BoardType named(String name) throws Failure {
        Optional<BoardType> found = ownNamed(name);
        if (found.isPresent() && !isWhole(found.get())) {
            throw new Failure(
                    ExitStatus.FILE_ERRORS,
                    "--device " + name + ": the description has errors; 'boardwright validate' lists them");
        }
        return found.or(() -> LibraryDevice.named(name).map(LibraryDevice::type))
                .orElseThrow(() -> Failure.usage("--device " + name
                        + ": neither this project nor the library has such a description; choose from "
                        + BoardOption.listed(
                                all().stream().map(BoardType::title).toList())));
    }

    boolean isOwn(BoardType type) {
        return type.device().isPresent() && own().contains(type);
    }

    private boolean isWhole(BoardType type) {
        return Project.of(List.of(SourceFile.of(Path.of("device" + SourceNames.EXTENSION), type.declaration())))
                .problems()
                .stream()
                .noneMatch(Problem::isError);
    }

    private Optional<BoardType> ownNamed(String name) {
        return new Catalogue(own()).byDevice(name);
    }

    private List<BoardType> own() {
        if (own.isEmpty()) {
            own = Optional.of(source.get().stream()
                    .flatMap(project -> project.catalogue().types().stream())
                    .filter(type -> type.device().isPresent())
                    .toList());
        }
        return own.get();
    }
}
