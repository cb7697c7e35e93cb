package org.boardwright.dsl;

import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/** Xtext needs a serializer, but the text is the only source: writing a model back would lose comments and layout. */
@NonNullByDefault({})
public final class NoSerializer implements ISerializer {
    @Override
    public String serialize(EObject element) {
        throw refusal();
    }

    @Override
    public String serialize(EObject element, SaveOptions options) {
        throw refusal();
    }

    @Override
    public void serialize(EObject element, Writer writer, SaveOptions options) {
        throw refusal();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
        throw refusal();
    }

    private static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException("edit the text, not the model");
    }
}
