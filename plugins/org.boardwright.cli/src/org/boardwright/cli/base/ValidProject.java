package org.boardwright.cli.base;

import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Site;

/** A project without errors, with its boards and its {@code .boardwright} folder. */
public record ValidProject(Project project, Site site, ProjectStore store) {
    /** The boards on the ports that this machine has for them. */
    public Site onThisMachine() throws StoreException {
        return site.withPorts(store.portOverrides().read());
    }
}
