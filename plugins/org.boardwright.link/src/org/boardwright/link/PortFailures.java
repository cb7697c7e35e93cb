package org.boardwright.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;

/** Why a port cannot be used, each time with the remedy. */
final class PortFailures {
    private static final int NO_SUCH_FILE = 2;

    private static final int UNIX_NOT_PERMITTED = 1;
    private static final int UNIX_IO_ERROR = 5;
    private static final int UNIX_NO_SUCH_ADDRESS = 6;
    private static final int LINUX_LOCKED = 11;
    private static final int UNIX_ACCESS_DENIED = 13;
    private static final int UNIX_BUSY = 16;
    private static final int UNIX_NO_SUCH_DEVICE = 19;
    private static final int MACOS_LOCKED = 35;

    private static final int WINDOWS_NO_SUCH_PATH = 3;
    /** Windows gives a port to one program at a time, and denies access to the second. */
    private static final int WINDOWS_ACCESS_DENIED = 5;

    private static final int WINDOWS_SHARING_VIOLATION = 32;

    private PortFailures() {}

    /** The code is the system's. */
    static LinkException refused(LineSettings settings, SerialDevice device, int code, boolean windows) {
        String port = settings.port();
        if (windows) {
            return switch (code) {
                case NO_SUCH_FILE, WINDOWS_NO_SUCH_PATH -> missing(port);
                case WINDOWS_ACCESS_DENIED, WINDOWS_SHARING_VIOLATION -> busy(port, List.of());
                default -> unsuitable(settings, code);
            };
        }
        return switch (code) {
            case NO_SUCH_FILE, UNIX_NO_SUCH_ADDRESS, UNIX_NO_SUCH_DEVICE -> missing(port);
            case UNIX_NOT_PERMITTED, UNIX_ACCESS_DENIED -> forbidden(port, device);
            case LINUX_LOCKED, MACOS_LOCKED, UNIX_BUSY -> busy(port, PortHolders.of(device));
            case UNIX_IO_ERROR ->
                new LinkException("the port " + port + " has no working hardware behind it; " + Ports.alternatives());
            default -> unsuitable(settings, code);
        };
    }

    static LinkException missing(String port) {
        return new LinkException("the port " + (port.isBlank() ? "\"\"" : port) + " does not exist ("
                + Ports.alternatives() + "); plug the adapter in, or choose another port");
    }

    static LinkException notSerial(String port) {
        return new LinkException(
                port + " is not a serial port, so it was left untouched (" + Ports.alternatives() + ")");
    }

    static LinkException ownTerminal(String port) {
        return new LinkException(
                port + " is the terminal that Boardwright runs in, so it was left untouched; choose the boards' port");
    }

    static LinkException busy(String port, List<String> holders) {
        return new LinkException("the port " + port + " is in use by "
                + (holders.isEmpty()
                        ? "another program, such as a terminal or a second Boardwright"
                        : String.join(" and ", holders))
                + "; close that first");
    }

    static LinkException busyHere(String port) {
        return new LinkException("the port " + port + " is in use by this Boardwright, for another bus or another job;"
                + " stop that job, or give each bus its own port");
    }

    static LinkException lost(String port) {
        return new LinkException("the port " + port + " was lost; plug the adapter in again");
    }

    static LinkException stuck(String port) {
        return new LinkException(
                "the port " + port + " takes no more bytes; reconnect it, or restart the program that provides it");
    }

    static LinkException timeless(String port) {
        return new LinkException("the port " + port
                + " no longer keeps its time-out; close the program that changes its settings, or reconnect it");
    }

    static LinkException unsuitable(LineSettings settings, int code) {
        return new LinkException("the port " + settings.port() + " cannot be set to " + settings.speed()
                + (settings.rtsDirection() ? " with direction control by RTS" : "") + " (system error " + code
                + "); use an adapter that can");
    }

    private static LinkException forbidden(String port, SerialDevice device) {
        String group = groupOf(device);
        return new LinkException("you are not allowed to open the port " + port + "; join the group " + group
                + " (sudo usermod -aG " + group + " $USER), then log out and in again");
    }

    /** Never advises joining a group that owns more than ports. */
    private static String groupOf(SerialDevice device) {
        String usual = "dialout";
        try {
            String group = Files.readAttributes(Path.of(device.name()), PosixFileAttributes.class)
                    .group()
                    .getName();
            return group.matches("uucp|dialer|plugdev|serial") ? group : usual;
        } catch (IOException unplugged) {
            return usual;
        }
    }
}
