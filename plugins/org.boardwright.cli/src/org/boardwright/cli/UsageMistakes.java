package org.boardwright.cli;

import java.util.Collection;
import java.util.List;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.syntax.Spelling;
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
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return mistake.getMessage()
                    .replaceAll("expected one of \\[(.*?)\\] \\(case-insensitive\\) but was ('.*')", "$2 is none of $1")
                    .replaceAll("(is not) an? (int|long)$", "$1 a whole number")
                    .replaceAll("\\s*\\(?(java|org)\\.[\\w.]+Exception.*", "");
        }
        String word = unmatched.getUnmatched().get(0);
        boolean option = word.startsWith("-");
        if (!option && mistake.getCommandLine().getParent() != null) {
            return "'" + word + "' is one word too many";
        }
        Collection<String> known =
                option ? mistake.getCommandLine().getCommandSpec().optionsMap().keySet() : Catalogue.NAMES;
        return "there is no " + (option ? "option" : "command") + " '" + word + "'"
                + Spelling.closest(word, List.copyOf(known))
                        .map(meant -> "; did you mean '" + meant + "'?")
                        .orElse("");
    }
}
