package org.boardwright.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.Version;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.Language;
import org.boardwright.model.MemoryShortage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command that the words name, and runs it. */
@Command(
        name = "boardwright",
        description = "Validates the configurations of serial I/O boards, and downloads them.",
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Exit status: 0 done, 1 the files have errors, 2 wrong usage, 3 a port or board failed,",
            "4 a difference was seen and remains.",
            "",
            "Example:",
            "  boardwright download examples/brickworks --simulate --yes",
            "  boardwright download --help"
        })
public final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    /** Returns the exit status. */
    public static int run(Context context, String... words) {
        String[] arguments = words.length == 2 && words[0].equals("help") ? new String[] {words[1], "--help"} : words;
        try {
            return afterOutput(dispatch(context, arguments), context.terminal());
        } catch (ParameterException mistake) {
            context.note(UsageMistakes.explain(mistake));
            return ExitStatus.USAGE;
        } catch (RuntimeException | VirtualMachineError | LinkageError unexpected) {
            return report(unexpected, context.terminal());
        }
    }

    /** Tells of a failure that no command foresaw, on whichever thread, and returns the exit status for it. */
    static int report(Throwable unexpected, Terminal terminal) {
        if (MemoryShortage.caused(unexpected)) {
            terminal.note("boardwright: " + MemoryShortage.MESSAGE);
            return ExitStatus.FAILED;
        }
        StackTraceElement[] places = unexpected.getStackTrace();
        terminal.note("boardwright: stopped by an internal error (" + unexpected
                + (places.length > 0 ? " in " + places[0] : "")
                + "). Please report it, with the command and the files.");
        return ExitStatus.DEFECT;
    }

    /** The parser of every command, for help and completion. */
    public static CommandLine parser() {
        return parser(Catalogue.NAMES);
    }

    /** Whatever the command found, a script must not go on with a part of its output. */
    private static int afterOutput(int status, Terminal terminal) {
        Optional<String> loss = terminal.outputLoss();
        loss.ifPresent(cause -> terminal.note("boardwright: standard output cannot be written: " + Texts.safe(cause)
                + "; the output is incomplete. Free some space, or send it to another place"));
        return loss.isPresent() ? ExitStatus.FAILED : status;
    }

    private static int dispatch(Context context, String[] arguments) {
        // Describing a command to picocli takes time, so only the one that was named is described.
        boolean named = arguments.length > 0 && Catalogue.NAMES.contains(arguments[0]);
        // Meanwhile the language loads. Nothing else may touch the model until then: EMF's classes initialise each
        // other.
        CompletableFuture<?> language = named && !Catalogue.WITHOUT_PROJECT.contains(arguments[0])
                ? CompletableFuture.runAsync(Language::injector, task -> new Thread(task, "language").start())
                : CompletableFuture.completedFuture(0);
        CommandLine root = named ? parser(List.of(arguments[0])) : parser();
        Terminal terminal = context.terminal();
        CommandLine.Help.Ansi ansi =
                terminal.colours().enabled() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF;
        if (arguments.length == 1 && arguments[0].equals("help")) {
            terminal.printHelp(root.getUsageMessage(ansi));
            return ExitStatus.DONE;
        }
        ParseResult parsed = root.parseArgs(arguments);
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine chosen = path.get(path.size() - 1);
        if (root.isVersionHelpRequested()) {
            terminal.print("Boardwright " + Version.text());
        } else if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            terminal.printHelp(chosen.getUsageMessage(ansi));
        } else if (chosen.getCommandSpec().userObject() instanceof Subcommand command) {
            language.join();
            return command.execute(context);
        } else {
            terminal.note(root.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return ExitStatus.USAGE;
        }
        return ExitStatus.DONE;
    }

    private static CommandLine parser(List<String> names) {
        CommandLine root = new CommandLine(new Commands());
        names.forEach(name -> root.addSubcommand(name, Catalogue.create(name)));
        // A file's name may begin with @.
        return root.setExpandAtFiles(false)
                .registerConverter(Charset.class, Commands::charset)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new CommandLine.TypeConversionException("'" + name
                    + "' is not a known encoding; name one such as windows-1250, windows-1251, GBK or Shift_JIS");
        }
    }
}
