package org.boardwright.ui.source;

import java.util.List;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.boardwright.ui.kit.MachinePorts;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;

/** Offers what is valid at the caret. */
@NonNullByDefault({})
final class Completions implements IContentAssistProcessor {
    private final SharedText text;
    private volatile List<PortChoice> ports = List.of();

    /** The ports are listed whenever the text gets the focus, as it does after a user has plugged in an adapter. */
    Completions(SharedText text, StyledText widget) {
        this.text = text;
        widget.addListener(
                SWT.FocusIn,
                event -> MachinePorts.list(
                        widget,
                        found -> ports = found.stream()
                                .map(port -> new PortChoice(port.name(), port.description()))
                                .toList()));
    }

    /** The platform's own size would cut off the descriptions. */
    static IDialogSettings popupSize() {
        IDialogSettings size = new DialogSettings("completion");
        size.put(ContentAssistant.STORE_SIZE_X, 520);
        size.put(ContentAssistant.STORE_SIZE_Y, 200);
        return size;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return new Assistant(text.snapshot(), text.file())
                .complete(offset, () -> ports).stream()
                        .map(proposal ->
                                new Completion(proposal, text.document().getLength()))
                        .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
