package org.boardwright.ui.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boardwright.dsl.ide.view.Fold;
import org.boardwright.dsl.source.Lines;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Keeps the folds in step with the text. A fold that has only moved stays collapsed. */
final class Folding {
    private Folding() {}

    static void show(ProjectionViewer viewer, List<Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        Lines lines = Lines.of(viewer.getDocument().get());
        Set<Position> wanted = new HashSet<>();
        for (Fold fold : folds) {
            int start = lines.offset(lines.line(fold.offset()), 1);
            wanted.add(new Position(start, lines.offset(lines.line(fold.end()) + 1, 1) - start));
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
