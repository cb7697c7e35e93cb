package org.boardwright.cli.line;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.commission.BoardReading;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.online.Adoption;
import org.boardwright.forms.online.BoardValues;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "adopt",
        description = "Read a board, and put the values that differ into its file. Changes nothing on the board.",
        footer = "  boardwright adopt plant --board kiln1 --dry-run")
public final class AdoptCommand extends Subcommand {
    @Mixin
    ReachOptions options = new ReachOptions();

    @Option(names = "--dry-run", description = "Show what would be taken, and change no file.")
    boolean dryRun;

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ReachOptions.Reach reach = options.reach(context, Simulator.Start.COMMISSIONED);
        if (!options.namesBoards() || reach.boards().size() != 1) {
            throw Failure.usage("name one board with --board");
        }
        BoardConfig board = reach.boards().get(0);
        Driver driver = reach.drivers().of(board.type());
        BoardValues values;
        try {
            values = new BoardValues(BoardReading.read(reach.site(), board, driver, reach.lines()), driver);
        } catch (LinkException failure) {
            throw new Failure(ExitStatus.FAILED, Failures.sentence(board, failure));
        }
        values.reading().warning().ifPresent(context::warn);
        Adoption adoption = Adoption.ofAll(reach.project(), values);
        boolean writes = !dryRun && reach.simulation().isEmpty();
        String file = context.show(adoption.file().path());
        if (writes && !adoption.replacements().isEmpty()) {
            write(adoption, file);
        }
        context.print(
                text(values, adoption, writes, file).stream().map(Texts::safe).toList());
        boolean differs =
                !adoption.left().isEmpty() || !writes && !adoption.taken().isEmpty();
        return differs ? ExitStatus.DIFFERENT : ExitStatus.DONE;
    }

    private static void write(Adoption adoption, String name) throws Failure {
        SourceFile file = adoption.file();
        try {
            if (!Arrays.equals(Files.readAllBytes(file.path()), file.bytes())) {
                throw new Failure(ExitStatus.FAILED, name + " was changed while the board was read; run adopt again");
            }
            AtomicFiles.write(file.path(), file.apply(adoption.replacements()).bytes());
        } catch (IOException failure) {
            throw Failure.unwritable(name, failure);
        }
    }

    private static List<String> text(BoardValues values, Adoption adoption, boolean written, String file) {
        String mode = values.reading().mode();
        List<String> lines = new ArrayList<>();
        lines.add("Read " + Phrases.count((int) values.compared(), "setting") + " of "
                + values.reading().board().name() + (mode.isEmpty() ? "" : " in " + mode)
                + ". What the board does not reveal stays as the file has it.");
        if (!adoption.taken().isEmpty()) {
            lines.addAll(List.of("", (written ? "Taken into " : "Would be taken into ") + file + ":"));
            adoption.taken().forEach(difference -> lines.add(line(difference)));
        }
        if (!adoption.left().isEmpty()) {
            lines.addAll(List.of("", "Not taken:"));
            adoption.left().forEach((difference, reason) -> lines.add(line(difference) + " (" + reason + ")"));
        }
        if (values.differences().isEmpty()) {
            lines.add("No difference.");
        } else if (written && !adoption.taken().isEmpty()) {
            lines.addAll(List.of("", "Check the change with 'boardwright diff', and commit it."));
        }
        return lines;
    }

    private static String line(BoardValues.Difference difference) {
        return "  " + difference.setting().label() + ": "
                + difference.setting().value().shown() + " → "
                + difference.onBoard().shown();
    }
}
