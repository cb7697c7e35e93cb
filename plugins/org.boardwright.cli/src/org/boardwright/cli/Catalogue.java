package org.boardwright.cli;

import java.util.List;
import org.boardwright.cli.download.DownloadCommand;
import org.boardwright.cli.download.PlanCommand;
import org.boardwright.cli.download.SignoffCommand;
import org.boardwright.cli.validate.ValidateCommand;

/** The commands, in the order of the help. */
final class Catalogue {
    static final List<String> NAMES = List.of("validate", "plan", "download", "signoff", "ide");

    private Catalogue() {}

    /** A switch rather than a table, so that only the class of the command that runs is loaded. */
    static Object create(String name) {
        return switch (name) {
            case "validate" -> new ValidateCommand();
            case "plan" -> new PlanCommand();
            case "download" -> new DownloadCommand();
            case "signoff" -> new SignoffCommand();
            case "ide" -> new IdeCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
