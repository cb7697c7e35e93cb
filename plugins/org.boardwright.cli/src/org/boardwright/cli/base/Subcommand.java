package org.boardwright.cli.base;

import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.store.StoreException;
import org.boardwright.json.ProjectJson;
import org.boardwright.link.LinkException;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command, with {@code --help} and one way to fail. */
@Command(
        sortOptions = false,
        usageHelpWidth = 100,
        optionListHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExample:%n")
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Spec
    @Nullable
    CommandSpec spec;

    /** Returns an {@link ExitStatus}. */
    protected abstract int run(Context context) throws Failure, LinkException, StoreException;

    /** Whether a program expects one JSON document on standard output, also after a failure. */
    protected boolean printsJson() {
        CommandSpec command = spec;
        OptionSpec format = command == null ? null : command.findOption("--format");
        return format != null
                && format.<Object>getValue() instanceof Enum<?> chosen
                && chosen.name().equals("JSON");
    }

    public final int execute(Context context) {
        try {
            return run(context);
        } catch (Failure failure) {
            return report(failure, context);
        } catch (LinkException | StoreException | Drivers.NotInstalledException failure) {
            return report(new Failure(ExitStatus.FAILED, failure.getMessage()), context);
        } finally {
            context.terminal().status("");
        }
    }

    private int report(Failure failure, Context context) {
        context.note("boardwright: " + Texts.safe(failure.getMessage()));
        if (printsJson()) {
            context.print(ProjectJson.failure(failure.getMessage(), failure.problems(), context::show));
        }
        return failure.status();
    }
}
