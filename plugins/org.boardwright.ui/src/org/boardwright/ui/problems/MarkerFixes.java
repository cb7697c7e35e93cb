package org.boardwright.ui.problems;

import java.util.stream.Stream;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** Offers a problem's quick fixes on its marker. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator {
    private record Resolution(Problem problem, QuickFix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            Editors.open(problem.file())
                    .filter(editor -> editor.text().snapshot().problems().contains(problem))
                    .ifPresent(editor -> {
                        editor.text().apply(fix.replacements());
                        editor.show(problem.offset(), 0);
                    });
        }
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        IPath location = marker.getResource().getLocation();
        return Projects.all().stream()
                .flatMap(project -> project.latest().stream())
                .flatMap(snapshot ->
                        location == null ? Stream.<Problem>empty() : snapshot.problems(location.toPath()).stream())
                .filter(problem -> problem.offset() == MarkerUtilities.getCharStart(marker)
                        && problem.message().equals(MarkerUtilities.getMessage(marker)))
                .flatMap(problem -> problem.fixes().stream().map(fix -> new Resolution(problem, fix)))
                .toArray(IMarkerResolution[]::new);
    }
}
