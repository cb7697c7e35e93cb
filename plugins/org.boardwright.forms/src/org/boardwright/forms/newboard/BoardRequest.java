package org.boardwright.forms.newboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;

/**
 * A new board as the user typed it.
 *
 * @param newBus the bus to declare as well, if the project lacks it
 * @param deviceFile the new file for a description from the library; without one it goes into the board's file
 */
public record BoardRequest(
        BoardKind kind,
        String name,
        String bus,
        Optional<BusConfig> newBus,
        String address,
        Optional<String> template,
        Path file,
        Optional<SourceFile> deviceFile) {
    /** The validator has the last word: the board is tried out, and must bring no new error. */
    public Optional<String> objection(Project project) {
        BoardType type = kind.type();
        for (String each : List.of(name, bus)) {
            if (!Syntax.isName(each)) {
                return Optional.of((each.isEmpty() ? "A name is missing." : "'" + each + "' cannot be a name.")
                        + " Use letters, digits and _, and start with a letter.");
            }
        }
        if (type.addresses().isPresent() && !address.matches("\\d+|0[xX]\\p{XDigit}+")) {
            return Optional.of(
                    "The address is a whole number from " + type.addresses().get() + ".");
        }
        if (project.file(file).isEmpty() && Files.exists(file)) {
            return Optional.of(
                    file.getFileName() + " exists, but is not read as a part of the project. Choose another file.");
        }
        try {
            String text =
                    project.file(file).map(parsed -> parsed.source().text()).orElse("");
            Project tried = deviceFile.map(project::with).orElse(project).with(SourceFile.of(file, addTo(text)));
            return tried.problems().stream()
                    .filter(problem ->
                            problem.isError() && count(tried, problem.code()) > count(project, problem.code()))
                    .reduce((first, last) -> last)
                    .map(Problem::message);
        } catch (EditException broken) {
            return Optional.of("The board cannot be added to " + file.getFileName() + ": " + broken.getMessage());
        }
    }

    public String addTo(String text) {
        BoardType type = kind.type();
        Draft draft = Draft.of(text);
        newBus.ifPresent(config -> draft.add(config.text()));
        String heading = type.keyword() + " " + name + " on " + bus
                + template.map(parent -> " from " + parent).orElse("");
        List<String> lines = new ArrayList<>();
        type.device().filter(any -> template.isEmpty()).ifPresent(device -> lines.add("device " + device));
        type.addresses().ifPresent(any -> lines.add("address " + address));
        draft.add(Blocks.text(heading, lines));
        return draft.textFollowedBy(kind.library().filter(any -> deviceFile.isEmpty()).map(LibraryDevice::text).stream()
                .toList());
    }

    private static long count(Project project, ProblemCode code) {
        return project.problems().stream()
                .filter(problem -> problem.code() == code)
                .count();
    }
}
