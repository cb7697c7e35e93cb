package org.boardwright.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** Where the workbench keeps its layout and its log. No project is stored there. */
final class UserWorkspace {
    private static final int MOST_WORKBENCHES = 32;

    private UserWorkspace() {}

    /** A workspace serves one workbench at a time, so a second workbench gets a second workspace. */
    static void claim(Location location) throws IOException {
        if (location.isSet()) {
            return;
        }
        Path data = dataFolder();
        String refusal =
                "cannot keep its settings in " + data + ". Set XDG_DATA_HOME to a folder that you may write to.";
        try {
            for (int number = 1; number <= MOST_WORKBENCHES; number++) {
                Path workspace =
                        Files.createDirectories(data.resolve(number == 1 ? "workspace" : "workspace-" + number));
                // Equinox reads the path as it stands, so a space must not be encoded.
                if (location.set(new URL("file", null, workspace + "/"), true)) {
                    return;
                }
            }
        } catch (IOException failure) {
            throw new IOException(refusal, failure);
        }
        throw new IOException(refusal);
    }

    private static Path dataFolder() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        Path usual =
                switch (Platform.getOS()) {
                    case Platform.OS_WIN32 -> variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
                    case Platform.OS_MACOSX -> home.resolve("Library/Application Support");
                    default -> home.resolve(".local/share");
                };
        return variable("XDG_DATA_HOME").orElse(usual).resolve("boardwright");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
