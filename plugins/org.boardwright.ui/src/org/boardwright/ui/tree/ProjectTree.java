package org.boardwright.ui.tree;

import java.nio.file.Files;
import java.util.List;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Branch;
import org.boardwright.ui.kit.BranchTree;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.start.StartCommand;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;

/** The open projects, their files, and the buses, boards and templates in each. */
public final class ProjectTree extends ViewPart {
    public static final String ID = "org.boardwright.ui.projectTree";
    private static final int DOWN_TO_FILES = 1;

    private final StackLayout pages = new StackLayout();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        parent.setLayout(pages);
        Control invitation = invitation(parent);
        TreeViewer viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        BranchTree tree = new BranchTree(viewer);
        viewer.addOpenListener(event -> tree.selected().ifPresent(ProjectTree::open));
        FileActions files = new FileActions(() ->
                tree.selected().filter(branch -> branch.icon() == Icons.FILE).map(Branch::path));
        viewer.getControl().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2) {
                files.rename();
            } else if (event.keyCode == SWT.DEL) {
                files.delete();
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(files::offer);
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        getSite().registerContextMenu(menu, viewer);
        getSite().getService(IContextService.class).activateContext(Ui.KEYS);
        pages.topControl = viewer.getControl();
        // The user may have run git meanwhile.
        Ui.onReturn(parent, () -> Projects.all().forEach(LiveProject::lookAtGit));
        Projects.listen(parent, () -> {
            tree.show(Projects.all().stream().map(ProjectTree::branch).toList(), DOWN_TO_FILES);
            pages.topControl = Projects.all().isEmpty() ? invitation : viewer.getControl();
            parent.layout();
        });
    }

    @Override
    public void setFocus() {
        pages.topControl.setFocus();
    }

    private static Control invitation(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(page);
        Label label = new Label(page, SWT.WRAP);
        label.setText("No project is open.");
        for (StartCommand command : List.of(StartCommand.NEW_PROJECT, StartCommand.OPEN_FOLDER)) {
            WidgetFactory.button(SWT.PUSH)
                    .text(command.label())
                    .layoutData(new GridData(SWT.FILL, SWT.CENTER, true, false))
                    .onSelect(event -> command.run())
                    .create(page);
        }
        return page;
    }

    private static void open(Branch branch) {
        if (branch.offset() >= 0) {
            Editors.open(branch.path()).ifPresent(editor -> editor.show(branch.offset(), branch.length()));
        } else if (!Files.isDirectory(branch.path())) {
            Editors.open(branch.path());
        }
    }

    private static Branch branch(LiveProject live) {
        Project project = live.latest().orElse(null);
        List<Branch> files = project == null
                ? List.of()
                : project.files().stream()
                        .map(file -> branch(live, project, file))
                        .toList();
        if (live.isSingleFile() && files.size() == 1) {
            return files.get(0);
        }
        int changed = live.uncommitted().files().size();
        String detail =
                project != null && files.isEmpty() ? "no boards yet" : changed == 0 ? "" : changed + " to commit";
        return new Branch(
                live.name(),
                detail,
                Icons.FOLDER,
                Branch.badge(project == null ? List.of() : project.problems()),
                live.root(),
                -1,
                0,
                files);
    }

    private static Branch branch(LiveProject live, Project project, ParsedFile file) {
        List<Problem> problems = project.problems(file.path());
        List<Branch> blocks = file.model().getBlocks().stream()
                .filter(block -> block.getName() != null)
                .map(block -> Branch.of(file.path(), block, problems))
                .toList();
        String name = live.isSingleFile()
                ? live.name()
                : live.root().relativize(file.path()).toString();
        return new Branch(
                name,
                live.uncommitted().words(file.path()),
                Icons.FILE,
                Branch.badge(problems),
                file.path(),
                -1,
                0,
                blocks);
    }
}
