package org.boardwright.testkit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A Modbus master that others wrote. */
public final class Mbpoll {
    private Mbpoll() {}

    /** Polls once, and returns what it printed, on one line. */
    public static String run(String line, String arguments) throws IOException {
        Process mbpoll = new ProcessBuilder(("mbpoll " + line + " -1 -o 10 " + arguments).split(" "))
                .redirectErrorStream(true)
                .start();
        return new String(mbpoll.getInputStream().readAllBytes(), StandardCharsets.UTF_8).replaceAll("\\s+", " ");
    }
}
