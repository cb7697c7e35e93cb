package org.boardwright.cli.setup;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footer = "  source <(boardwright completion)    # in ~/.bashrc or ~/.zshrc")
public final class CompletionCommand extends Subcommand {
    enum Shell {
        BASH,
        ZSH
    }

    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash or zsh; one script serves both.")
    Shell shell = Shell.BASH;

    private final Supplier<CommandLine> parser;

    /** @param parser of every command */
    public CompletionCommand(Supplier<CommandLine> parser) {
        this.parser = parser;
    }

    @Override
    protected int run(Context context) {
        String script = AutoComplete.bash("boardwright", parser.get());
        context.print(withFileNamesAsText(withLowerCaseChoices(script)));
        return ExitStatus.DONE;
    }

    /** picocli passes file names through {@code compgen -W}, which drops their quotes and runs what they spell. */
    private static String withFileNamesAsText(String script) {
        return script.replace(
                "${IFS}${positionals}\" -- \"${curr_word}\") )", "\" -- \"${curr_word}\") ${positionals} )");
    }

    /** picocli offers an enum's constants as Java spells them. */
    private static String withLowerCaseChoices(String script) {
        return Pattern.compile("(?m)^(\\s*local \\w+_args=)(\\(.*\\)|\".*\")")
                .matcher(script)
                .replaceAll(line ->
                        Matcher.quoteReplacement(line.group(1) + line.group(2).toLowerCase(Locale.ROOT)));
    }
}
