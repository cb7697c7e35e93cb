package org.boardwright.dsl.syntax;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.project.ProblemCode;
import org.boardwright.dsl.project.SourceFile;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.SiteFile;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;

/** What the parser made of one file. */
public record Parse(XtextResource resource, XtextResource literalResource, List<Mistake> mistakes) {
    public static Parse of(SourceFile source) {
        IParseResult result = Language.get(IParser.class).parse(new StringReader(source.text()));
        List<Mistake> mistakes = new ArrayList<>();
        for (INode node : result.getSyntaxErrors()) {
            if (mistakes.isEmpty() && node.getSyntaxErrorMessage().getIssueData() == null) {
                mistakes.add(new Mistake(
                        ProblemCode.SYNTAX,
                        node.getSyntaxErrorMessage().getMessage(),
                        node.getOffset(),
                        node.getLength(),
                        List.of()));
            }
        }
        XtextResource resource = ParsedResource.of(source, result);
        if (resource.getContents().isEmpty()) {
            resource.getContents().add(BoardsFactory.eINSTANCE.createSiteFile());
        }
        return new Parse(resource, resource, mistakes);
    }

    public SiteFile model() {
        return (SiteFile) resource.getContents().get(0);
    }
}
