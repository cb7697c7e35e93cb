package org.boardwright.cli.base;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.tables.NamedColumns;
import org.boardwright.tables.Role;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** How a command reads a CSV or xlsx file. */
public final class TableOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of an imported CSV file that is neither Unicode nor Windows-1252.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description = "Take the imported column with this heading for this role. May be repeated.")
    List<String> columns = new ArrayList<>();

    public boolean isGiven() {
        return encoding != null || !columns.isEmpty();
    }

    public TableFile read(Path file, Context context) throws TableException {
        return TableFile.read(file, context.show(file), Optional.ofNullable(encoding));
    }

    public <R extends Role> Map<R, String> named(List<R> roles) throws Failure {
        try {
            return NamedColumns.parse(columns, roles);
        } catch (IllegalArgumentException mistaken) {
            throw Failure.usage("--column: " + mistaken.getMessage());
        }
    }
}
