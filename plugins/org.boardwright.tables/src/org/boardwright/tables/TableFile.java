package org.boardwright.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.source.Encoding;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.values.Spelling;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** A CSV or xlsx file, told apart by their content. It is read once, and its columns can be assigned many times. */
public final class TableFile {
    private final String name;
    private final List<String> notes = new ArrayList<>();
    private final List<Grid> sheets = new ArrayList<>();
    private Optional<String> csv = Optional.empty();

    private TableFile(String name) {
        this.name = name;
    }

    /**
     * @param name the file as messages call it
     * @param encoding of a CSV file, if it is neither Unicode nor Windows-1252
     */
    public static TableFile read(Path path, String name, Optional<Charset> encoding) throws TableException {
        TableFile file = new TableFile(name);
        byte[] bytes = file.bytes(path);
        byte[] start = Arrays.copyOf(bytes, Long.BYTES);
        if (ReadableWorkbook.isOOXMLZipHeader(start)) {
            file.sheets.addAll(Workbook.read(name, bytes));
        } else if (ReadableWorkbook.isOLE2Header(start)) {
            throw new TableException(
                    name, "this is an old xls workbook, or one with a password; save it as xlsx or CSV without one");
        } else {
            file.csv = Optional.of(file.text(path, bytes, encoding));
        }
        return file;
    }

    public String name() {
        return name;
    }

    /** What was assumed in reading the file. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /**
     * One table for each sheet that holds something, also where its columns are in doubt.
     *
     * @param named the headings that the user gave for some roles, as {@link NamedColumns} describes them
     */
    public <R extends Role> List<Table<R>> tables(ColumnRules<R> rules, Map<R, String> named) throws TableException {
        if (csv.isEmpty()) {
            return sheets.stream()
                    .flatMap(grid -> Table.find(grid, rules, named).stream())
                    .toList();
        }
        List<Table<R>> incomplete = new ArrayList<>();
        for (char separator : CsvFile.separators(csv.get())) {
            CsvFile file = CsvFile.read(name, csv.get(), separator);
            Optional<Table<R>> table = Table.find(file.grid(), rules, named);
            if (table.filter(Table::hasHeader).isPresent()) {
                file.checkQuotes();
                return List.of(table.get());
            }
            table.ifPresent(incomplete::add);
        }
        return incomplete.stream().max(Table.BY_KNOWN_COLUMNS).stream().toList();
    }

    /**
     * Those of this file's tables that have a header.
     *
     * @param passedOver gets a note for each of the others
     * @throws TableException if none has one, naming the columns that the nearest lacks
     */
    public <R extends Role> List<Table<R>> headed(List<Table<R>> tables, List<String> passedOver)
            throws TableException {
        List<Table<R>> headed = tables.stream().filter(Table::hasHeader).toList();
        if (headed.isEmpty() && !tables.isEmpty()) {
            Collections.max(tables, Table.BY_KNOWN_COLUMNS).checkColumns();
        }
        tables.stream()
                .filter(table -> !table.hasHeader())
                .forEach(table -> passedOver.add(name + ": the sheet "
                        + Spelling.quote(table.grid().sheet().orElse("")) + " has no header, and was skipped"));
        return headed;
    }

    private byte[] bytes(Path file) throws TableException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile() || attributes.size() > SourceFile.MOST_BYTES) {
                throw new TableException(name, "a list is an ordinary file of at most 16 MiB; name a CSV or xlsx file");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new TableException(name, "the list cannot be read: " + AtomicFiles.reason(failure));
        }
    }

    private String text(Path file, byte[] bytes, Optional<Charset> encoding) throws TableException {
        try {
            if (encoding.isPresent()) {
                return encoding.get()
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString()
                        .replaceFirst("^\uFEFF", "");
            }
            SourceFile source = SourceFile.decode(file, bytes);
            // A list has no comments, in which foreign bytes would do no harm.
            String text = Encoding.of(bytes).decode(bytes).orElseThrow(CharacterCodingException::new);
            if (!source.encoding().charset().name().startsWith("UTF")) {
                notes.add(name + ": read as " + source.encoding().charset()
                        + "; if letters look wrong, choose the encoding" + CommandLineHint.of("--encoding"));
            }
            return text;
        } catch (CharacterCodingException | ProjectException undecodable) {
            throw new TableException(
                    name,
                    "this is not text in " + encoding.map(Charset::name).orElse("a known encoding")
                            + "; save the list as xlsx or as CSV in UTF-8, or choose its encoding"
                            + CommandLineHint.of("--encoding"));
        }
    }
}
