package org.boardwright.cli.base;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.model.SourceNames;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** {@code --out FILE}, for a command whose result is a document. */
public final class OutOption {
    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, not to standard output.")
    @Nullable
    Path file;

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public void write(String document, Context context) throws Failure {
        if (file == null) {
            context.print(document);
        } else {
            save(document.getBytes(StandardCharsets.UTF_8), context);
        }
    }

    /** A file must have been named. */
    public void save(byte[] document, Context context) throws Failure {
        Path named = file().orElseThrow();
        Path target = context.resolve(named);
        if (SourceNames.isSource(target) || Files.isDirectory(target)) {
            throw Failure.usage("--out " + named + ": this is "
                    + (Files.isDirectory(target) ? "a folder" : "the name of a project's file")
                    + "; name another file");
        }
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A device or a named pipe cannot be replaced, only written.
                Files.write(target, document, StandardOpenOption.WRITE);
            } else {
                AtomicFiles.write(target, document);
            }
        } catch (IOException failure) {
            throw new Failure(
                    ExitStatus.FAILED,
                    context.show(target) + " cannot be saved: " + AtomicFiles.reason(failure)
                            + "; close it in other programs, or name a file in a folder that you can write to and that has room");
        }
        context.note("Wrote " + Texts.safe(context.show(target)) + ".");
    }
}
