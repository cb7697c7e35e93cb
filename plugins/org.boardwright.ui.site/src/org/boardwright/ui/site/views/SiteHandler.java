package org.boardwright.ui.site.views;

import java.util.Optional;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.site.SiteCommand;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the {@link SiteCommand} that {@code plugin.xml} names after the colon. */
public final class SiteHandler extends AbstractHandler implements IExecutableExtension {
    private SiteCommand command = SiteCommand.DOWNLOAD;

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement element, String attribute, Object name) {
        command = SiteCommand.valueOf((String) name);
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        command.run(command.needsBoard() ? BoardsView.selectedBoard().or(Editors::currentBlock) : Optional.empty());
        return null;
    }
}
