package org.boardwright.ui.forms;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.ui.forms.widgets.Looks;
import org.boardwright.ui.kit.Branch;
import org.boardwright.ui.kit.BranchTree;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;

/** The file's buses with their boards, and its templates, above the buttons that add, duplicate and remove them. */
final class BlockList {
    private static final int WITH_BOARDS = 2;

    private final BranchTree tree;
    private final BlockActions actions;
    private final List<Control> needSelection = new ArrayList<>();
    private boolean updating;

    /** @param selected told of the offset of the block that the user picks */
    BlockList(Section section, FormToolkit toolkit, BlockActions actions, IntConsumer selected) {
        this.actions = actions;
        section.setText("Buses and boards");
        Composite client = toolkit.createComposite(section);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(3, 4).applyTo(client);
        section.setClient(client);
        TreeViewer viewer = new TreeViewer(client, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(Looks.SMALL, Looks.SMALL)
                .applyTo(viewer.getControl());
        tree = new BranchTree(viewer);
        viewer.addSelectionChangedListener(event -> {
            if (!updating) {
                tree.selected().ifPresent(branch -> selected.accept(branch.offset()));
            }
        });
        Menu additions = new Menu(client);
        fillAdditions(additions);
        Button add = button(client, Icons.ADD, "Add", () -> {});
        add.setText("Add");
        // A tooltip would cover the menu.
        add.setToolTipText(null);
        add.setMenu(additions);
        Runnable offer = () -> {
            additions.setLocation(add.toDisplay(0, add.getSize().y));
            additions.setVisible(true);
        };
        add.addListener(SWT.Selection, event -> offer.run());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(add);
        needSelection.add(button(client, Icons.DUPLICATE, "Duplicate", actions::duplicate));
        needSelection.add(button(client, Icons.REMOVE, "Remove (Delete)", actions::remove));
        viewer.getControl().setMenu(contextMenu(viewer.getControl()));
        viewer.getControl().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                actions.remove();
            } else if (event.keyCode == SWT.INSERT) {
                offer.run();
            }
        });
    }

    /** @param refused whether the block of that name has an entry that could not be written */
    void show(Project project, ParsedFile file, Optional<Block> selected, Predicate<String> refused) {
        List<Problem> problems = project.problems(file.path());
        Map<Block, List<Branch>> children = new IdentityHashMap<>();
        List<Branch> roots = new ArrayList<>();
        for (Block block : file.model().getBlocks()) {
            Bus bus = block instanceof Board board ? board.getBus() : null;
            List<Branch> siblings = bus != null && bus.eContainer() == file.model()
                    ? children.computeIfAbsent(bus, key -> new ArrayList<>())
                    : roots;
            Branch plain = Branch.of(file.path(), block, problems);
            siblings.add(new Branch(
                    plain.name(),
                    plain.icon() == Icons.TEMPLATE ? "template" : plain.detail(),
                    plain.icon(),
                    refused.test(plain.name()) ? Optional.of(Icons.ERROR_BADGE) : plain.badge(),
                    plain.path(),
                    plain.offset(),
                    0,
                    children.computeIfAbsent(block, key -> new ArrayList<>())));
        }
        updating = true;
        tree.show(roots, WITH_BOARDS);
        selected.ifPresent(block ->
                tree.selectFirst(branch -> branch.offset() == Nodes.of(block).getOffset()));
        updating = false;
        needSelection.forEach(button -> button.setEnabled(selected.isPresent()));
    }

    private Menu contextMenu(Control owner) {
        Menu menu = new Menu(owner);
        fillAdditions(cascade(menu, "&Add"));
        List<MenuItem> onSelection =
                List.of(item(menu, "&Duplicate", actions::duplicate), item(menu, "&Remove", actions::remove));
        menu.addListener(
                SWT.Show,
                event -> onSelection.forEach(
                        item -> item.setEnabled(tree.selected().isPresent())));
        return menu;
    }

    private void fillAdditions(Menu menu) {
        item(menu, "&Board…", actions::addBoard).setImage(Icons.BOARD.image());
        item(menu, "B&us", actions::addBus).setImage(Icons.BUS.image());
        Menu templates = cascade(menu, "&Template");
        templates.getParentItem().setImage(Icons.TEMPLATE.image());
        templates.addListener(SWT.Show, event -> {
            Stream.of(templates.getItems()).forEach(MenuItem::dispose);
            actions.types().forEach(type -> item(templates, Ui.plain(type.title()), () -> actions.addTemplate(type)));
        });
        item(menu, "&Device Description", actions::addDevice).setImage(Icons.DEVICE.image());
        MenuItem site = item(menu, "&Site", actions::addSite);
        site.setImage(Icons.SHEET.image());
        menu.addListener(SWT.Show, event -> site.setEnabled(actions.canAddSite()));
    }

    private static Menu cascade(Menu parent, String text) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE);
        item.setText(text);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    private static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private static Button button(Composite parent, Icons icon, String tip, Runnable action) {
        Button button = WidgetFactory.button(SWT.PUSH)
                .image(icon.image())
                .tooltip(tip)
                .onSelect(event -> action.run())
                .create(parent);
        button.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = tip));
        return button;
    }
}
