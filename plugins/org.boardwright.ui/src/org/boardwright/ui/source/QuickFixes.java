package org.boardwright.ui.source;

import java.util.Comparator;
import java.util.List;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Offers the fixes of the problem at the caret, or else of those in its line. */
@NonNullByDefault({})
final class QuickFixes implements IQuickAssistProcessor {
    private final SharedText text;

    QuickFixes(SharedText text) {
        this.text = text;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Assistant assistant = new Assistant(text.snapshot(), text.file());
        List<Problem> problems = assistant.fixes(context.getOffset(), Math.max(0, context.getLength()));
        if (problems.isEmpty()) {
            Lines lines = Lines.of(text.document().get());
            int line = lines.line(context.getOffset());
            problems = assistant.fixes(lines.offset(line, 1), lines.text(line).length());
        }
        return problems.stream()
                .flatMap(problem -> problem.fixes().stream())
                .map(Fix::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record Fix(QuickFix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            SharedText.apply(document, fix.replacements());
        }

        @Override
        public Point getSelection(IDocument document) {
            Replacement first = fix.replacements().stream()
                    .min(Comparator.comparingInt(Replacement::offset))
                    .orElseThrow();
            return new Point(first.offset() + first.text().stripTrailing().length(), 0);
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public Image getImage() {
            return Icons.FIX.image();
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
