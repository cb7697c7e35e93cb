package org.boardwright.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.SourceNames;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.kit.Choosers;
import org.boardwright.ui.kit.Settings;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.FileDocuments;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.project.SharedText;
import org.boardwright.ui.source.SourceEditor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.INavigationLocation;
import org.eclipse.ui.INavigationLocationProvider;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** One file, shown as forms or as text. The Source tab owns the document, its undo history and its dirty mark. */
public final class BoardsEditor extends MultiPageEditorPart implements INavigationLocationProvider {
    public static final String ID = "org.boardwright.ui.editor";
    private static final int FORM = 0;
    private static final int SOURCE = 1;
    private static final String PREFERS_SOURCE = "prefersSource";

    private final BooleanSupplier saver = this::saveIfDirty;
    private @Nullable SharedText text;
    private @Nullable SourceEditor source;
    private @Nullable FormPane form;
    private @Nullable Project reconciled;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Path file = FileDocuments.fileOf(input)
                .orElseThrow(() -> new PartInitException("Only a file on this machine can be edited."));
        super.init(site, Editors.inputFor(file));
        setPartName(file.getFileName().toString());
        SharedText shared = new SharedText(getEditorInput(), file, Projects.join(file, saver));
        text = shared;
        source = new SourceEditor(shared, new SourceNavigation(this));
    }

    @Override
    protected void createPages() {
        form = new FormPane(getContainer(), text(), () -> firePropertyChange(PROP_DIRTY));
        setPageText(addPage(form().control()), "Form");
        try {
            setPageText(addPage(source(), getEditorInput()), "Source");
        } catch (PartInitException failure) {
            throw new IllegalStateException("the Source tab could not be made", failure);
        }
        getSite().getService(IContextService.class).activateContext(Ui.KEYS);

        Help.offer(
                getContainer(),
                () -> Optional.of(
                        isOnForm()
                                ? EditorHelp.onForm(text().snapshot(), file(), offset())
                                : EditorHelp.inSource(text().snapshot(), file(), offset())));
        text().publishEdits(getContainer(), this::edited);
        Projects.listen(getContainer(), this::projectChanged);
        setActivePage(text().isReadable() && !Settings.node().getBoolean(PREFERS_SOURCE, false) ? FORM : SOURCE);
        ((CTabFolder) getContainer()).addListener(SWT.Selection, event -> rememberTab());
    }

    public Path file() {
        return text().file();
    }

    public SharedText text() {
        return Objects.requireNonNull(text);
    }

    public SourceEditor source() {
        return Objects.requireNonNull(source);
    }

    public boolean isOnForm() {
        return getActivePage() == FORM;
    }

    /** The tab that is in front. */
    public Control control() {
        return getControl(getActivePage());
    }

    public void showSource(int offset, int length) {
        turnTo(SOURCE);
        source().selectAndReveal(offset, length);
    }

    public void showForm(int offset) {
        turnTo(FORM);
        form().select(offset);
    }

    /** On whichever tab is in front. */
    public void show(int offset, int length) {
        if (isOnForm()) {
            showForm(offset);
        } else {
            showSource(offset, length);
        }
    }

    void switchTab() {
        turnTo(isOnForm() ? SOURCE : FORM);
        rememberTab();
    }

    /** The place of the caret, or of what the form has selected. */
    int offset() {
        return isOnForm() ? form().selectedOffset() : source().caret();
    }

    void commitForm() {
        form().commit();
    }

    @Override
    protected void pageChange(int page) {
        form().commit();
        super.pageChange(page);
        if (page == FORM) {
            form().enter(source().caret());
        } else {
            form().leave().ifPresent(offset -> source().selectAndReveal(offset, 0));
        }
        if (getEditorSite().getActionBarContributor() instanceof EditorActions actions
                && getSite().getPage().getActiveEditor() == this) {
            actions.setActiveEditor(this);
        }
    }

    @Override
    public void setFocus() {
        super.setFocus();
        if (isOnForm()) {
            form().setFocus();
        }
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        if (!saveIfDirty() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isDirty() {
        return super.isDirty() || form != null && form().holdsUnwritten();
    }

    @Override
    public INavigationLocation createNavigationLocation() {
        return new CaretLocation(this);
    }

    @Override
    public INavigationLocation createEmptyNavigationLocation() {
        return new CaretLocation(this);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return text().isReadable();
    }

    @Override
    public void doSaveAs() {
        commitForm();
        if (!form().settleRefusals()) {
            return;
        }
        FileDialog dialog = Choosers.file(getSite().getShell(), SWT.SAVE, file().getParent());
        dialog.setFileName(getPartName());
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(chosen -> {
            Path target = SourceNames.withExtension(chosen);
            if (target.equals(file())) {
                saveIfDirty();
            } else if (!target.equals(chosen) && Files.exists(target)) {
                // The system's dialog asked about the name as it was typed.
                Ui.error("Cannot Save", target + " exists already. To replace it, choose it by its whole name.");
            } else if (FileDocuments.write(new SourceFile(
                    target, text().source().text(), text().source().encoding()))) {
                Editors.open(target);
                getSite().getPage().closeEditor(this, false);
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (text == null) {
            return super.getAdapter(type);
        } else if (type == LiveProject.class) {
            return type.cast(text().project());
        } else if (type == IContentOutlinePage.class) {
            return type.cast(source().outline());
        } else if (type == IGotoMarker.class) {
            IGotoMarker go = marker -> showSource(
                    MarkerUtilities.getCharStart(marker),
                    MarkerUtilities.getCharEnd(marker) - MarkerUtilities.getCharStart(marker));
            return type.cast(go);
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        super.dispose();
        if (text != null) {
            text().project().dropOverlay(file());
            Projects.leave(text().project(), saver);
        }
    }

    private boolean saveIfDirty() {
        commitForm();
        if (!form().settleRefusals()) {
            return false;
        }
        if (isDirty()) {
            source().doSave(new NullProgressMonitor());
            text().publish();
        }
        return !isDirty();
    }

    /** An edit that is undone at once brings no new snapshot, yet has disturbed the colours and the marks. */
    private void edited() {
        Ui.later(getContainer(), () -> text().settled().ifPresent(this::showSnapshot));
    }

    private void projectChanged() {
        Project latest = text().project().latest().orElse(null);
        if (latest == null || latest == reconciled) {
            return;
        }
        reconciled = latest;
        if (!isDirty() && Files.notExists(file())) {
            getSite().getPage().closeEditor(this, false);
            return;
        }
        if (!text().matches(latest)) {
            text().catchUp();
        }
        if (text().matches(latest)) {
            showSnapshot(latest);
        }
    }

    private void showSnapshot(Project snapshot) {
        source().show(snapshot);
        form().show(snapshot);
    }

    private void turnTo(int page) {
        if (getActivePage() != page) {
            setActivePage(page);
        }
    }

    private void rememberTab() {
        Settings.put(PREFERS_SOURCE, Boolean.toString(!isOnForm()));
    }

    private FormPane form() {
        return Objects.requireNonNull(form);
    }
}
