package org.boardwright.ui.source;

import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Plugs the language's services into the text viewer. */
@NonNullByDefault({})
final class SourceSetup extends TextSourceViewerConfiguration {
    private final SharedText text;
    private final SourceHost host;
    private final Colouring colouring;

    SourceSetup(IPreferenceStore preferences, SharedText text, Colouring colouring, SourceHost host) {
        super(preferences);
        this.text = text;
        this.host = host;
        this.colouring = colouring;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    /** The platform's would check the spelling. */
    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(
                new Completions(text, viewer.getTextWidget()), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        assistant.enableColoredLabels(true);
        assistant.setProposalSelectorBackground(Palette.SURFACE.color());
        assistant.enableAutoActivation(true);
        assistant.setRestoreCompletionProposalSize(Completions.popupSize());
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixes(text));
        assistant.setProposalSelectorBackground(Palette.SURFACE.color());
        assistant.setRestoreCompletionProposalSize(Completions.popupSize());
        return assistant;
    }

    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return SourceHover.popups(false);
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new SourceHover(text);
    }

    /** The same hover for the keyboard, on F2. */
    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
        InformationPresenter presenter = new InformationPresenter(SourceHover.popups(true));
        presenter.setInformationProvider(new SourceHover(text), IDocument.DEFAULT_CONTENT_TYPE);
        presenter.setSizeConstraints(80, 14, false, true);
        return presenter;
    }

    @Override
    public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
        return SourceHover.forRulers();
    }

    @Override
    public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
        return SourceHover.forRulers();
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {new NameLinks(text, host)};
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new Indenting()};
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"//", "#", ""};
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {Indenting.STEP, "\t", ""};
    }
}
