package org.boardwright.ui.start;

import java.nio.file.Path;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.part.EditorPart;

/** What an empty window shows: the ways to start, and the steps to a signed sheet. */
@NonNullByDefault({})
public final class Welcome extends EditorPart {
    public static final String ID = "org.boardwright.ui.welcome";
    private static final int TEXT_WIDTH = 330;

    private ScrolledComposite scroller;

    static void open() {
        try {
            Ui.page().closeEditor(Ui.page().findEditor(WelcomeInput.INSTANCE), false);
            Ui.page().openEditor(WelcomeInput.INSTANCE, ID);
        } catch (PartInitException failure) {
            Ui.log("The welcome could not be opened", failure);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(32, 18)
                .spacing(48, 14)
                .applyTo(page);
        banner(page);
        ways(column(page, "Start"));
        steps(column(page, "From a form to a signed sheet"));
        recent(page);
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private static void banner(Composite page) {
        Composite banner = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(banner);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(banner);
        WidgetFactory.label(SWT.NONE)
                .image(Icons.LOGO.image())
                .layoutData(GridDataFactory.swtDefaults().span(1, 2).create())
                .create(banner);
        heading(banner, "Boardwright", 10);
        Palette.MUTED.foreground(WidgetFactory.label(SWT.NONE)
                .text("Configure serial I/O boards, and know what they hold. F1 opens the manual.")
                .create(banner));
    }

    private static void ways(Composite column) {
        if (Projects.opened()
                .flatMap(LiveProject::latest)
                .filter(project -> project.files().isEmpty())
                .isPresent()) {
            way(column, StartCommand.NEW_BOARD, Icons.NEW_BOARD, "The open folder has no boards yet. Add the first.");
        }
        if (Example.installed().isPresent()) {
            way(
                    column,
                    StartCommand.OPEN_EXAMPLE,
                    Icons.PLAY,
                    "A brickworks with every kind of board. The copy is yours to change, and needs no hardware.");
        }
        way(column, StartCommand.NEW_PROJECT, Icons.ADD, "A folder for your site, with its first board.");
        way(column, StartCommand.OPEN_FOLDER, Icons.FOLDER, "A folder that holds .boards files.");
    }

    private static void way(Composite column, StartCommand command, Icons icon, String explanation) {
        WidgetFactory.button(SWT.PUSH)
                .text(command.label())
                .image(icon.image())
                .layoutData(GridDataFactory.swtDefaults()
                        .hint(200, SWT.DEFAULT)
                        .indent(0, 8)
                        .create())
                .onSelect(event -> command.run())
                .create(column);
        paragraph(column, explanation);
    }

    private static void steps(Composite column) {
        step(column, "1  Describe", "Fill in each board's form. Mistakes show as you type.");
        step(column, "2  Download", "See the plan first. Each setting is then written and read back.");
        step(column, "3  Check the loops", "Make sure that the right wire is on each terminal.");
        step(column, "4  Hand over", "Save the commissioning sheet, and commit your work.");
    }

    private static void step(Composite column, String title, String explanation) {
        GridDataFactory.swtDefaults().indent(0, 8).applyTo(heading(column, title, 0));
        paragraph(column, explanation);
    }

    private static void recent(Composite page) {
        if (RecentProjects.list().isEmpty()) {
            return;
        }
        Composite column = column(page, "Recent");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(column);
        for (Path project : RecentProjects.list()) {
            Hyperlink link = new Hyperlink(column, SWT.NONE);
            link.setText(Ui.plain(project.toString()));
            link.setUnderlined(true);
            link.addHyperlinkListener(
                    IHyperlinkListener.linkActivatedAdapter(event -> Ui.later(() -> Opening.open(project))));
            Palette.ACCENT.foreground(link);
        }
    }

    private static Composite column(Composite page, String title) {
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(column);
        heading(column, title, 2);
        return column;
    }

    private static Label heading(Composite parent, String text, int larger) {
        Label label = WidgetFactory.label(SWT.NONE).text(text).create(parent);
        FontDescriptor font = FontDescriptor.createFrom(label.getFont())
                .increaseHeight(larger)
                .setStyle(SWT.BOLD);
        label.setFont(new LocalResourceManager(JFaceResources.getResources(), label).create(font));
        Palette.TEXT.foreground(label);
        return label;
    }

    private static void paragraph(Composite column, String text) {
        Palette.MUTED.foreground(WidgetFactory.label(SWT.WRAP)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults()
                        .hint(TEXT_WIDTH, SWT.DEFAULT)
                        .create())
                .create(column));
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // There is nothing to save.
    }

    @Override
    public void doSaveAs() {
        // There is nothing to save.
    }
}
