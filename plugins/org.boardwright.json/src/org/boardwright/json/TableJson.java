package org.boardwright.json;

import java.util.List;
import org.boardwright.model.BoardConfig;
import org.boardwright.tables.iolist.Imported;
import org.boardwright.tables.iolist.IoList;
import org.boardwright.tables.iolist.ListExport;
import org.boardwright.tables.registers.ImportedDevice;

/** I/O lists, and what an import made of a table. */
public final class TableJson {
    private TableJson() {}

    public static Json signals(List<BoardConfig> boards) {
        return new Json().with("signals", ListExport.records(boards), cells -> {
            Json json = new Json();
            cells.forEach(json::with);
            return json;
        });
    }

    public static Json imported(
            Imported imported, boolean saved, List<String> files, List<String> errors, List<IoList.Taken> columns) {
        return new Json()
                .with("saved", saved)
                .with("files", files)
                .with("changes", imported.changes(), TableJson::change)
                .with("notes", imported.notes())
                .with("errors", errors)
                .with("columns", columns, TableJson::column);
    }

    public static Json device(ImportedDevice device, List<String> notes) {
        return new Json()
                .with("text", device.text())
                .with("readings", device.readings())
                .with("settings", device.settings())
                .with("comments", device.comments())
                .with("notes", notes);
    }

    private static Json change(Imported.Change change) {
        return new Json()
                .with("board", change.board())
                .with("boardIsNew", change.boardIsNew())
                .with("before", change.before())
                .with("after", change.after());
    }

    private static Json column(IoList.Taken taken) {
        return new Json()
                .with("place", taken.place())
                .with("heading", taken.column().heading())
                .with("role", taken.role().id());
    }
}
