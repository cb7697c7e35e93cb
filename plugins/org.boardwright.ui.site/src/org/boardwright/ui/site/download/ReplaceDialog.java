package org.boardwright.ui.site.download;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.download.Replacements;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;

/** Records that a spare was fitted, and says what to do next. It opens no port. */
public final class ReplaceDialog {
    private final DialogFrame frame = new DialogFrame("Replace Board", Topic.REPLACE, 860, 480);
    private final OpenSite.Source source;

    private ReplaceDialog(OpenSite.Source source) {
        this.source = source;
    }

    public static void open(OpenSite.Source source, Optional<String> board) {
        ReplaceDialog dialog = new ReplaceDialog(source);
        BoardPicker.open(dialog.frame, source, board, dialog::ask);
    }

    private void ask(OpenSite open, BoardConfig board) {
        frame.page(
                "Was a spare fitted for " + board.name() + "?",
                "The " + board.type().title() + " on the bus " + board.bus().name() + ".");
        Controls.paragraph(
                frame.body(),
                "Record this when another board has taken the place of " + board.name() + ". " + Replacements.EFFECT);
        Controls.paragraph(frame.body(), "Nothing is sent to the board. The next page says what to do with the spare.");
        frame.offer(
                List.of(),
                List.of(new Choice(
                        "&Record the Spare",
                        () -> frame.run(
                                "Recording",
                                progress -> {
                                    List<Replacements.Task> tasks =
                                            Replacements.record(board, Engine.drivers(), open.store());
                                    RecordChanges.announce();
                                    return tasks;
                                },
                                tasks -> showTasks(board, tasks)),
                        true)));
    }

    private void showTasks(BoardConfig board, List<Replacements.Task> tasks) {
        frame.page("What to do next", "The download leads you through all of this.");
        frame.notices().show(Notice.good("Recorded that a spare was fitted for " + board.name() + "."));
        for (Replacements.Task task : tasks) {
            Controls.paragraph(frame.body(), (tasks.indexOf(task) + 1) + ". " + task.instruction());
        }
        frame.offer(
                List.of(new Choice("Steps by &Hand…", () -> {
                    frame.shell().close();
                    SignOffDialog.open(source, Optional.of(board.name()));
                })),
                List.of(new Choice("&Download…", () -> {
                    frame.shell().close();
                    DownloadWizard.open(source, List.of(board.name()));
                })));
    }
}
