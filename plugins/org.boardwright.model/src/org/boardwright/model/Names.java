package org.boardwright.model;

import java.text.Normalizer;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Names that differ only in letter case, or in how their accents are composed, are one name. */
public final class Names {
    private Names() {}

    public static String fold(String name) {
        if (isFolded(name)) {
            return name;
        }
        // By way of capitals, because some have two small forms, such as the Greek sigma.
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** A name that the parser could not read is the same as no other. */
    public static boolean same(@Nullable String one, @Nullable String other) {
        return one != null && other != null && fold(one).equals(fold(other));
    }

    /** Most names are small ASCII letters already. */
    private static boolean isFolded(String name) {
        for (int index = 0; index < name.length(); index++) {
            char character = name.charAt(index);
            if (character > 'z' || character >= 'A' && character <= 'Z') {
                return false;
            }
        }
        return true;
    }
}
