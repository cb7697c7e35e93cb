package org.boardwright.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Loads jSerialComm's native part, once a port is needed, from the user's cache. Left alone, the library would use the
 * temporary folder, which may forbid execution and which other users can write.
 */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "jSerialComm.library.path";
    private static final boolean MACOS = System.getProperty("os.name", "").startsWith("Mac");

    private static boolean loaded;

    private NativeLibrary() {}

    static synchronized void load() throws LinkException {
        if (loaded) {
            return;
        }
        // Before it loads, the library empties the folder of this name in the temporary folder, and follows links
        // in it. With a name that nobody can foresee, there is no such folder.
        System.setProperty("fazecast.jSerialComm.appid", "boardwright-" + UUID.randomUUID());
        if (System.getProperty(FOLDER_PROPERTY) == null) {
            cache().flatMap(NativeLibrary::unpack)
                    .or(NativeLibrary::unpackForThisRun)
                    .ifPresent(folder -> {
                        System.setProperty(FOLDER_PROPERTY, folder.toString());
                        // JNA unpacks its own native part, and needs as safe a place.
                        System.getProperties().putIfAbsent("jna.tmpdir", folder.toString());
                    });
        }

        CompletableFuture<?> jna = LinuxPort.prepare();
        try {
            SerialPort.addShutdownHook(new Thread(SerialWire::awaitIdle, "serial ports finishing"));
        } catch (LinkageError failure) {
            throw new LinkException(
                    "the serial port library did not load; set XDG_CACHE_HOME to a writable folder from which programs may run",
                    failure);
        } finally {
            // A command that ended while JNA unpacks itself would leave that file behind.
            jna.join();
        }
        loaded = true;
    }

    /** Returns the library's folder, or nothing if jSerialComm must try its own places. */
    static Optional<Path> unpack(Path cache) {
        String name = SerialDevice.WINDOWS ? "jSerialComm.dll" : MACOS ? "libjSerialComm.jnilib" : "libjSerialComm.so";
        try (InputStream packed = SerialPort.class.getResourceAsStream("/" + platform() + "/" + name)) {
            if (packed == null) {
                return Optional.empty();
            }
            byte[] library = packed.readAllBytes();
            CRC32 edition = new CRC32();
            edition.update(library);
            Path folder = cache.resolve("boardwright").resolve("serial-" + Long.toHexString(edition.getValue()));
            Path file = folder.resolve(name);
            if (!Files.exists(file) || !Arrays.equals(library, Files.readAllBytes(file))) {
                Path part = Files.createTempFile(Files.createDirectories(folder), name, ".part");
                Files.move(Files.write(part, library), file, StandardCopyOption.ATOMIC_MOVE);
            }
            // A file system that forbids execution shows here.
            return Optional.of(folder)
                    .filter(usable ->
                            Files.isExecutable(file) || file.toFile().setExecutable(true) && Files.isExecutable(file));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    /** Without a usable cache: a new folder in the temporary folder, which only this user can enter. */
    private static Optional<Path> unpackForThisRun() {
        try {
            Path own = Files.createTempDirectory("boardwright-");
            Optional<Path> folder = unpack(own);
            try (Stream<Path> made = Files.walk(own)) {
                made.forEach(path -> path.toFile().deleteOnExit());
            }
            return folder;
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    private static Optional<Path> cache() {
        try {
            Path home = Path.of(System.getProperty("user.home", ""));
            return Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                    .or(() -> Optional.ofNullable(System.getenv("LOCALAPPDATA")))
                    .map(Path::of)
                    .filter(Path::isAbsolute)
                    .or(() -> Optional.of(home.resolve(MACOS ? "Library/Caches" : ".cache")))
                    .filter(Path::isAbsolute);
        } catch (InvalidPathException unspellable) {
            return Optional.empty();
        }
    }

    /** As jSerialComm's archive names its folders. */
    private static String platform() {
        String architecture = System.getProperty("os.arch", "");
        String processor =
                switch (architecture) {
                    case "amd64" -> "x86_64";
                    case "i386" -> "x86";
                    case "arm" -> "armv6hf";
                    case "aarch64" -> SerialDevice.LINUX ? "armv8_64" : architecture;
                    default -> architecture;
                };
        return (SerialDevice.WINDOWS ? "Windows" : MACOS ? "OSX" : System.getProperty("os.name")) + "/" + processor;
    }
}
