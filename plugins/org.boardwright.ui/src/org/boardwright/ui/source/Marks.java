package org.boardwright.ui.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.dsl.source.Problem;
import org.boardwright.ui.project.ProblemMarkers;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** The problems and the occurrences of a name, as the text and its rulers show them. */
public final class Marks {
    public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    public static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";
    public static final String NOTE = "org.eclipse.ui.workbench.texteditor.info";
    public static final String OCCURRENCE = "org.boardwright.ui.occurrence";

    private Map<Annotation, Position> problems = Map.of();
    private Map<Annotation, Position> occurrences = Map.of();

    void showProblems(IAnnotationModel model, List<Problem> found) {
        Map<Annotation, Position> next = new HashMap<>();
        found.stream()
                .limit(ProblemMarkers.MOST_IN_A_FILE)
                .forEach(problem -> next.put(
                        new Annotation(typeOf(problem), false, problem.message()),
                        new Position(problem.offset(), problem.length())));
        problems = replace(model, problems, next);
    }

    void showOccurrences(IAnnotationModel model, List<Occurrence> found) {
        Map<Annotation, Position> next = new HashMap<>();
        if (found.size() > 1) {
            found.forEach(each ->
                    next.put(new Annotation(OCCURRENCE, false, null), new Position(each.offset(), each.length())));
        }
        occurrences = replace(model, occurrences, next);
    }

    private static String typeOf(Problem problem) {
        return switch (problem.severity()) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case NOTE -> NOTE;
        };
    }

    private static Map<Annotation, Position> replace(
            IAnnotationModel model, Map<Annotation, Position> old, Map<Annotation, Position> next) {
        if (!old.isEmpty() || !next.isEmpty()) {
            ((IAnnotationModelExtension) model).replaceAnnotations(old.keySet().toArray(Annotation[]::new), next);
        }
        return next;
    }
}
