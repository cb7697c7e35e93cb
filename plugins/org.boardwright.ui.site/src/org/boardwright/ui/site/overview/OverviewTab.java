package org.boardwright.ui.site.overview;

import java.util.Optional;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.ProjectTab;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.contexts.IContextService;

/** The overview is a tab among the editors, because the picture needs the room. */
public final class OverviewTab extends ProjectTab {
    private Optional<OverviewPane> pane = Optional.empty();

    @Override
    protected void fill(Composite parent, LiveProject project) {
        Help.offer(parent, Topic.OVERVIEW);
        getSite().getService(IContextService.class).activateContext(Ui.KEYS);
        pane = Optional.of(new OverviewPane(parent, project));
    }

    @Override
    public void setFocus() {
        pane.ifPresent(OverviewPane::setFocus);
    }
}
