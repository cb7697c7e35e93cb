package org.boardwright.cli.iolist;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of an I/O list, and the other headings by which they are known. */
enum Column {
    BOARD("(board|card|device|module)(name)?"),
    BOARD_TYPE("(board|card|device|module)(type|family|model)|family"),
    BUS("bus(name)?"),
    ADDRESS("(board|bus)?address|addr"),
    TERMINAL("(terminal|channel|pin|point)(no|nr|number)?|ch"),
    SIGNAL("signal(name)?|name|tag(name|no)?"),
    TYPE("(signal|probe|sensor|io|input)?type|probe|sensor"),
    FROM("(scale|range|eu)?(from|min|minimum)"),
    TO("(scale|range|eu)?(to|max|maximum)"),
    UNIT("(eng|engineering)?units?|eu"),
    STATE("(output|initial)?state"),
    FACTOR("factor"),
    OFFSET("offset|adjust(ment)?"),
    LOW("low(limit|alarm)?|alarmlow"),
    HIGH("high(limit|alarm)?|alarmhigh"),
    ALARM("alarm(when|condition)?"),
    LABEL("label"),
    RANGE("(measuring)?range|scale"),
    PORT("(serial)?port"),
    BAUD("baud(rate)?");

    /** The others are only read. */
    static final List<Column> EXPORTED = List.copyOf(EnumSet.range(BOARD, LABEL));

    private final Pattern headings;

    Column(String headings) {
        this.headings = Pattern.compile(headings);
    }

    static Optional<Column> headed(String heading) {
        String key = Words.key(heading);
        return Stream.of(values())
                .filter(column -> column.headings.matcher(key).matches())
                .findFirst();
    }

    /** People mark an empty cell with a dash, but a unit or a label may be one. */
    String content(String cell) {
        return this != UNIT && this != LABEL && cell.matches("\\p{Pd}+") ? "" : cell;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
