package org.boardwright.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Compiles the tests' small C programs, each once. */
public final class NativePrograms {
    private static final Map<Path, Path> BUILT = new ConcurrentHashMap<>();

    private NativePrograms() {}

    /** The program's path. The library is named as for the linker, such as {@code -lmodbus}; more options may follow. */
    public static String of(String name, String library) {
        return of(
                Path.of(
                        System.getProperty("boardwright.root"),
                        "plugins/org.boardwright.tests/src/test/c",
                        name + ".c"),
                library);
    }

    public static String of(Path source, String library) {
        return BUILT.computeIfAbsent(source, absent -> compile(source, library)).toString();
    }

    private static Path compile(Path source, String library) {
        try {
            Path program = Files.createTempFile("program", "");
            program.toFile().deleteOnExit();
            ProcessBuilder command =
                    new ProcessBuilder("gcc", "-O2", "-Wall", "-o", program.toString(), source.toString());
            command.command().addAll(List.of(library.split(" ")));
            Process gcc = command.redirectErrorStream(true).start();
            String complaints = new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (gcc.onExit().join().exitValue() != 0) {
                throw new IOException(complaints);
            }
            return program;
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    source + " did not compile; releng/system-packages installs what it needs", failure);
        }
    }
}
