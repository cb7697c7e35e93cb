package org.boardwright.dsl.syntax;

import java.io.StringReader;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.MemoryShortage;
import org.boardwright.model.elements.SiteFile;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;

/**
 * What the parser made of one file.
 *
 * @param mistakes the syntax errors; values that cannot be read are errors on their nodes
 * @param damagedBlocks the indexes of the blocks that may have lost a statement to a syntax error
 * @param mayHaveLost whether a block of this folded name may be missing from the model
 */
public record Parse(
        XtextResource resource,
        XtextResource literalResource,
        List<Mistake> mistakes,
        BitSet damagedBlocks,
        Predicate<String> mayHaveLost) {
    public static Parse of(SourceFile source) {
        Optional<Mistake> refusal = refusal(source);
        if (refusal.isPresent()) {
            return refused(source, refusal.get());
        }
        try {
            IParseResult result = parse(source.text());
            XtextResource literal = ParsedResource.of(source, result);
            return isWellFormed(source, result)
                    ? new Parse(literal, literal, List.of(), new BitSet(), name -> false)
                    : recover(source, literal);
        } catch (OutOfMemoryError exhausted) {
            // All that the parser held is garbage by now.
            return refused(source, tooLargeForMemory());
        }
    }

    public SiteFile model() {
        return (SiteFile) resource.getContents().get(0);
    }

    /** A node keeps only one error, so a value that cannot be read may hide a syntax error just after it. */
    private static boolean isWellFormed(SourceFile source, IParseResult result) {
        if (!result.hasSyntaxErrors()) {
            return true;
        }
        return firstSyntaxError(result).isEmpty()
                && new Recovery(source, Language.get(RepairingParser.class).words(source.text()), new Repairs())
                        .mistakes()
                        .isEmpty();
    }

    private static Optional<Mistake> refusal(SourceFile source) {
        return source.text().length() > SourceFile.MOST_BYTES
                ? Optional.of(tooLarge(SourceFile.TOO_LARGE))
                : JunkScreen.firstMistake(source);
    }

    static Mistake tooLargeForMemory() {
        return tooLarge("the file was not read: " + MemoryShortage.MESSAGE);
    }

    private static Mistake tooLarge(String message) {
        return new Mistake(ProblemCode.FILE_TOO_LARGE, message, 0, 0, List.of());
    }

    private static Parse refused(SourceFile source, Mistake reason) {
        XtextResource empty = ParsedResource.of(source, parse(""));
        return unread(empty, empty, reason);
    }

    private static Parse recover(SourceFile source, XtextResource literal) {
        RepairingParser parser = Language.get(RepairingParser.class);
        Optional<Mistake> conflict = SyntaxMessages.conflict(source.text());
        if (conflict.isPresent()) {
            parser.repairs().hide(0, source.text().length());
            return unread(ParsedResource.of(source, parser.parseRepaired(source.text())), literal, conflict.get());
        }
        Recovery recovery = new Recovery(source, parser.words(source.text()), parser.repairs());
        IParseResult repaired = parser.parseRepaired(source.text());
        Optional<INode> remaining = firstSyntaxError(repaired);
        if (remaining.isPresent()) {
            // Should the recovery ever disagree with the parser, the text must still not pass.
            RepairingParser blind = Language.get(RepairingParser.class);
            blind.repairs().hide(0, source.text().length());
            return unread(
                    ParsedResource.of(source, blind.parseRepaired(source.text())),
                    literal,
                    new Mistake(
                            ProblemCode.SYNTAX,
                            "the file cannot be read from here on",
                            remaining.get().getOffset(),
                            0,
                            List.of()));
        }
        return new Parse(
                ParsedResource.of(source, repaired),
                literal,
                List.copyOf(recovery.mistakes()),
                recovery.damagedBlocks(),
                recovery.mayHaveLost());
    }

    private static Parse unread(XtextResource empty, XtextResource literal, Mistake reason) {
        return new Parse(empty, literal, List.of(reason), new BitSet(), name -> true);
    }

    private static IParseResult parse(String text) {
        return Language.get(IParser.class).parse(new StringReader(text));
    }

    private static Optional<INode> firstSyntaxError(IParseResult result) {
        for (INode node : result.getSyntaxErrors()) {
            if (node.getSyntaxErrorMessage().getIssueData() == null) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }
}
