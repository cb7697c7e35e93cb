package org.boardwright.cli.base;

import com.google.gson.JsonObject;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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

    /** Returns an {@link ExitStatus}. */
    protected abstract int run(Context context) throws Failure, LinkException, StoreException;

    /** Whether a program expects one JSON document on standard output, also after a failure. */
    protected boolean printsJson() {
        return false;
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
        context.terminal().note("boardwright: " + Texts.safe(failure.getMessage()));
        if (printsJson()) {
            JsonObject json = new JsonObject();
            json.addProperty("error", failure.getMessage());
            json.add("problems", ProblemOutput.json(failure.problems(), context));
            context.terminal().print(Json.pretty(json));
        }
        return failure.status();
    }
}
