package org.boardwright.tables.registers;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boardwright.tables.Cells;

/** What a cell says about reading and writing. */
enum Access {
    READ("ro?|read(only)?|l|(nur)?lesen|(sola)?lettura|lecture(seule)?"),
    READ_WRITE("rw|wr|read(and)?write|writ(e?able)|ls|le|lesen(und)?schreiben|letturae?scrittura|lecture(et)?ecriture"),
    /** Some tables mean "also written" by it, and others "only written". */
    WRITE("w|write|s|e|schreiben|scrittura|ecriture"),
    WRITE_ONLY("wo|writeonly|nurschreiben|solascrittura|ecritureseule");

    private static final Pattern YES = Pattern.compile("y|yes|true|1|x|j|ja|wahr|si|vero|oui|vrai");
    private static final Pattern NO = Pattern.compile("n|no|false|0|nein|falsch|falso|non|faux");
    private static final Pattern READ_ONLY_HEADING = Pattern.compile("ro|readonly|nurlesen|solalettura|lectureseule");

    private final Pattern words;

    Access(String words) {
        this.words = Pattern.compile(words);
    }

    static boolean isSpeltOut(String cell) {
        return speltOut(cell).isPresent();
    }

    static Optional<Access> speltOut(String cell) {
        String key = Cells.key(cell);
        return Arrays.stream(values())
                .filter(access -> access.words.matcher(key).matches())
                .findFirst();
    }

    /** Empty for an unknown word. A yes means that it can be written, unless the heading asks the opposite. */
    static Optional<Access> read(String cell, String heading) {
        String key = Cells.key(Cells.withoutZeroDecimals(cell));
        boolean yes = YES.matcher(key).matches();
        if (yes || NO.matcher(key).matches()) {
            return Optional.of(
                    yes == READ_ONLY_HEADING.matcher(Cells.key(heading)).matches() ? READ : READ_WRITE);
        }
        return speltOut(cell);
    }
}
