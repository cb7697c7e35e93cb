package org.boardwright.ui.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.model.SourceNames;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.runtime.Platform;

/** The example project. The installed one may be read-only, so the user gets a copy. */
final class Example {
    private static final String NAME = "brickworks";

    private Example() {}

    /** Empty in the user's own Eclipse, where no start script says where it is. */
    static Optional<Path> installed() {
        return Optional.ofNullable(System.getProperty("boardwright.examples"))
                .map(folder -> Path.of(folder, NAME))
                .filter(Files::isDirectory);
    }

    /** Opens the copy as the user left it; a file that it lacks is copied again. */
    static void open() {
        installed().ifPresent(original -> {
            Path copy = Path.of(Platform.getLocation().toOSString())
                    .resolveSibling("examples")
                    .resolve(NAME);
            try (Stream<Path> files = Files.list(original)) {
                Files.createDirectories(copy);
                for (Path file : files.filter(SourceNames::isSource).toList()) {
                    Path target = copy.resolve(file.getFileName());
                    if (Files.notExists(target)) {
                        AtomicFiles.write(target, Files.readAllBytes(file));
                    }
                }
            } catch (IOException failure) {
                Ui.error(
                        "Cannot Open the Example",
                        "It could not be copied to " + copy + ": " + AtomicFiles.reason(failure) + ".");
                return;
            }
            Opening.open(copy);
        });
    }
}
