package org.boardwright.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Page;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

/** Starts from empty blocks, tries the entries that the pages offer, and holds what they wrote against the Ecore model. Adding and renaming blocks is left to the workbench's tests. */
class FormCoverageTest {
    private static final Path FILE = Path.of("site.boards");
    private static final List<String> TYPED = List.of("x", "1", "1 °F", "0 to 1 Pa");
    private static final List<String> TYPED_IN_DEVICES =
            List.of("x", "1", "0 to 1", "a = 1", "text 2", "coil 1", "write coil 1 1 no_reply wait 1 ms");

    /** The grammar takes these only so that the validator can explain them. */
    private static final Set<String> ALWAYS_WRONG = Set.of("Encoder.highFilter", "Encoder.lowFilter", "Unit.none");

    /** The model has these, but no text can state them. */
    private static final Set<String> NOT_IN_GRAMMAR =
            Set.of("Device.source", "Device.compiled", "Device.tag", "SiteBlock.tag", "SiteBlock.description");

    private final Set<String> written = new TreeSet<>();
    private final Set<String> tried = new HashSet<>();

    @Test
    void everyFeatureAndEveryChoiceOfTheModelCanBeSet() {
        explore("bus subject {}");
        for (BoardType family : Catalogue.BUILT_IN.types()) {
            explore(family.keyword() + " subject {}\nbus b {}\ntemplate " + family.keyword()
                    + " t {}\nio485 other { input 1 s }");
        }
        explore("temp12 subject { pin B0 bell alarm  pin C0 room ds18b20 low 0 high 1 }");
        explore("device subject {}");
        explore("device subject { setting p holding 0 }");
        explore("site {}");
        explore("ip01 subject { opto output bell }");
        explore("""
modbus subject {}
bus b {}
template modbus t {}
device d { setting n holding 0 unit "s" setting c coil 0 setting t holding 1 text 2 }""");
        Set<String> missing = new TreeSet<>();
        for (EClassifier type : BoardsPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EEnum choice) {
                choice.getELiterals().forEach(literal -> missing.add(choice.getName() + "." + literal.getLiteral()));
            } else if (type instanceof EClass kind && !kind.isAbstract() && kind != BoardsPackage.Literals.SITE_FILE) {
                if (!BoardsPackage.Literals.BLOCK.isSuperTypeOf(kind)) {
                    missing.add(kind.getName());
                }
                kind.getEAllStructuralFeatures().stream()
                        .filter(feature -> feature != BoardsPackage.Literals.BLOCK__NAME)
                        .forEach(feature -> missing.add(nameOf(kind, feature)));
            }
        }
        missing.removeAll(written);
        missing.removeAll(NOT_IN_GRAMMAR);
        assertEquals(new TreeSet<>(ALWAYS_WRONG), missing);
    }

    /** An entry that wrote something new is built upon, since it may have opened further cells. */
    private void explore(String start) {
        tried.clear();
        Set<String> given = features(start);
        Deque<String> texts = new ArrayDeque<>(List.of(start));
        while (!texts.isEmpty()) {
            Project project = read(texts.remove());
            Page page = Pages.of(project, project.blocks().get(0), List.of(), Map.of());
            for (Cell cell : page.cells().filter(Cell::isEditable).toList()) {
                for (String entry : entries(cell, start.startsWith("device") ? TYPED_IN_DEVICES : TYPED)) {
                    String sort = cell.id().split(" ")[0]
                            + cell.label()
                            + entry
                            + cell.control().choices().size()
                            + cell.text().isEmpty();
                    if (tried.add(sort)) {
                        enter(project, cell, entry)
                                .filter(text -> written.addAll(features(text).stream()
                                        .filter(each -> !given.contains(each))
                                        .toList()))
                                .ifPresent(texts::add);
                    }
                }
            }
        }
    }

    private static List<String> entries(Cell cell, List<String> typed) {
        return switch (cell.control().style()) {
            case TICK -> List.of(Cell.TICKED, "");
            case CHOICE, TICKS -> cell.control().choices();
            default ->
                Stream.concat(typed.stream(), cell.control().choices().stream()).toList();
        };
    }

    private static Optional<String> enter(Project project, Cell cell, String entry) {
        try {
            Change change = cell.holds(entry) ? Change.NONE : cell.entry().apply(entry);
            while (change instanceof Change.Ask ask) {
                change = ask.answer().apply("1");
            }
            if (!(change instanceof Change.Edit edit)) {
                return Optional.empty();
            }
            Draft draft = Draft.of(project.files().get(0).model());
            edit.applyTo(draft.blocks().get(0));
            return Optional.of(draft.text());
        } catch (EditException refused) {
            assertFalse(
                    cell.control().choices().contains(entry),
                    () -> cell.id() + " refuses its own choice " + entry + ": " + refused);
            return Optional.empty();
        }
    }

    private static Set<String> features(String text) {
        Set<String> features = new HashSet<>();
        Block block = read(text).blocks().get(0);
        note(block, features);
        block.eAllContents().forEachRemaining(element -> note(element, features));
        return features;
    }

    private static void note(EObject element, Set<String> written) {
        written.add(element.eClass().getName());
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (element.eIsSet(feature)) {
                written.add(nameOf(element.eClass(), feature));
                if (element.eGet(feature) instanceof Enumerator choice) {
                    written.add(feature.getEType().getName() + "." + choice.getLiteral());
                }
            }
        }
    }

    /** Readings, settings and outputs share one table, so their parts count once. */
    private static String nameOf(EClass kind, EStructuralFeature feature) {
        EClass point = BoardsPackage.Literals.POINT_DEFINITION;
        return (point.isSuperTypeOf(kind) ? point : kind).getName() + "." + feature.getName();
    }

    private static Project read(String text) {
        Project project = Project.of(List.of(SourceFile.of(FILE, text)));
        assertFalse(project.files().get(0).hasSyntaxErrors(), text);
        return project;
    }
}
