package org.boardwright.ui.source;

import java.util.List;
import org.boardwright.model.Names;
import org.boardwright.ui.kit.Branch;
import org.boardwright.ui.kit.BranchTree;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A pop-up list of places. Typing narrows it, and Enter goes to the one selected. */
final class PlacePicker extends PopupDialog {
    private final String title;
    private final SourceHost host;
    private final List<Branch> places;

    PlacePicker(Shell parent, String title, List<Branch> places, SourceHost host) {
        super(parent, INFOPOPUPRESIZE_SHELLSTYLE, true, false, false, false, false, null, null);
        this.title = title;
        this.host = host;
        this.places = places;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Text filter = new Text(area, SWT.BORDER);
        filter.setMessage("Type to narrow the list");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        TreeViewer viewer = new TreeViewer(area, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 260).applyTo(viewer.getControl());
        BranchTree tree = new BranchTree(viewer);
        Runnable narrow = () -> {
            String typed = Names.fold(filter.getText().strip());
            tree.show(matching(places, typed), 0);
            if (!typed.isEmpty()) {
                viewer.expandAll();
            }
            tree.selectFirst(branch -> matches(branch, typed));
        };
        Runnable go = () -> tree.selected().ifPresent(place -> {
            close();
            host.revealInSource(place.path(), place.offset(), place.length());
        });
        filter.addListener(SWT.Modify, event -> narrow.run());
        filter.addListener(SWT.DefaultSelection, event -> go.run());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                viewer.getControl().setFocus();
            }
        });
        viewer.getControl().addListener(SWT.DefaultSelection, event -> go.run());
        narrow.run();
        return area;
    }

    private static List<Branch> matching(List<Branch> branches, String typed) {
        return branches.stream()
                .map(branch ->
                        matches(branch, typed) ? branch : branch.withChildren(matching(branch.children(), typed)))
                .filter(branch -> matches(branch, typed) || !branch.children().isEmpty())
                .toList();
    }

    private static boolean matches(Branch branch, String typed) {
        return Names.fold(branch.name() + " " + branch.detail()).contains(typed);
    }
}
