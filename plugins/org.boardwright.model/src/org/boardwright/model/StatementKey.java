package org.boardwright.model;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a statement sets. Two statements of a block may not share a key; one replaces the inherited one of its key. */
public record StatementKey(EClass kind, String place) {
    /** In the Ecore model, its "place" names the feature that tells a class's statements apart, and its "kind" the class whose key they share. */
    private static final String ANNOTATION = "urn:boardwright:key";

    private static final Map<EClass, Recipe> RECIPES = new ConcurrentHashMap<>();

    private record Recipe(EClass kind, Optional<EStructuralFeature> place) {
        static Recipe of(EClass kind) {
            return new Recipe(
                    detail(kind, "kind")
                            .map(name -> (EClass) kind.getEPackage().getEClassifier(name))
                            .orElse(kind),
                    detail(kind, "place").map(kind::getEStructuralFeature));
        }

        private static Optional<String> detail(EClass kind, String name) {
            return Stream.concat(Stream.of(kind), kind.getEAllSuperTypes().stream())
                    .flatMap(each -> Stream.ofNullable(EcoreUtil.getAnnotation(each, ANNOTATION, name)))
                    .findFirst();
        }
    }

    public static StatementKey of(Statement statement) {
        Recipe recipe = RECIPES.computeIfAbsent(statement.eClass(), Recipe::of);
        return new StatementKey(recipe.kind, recipe.place.isEmpty() ? "" : placeOf(statement, recipe.place.get()));
    }

    private static String placeOf(Statement statement, EStructuralFeature feature) {
        if (feature.isUnsettable() && !statement.eIsSet(feature)) {
            return "";
        }
        Object place = statement.eGet(feature);
        return place instanceof String word ? Names.fold(word) : String.valueOf(place);
    }
}
