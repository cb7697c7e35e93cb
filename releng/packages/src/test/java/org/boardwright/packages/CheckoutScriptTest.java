package org.boardwright.packages;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./boardwright builds. Stand-ins take the places of Maven and of the program; releng/fresh-clone uses the real ones. */
class CheckoutScriptTest {
    private static final String CORE = "plugins/org.boardwright.core/src/Core.java";

    @TempDir
    private Path scratch;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectory(scratch.resolve("my checkout"));
        Files.copy(Archives.CHECKOUT.resolve("boardwright"), checkout.resolve("boardwright"), COPY_ATTRIBUTES);
        for (String bundle : List.of("model", "dsl", "link", "driver.any", "cli", "ui")) {
            write("plugins/org.boardwright." + bundle + "/src/Any.java", "");
        }
        for (String file : List.of(
                CORE,
                "pom.xml",
                "README.md",
                "docs/any.md",
                "plugins/pom.xml",
                "features/pom.xml",
                ".mvn/maven.config",
                "targetplatform/any.target",
                "releng/cli/pom.xml",
                "releng/product/pom.xml",
                "releng/packages/start/java.options")) {
            write(file, "");
        }
        write("releng/packages/start/boardwright", "#!/bin/sh\necho \"$(basename \"$PWD\"): $* $(cat)\"\nexit 4\n");
        write("releng/mvn", """
                #!/bin/sh
                cd "$(dirname "$0")"
                echo "$*" >>../../builds
                if grep -rq broken ../plugins; then echo '[ERROR] it is broken'; exit 1; fi
                echo '[INFO] Building core 1.0 [1/1]'
                mkdir -p cli/target product/target/products/any/plugins
                cat >cli/target/boardwright.jar
                """);
    }

    @Test
    void handsOverTheFolderTheInputAndTheStatusAndReportsProgressAside() throws Exception {
        Path link = Files.createSymbolicLink(scratch.resolve("link"), Path.of("my checkout/boardwright"));
        Path site = Files.createDirectory(scratch.resolve("site"));
        Path input = Files.writeString(scratch.resolve("input"), "yes");

        Outcome outcome = Outcome.of(new ProcessBuilder(link.toString(), "plan")
                .directory(site.toFile())
                .redirectInput(input.toFile()));

        assertThat(outcome.out()).isEqualTo("site: plan yes\n");
        assertThat(outcome.err()).contains("Building", "[1/1] core");
        assertThat(outcome.status()).isEqualTo(4);
    }

    @Test
    void buildsOnlyWhatTheCommandNeedsAndHasChanged() throws Exception {
        run("validate");
        write(CORE, "");
        write("plugins/org.boardwright.ui/src/Any.java", "changed");
        assertThat(run("validate").err()).isEmpty();
        assertThat(run("ide", "--help").err()).isEmpty();
        assertThat(run("ide", "nowhere").status()).isEqualTo(2);
        assertThat(builds()).hasSize(1);

        write(CORE, "changed");
        run("validate");
        assertThat(builds()).hasSize(2);

        Files.delete(checkout.resolve(CORE));
        run("ide");
        run("ide");
        run("validate");
        assertThat(builds()).hasSize(3);
    }

    @Test
    void neverRunsAnOldProgramAfterAFailedBuild() throws Exception {
        run("validate");
        write(CORE, "broken");
        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = run("validate");
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).contains("it is broken", "the build failed");
            assertThat(outcome.status()).isEqualTo(70);
        }
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        Outcome outcome = Outcome.of(new ProcessBuilder("sh", "-c", "./boardwright a & ./boardwright b & wait")
                .directory(checkout.toFile()));
        assertThat(outcome.out()).contains(": a", ": b");
        assertThat(builds()).hasSize(1);
    }

    private Outcome run(String... arguments) throws Exception {
        ProcessBuilder command =
                new ProcessBuilder(checkout.resolve("boardwright").toString());
        command.command().addAll(List.of(arguments));
        return Outcome.of(command);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(scratch.resolve("builds"));
    }

    private void write(String name, String text) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
