package org.boardwright.ui.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;

/** A tree that is given a whole new content at each keystroke, yet keeps its selection and repaints only for a visible change. */
public final class BranchTree {
    private record Row(Branch branch, String parent, List<String> children) {}

    private static final String ROOT = "";

    private final TreeViewer viewer;
    private final ResourceManager images;
    private Map<String, Row> rows = Map.of();
    private List<String> roots = List.of();
    private List<Object> looks = List.of();

    public BranchTree(TreeViewer viewer) {
        this.viewer = viewer;
        images = new LocalResourceManager(JFaceResources.getResources(), viewer.getControl());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new Labels());
        viewer.setInput(ROOT);
        Palette.onChange(viewer.getControl(), viewer::refresh);
    }

    /** @param levels how deep a top row is expanded when it gets its first children */
    public void show(List<Branch> branches, int levels) {
        List<String> rootsBefore = roots.stream()
                .filter(root -> !rows.get(root).children().isEmpty())
                .toList();
        List<Object> looksBefore = looks;
        rows = new HashMap<>();
        looks = new ArrayList<>();
        roots = index(ROOT, branches);
        if (!looks.equals(looksBefore)) {
            viewer.refresh();
            roots.stream()
                    .filter(root -> !rootsBefore.contains(root))
                    .forEach(root -> viewer.expandToLevel(root, levels));
        }
    }

    public Optional<Branch> selected() {
        return Optional.ofNullable((String) viewer.getStructuredSelection().getFirstElement())
                .flatMap(this::row)
                .map(Row::branch);
    }

    public void selectFirst(Predicate<Branch> test) {
        inOrder(roots)
                .filter(key -> test.test(rows.get(key).branch()))
                .findFirst()
                .ifPresent(key -> viewer.setSelection(new StructuredSelection(key), true));
    }

    private Stream<String> inOrder(List<String> keys) {
        return keys.stream()
                .flatMap(key ->
                        Stream.concat(Stream.of(key), inOrder(rows.get(key).children())));
    }

    private List<String> index(String parent, List<Branch> branches) {
        List<String> keys = new ArrayList<>();
        for (Branch branch : branches) {
            String key = parent + "\n" + branch.name();
            key = rows.containsKey(key) ? key + "\t" + keys.size() : key;
            keys.add(key);
            looks.add(List.of(key, branch.detail(), branch.icon(), branch.badge()));
            rows.put(key, new Row(branch, parent, index(key, branch.children())));
        }
        return keys;
    }

    private Optional<Row> row(Object key) {
        return Optional.ofNullable(rows.get(key));
    }

    @NonNullByDefault({})
    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return roots.toArray();
        }

        @Override
        public Object[] getChildren(Object key) {
            return row(key).map(Row::children).orElse(List.of()).toArray();
        }

        @Override
        public Object getParent(Object key) {
            return rows.containsKey(key) ? rows.get(key).parent() : null;
        }

        @Override
        public boolean hasChildren(Object key) {
            return getChildren(key).length > 0;
        }
    }

    @NonNullByDefault({})
    private final class Labels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            row(cell.getElement()).map(Row::branch).ifPresent(branch -> {
                String detail = branch.detail().isEmpty() ? "" : "  " + branch.detail();
                cell.setText(branch.name() + detail);
                cell.setStyleRanges(new StyleRange[] {
                    new StyleRange(branch.name().length(), detail.length(), Palette.MUTED.color(), null)
                });
                cell.setImage(branch.badge()
                        .map(badge -> images.get(new DecorationOverlayIcon(
                                branch.icon().image(), badge.descriptor(), IDecoration.BOTTOM_LEFT)))
                        .orElse(branch.icon().image()));
            });
            super.update(cell);
        }
    }
}
