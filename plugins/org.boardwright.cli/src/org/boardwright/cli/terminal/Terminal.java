package org.boardwright.cli.terminal;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The process's surroundings, passed in so that tests can run commands in process. No control character in a printed text gets through. */
public final class Terminal {
    /** Which of the three standard streams a person is at. */
    public record Attended(boolean in, boolean out, boolean err) {
        public static final Attended NONE = new Attended(false, false, false);
        public static final Attended ALL = new Attended(true, true, true);
    }

    private static final String CLEAR_LINE = "\r\u001B[K";

    private final InputStream in;
    private final WatchedOutput rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Attended attended;
    private final Map<String, String> variables;
    private final Cancellation cancellation = new Cancellation();
    private boolean statusShown;

    public Terminal(
            InputStream in, OutputStream out, OutputStream err, Attended attended, Map<String, String> variables) {
        this.in = in;
        this.rawOut = new WatchedOutput(out);
        this.out = writer(rawOut, attended.out());
        this.err = writer(err, attended.err());
        this.attended = attended;
        this.variables = variables;
    }

    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                new Attended(isTerminal(0), isTerminal(1), isTerminal(2)),
                System.getenv());
    }

    public InputStream in() {
        return in;
    }

    /** For output that is not text in the terminal's encoding. */
    public OutputStream rawOut() {
        return rawOut;
    }

    /** For moving the cursor. Any text in between must be made {@link #printable}. */
    public PrintWriter out() {
        return out;
    }

    /** Why something that was printed to standard output did not arrive, such as a full disk. */
    public Optional<String> outputLoss() {
        out.flush();
        return rawOut.loss();
    }

    public Attended attended() {
        return attended;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    /** Whether standard output may move the cursor. */
    public boolean canRedraw() {
        return attended.out() && understandsEscapes();
    }

    public Colours colours() {
        return coloursIf(attended.out());
    }

    public Colours errorColours() {
        return coloursIf(attended.err());
    }

    /** Prints whole lines to standard output, ended by a line feed on every system. */
    public synchronized void print(String lines) {
        emit(out, printable(lines));
    }

    /** Prints the product's own help, whose colours come from picocli. */
    public synchronized void printHelp(String lines) {
        emit(out, lines);
    }

    /** The text for standard output: with its colours, and without other control characters. */
    public String printable(String text) {
        return colours().withEscapes(Texts.printable(text, attended.out()));
    }

    public void print(List<String> lines) {
        if (!lines.isEmpty()) {
            print(String.join("\n", lines) + "\n");
        }
    }

    /** Prints whole lines to standard error. */
    public synchronized void note(String lines) {
        emit(err, printableNote(lines));
    }

    /** Shows one line that the next output replaces; it appears only on a terminal. */
    public synchronized void status(String line) {
        if (attended.err() && understandsEscapes() && (statusShown || !line.isEmpty())) {
            // Wrapping is off meanwhile, because a wrapped line could not be cleared.
            err.print(CLEAR_LINE + "\u001B[?7l" + Texts.oneLine(line) + "\u001B[?7h");
            err.flush();
            statusShown = !line.isEmpty();
        }
    }

    public boolean canRewriteNotes() {
        return attended.in() && attended.err() && understandsEscapes();
    }

    /** Replaces the lines just above the cursor, and leaves what the user is typing alone. */
    public synchronized void rewriteNotes(List<String> lines) {
        err.print("\u001B7\u001B[?7l\u001B[" + lines.size() + "A");
        lines.forEach(line -> err.print(CLEAR_LINE + printableNote(line.replace('\n', ' ')) + "\u001B[B"));
        err.print("\u001B[?7h\u001B8");
        err.flush();
    }

    /** Empty if the input ends or the user cancels. */
    public Optional<String> ask(String question) {
        status("");
        err.print(printableNote(question) + " ");
        err.flush();
        Optional<String> answer = cancellation.await(this::readLine).flatMap(line -> line);
        if (answer.isEmpty() || !attended.in()) {
            note("");
        }
        return answer;
    }

    public boolean confirm(String question) {
        return ask(question + " [y/N]")
                .filter(answer -> answer.matches("(?i)y|yes"))
                .isPresent();
    }

    private Optional<String> readLine() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    return Optional.empty();
                }
                line.write(next);
            }
        } catch (IOException closed) {
            return Optional.empty();
        }
        return Optional.of(line.toString(StandardCharsets.UTF_8).strip());
    }

    private String printableNote(String text) {
        return errorColours().withEscapes(Texts.printable(text, true));
    }

    private void emit(PrintWriter stream, String lines) {
        status("");
        stream.print(lines.endsWith("\n") ? lines : lines + "\n");
        stream.flush();
    }

    private Colours coloursIf(boolean terminal) {
        return new Colours(terminal
                && understandsEscapes()
                && variables.getOrDefault("NO_COLOR", "").isEmpty());
    }

    /** The old Windows console prints escapes as text, and sets none of these variables. */
    private boolean understandsEscapes() {
        boolean oldWindows =
                File.separatorChar == '\\' && !variables.containsKey("WT_SESSION") && !variables.containsKey("TERM");
        return !oldWindows && !"dumb".equals(variables.get("TERM"));
    }

    /** Files and pipes get UTF-8 whatever the locale; only a console may have an encoding of its own. */
    private static PrintWriter writer(OutputStream stream, boolean terminal) {
        Console console = terminal && File.separatorChar == '\\' ? System.console() : null;
        return new PrintWriter(
                new OutputStreamWriter(stream, console == null ? StandardCharsets.UTF_8 : console.charset()));
    }

    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/.*|tty.*|console)");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** Java 22 to 24 have a console even when redirected, and a method that tells. */
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
