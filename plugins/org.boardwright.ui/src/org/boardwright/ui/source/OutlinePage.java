package org.boardwright.ui.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.ide.view.OutlineItem;
import org.boardwright.ui.kit.Branch;
import org.boardwright.ui.kit.BranchTree;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The file's blocks and statements in the Outline view. A click shows one on the tab that is in front. */
final class OutlinePage extends ContentOutlinePage {
    private final SourceHost host;
    private List<Branch> branches = List.of();
    private boolean takingFocus;
    private Optional<BranchTree> tree = Optional.empty();

    OutlinePage(SourceHost host) {
        this.host = host;
    }

    void show(Path file, List<OutlineItem> items) {
        branches = branches(file, items);
        tree.ifPresent(shown -> shown.show(branches, 0));
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);
        BranchTree made = new BranchTree(getTreeViewer());
        made.show(branches, 0);
        tree = Optional.of(made);
        getControl().addDisposeListener(event -> tree = Optional.empty());
        getControl().addListener(SWT.Selection, event -> made.selected()
                .filter(place -> !takingFocus)
                .ifPresent(place -> host.show(place.offset(), place.length())));
    }

    /** GTK selects the first row as a tree gets the focus, which must not move the caret. */
    @Override
    public void setFocus() {
        takingFocus = true;
        super.setFocus();
        Ui.later(() -> takingFocus = false);
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    static List<Branch> branches(Path file, List<OutlineItem> items) {
        return items.stream()
                .map(item -> new Branch(
                        item.name(),
                        item.detail(),
                        icon(item.kind()),
                        Optional.empty(),
                        file,
                        item.nameOffset(),
                        item.nameLength(),
                        branches(file, item.children())))
                .toList();
    }

    private static Icons icon(OutlineItem.Kind kind) {
        return switch (kind) {
            case BUS -> Icons.BUS;
            case BOARD -> Icons.BOARD;
            case DEVICE -> Icons.DEVICE;
            case SITE -> Icons.SHEET;
            case TEMPLATE -> Icons.TEMPLATE;
            case SIGNAL -> Icons.SIGNAL;
            case SETTING -> Icons.SETTING;
        };
    }
}
