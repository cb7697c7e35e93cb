package org.boardwright.tables.registers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boardwright.model.device.Encoding;
import org.boardwright.tables.Cells;

/**
 * A data type as a vendor names it.
 *
 * @param size in bits; for a text, the number that follows its name; 0 where the cell does not say
 * @param order empty where the cell does not say
 */
record TypeCell(Encoding.Type kind, int size, Optional<Order> order) {
    /** Of the bytes A B C D, from the highest, as they travel. */
    enum Order {
        ABCD("be|abcd|ab|big(endian)?|msb(first)?|high(word)?first|msw(first)?"),
        CDAB("sw|cdab|(word)?swap(ped)?|swapwords?|low(word)?first|lsw(first)?"),
        BADC("sb|badc|ba|byteswap(ped)?|swapbytes?"),
        DCBA("le|dcba|little(endian)?");

        private final String words;

        Order(String words) {
            this.words = words;
        }

        static Optional<Order> find(String cell) {
            return Arrays.stream(values())
                    .filter(order -> Cells.key(cell).matches(order.words))
                    .findFirst();
        }

        Encoding applyTo(Encoding plain) {
            boolean hasWords = plain.width() > 1 && plain.type() != Encoding.Type.TEXT;
            return plain.ordered(hasWords && (this == CDAB || this == DCBA), this == BADC || this == DCBA);
        }
    }

    private static final Pattern ORDERED = Pattern.compile(
            "(.+?)(" + Arrays.stream(Order.values()).map(order -> order.words).collect(Collectors.joining("|")) + ")");
    private static final Pattern TEXT =
            Pattern.compile("(?:string|str|ascii|text|chars?|zeichenkette|stringa|testo|chaine|texte)(\\d{0,3})");
    private static final Pattern SIZED = Pattern.compile("(\\D*?)(\\d{1,2})(?:bits?)?(\\D*?)t?");
    private static final Pattern PYTHON = Pattern.compile("([<>!])([bBhHiIlLqQfd])");

    private static final Map<Encoding.Type, Pattern> KINDS = Map.of(
            Encoding.Type.UNSIGNED,
                    Pattern.compile(
                            "u|uint|unsigned(int(eger)?)?|bit(field|mask|map|s)|enum|ohnevorzeichen|senzasegno|nonsigne"),
            Encoding.Type.SIGNED, Pattern.compile("[si]|int(eger)?|signed(int(eger)?)?|mitvorzeichen|consegno|signe"),
            Encoding.Type.FLOAT, Pattern.compile("f|fp|float(ingpoint)?|real|gleitkomma(zahl)?|virgolamobile|flottant"),
            Encoding.Type.BIT, Pattern.compile("bit|bool(ean)?|coil|binary|booleano|booleen"));
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("byte", "u8"),
            Map.entry("usint", "u8"),
            Map.entry("word", "u16"),
            Map.entry("ushort", "u16"),
            Map.entry("unsignedshort", "u16"),
            Map.entry("short", "s16"),
            Map.entry("signedshort", "s16"),
            Map.entry("sint16", "s16"),
            Map.entry("dword", "u32"),
            Map.entry("udint", "u32"),
            Map.entry("ulong", "u32"),
            Map.entry("unsignedlong", "u32"),
            Map.entry("dint", "s32"),
            Map.entry("long", "s32"),
            Map.entry("signedlong", "s32"),
            Map.entry("sint32", "s32"),
            Map.entry("ulint", "u64"),
            Map.entry("lint", "s64"),
            Map.entry("single", "f32"),
            Map.entry("ieee754", "f32"),
            Map.entry("double", "f64"),
            Map.entry("lreal", "f64"));
    private static final String PYTHON_LETTERS = "bBhHiIlLqQfd";
    private static final List<String> PYTHON_TYPES =
            List.of("s8", "u8", "s16", "u16", "s32", "u32", "s32", "u32", "s64", "u64", "f32", "f64");

    static boolean isType(String cell) {
        return find(cell).isPresent();
    }

    static Optional<TypeCell> find(String cell) {
        Matcher python = PYTHON.matcher(cell);
        if (python.matches()) {
            return plain(PYTHON_TYPES.get(PYTHON_LETTERS.indexOf(python.group(2))))
                    .map(type -> type.in(Optional.of(python.group(1).equals("<") ? Order.DCBA : Order.ABCD)));
        }
        String key = Cells.key(cell);
        // Such as "int16[4]", or "<u2", where the sign before the word says something too.
        if (cell.matches("[<>].*|.*\\d\\D+\\d.*")
                || cell.matches(".*[\\[(] ?\\d.*") && !TEXT.matcher(key).matches()) {
            return Optional.empty();
        }
        Matcher ordered = ORDERED.matcher(key);
        return plain(key)
                .or(() -> ordered.matches()
                        ? plain(ordered.group(1)).map(type -> type.in(Order.find(ordered.group(2))))
                        : Optional.empty());
    }

    /** In registers; 0 for a text, and where the cell does not say. */
    int width() {
        return kind == Encoding.Type.TEXT ? 0 : (size + Encoding.REGISTER_BITS - 1) / Encoding.REGISTER_BITS;
    }

    private TypeCell in(Optional<Order> stated) {
        return new TypeCell(kind, size, stated);
    }

    private static Optional<TypeCell> plain(String word) {
        String key = OTHER_NAMES.getOrDefault(word, word);
        Matcher text = TEXT.matcher(key);
        if (text.matches()) {
            return Optional.of(
                    new TypeCell(Encoding.Type.TEXT, Integer.parseInt("0" + text.group(1)), Optional.empty()));
        }
        Matcher sized = SIZED.matcher(key);
        if (!sized.matches()) {
            return kind(key).map(kind -> new TypeCell(kind, kind == Encoding.Type.BIT ? 1 : 0, Optional.empty()));
        }
        int size = Integer.parseInt(sized.group(2));
        String name = sized.group(1) + sized.group(3);
        Optional<Encoding.Type> kind = name.isEmpty() && key.contains("bit") && size <= Encoding.REGISTER_BITS
                ? Optional.of(Encoding.Type.UNSIGNED)
                : kind(name).filter(named -> named != Encoding.Type.BIT);
        // "I4" and "U2" count bytes in some tables and bits in others.
        boolean isClear = size >= Byte.SIZE || size > 0 && key.matches(".*\\dbit.*");
        return kind.filter(named -> isClear).map(named -> new TypeCell(named, size, Optional.empty()));
    }

    private static Optional<Encoding.Type> kind(String name) {
        return KINDS.entrySet().stream()
                .filter(each -> each.getValue().matcher(name).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
