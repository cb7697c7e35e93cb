package org.boardwright.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.values.Spelling;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints. */
final class UsageMistakes {
    private UsageMistakes() {}

    static String explain(ParameterException mistake) {
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        return "boardwright: " + Texts.safe(cause(mistake)) + "\nRun '" + command + " --help' to see what it takes.";
    }

    private static String cause(ParameterException mistake) {
        return pathGiven(mistake).flatMap(UsageMistakes::whyNoPath).orElseGet(() -> otherCause(mistake));
    }

    /** picocli takes a word that fits no list of paths for one too many. */
    private static Optional<String> pathGiven(ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            boolean takesPaths = mistake.getCommandLine().getCommandSpec().positionalParameters().stream()
                    .anyMatch(UsageMistakes::isPath);
            return unmatched.getUnmatched().stream().findFirst().filter(word -> takesPaths && !word.startsWith("-"));
        }
        ArgSpec argument = mistake.getArgSpec();
        return argument != null && isPath(argument) ? Optional.ofNullable(mistake.getValue()) : Optional.empty();
    }

    private static boolean isPath(ArgSpec argument) {
        return List.of(argument.auxiliaryTypes()).contains(Path.class);
    }

    private static Optional<String> whyNoPath(String word) {
        try {
            Path.of(word);
            return Optional.empty();
        } catch (InvalidPathException impossible) {
            return Optional.of("'" + word + "' cannot be a path on this system (" + impossible.getReason() + "); "
                    + remedyFor(word));
        }
    }

    private static String remedyFor(String impossiblePath) {
        // On Windows, "C:\plant\" arrives with a quote in place of its last backslash.
        if (impossiblePath.contains("\"")) {
            return "leave out the backslash before the closing quote";
        }
        return impossiblePath.matches(".*[*?].*") ? "if it is a pattern, no file matches it" : "check the name";
    }

    private static String otherCause(ParameterException mistake) {
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return mistake.getMessage()
                    .replaceAll("expected one of \\[(.*?)\\] \\(case-insensitive\\) but was ('.*')", "$2 is none of $1")
                    .replaceAll("(is not) an? (int|long)$", "$1 a whole number")
                    .replaceAll("\\s*\\(?(java|org)\\.[\\w.]+Exception.*", "");
        }
        String word = unmatched.getUnmatched().get(0);
        boolean option = word.startsWith("-");
        Collection<String> commands = mistake.getCommandLine().getSubcommands().keySet();
        if (!option && commands.isEmpty()) {
            return "'" + word + "' is one word too many";
        }
        Collection<String> known =
                option ? mistake.getCommandLine().getCommandSpec().optionsMap().keySet() : commands;
        return "there is no " + (option ? "option" : "command") + " '" + word + "'"
                + Spelling.closest(word, List.copyOf(known))
                        .map(meant -> "; did you mean '" + meant + "'?")
                        .orElse("");
    }
}
