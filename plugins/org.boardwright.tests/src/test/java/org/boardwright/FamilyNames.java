package org.boardwright;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Phrases;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;

/** The ways in which code can name a family: its keyword, its title, and the model classes that only it has. */
final class FamilyNames {
    private final Map<BoardType, Pattern> names = new LinkedHashMap<>();

    FamilyNames(Catalogue catalogue) {
        for (BoardType type : catalogue.types()) {
            Set<EClassifier> own = classes(type.spec());
            own.removeAll(classes(BusSpecs.ALL));
            own.removeAll(classes(DeviceSpecs.ALL));
            catalogue.types().stream()
                    .filter(other -> other != type)
                    .forEach(other -> own.removeAll(classes(other.spec())));
            String keyword = type.keyword();
            String classes = own.stream().map(EClassifier::getName).collect(Collectors.joining("|"));
            String literals = classes.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
            names.put(
                    type,
                    Pattern.compile(String.join(
                            "|",
                            "(?<![A-Za-z])(?i:" + keyword + "|" + Pattern.quote(type.title()) + ")(?![a-z])",
                            Phrases.capitalised(keyword) + "(?![a-z])",
                            "model\\.elements\\.(" + classes + ")\\b",
                            "Literals\\.(" + literals + ")(\\b|__)")));
        }
    }

    /** The first name in the code of each family whose keyword is no part of the file's package. */
    List<String> foreignIn(Sources.Source source) {
        List<String> segments = List.of(source.packageName().split("\\."));
        return names.entrySet().stream()
                .filter(each -> !segments.contains(each.getKey().keyword()))
                .flatMap(
                        each -> each.getValue().matcher(source.code()).results().limit(1))
                .map(match -> match.group())
                .toList();
    }

    private static Set<EClassifier> classes(BlockSpec block) {
        Set<EClassifier> classes = new HashSet<>();
        block.statements().forEach(statement -> add(statement.kind(), classes));
        return classes;
    }

    private static void add(EClassifier classifier, Set<EClassifier> classes) {
        if (classifier.getEPackage() == BoardsPackage.eINSTANCE
                && classes.add(classifier)
                && classifier instanceof EClass kind) {
            kind.getESuperTypes().forEach(parent -> add(parent, classes));
            kind.getEAttributes().forEach(attribute -> add(attribute.getEType(), classes));
            kind.getEAllContainments().forEach(part -> add(part.getEType(), classes));
        }
    }
}
