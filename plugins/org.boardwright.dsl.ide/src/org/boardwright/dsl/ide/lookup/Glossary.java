package org.boardwright.dsl.ide.lookup;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.ipc52.ProbeFacts;
import org.eclipse.emf.common.util.Enumerator;

/** The meaning of keywords and choices. Each method gives an empty text for a word that needs none. */
public final class Glossary {
    private static final Properties MEANINGS = load();

    private Glossary() {}

    /** The same keyword can mean different things in different statements, which are named after their class. */
    public static String keyword(String statement, String keyword) {
        String word = keyword.toLowerCase(Locale.ROOT);
        return MEANINGS.getProperty(statement + "." + word, MEANINGS.getProperty(word, ""));
    }

    public static String choice(Enumerator choice) {
        if (choice instanceof Probe probe) {
            ProbeFacts facts = ProbeFacts.of(probe);
            return probe == Probe.OFF
                    ? "The channel is not used."
                    : facts.title() + (facts.isTemperature() ? ", " + facts.span() + " " + facts.unit() : "");
        }
        return MEANINGS.getProperty(choice.getClass().getSimpleName() + "." + choice.getLiteral(), "");
    }

    private static Properties load() {
        Properties meanings = new Properties();
        try (Reader reader = new InputStreamReader(
                Glossary.class.getResourceAsStream("glossary.properties"), StandardCharsets.UTF_8)) {
            meanings.load(reader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return meanings;
    }
}
