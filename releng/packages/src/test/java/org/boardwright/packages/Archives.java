package org.boardwright.packages;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The archives that the build has just made. */
final class Archives {
    static final Path CHECKOUT = Path.of(System.getProperty("boardwright.root"));

    private Archives() {}

    static Path of(String platform) throws IOException {
        Path dist = CHECKOUT.resolve("releng/packages/target/dist");
        try (DirectoryStream<Path> found = Files.newDirectoryStream(dist, "*-" + platform + ".{tar.gz,zip}")) {
            return found.iterator().next();
        }
    }

    static List<String> entries(String platform) throws IOException, InterruptedException {
        String archive = of(platform).toString();
        if (archive.endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(archive)) {
                return zip.stream().map(ZipEntry::getName).toList();
            }
        }
        return Outcome.of(new ProcessBuilder("tar", "tf", archive))
                .out()
                .lines()
                .toList();
    }
}
