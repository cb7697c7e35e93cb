package org.boardwright.core.commits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Runs the installed git in a work tree, only to read. */
final class GitProgram {
    /** What git printed, and whether it succeeded. */
    record Answer(int status, String text, String complaint) {}

    private final Path program;
    private final Path top;
    private final boolean mayFetch;

    private GitProgram(Path program, Path top, boolean mayFetch) {
        this.program = program;
        this.top = top;
        this.mayFetch = mayFetch;
    }

    /** Windows would also look in the current folder, where a project could bring a program of that name. */
    static Optional<GitProgram> installed(Path top, boolean mayFetch) {
        return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(folder -> new File(folder, File.separatorChar == '\\' ? "git.exe" : "git"))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new GitProgram(file.toPath(), top, mayFetch));
    }

    Optional<String> resolve(String name) throws IOException {
        Optional<String> object = verify(name);
        return object.isPresent() ? verify(object.get() + "^{commit}") : object;
    }

    /** Fails with git's own words unless it succeeds. */
    String text(String... words) throws IOException {
        Answer answer = run(words);
        if (answer.status() != 0) {
            throw new IOException("git says: " + answer.complaint());
        }
        return answer.text();
    }

    Answer run(String... words) throws IOException {
        Process git = command(words).start();
        git.getOutputStream().close();
        // Either pipe may fill while the other is read.
        FutureTask<byte[]> complaint = new FutureTask<>(git.getErrorStream()::readAllBytes);
        new Thread(complaint, "git").start();
        try (InputStream output = git.getInputStream()) {
            String text = new String(output.readAllBytes(), UTF_8);
            return new Answer(
                    git.waitFor(),
                    text,
                    new String(complaint.get(), UTF_8)
                            .lines()
                            .findFirst()
                            .orElse("")
                            .replaceFirst("^fatal: ", ""));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("the wait for git was interrupted", interrupted);
        } catch (ExecutionException failure) {
            throw new IOException("git's answer was cut off", failure);
        } finally {
            git.destroy();
        }
    }

    ProcessBuilder command(String... words) {
        List<String> command = new ArrayList<>(List.of(
                program.toString(), "--no-optional-locks", "--literal-pathspecs", "-c", "core.fsmonitor=false"));
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command).directory(top.toFile());
        Map<String, String> variables = builder.environment();
        // Inside a hook these name the hook's repository, which need not be this one.
        variables.keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        variables.put("GIT_TERMINAL_PROMPT", "0");
        if (!mayFetch) {
            variables.put("GIT_NO_LAZY_FETCH", "1");
            // Older releases of git know only this way.
            variables.put("GIT_ALLOW_PROTOCOL", "none");
        }
        return builder;
    }

    private Optional<String> verify(String name) throws IOException {
        if (name.startsWith("-") || name.startsWith("^")) {
            return Optional.empty();
        }
        Answer answer = run("rev-parse", "--quiet", "--verify", name);
        if (answer.status() > 1 && !answer.complaint().isEmpty()) {
            throw new IOException("git says: " + answer.complaint());
        }
        return Optional.of(answer.text().strip()).filter(hash -> answer.status() == 0);
    }
}
