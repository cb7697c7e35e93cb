package org.boardwright.ui.site.views;

import java.util.Optional;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Each board of the current project with its last result. */
public final class BoardsView extends ViewPart {
    private Optional<BoardList> list = Optional.empty();

    /** The board that is selected here, while this view has the focus. */
    public static Optional<String> selectedBoard() {
        return Ui.page().getActivePart() instanceof BoardsView view
                ? view.list.flatMap(BoardList::selected)
                : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Help.offer(parent, Topic.BOARDS_VIEW);
        list = Optional.of(new BoardList(parent));
    }

    @Override
    public void setFocus() {
        list.ifPresent(BoardList::setFocus);
    }
}
