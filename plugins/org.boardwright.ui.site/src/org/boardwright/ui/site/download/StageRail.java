package org.boardwright.ui.site.download;

import java.util.EnumMap;
import java.util.Map;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows where in the wizard the user is. */
final class StageRail {
    enum Stage {
        BOARDS("Boards"),
        PLAN("Plan"),
        STEPS("By hand"),
        RESULT("Result");

        private final String title;

        Stage(String title) {
            this.title = title;
        }
    }

    private final Map<Stage, Label> labels = new EnumMap<>(Stage.class);

    StageRail(Composite parent) {
        Composite rail = Controls.grid(parent, 2 * Stage.values().length);
        for (Stage stage : Stage.values()) {
            if (stage.ordinal() > 0) {
                Palette.MUTED.foreground(Controls.caption(rail, "›"));
            }
            labels.put(stage, Controls.caption(rail, stage.title));
        }
    }

    void mark(Stage current) {
        labels.forEach((stage, label) -> {
            label.setFont(stage == current ? Controls.bold() : JFaceResources.getDefaultFont());
            (stage == current ? Palette.ACCENT : Palette.MUTED).foreground(label);
        });
    }
}
