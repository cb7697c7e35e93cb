package org.boardwright.dsl;

import org.boardwright.dsl.values.ValueConverters;
import org.boardwright.dsl.values.ValueErrors;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.serializer.ISerializer;

/** Binds the language's services. */
public class BoardsRuntimeModule extends AbstractBoardsRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ValueErrors.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return NoSerializer.class;
    }
}
