package org.boardwright.dsl.starter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.dsl.project.Project;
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

    /** Parsed and compiled at each call. */
    public DescribedType type() {
        Project alone = Project.of(List.of(fileIn(Path.of(""))));
        return DescribedType.of(alone.device(id()).orElseThrow());
    }

    private String fileName() {
        return id() + SourceNames.EXTENSION;
    }
}
