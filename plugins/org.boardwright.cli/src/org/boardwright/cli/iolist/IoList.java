package org.boardwright.cli.iolist;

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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.project.ProjectException;
import org.boardwright.dsl.project.SourceFile;
import org.boardwright.dsl.syntax.Spelling;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** The rows of an I/O list, without its titles, headings and empty rows. */
public final class IoList {
    private final List<ListRow> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    private final String name;

    private IoList(String name) {
        this.name = name;
    }

    /**
     * Reads a CSV or xlsx file, told apart by their content.
     *
     * @param name the file as messages call it
     * @param encoding of a CSV file, if it is neither Unicode nor Windows-1252
     * @param board for a list that has no column for it
     */
    public static IoList read(Path file, String name, Optional<Charset> encoding, Optional<String> board)
            throws ListException {
        IoList list = new IoList(name);
        for (Grid grid : list.grids(file, encoding)) {
            Optional<Integer> header = grid.header();
            if (header.isPresent()) {
                list.add(grid, header.get(), board);
            } else if (!grid.rows().isEmpty()) {
                list.notes.add(name + ": the sheet "
                        + Spelling.quote(grid.sheet().orElse("")) + " has no header, and was passed over");
            }
        }
        if (list.rows.isEmpty() && list.errors.isEmpty()) {
            throw new ListException(
                    name,
                    "no signals were found; they stand below a row of headings such as board, terminal, signal, type");
        }
        return list;
    }

    List<ListRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** The rows that could not be taken apart. */
    List<String> errors() {
        return Collections.unmodifiableList(errors);
    }

    private List<Grid> grids(Path file, Optional<Charset> encoding) throws ListException {
        byte[] bytes = bytes(file);
        byte[] start = Arrays.copyOf(bytes, Long.BYTES);
        if (ReadableWorkbook.isOOXMLZipHeader(start)) {
            return Workbook.read(name, bytes);
        }
        if (ReadableWorkbook.isOLE2Header(start)) {
            throw new ListException(
                    name, "this is an old xls workbook, or one with a password; save it as xlsx or CSV without one");
        }
        return CsvFile.read(name, text(file, bytes, encoding)).stream().toList();
    }

    private byte[] bytes(Path file) throws ListException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile() || attributes.size() > SourceFile.MOST_BYTES) {
                throw new ListException(name, "a list is an ordinary file of at most 16 MiB; name a CSV or xlsx file");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new ListException(name, "the list cannot be read: " + AtomicFiles.reason(failure));
        }
    }

    private String text(Path file, byte[] bytes, Optional<Charset> encoding) throws ListException {
        try {
            if (encoding.isPresent()) {
                return encoding.get()
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString()
                        .replaceFirst("^\uFEFF", "");
            }
            SourceFile source = SourceFile.decode(file, bytes);
            if (!source.encoding().charset().name().startsWith("UTF")) {
                notes.add(name + ": read as " + source.encoding().charset()
                        + "; if letters come out wrong, name the encoding with --encoding");
            }
            return source.text();
        } catch (CharacterCodingException | ProjectException undecodable) {
            throw new ListException(
                    name,
                    "this is not text in " + encoding.map(Charset::name).orElse("a known encoding")
                            + "; save the list as xlsx or as CSV in UTF-8, or name its encoding with --encoding");
        }
    }

    private void add(Grid grid, int header, Optional<String> namedBoard) throws ListException {
        List<String> headings = grid.rows().getOrDefault(header, List.of());
        Map<Column, Integer> positions = positions(headings, grid.place(header));
        String board = positions.containsKey(Column.BOARD)
                ? namedBoard.orElse("")
                : namedBoard.or(grid::sheet).orElse("");
        Map<Integer, List<String>> body = grid.rows().tailMap(header, false);
        int usualWidth = body.values().stream()
                .map(List::size)
                .sorted()
                .skip(Math.max(0, body.size() - 1) / 2)
                .findFirst()
                .orElse(0);
        for (Map.Entry<Integer, List<String>> entry : body.entrySet()) {
            List<String> texts = entry.getValue();
            String place = grid.place(entry.getKey());
            Map<Column, String> cells = new EnumMap<>(Column.class);
            positions.forEach(
                    (column, index) -> cells.put(column, column.content(index < texts.size() ? texts.get(index) : "")));
            if (Grid.isHeader(texts)) {
                if (!positions(texts, place).equals(positions)) {
                    throw new ListException(
                            place, "these headings differ from those in row " + header + "; use one order of columns");
                }
                continue;
            }
            // A board's name is often written once, in a merged cell or above its rows.
            board = cells.getOrDefault(Column.BOARD, "").isEmpty() ? board : cells.getOrDefault(Column.BOARD, "");
            cells.put(Column.BOARD, board);
            List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
            boolean overflows = texts.size() > Math.max(headings.size(), usualWidth)
                    || texts.stream().skip(headings.size()).anyMatch(text -> !text.isEmpty());
            boolean namesNothing = Stream.of(Column.TERMINAL, Column.SIGNAL, Column.TYPE)
                    .allMatch(column -> cells.getOrDefault(column, "").isEmpty());
            if (filled.size() == 1 || namesNothing) {
                notes.add(
                        place + ": " + Spelling.quote(String.join(" ", filled)) + " is no signal, and was passed over");
            } else if (overflows && grid.sheet().isEmpty()) {
                errors.add(
                        ListException.line(
                                place,
                                "the row has more cells than the header; put quotation marks around a cell that holds the separator"));
            } else {
                rows.add(new ListRow(place, cells, grid.pointIsDecimal()));
            }
        }
    }

    /** Of two headings for one column, the better one wins; between equals there is no telling. */
    private Map<Column, Integer> positions(List<String> headings, String place) throws ListException {
        Map<Column, Integer> positions = new EnumMap<>(Column.class);
        List<String> ignored = new ArrayList<>();
        for (int index = 0; index < headings.size(); index++) {
            String heading = headings.get(index);
            Optional<Column> column = Column.headed(heading).filter(found -> headings.stream()
                    .noneMatch(other -> found.rank(other) > found.rank(heading)
                            && Column.headed(other).equals(Optional.of(found))));
            if (column.isPresent()) {
                Integer other = positions.put(column.get(), index);
                if (other != null) {
                    throw new ListException(
                            place,
                            "both " + Spelling.quote(headings.get(other)) + " and "
                                    + Spelling.quote(heading) + " could be the column '"
                                    + column.get().id() + "'; give that heading to one of them only");
                }
            } else if (!Words.key(heading).isEmpty()) {
                ignored.add(Spelling.quote(heading));
            }
        }
        if (!ignored.isEmpty()) {
            notes.add(place + ": these columns are not imported: " + String.join(", ", ignored));
        }
        return positions;
    }
}
