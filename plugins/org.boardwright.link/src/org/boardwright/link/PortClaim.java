package org.boardwright.link;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The right to use a port alone, under whichever name. The system takes it back if the process dies. */
final class PortClaim {
    private static final Set<String> CLAIMED = ConcurrentHashMap.newKeySet();

    private final String identity;
    private final AtomicBoolean released = new AtomicBoolean();
    private Optional<FileChannel> lockFile = Optional.empty();

    private PortClaim(String port, String identity) throws LinkException {
        this.identity = identity;
        if (!CLAIMED.add(identity)) {
            throw PortFailures.busyHere(port);
        }
    }

    /** Against other processes, jSerialComm locks the device itself. */
    static PortClaim on(String port, SerialDevice device) throws LinkException {
        return new PortClaim(port, device.name());
    }

    /** Many device servers take several connections and mix their bytes, so a lock file keeps this machine's apart. */
    static PortClaim on(String port, InetSocketAddress server) throws LinkException {
        String host = server.getAddress().getHostAddress().replaceAll("[^\\p{Alnum}.]", "_");
        String name = "boardwright-" + host + "-" + server.getPort() + ".lock";
        PortClaim claim = new PortClaim(port, name);
        Path file = Path.of(System.getProperty("java.io.tmpdir"), name);
        try {
            if (claim.lock(file)) {
                return claim;
            }
        } catch (IOException failure) {
            claim.release();
            throw new LinkException(
                    "the port " + port + " cannot be reserved, because " + file
                            + " cannot be written; remove that file, or make its folder writable",
                    failure);
        }
        claim.release();
        throw PortFailures.busy(port, List.of("another Boardwright"));
    }

    void release() {
        if (!released.getAndSet(true)) {
            lockFile.ifPresent(PortClaim::close);
            CLAIMED.remove(identity);
        }
    }

    /** Returns whether it closed cleanly. Either way the system has taken the handle back. */
    static boolean close(Closeable handle) {
        try {
            handle.close();
            return true;
        } catch (IOException failure) {
            return false;
        }
    }

    private boolean lock(Path file) throws IOException {
        FileChannel channel = openForEveryUser(file);
        lockFile = Optional.of(channel);
        return channel.tryLock() != null;
    }

    /** The folder is shared, so no link is followed and nothing is ever written. */
    private static FileChannel openForEveryUser(Path file) throws IOException {
        try {
            Files.createFile(file);
            PosixFileAttributeView rights =
                    Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
            if (rights != null) {
                rights.setPermissions(PosixFilePermissions.fromString("rw-rw-rw-"));
            }
        } catch (FileAlreadyExistsException earlier) {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                throw earlier;
            }
        }
        return FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }
}
