package org.boardwright.cli.iolist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.json.TableJson;
import org.boardwright.model.Phrases;
import org.boardwright.tables.TableException;
import org.boardwright.tables.iolist.Imported;
import org.boardwright.tables.iolist.IoList;

/** Says what an import changed, or why it changed nothing. */
final class ImportReport {
    private static final int MOST_ERRORS = 50;

    private final Context context;
    private final boolean json;
    private List<IoList.Taken> columns = List.of();

    ImportReport(Context context, boolean json) {
        this.context = context;
        this.json = json;
    }

    /** Says which column was taken for what, unless each is headed just as an export heads it. */
    void columns(List<IoList.Taken> taken) {
        columns = taken;
        Map<String, List<IoList.Taken>> byHeader = taken.stream()
                .collect(Collectors.groupingBy(IoList.Taken::place, LinkedHashMap::new, Collectors.toList()));
        byHeader.forEach((place, all) -> {
            if (!json
                    && !all.stream()
                            .allMatch(each ->
                                    each.column().heading().equals(each.role().id()))) {
                context.note(Texts.safe("note: " + place + ": took "
                        + all.stream()
                                .map(each -> each.column().title() + " as "
                                        + each.role().id())
                                .collect(Collectors.joining(", "))));
            }
        });
    }

    void done(Imported imported, boolean saved) {
        List<String> files =
                imported.files().stream().map(file -> context.show(file.path())).toList();
        if (json) {
            context.print(TableJson.imported(imported, saved, files, List.of(), columns));
            return;
        }
        imported.notes().forEach(note -> context.note("note: " + Texts.safe(note)));
        Colours colours = context.terminal().colours();
        List<String> lines = new ArrayList<>();
        for (String change : imported.lines()) {
            String line = Texts.safe(change);
            lines.add(
                    line.startsWith("  -")
                            ? colours.red(line)
                            : line.startsWith("  +") ? colours.green(line) : colours.bold(line));
        }
        lines.add(
                files.isEmpty()
                        ? "The project already agrees with the list."
                        : (saved ? "Saved " : "Nothing was saved. The import would change ")
                                + Texts.safe(String.join(", ", files)) + ".");
        context.print(lines);
    }

    void refused(TableException refusal) {
        List<String> errors = String.valueOf(refusal.getMessage()).lines().toList();
        errors.stream().limit(MOST_ERRORS).forEach(line -> context.note(Texts.safe(line)));
        context.note("boardwright: nothing was imported: " + Phrases.count(errors.size(), "error")
                + (errors.size() > MOST_ERRORS ? ", of which " + MOST_ERRORS + " are shown" : ""));
        if (json) {
            context.print(TableJson.imported(
                    new Imported(List.of(), List.of(), List.of()), false, List.of(), errors, columns));
        }
    }
}
