package org.boardwright.tables.registers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.device.Description;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableRow;

/** Writes the {@code device} block, one line for each row. A point that the validator refuses becomes a comment. */
final class DeviceText {
    sealed interface Line {}

    /** @param rest all that follows the name */
    record Point(
            TableRow<RegisterRole> row,
            boolean isSetting,
            String name,
            AddressCells.Address address,
            int width,
            String rest)
            implements Line {}

    record Refused(TableRow<RegisterRole> row, String reason) implements Line {}

    record Title(String text) implements Line {}

    static final String REVIEW = "Review the settings: change 'setting' to 'output' for each one that moves something.";

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\uFFFD]");
    private static final int LONGEST_COMMENT = 400;

    private final String name;
    private final String file;
    private final NumberingKind numbering;
    private final List<Line> lines;

    /** @param file the table's, without its folder */
    DeviceText(String name, String file, NumberingKind numbering, List<Line> lines) {
        this.name = name;
        this.file = file;
        this.numbering = numbering;
        this.lines = new ArrayList<>(lines);
    }

    static String visible(String text) {
        return INVISIBLE.matcher(text).replaceAll(" ");
    }

    <T extends Line> List<T> all(Class<T> kind) {
        return lines.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** @throws TableException if an error belongs to no row */
    String valid() throws TableException {
        while (true) {
            List<String> head = head();
            String text = Stream.of(head, body(), List.of("}", ""))
                    .flatMap(List::stream)
                    .collect(Collectors.joining("\n"));
            List<Problem> errors =
                    Project.of(List.of(SourceFile.of(Path.of("imported.boards"), text))).problems().stream()
                            .filter(Problem::isError)
                            .toList();
            if (errors.isEmpty()) {
                return text;
            }
            boolean mended = false;
            for (Problem error : errors) {
                int index = error.line() - 1 - head.size();
                if (index >= 0 && index < lines.size() && lines.get(index) instanceof Point point) {
                    lines.set(index, new Refused(point.row(), error.message()));
                    mended = true;
                }
            }
            if (!mended) {
                throw new TableException(file, errors.get(0).message());
            }
        }
    }

    private List<String> head() {
        List<String> head = new ArrayList<>();
        head.add("// Imported from " + visible(file) + ". Check it against the device's manual.");
        if (all(Point.class).stream().anyMatch(Point::isSetting)) {
            head.add("// " + REVIEW);
        }
        head.add("device " + name + " {");
        head.add("    numbering " + numbering.getLiteral());
        int widest = all(Point.class).stream().mapToInt(Point::width).max().orElse(0);
        if (widest > Description.USUAL_MAX_READ) {
            head.add("    max_read " + widest);
        }
        head.add("");
        return head;
    }

    private List<String> body() {
        PointNames names =
                new PointNames(all(Point.class).stream().map(Point::name).toList());
        List<String> body = new ArrayList<>();
        for (Line line : lines) {
            if (line instanceof Point point) {
                body.add("    " + (point.isSetting() ? "setting " : "reading ")
                        + names.free(point.name(), point.address()) + " " + point.rest());
            } else if (line instanceof Refused refused) {
                body.add(comment("Row " + refused.row().number() + " was not taken: " + refused.reason() + ". | "
                        + String.join(" | ", refused.row().filled())));
            } else if (line instanceof Title title) {
                body.add(comment(title.text()));
            }
        }
        return body;
    }

    private static String comment(String text) {
        String shown = text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) + "…" : text;
        return "    // " + visible(shown).strip();
    }
}
