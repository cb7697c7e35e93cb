package org.boardwright.tables.registers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.NamedColumns;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;

/** Imports tables that a test writes. */
record Imports(Path folder) {
    static final Answers PLAIN =
            answers(NumberingKind.ZERO, Answers.Factor.MULTIPLIES, RegisterTable.HOLDING, Answers.Ranges.SCALED);

    static Answers answers(NumberingKind numbering, Answers.Factor factor, RegisterTable table, Answers.Ranges ranges) {
        return new Answers(
                Optional.ofNullable(numbering),
                Optional.ofNullable(factor),
                Optional.ofNullable(table),
                Optional.ofNullable(ranges));
    }

    ImportedDevice of(String table, Answers answers, String... columns) throws IOException, TableException {
        return of(table.getBytes(StandardCharsets.UTF_8), answers, columns);
    }

    /** Whatever is imported must validate. */
    ImportedDevice of(byte[] table, Answers answers, String... columns) throws IOException, TableException {
        Path file = Files.write(folder.resolve("map.csv"), table);
        ImportedDevice device = DeviceImport.of(
                TableFile.read(file, "map.csv", Optional.empty()),
                NamedColumns.parse(List.of(columns), List.of(RegisterRole.values())),
                "meter",
                answers);
        assertThat(project(device).problems()).as(device.text()).noneMatch(Problem::isError);
        return device;
    }

    Project project(ImportedDevice device) {
        return Project.of(List.of(SourceFile.of(folder.resolve("meter.boards"), device.text())));
    }

    /** The lines that stand for the table's rows. */
    static List<String> rows(ImportedDevice device) {
        assertThat(device.questions()).isEmpty();
        return device.text()
                .lines()
                .dropWhile(line -> !line.isEmpty())
                .filter(line -> line.startsWith(" "))
                .map(String::strip)
                .toList();
    }
}
