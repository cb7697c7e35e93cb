package org.boardwright.ui.site.download;

import java.util.EnumMap;
import java.util.Map;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows where in the wizard the user is. */
final class StageRail {
    enum Stage {
        BOARDS("Boards", Topic.CHOOSING_BOARDS),
        PLAN("Plan", Topic.PLAN),
        STEPS("By hand", Topic.STEPS_BY_HAND),
        RESULT("Result", Topic.RESULT);

        private final String title;
        private final Topic help;

        Stage(String title, Topic help) {
            this.help = help;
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
        Help.offer(labels.get(current).getShell(), current.help);
        labels.forEach((stage, label) -> {
            label.setFont(stage == current ? Controls.bold() : JFaceResources.getDefaultFont());
            (stage == current ? Palette.ACCENT : Palette.MUTED).foreground(label);
        });
    }
}
