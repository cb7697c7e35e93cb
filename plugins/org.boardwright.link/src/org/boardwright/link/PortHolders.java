package org.boardwright.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the other programs that have a device open, as far as Linux lets this user see them. */
final class PortHolders {
    private PortHolders() {}

    /** Each reads like "minicom (process 4711)". */
    static List<String> of(SerialDevice device) {
        if (!SerialDevice.LINUX) {
            return List.of();
        }
        return ProcessHandle.allProcesses()
                .filter(process -> !process.equals(ProcessHandle.current()) && holds(process, device))
                .map(process -> program(process) + " (process " + process.pid() + ")")
                // The program that made a pseudo-terminal keeps it open without using it.
                .filter(holder -> !(device.pseudoTerminal() && holder.startsWith("socat ")))
                .toList();
    }

    private static boolean holds(ProcessHandle process, SerialDevice device) {
        return StableNames.entries(Path.of("/proc", Long.toString(process.pid()), "fd")).stream()
                .anyMatch(descriptor -> leadsTo(descriptor, device));
    }

    private static boolean leadsTo(Path descriptor, SerialDevice device) {
        try {
            return Files.readSymbolicLink(descriptor).toString().equals(device.name());
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private static String program(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        if (info.commandLine().orElse("").matches("\\S*java .*(?i:boardwright).*")) {
            return "another Boardwright";
        }
        return info.command().map(path -> path.replaceAll(".*/", "")).orElse("a program");
    }
}
