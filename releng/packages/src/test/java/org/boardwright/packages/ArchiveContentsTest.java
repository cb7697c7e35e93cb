package org.boardwright.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveContentsTest {
    @ParameterizedTest
    @CsvSource({
        "linux-x86_64, gtk.linux.x86_64",
        "windows-x86_64, win32.win32.x86_64",
        "macos-x86_64, cocoa.macosx.x86_64",
        "macos-aarch64, cocoa.macosx.aarch64"
    })
    void aPlatformsArchiveIsWholeAndHasItsOwnWidgets(String platform, String swt) throws Exception {
        List<String> files = Archives.entries(platform).stream()
                .map(entry -> entry.substring(entry.indexOf('/') + 1))
                .toList();
        assertThat(files)
                .contains(
                        "boardwright",
                        "boardwright.cmd",
                        "lib/boardwright.jar",
                        "lib/java.options",
                        "examples/brickworks/kilns.boards",
                        "notices/README.md",
                        "workbench/configuration/config.ini");
        List<String> bundles = bundles(files);
        assertThat(bundles)
                .filteredOn(name -> name.startsWith("org.boardwright.driver."))
                .hasSize(6);
        assertThat(bundles)
                .filteredOn(name -> name.matches("org\\.eclipse\\.swt\\.(gtk|win32|cocoa).*"))
                .containsExactly("org.eclipse.swt." + swt);
        assertInNotices(bundles);
    }

    @Test
    void theWindowsProgramOpensNoConsole() throws IOException {
        try (ZipFile zip = new ZipFile(Archives.of("windows-x86_64").toFile())) {
            ZipEntry program = zip.stream()
                    .filter(entry -> entry.getName().matches("[^/]+/Boardwright\\.exe"))
                    .findFirst()
                    .orElseThrow();
            ByteBuffer bytes =
                    ByteBuffer.wrap(zip.getInputStream(program).readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            // The PE header's subsystem is 2 for a program with windows, and 3 for one with a console.
            assertThat(bytes.getShort(bytes.getInt(0x3C) + 92)).isEqualTo((short) 2);
        }
    }

    @Test
    void theNoticesCoverTheUpdateSite() throws Exception {
        List<String> files = Archives.entries("update-site");
        assertThat(files).contains("content.jar", "artifacts.jar", "notices/README.md");
        assertInNotices(bundles(files));
    }

    @Test
    void theNoticesCoverTheCommandLine() throws IOException {
        String pom = Files.readString(Archives.CHECKOUT.resolve("releng/cli/pom.xml"));
        assertInNotices(matches("</groupId><artifactId>([^*<]+)<", pom));
    }

    private static List<String> bundles(List<String> files) {
        return matches("(?m)(?:^|^workbench/)plugins/([^/\n]+)_\\d+\\.\\d+\\.\\d+[^/\n]*/?$", String.join("\n", files));
    }

    private static void assertInNotices(List<String> jars) throws IOException {
        String notices = Files.readString(Archives.CHECKOUT.resolve("releng/packages/notices/README.md"));
        List<String> named = matches("`([^`]+)`", notices);
        assertThat(jars)
                .filteredOn(jar -> !jar.startsWith("org.boardwright."))
                .isNotEmpty()
                .allMatch(jar -> named.stream().anyMatch(jar::startsWith), "named in notices/README.md");
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
