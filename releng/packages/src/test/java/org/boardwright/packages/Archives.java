package org.boardwright.packages;

import static org.assertj.core.api.Assertions.assertThat;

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

    /** The Linux archive with a runtime that is cut from the Java of the tests, so that nothing is fetched. */
    static Path withJava(Path folder) throws IOException, InterruptedException {
        Path plain = of("linux-x86_64");
        ProcessBuilder addJava =
                new ProcessBuilder(CHECKOUT.resolve("releng/add-java").toString(), plain.toString(), folder.toString());
        addJava.environment().put("JAVA_HOME", System.getProperty("java.home"));
        addJava.environment().put("BOARDWRIGHT_LINUX_JAVA", System.getProperty("java.home"));
        Outcome outcome = Outcome.of(addJava);
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        return folder.resolve(plain.getFileName().toString().replace(".tar.gz", "-with-java.tar.gz"));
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
