package org.boardwright.ui.site.monitor;

import java.util.Optional;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.ProjectTab;
import org.eclipse.swt.widgets.Composite;

/** The monitor is a tab among the editors, because a trend needs the height. Closing it ends the polling. */
public final class MonitorTab extends ProjectTab {
    private static final String ID = "org.boardwright.ui.site.monitor";

    private Optional<MonitorPane> pane = Optional.empty();

    public static void open(LiveProject project, Optional<String> board) {
        open(ID, project, "Monitor", Icons.MONITOR)
                .flatMap(part -> part instanceof MonitorTab tab ? tab.pane : Optional.empty())
                .ifPresent(pane -> pane.focusOn(board));
    }

    @Override
    protected void fill(Composite parent, LiveProject project) {
        Help.offer(parent, Topic.MONITOR);
        pane = Optional.of(new MonitorPane(parent, project, this::setPartName));
    }

    @Override
    public void setFocus() {
        pane.ifPresent(MonitorPane::setFocus);
    }
}
