package org.boardwright.dsl.syntax;

import org.boardwright.dsl.Language;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.elements.BoardsFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;

/** A resource over text that is already decoded and parsed. Its project links it. */
public final class ParsedResource extends XtextResource {
    static ParsedResource of(SourceFile source, IParseResult result) {
        ParsedResource resource = Language.get(ParsedResource.class);
        resource.setURI(URI.createURI(source.path().toUri().toString()));
        resource.updateInternalState(result);
        if (resource.getContents().isEmpty()) {
            resource.getContents().add(BoardsFactory.eINSTANCE.createSiteFile());
        }
        resource.setLoaded(true);
        return resource;
    }

    @Override
    protected void doLinking() {
        // A name may stand in any file, so only the project can link.
    }
}
