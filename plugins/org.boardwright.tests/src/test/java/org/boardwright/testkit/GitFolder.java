package org.boardwright.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A repository that git itself works on, without the settings of whoever runs the tests. */
public record GitFolder(Path folder) {
    public static GitFolder init(Path folder) {
        GitFolder git = new GitFolder(folder);
        git.run("init", "--initial-branch=main");
        return git;
    }

    public void commit() {
        run("add", "--all");
        run("commit", "--allow-empty", "--message", "Change");
    }

    /** Returns what git printed, and fails unless it succeeded. */
    public String run(String... words) {
        return run(true, words);
    }

    /** Returns the files in conflict. */
    public List<String> merge(String branch) {
        run(false, "merge", "--no-edit", branch);
        return run("diff", "--name-only", "--diff-filter=U").lines().toList();
    }

    private String run(boolean mustSucceed, String... words) {
        List<String> command = new ArrayList<>(
                List.of("git", "-c", "user.name=site", "-c", "user.email=site@example.org", "-c", "gc.auto=0"));
        command.addAll(List.of(words));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        try {
            Process process = builder.start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0 && mustSucceed) {
                throw new AssertionError("git " + String.join(" ", words) + ": " + printed);
            }
            return printed;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
