package org.boardwright.dsl.values;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.boardwright.model.Literals;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Gives each of the grammar's value rules its reader. Unlike Xtext's declarative service, threads can share it. */
@Singleton
@NonNullByDefault({})
public final class ValueConverters implements IValueConverterService {
    private final Map<String, Function<String, Object>> readers = new HashMap<>();

    @Inject
    public ValueConverters(IGrammarAccess access) {
        Grammar grammar = access.getGrammar();
        for (AbstractRule rule : grammar.getRules()) {
            Function<String, Object> reader =
                    switch (rule.getName()) {
                        case "Whole" -> Numbers::whole;
                        case "Decimal" -> Numbers::decimal;
                        case "RawNumber" -> Numbers::raw;
                        case "PointName" -> Numbers::point;
                        case "PointUnit" -> Strings::unit;
                        case "STRING" -> Strings::value;
                        case "Unit" -> Choices::unit;
                        default ->
                            rule.getType() != null && rule.getType().getClassifier() instanceof EEnum type
                                    ? text -> Choices.choice(type, text)
                                    : text -> text;
                    };
            readers.put(rule.getName(), reader);
            readers.put(grammar.getName() + "." + rule.getName(), reader);
        }
    }

    @Override
    public Object toValue(String text, String rule, INode node) {
        // After a syntax error the parser passes no text, or a made-up token that has no node of its own.
        // A keyword that is a value, as "site" is its block's name, has no rule.
        return text == null || text.isEmpty() || text.startsWith("<missing ")
                ? null
                : readers.getOrDefault(rule, word -> word).apply(text);
    }

    @Override
    public String toString(Object value, String rule) {
        if (value instanceof BigDecimal number) {
            return Literals.unambiguous(number);
        }
        if (value instanceof Enumerator choice) {
            return choice.getLiteral();
        }
        return rule.endsWith("STRING") ? Literals.quoted(value.toString()) : value.toString();
    }
}
