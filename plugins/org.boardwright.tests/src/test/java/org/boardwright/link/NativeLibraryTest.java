package org.boardwright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeLibraryTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void loadingFollowsNoLinkInTheTemporaryFolderAndLeavesNothingThere(boolean hasCache, @TempDir Path folder)
            throws Exception {
        Path precious =
                Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("precious"), "kept");
        Path temporary = folder.resolve("tmp");
        Path shared = Files.createDirectories(temporary.resolve("jSerialComm/boardwright/2.11.4"))
                .getParent();
        Files.createSymbolicLink(shared.resolve("link"), precious.getParent());
        ProcessBuilder loader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        NativeLibraryTest.class.getName())
                .redirectErrorStream(true);
        // No folder can be made inside a file.
        loader.environment().put("XDG_CACHE_HOME", (hasCache ? folder.resolve("cache") : precious).toString());

        Process process = loader.start();

        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(precious).hasContent("kept");
        assertThat(temporary.toFile().list()).containsExactly("jSerialComm");
        assertThat(shared.getParent().toFile().list()).containsExactly("boardwright");
    }

    public static void main(String[] arguments) throws LinkException {
        NativeLibrary.load();
    }
}
