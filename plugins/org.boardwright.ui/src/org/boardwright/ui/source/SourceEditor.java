package org.boardwright.ui.source;

import java.util.List;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.view.Fold;
import org.boardwright.dsl.ide.view.Highlight;
import org.boardwright.dsl.ide.view.OutlineItem;
import org.boardwright.dsl.project.Project;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Source tab. */
public final class SourceEditor extends AbstractDecoratedTextEditor {
    private static final String COMMANDS = "org.boardwright.ui.";

    private final SharedText text;
    private final Colouring colouring = new Colouring();
    private final Marks marks = new Marks();
    private final SourceHost host;
    private final OutlinePage outline;

    public SourceEditor(SharedText text, SourceHost host) {
        this.host = host;
        outline = new OutlinePage(host);
        this.text = text;
        setDocumentProvider(text.provider());
        setSourceViewerConfiguration(new SourceSetup(getPreferenceStore(), text, colouring, host));
        setEditorContextMenuId(COMMANDS + "source");
        setKeyBindingScopes(new String[] {COMMANDS + "sourceContext"});
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    public StyledText widget() {
        return viewer().getTextWidget();
    }

    public int caret() {
        return viewer().getSelectedRange().x;
    }

    public IContentOutlinePage outline() {
        return outline;
    }

    /** The snapshot matches the document. Problems show at once; the rest is worked out in the background. */
    public void show(Project snapshot) {
        record Views(List<Highlight> highlights, List<Fold> folds, List<OutlineItem> outline) {}

        marks.showProblems(viewer().getAnnotationModel(), snapshot.problems(text.file()));
        Assistant assistant = new Assistant(snapshot, text.file());
        Background.compute(
                widget(),
                "Colouring",
                () -> new Views(assistant.highlights(), assistant.folds(), assistant.outline()),
                views -> {
                    if (text.matches(snapshot)) {
                        colouring.show(views.highlights());
                        Folding.show(viewer(), views.folds());
                        outline.show(text.file(), views.outline());
                        markOccurrences();
                    }
                });
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
        viewer().doOperation(ProjectionViewer.TOGGLE);
        colouring.install(viewer());
        MatchingCharacterPainter braces =
                new MatchingCharacterPainter(viewer(), new DefaultCharacterPairMatcher(new char[] {'{', '}'}));
        braces.setColor(Palette.MUTED.color());
        viewer().addPainter(braces);
        viewer().addPostSelectionChangedListener(event -> markOccurrences());
    }

    @Override
    @NonNullByDefault({})
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void createActions() {
        super.createActions();
        SourceCommands commands = new SourceCommands(text, this, host);
        addCommand(COMMANDS + "toggleComment", commands::toggleComment);
        addCommand(COMMANDS + "format", commands::format);
        addCommand(COMMANDS + "definition", commands::goToDefinition);
        addCommand(COMMANDS + "references", commands::findReferences);
        addCommand(COMMANDS + "rename", commands::rename);
        addCommand(COMMANDS + "quickOutline", commands::quickOutline);
        addCommand(IWorkbenchCommandConstants.NAVIGATE_NEXT, () -> gotoAnnotation(true));
        addCommand(IWorkbenchCommandConstants.NAVIGATE_PREVIOUS, () -> gotoAnnotation(false));
        addCommand(IFoldingCommandIds.FOLDING_COLLAPSE, () -> viewer().doOperation(ProjectionViewer.COLLAPSE));
        addCommand(IFoldingCommandIds.FOLDING_EXPAND, () -> viewer().doOperation(ProjectionViewer.EXPAND));
        addCommand(IFoldingCommandIds.FOLDING_COLLAPSE_ALL, () -> viewer().doOperation(ProjectionViewer.COLLAPSE_ALL))
                .setText("&Collapse All");
        addCommand(IFoldingCommandIds.FOLDING_EXPAND_ALL, () -> viewer().doOperation(ProjectionViewer.EXPAND_ALL))
                .setText("&Expand All");
    }

    @Override
    @NonNullByDefault({})
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        menu.add(new Separator("source"));
        menu.add(new Separator("clipboard"));
        Stream.of(ITextEditorActionConstants.CUT, ITextEditorActionConstants.COPY, ITextEditorActionConstants.PASTE)
                .forEach(id -> addAction(menu, id));
        menu.add(new Separator("site"));
    }

    @Override
    @NonNullByDefault({})
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, IFoldingCommandIds.FOLDING_COLLAPSE_ALL);
        addAction(menu, IFoldingCommandIds.FOLDING_EXPAND_ALL);
    }

    /** The platform's menu there leads to preferences that the product does not have. */
    @Override
    @NonNullByDefault({})
    protected void overviewRulerContextMenuAboutToShow(IMenuManager menu) {
        rulerContextMenuAboutToShow(menu);
    }

    /** The history knows the whole editor, not its tabs. */
    @Override
    protected void markInNavigationHistory() {
        if (getSite() instanceof MultiPageEditorSite tab) {
            tab.getPage().getNavigationHistory().markLocation(tab.getMultiPageEditor());
        }
    }

    @Override
    protected boolean isPrefQuickDiffAlwaysOn() {
        return false;
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    /** In the status line, until the caret moves. */
    void say(String message) {
        setStatusLineErrorMessage(message);
    }

    private IAction addCommand(String id, Runnable work) {
        IAction action = Ui.action("", work);
        action.setActionDefinitionId(id);
        setAction(id, action);
        return action;
    }

    private void markOccurrences() {
        int caret = caret();
        text.settled()
                .ifPresent(snapshot -> Background.compute(
                        widget(),
                        "Marking occurrences",
                        () -> new Assistant(snapshot, text.file()).references(caret),
                        found -> {
                            if (text.matches(snapshot) && caret == caret()) {
                                marks.showOccurrences(
                                        viewer().getAnnotationModel(),
                                        found.stream()
                                                .filter(each -> each.file().equals(text.file()))
                                                .toList());
                            }
                        }));
    }
}
