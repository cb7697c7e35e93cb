package org.boardwright.ui.site.online;

import org.boardwright.ui.forms.OnlineBoard;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives the forms their way to the boards, so that their bundle need not know this one. */
@NonNullByDefault({})
public final class OnlineAdapters implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object project, Class<T> type) {
        OnlineBoard.Connector connector =
                (board, simulated, changed) -> new OnlineConnection((LiveProject) project, board, simulated, changed);
        return type.cast(connector);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {OnlineBoard.Connector.class};
    }
}
