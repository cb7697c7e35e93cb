package org.boardwright.dsl.starter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Names;
import org.boardwright.model.SourceNames;
import org.boardwright.model.device.DescribedType;

/** The descriptions that come with the product. A project gets a copy, so that no later release changes it. */
public enum LibraryDevice {
    DELTA_DTB,
    R4DCB08,
    SDM120,
    WAVESHARE_AI8;

    /** In any letter case. */
    public static Optional<LibraryDevice> named(String name) {
        return Arrays.stream(values())
                .filter(device -> Names.same(device.id(), name))
                .findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(LibraryDevice::id).toList();
    }

    /** The name of its {@code device} block. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The block, below a comment that names its sources. Lines end in LF. */
    public String text() {
        try (InputStream stream = LibraryDevice.class.getResourceAsStream("devices/" + fileName())) {
            return new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException damagedInstallation) {
            throw new UncheckedIOException(damagedInstallation);
        }
    }

    /** The copy for a project in this folder. It is not saved. */
    public SourceFile fileIn(Path folder) {
        return SourceFile.of(folder.resolve(fileName()), text());
    }

    /**
     * The file that gives a project this description. It is not saved.
     *
     * @param target the project's folder, or a file that gets it at its end
     * @throws ProjectException if the project has a device of this name, or the file cannot be read
     */
    public SourceFile addedTo(Path target) throws ProjectException {
        Path file = Files.isDirectory(target) ? target.resolve(fileName()) : target;
        if (hasNamesake(target)) {
            throw new ProjectException(
                    ProblemCode.REPEATED_NAME,
                    target,
                    "the project has a device '" + id() + "' already; to take the library's, rename or remove it");
        }
        return Appending.to(Files.exists(file) ? SourceFile.read(file) : SourceFile.of(file, ""), text());
    }

    private boolean hasNamesake(Path target) {
        try {
            return Project.load(target).device(id()).isPresent();
        } catch (ProjectException noFiles) {
            return false;
        }
    }

    /** Parsed and compiled at each call. */
    public DescribedType type() {
        Project alone = Project.of(List.of(fileIn(Path.of(""))));
        return DescribedType.of(alone.device(id()).orElseThrow());
    }

    private String fileName() {
        return id() + SourceNames.EXTENSION;
    }
}
