package org.boardwright.dsl.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Keeps a {@link BadValue}'s code and alternatives on its node. */
@NonNullByDefault({})
public final class ValueErrors extends SyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        if (context.getValueConverterException() instanceof BadValue bad) {
            return new SyntaxErrorMessage(
                    bad.getMessage(), bad.code().name(), bad.alternatives().toArray(String[]::new));
        }
        return super.getSyntaxErrorMessage(context);
    }
}
