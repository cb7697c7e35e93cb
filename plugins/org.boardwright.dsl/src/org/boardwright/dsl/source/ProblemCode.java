package org.boardwright.dsl.source;

import static org.boardwright.dsl.source.Severity.ERROR;
import static org.boardwright.dsl.source.Severity.WARNING;

import java.util.Locale;

/** The kinds of problem. Scripts depend on their ids and, in SARIF, their order: none is renamed, and new ones go last. */
public enum ProblemCode {
    NO_FILES(ERROR, "The path does not exist, or holds no .boards file"),
    UNREADABLE_FILE(ERROR, "A file or folder cannot be read"),
    NOT_TEXT(ERROR, "A file is binary, or its encoding is damaged or mixed"),
    DOUBTFUL_ENCODING(Severity.NOTE, "A name or a text has letters beyond ASCII in a file that is not Unicode"),
    FILE_TOO_LARGE(ERROR, "A file is larger than 16 MiB"),
    LINK_LOOP(ERROR, "Symbolic links lead round in a loop"),
    CONFLICT_MARKER(ERROR, "A file holds the markers of an unfinished merge"),
    SYNTAX(ERROR, "A word, a value or a brace is missing or out of place"),
    UNKNOWN_KEYWORD(ERROR, "A word starts no statement or option here"),
    UNKNOWN_VALUE(ERROR, "A word is not one of the choices"),
    BAD_NUMBER(ERROR, "A number is malformed or absurdly long"),
    AMBIGUOUS_NUMBER(ERROR, "A separator could mark thousands or decimals"),
    NOT_WHOLE(ERROR, "A fraction stands where a whole number is needed"),
    MISSING_UNIT(ERROR, "A quantity has no unit"),
    WRONG_UNIT(ERROR, "A unit is unknown or does not fit the setting"),
    OUT_OF_RANGE(ERROR, "A value is outside what the setting takes"),
    UNKNOWN_NAME(ERROR, "No bus, board, template, device or signal has this name"),
    WRONG_KIND(ERROR, "A name stands for the wrong kind of thing"),
    REPEATED_NAME(ERROR, "Two blocks, signals, points or choices share a name"),
    STATE_AS_NAME(WARNING, "An output is named on or off and has no state, so its name was probably left out"),
    REPEATED_STATEMENT(ERROR, "A setting, channel, pin or line is stated twice in a block"),
    REPEATED_OPTION(ERROR, "An option or a list's number is given twice"),
    MISSING_SETTING(ERROR, "A required statement or option is left out"),
    MISPLACED_OPTION(ERROR, "An option does not apply to this mode or kind of block"),
    TEMPLATE_CYCLE(ERROR, "A template builds on itself"),
    TEMPLATE_DEPTH(ERROR, "Templates are more than 32 deep"),
    BAD_PORT(ERROR, "A port's name is empty or malformed"),
    REPEATED_PORT(ERROR, "Two buses use one port"),
    REPEATED_ADDRESS(ERROR, "Two boards on a bus have one address"),
    MIXED_FAMILIES(ERROR, "A bus carries boards of two families"),
    POINT_TO_POINT(ERROR, "Several boards are on a line that joins only two devices"),
    TOO_MANY_BOARDS(ERROR, "A bus has more boards than the family or the converter allows"),
    UNSUPPORTED_LINE(ERROR, "A board or the converter cannot take the line type"),
    UNSUPPORTED_BAUD(ERROR, "A board or the converter lacks the speed"),
    UNSUPPORTED_PARITY(ERROR, "A board lacks the parity"),
    LINE_TOO_LONG(ERROR, "The cable is longer than the line type allows"),
    CONVERTER_WIRING(ERROR, "The converter's pairs do not fit the line type"),
    NO_EFFECT(WARNING, "A setting does nothing as the rest is set up"),
    PROBE_GROUP(ERROR, "A probe type is on a channel of another group"),
    LOGGER_STEP(ERROR, "The logger rate is not a multiple of 10 s"),
    EMPTY_SCALE(ERROR, "Both ends of a scale are the same"),
    INACTIVE_CHANNEL(ERROR, "A thermostat line or a panel uses a channel that is off or idle"),
    NO_THERMOSTAT_FUNCTION(ERROR, "A thermostat line is in use, but the PB lines have another function"),
    NO_THERMOSTAT_LINES(WARNING, "The PB lines are thermostats, but the file sets none of them"),
    SETPOINT_RANGE(ERROR, "A set-point or a limit is outside the probe's range"),
    NEGATIVE_HYSTERESIS(ERROR, "A hysteresis is below zero"),
    SOFT_START(ERROR, "Soft start lacks a limit or the ramp"),
    LIMIT_ABOVE_SETPOINT(ERROR, "A soft-start limit is above its set-point"),
    LINE_FUNCTION(ERROR, "An output or a PB line is named, but its lines have another function"),
    ADC_PIN(ERROR, "A B pin is set to adc"),
    ALARM_SOURCE(ERROR, "An alarm watches a signal that is not analog or lacks that limit"),
    DIFF_PINS(ERROR, "A DIFF channel's pins are missing or not set up alike"),
    LIMIT_RANGE(ERROR, "A limit is outside the scaled range"),
    CROSSED_LIMITS(ERROR, "A low limit is above its high limit"),
    ZERO_FACTOR(ERROR, "A factor is zero"),
    LABEL_LENGTH(ERROR, "A label has more than six characters"),
    VOLATILE_STORAGE(WARNING, "Opening the port would erase a configuration kept in RAM"),
    COUNTER_WITH_ENCODER(ERROR, "A block has both a counter and an encoder"),
    FILTER_WITHOUT_COUNTER(ERROR, "A pulse filter is set without a counter"),
    LEGACY_FIRMWARE(ERROR, "Legacy firmware has no analog outputs, counter or encoder"),
    UNKNOWN_POINT(ERROR, "The board has no such input, output or point"),
    MODULE_NOT_FITTED(ERROR, "A point is on a module that is not listed"),
    PANEL_TEXT(ERROR, "The panel cannot show the text or the decimals"),
    OPTO_WITH_SOFTWARE_DOTS(ERROR, "The opto line is used together with software dots"),
    UNSUPPORTED_BITS(ERROR, "A board or the framing cannot have the number of data bits or stop bits"),
    UNSUPPORTED_FRAMING(ERROR, "A board lacks the Modbus framing"),
    UNSUPPORTED_PORT(ERROR, "A board that does not speak Modbus is on a Modbus TCP port"),
    REFERENCE_CLASH(ERROR, "Two pins state different voltages for the one REF input"),
    FIXED_DOT(WARNING, "A soldered dot is lit where the text has no dot"),
    REPEATED_TAG(WARNING, "Two signals, boards or buses have the same tag"),
    BAD_REGISTER(ERROR, "An address does not exist in its table, with the device's numbering"),
    DOUBTFUL_NUMBERING(WARNING, "An address looks like 40001, and the device states no numbering"),
    READ_ONLY(ERROR, "The file writes to a reading, or to a table that can only be read"),
    OVERLAP(ERROR, "Two settings or outputs share a register or a bit"),
    INEXACT_VALUE(ERROR, "A point cannot hold a value exactly"),
    POINT_TEXT(ERROR, "A point cannot hold a text"),
    POINT_ROLE(ERROR, "A point with a role is set, repeated, or cannot hold its values"),
    DECIMALS_POINT(ERROR, "The point after decimals cannot hold a number of decimals"),
    VALUE_TOO_WIDE(ERROR, "A value does not fit in one read or one write"),
    STEP_ON_OUTPUT(WARNING, "A step before or after the writes switches an output"),
    RESERVED_ADDRESS(WARNING, "A Modbus address on a serial line is above 247"),
    TOO_MANY_POINTS(ERROR, "A device has more than 20,000 points");

    private final Severity severity;
    private final String description;

    ProblemCode(Severity severity, String description) {
        this.severity = severity;
        this.description = description;
    }

    /** The code as users see it, such as {@code missing-unit}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }

    public String description() {
        return description;
    }
}
