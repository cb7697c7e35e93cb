package org.boardwright.ui.source;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.Names;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** One proposal in the list. A snippet's fields are then filled in with Tab. */
@NonNullByDefault({})
final class Completion implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int documentLength;
    private Point selection;

    Completion(Proposal proposal, int documentLength) {
        this.proposal = proposal;
        this.documentLength = documentLength;
    }

    /** The user may have typed on since the list was made. */
    @Override
    public void apply(IDocument document) {
        int length = Math.max(0, proposal.length() + document.getLength() - documentLength);
        SharedText.apply(document, List.of(new Replacement(proposal.offset(), length, proposal.text())));
        selection = new Point(proposal.offset() + proposal.text().length(), 0);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        apply(viewer.getDocument());
        if (!proposal.fields().isEmpty()) {
            try {
                enterFields(viewer);
            } catch (BadLocationException failure) {
                Ui.log("A snippet's field lies outside the text", failure);
            }
        }
    }

    private void enterFields(ITextViewer viewer) throws BadLocationException {
        Map<Integer, LinkedPositionGroup> groups = new TreeMap<>();
        for (Proposal.Field field : proposal.fields()) {
            boolean first = !groups.containsKey(field.number());
            groups.computeIfAbsent(field.number(), number -> new LinkedPositionGroup())
                    .addPosition(new LinkedPosition(
                            viewer.getDocument(),
                            proposal.offset() + field.offset(),
                            field.length(),
                            first ? field.number() : LinkedPositionGroup.NO_STOP));
        }
        LinkedModeModel model = new LinkedModeModel();
        for (LinkedPositionGroup group : groups.values()) {
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
        fields.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
        fields.enter();
        selection = new Point(
                fields.getSelectedRegion().getOffset(),
                fields.getSelectedRegion().getLength());
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        if (offset < proposal.offset()) {
            return false;
        }
        String typed = Names.fold(document.get().substring(proposal.offset(), offset));
        return Names.fold(proposal.text()).startsWith(typed)
                || Names.fold(proposal.label()).startsWith(typed);
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label())
                .append(proposal.detail().isEmpty() ? "" : "   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.detail().contains(proposal.documentation())
                ? null
                : SourceHover.escape(proposal.documentation());
    }

    @Override
    public Image getImage() {
        Icons icon =
                switch (proposal.kind()) {
                    case KEYWORD -> Icons.SETTING;
                    case VALUE, UNIT -> Icons.VALUE;
                    case BLOCK -> Icons.BOARD;
                    case SIGNAL -> Icons.SIGNAL;
                    case PORT -> Icons.BUS;
                    case SNIPPET -> Icons.TEMPLATE;
                };
        return icon.image();
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Nothing is previewed.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Nothing is previewed.
    }
}
