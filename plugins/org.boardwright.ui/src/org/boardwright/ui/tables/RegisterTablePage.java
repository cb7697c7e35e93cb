package org.boardwright.ui.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.Appending;
import org.boardwright.model.Phrases;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.boardwright.tables.registers.Answers;
import org.boardwright.tables.registers.DeviceImport;
import org.boardwright.tables.registers.ImportedDevice;
import org.boardwright.tables.registers.Question;
import org.boardwright.tables.registers.RegisterRole;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Makes a device's description from a vendor's register table. */
final class RegisterTablePage extends PreviewPage<RegisterRole> {
    private record Chosen(String name, Answers answers, Function<String, Path> files)
            implements Importer<RegisterRole> {
        @Override
        public List<Table<RegisterRole>> tables(TableFile file, Map<RegisterRole, String> named, Project project)
                throws TableException {
            return DeviceImport.tables(file, named);
        }

        @Override
        public Outcome run(TableFile file, Map<RegisterRole, String> named, Project project) throws TableException {
            if (!Syntax.isName(name)) {
                return Outcome.refused(
                        "Give the device a name of letters, digits and _. Begin it with a letter.", List.of());
            }
            if (project.device(name).isPresent()) {
                return Outcome.refused(
                        "The project has a device " + name + " already. Choose another name.", List.of());
            }
            ImportedDevice device = DeviceImport.of(file, named, name, answers);
            if (!device.questions().isEmpty()) {
                return Outcome.refused(
                        "The table leaves something open. Read the device's manual, and choose: "
                                + device.questions().stream()
                                        .map(asked -> Phrases.capitalised(
                                                asked.question().name().toLowerCase(Locale.ROOT)))
                                        .collect(Collectors.joining(", "))
                                + ".",
                        device.questions().stream()
                                .map(asked -> asked.place() + ": " + asked.cause() + ".\n" + choices(asked.question()))
                                .toList());
            }
            Path path = files.apply(name);
            SourceFile present = project.file(path).map(ParsedFile::source).orElse(SourceFile.of(path, ""));
            return new Outcome(
                    String.join(" ", device.summary()),
                    device.text().lines().toList(),
                    device.notes(),
                    List.of(Appending.to(present, device.text())));
        }
    }

    private static String choices(Question question) {
        return switch (question) {
            case NUMBERING -> """
                    Under Numbering, choose
                      zero     if the first register is 0, as on the wire
                      one      if the first register is 1
                      modicon  if the first holding register is 40001
                    """;
            case FACTOR -> """
                    Under Factor, choose
                      multiplies  if the value is the register × the factor
                      divides     if the value is the register ÷ the factor
                    """;
            case TABLE -> """
                    Under Table, choose
                      holding  if the device is read with function 3
                      input    if the device is read with function 4
                    """;
        };
    }

    RegisterTablePage(LiveProject live) {
        super(
                "Import Register Table",
                "Describe a Modbus device from its vendor's table, in CSV or xlsx.",
                live,
                List.of(RegisterRole.values()),
                Topic.of("devices.md#import-the-vendors-table"));
    }

    @Override
    Function<Path, Importer<RegisterRole>> createChoices(Composite row) {
        Text name = text(row, "&Name");
        Supplier<Optional<NumberingKind>> numbering = choice(row, "N&umbering", NumberingKind.VALUES);
        Supplier<Optional<Answers.Factor>> factor = choice(row, "Fact&or", List.of(Answers.Factor.values()));
        Supplier<Optional<RegisterTable>> table = choice(row, "&Table", RegisterTable.VALUES);
        Supplier<Optional<Answers.Ranges>> ranges = choice(row, "&Ranges", List.of(Answers.Ranges.values()));
        return file -> new Chosen(
                name.getText().strip(),
                new Answers(numbering.get(), factor.get(), table.get(), ranges.get()),
                this::fileFor);
    }

    private <T extends Enum<T>> Supplier<Optional<T>> choice(Composite row, String label, List<T> values) {
        Combo combo = combo(
                row,
                label,
                Stream.concat(Stream.of("not stated"), values.stream().map(value -> value.name()
                                .toLowerCase(Locale.ROOT)))
                        .toList());
        return () -> Optional.of(combo.getSelectionIndex())
                .filter(index -> index > 0)
                .map(index -> values.get(index - 1));
    }
}
