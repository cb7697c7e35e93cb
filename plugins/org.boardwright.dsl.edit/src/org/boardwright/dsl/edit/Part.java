package org.boardwright.dsl.edit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boardwright.model.ValueSpec;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A piece of a statement or a heading that is set as a whole. New parts are written in this order. */
public enum Part {
    NUMBER("", "number"),
    PIN("", "pin"),
    POINT("", "point"),
    NAME("", "name"),
    ON("on", "bus"),
    FROM("from", "parent"),
    AT("", "at"),
    TYPE("", "type"),
    TEXT_LENGTH("text", "textLength"),
    /** The value after {@code identify POINT}. */
    IS("is", "expected"),
    VALUE("", "value"),
    STEPS("", "steps"),
    KIND("", "kind"),
    PROBE("", "probe"),
    MODE("", "mode"),
    RANGE("", "range"),
    NUMBERS("", "numbers", "digits"),
    VOLTAGE("", "voltage"),
    TEXT("", "text"),
    STATE("", "state"),
    SHOWS("shows", "board", "signal"),
    DECIMALS("decimals", "decimals"),
    PAIRS("pairs", "pairs"),
    TERMINATION("termination", "termination", "unterminated"),
    ADJUST("adjust", "adjust"),
    SCALE("scale", "scale"),
    FOLLOWS("follows", "channelName", "channelNumber"),
    SETPOINT("setpoint", "setpoint"),
    HYSTERESIS("hysteresis", "hysteresis"),
    LIMIT("limit", "limit"),
    WHEN("when", "alarm"),
    VREF("vref", "referenceSource", "referenceVoltage"),
    UNIT("unit", "unit"),
    FACTOR("factor", "factor"),
    OFFSET("offset", "offset"),
    LOW("low", "low"),
    HIGH("high", "high"),
    LABEL("label", "label"),
    HIGH_FILTER("high_filter", "highFilter"),
    LOW_FILTER("low_filter", "lowFilter"),
    BITS("bits", "bits"),
    DECIMALS_POINT("decimals", "decimalsPoint"),
    BOUNDS("range", "bounds"),
    CHOICES("choices", "choices"),
    FAULTS("faults", "faults"),
    COUNT("count", "count"),
    STEP("step", "step"),
    FIRST("first", "first"),
    WRITE_AT("write_at", "writeAt"),
    ROLE("role", "role"),
    DEFAULT("default", "defaultValue"),
    /** This and the following, up to {@link #RESTART}, are flags: the value is the word itself, {@link #flag}. */
    IDLE("", "idle"),
    UNUSED("", "unused"),
    BLINK("", "blink"),
    LOW_FIRST("", "lowFirst"),
    SWAP_BYTES("", "swapBytes"),
    WRITE_ONLY("", "writeOnly"),
    RESTART("", "restart"),
    GROUP("group", "group"),
    TAG("tag", "tag"),
    DESCRIPTION("description", "description");

    private final String keyword;
    private final List<String> features;

    Part(String keyword, String... features) {
        this.keyword = keyword;
        this.features = List.of(features);
    }

    /** The word before the value; empty where the value stands alone. */
    public String keyword() {
        return keyword;
    }

    /** The part that holds a value. */
    public static Part of(ValueSpec value) {
        EClass owner = value.feature().getEContainingClass();
        // An element that a statement holds, such as its alarm, is one part, and is named like the feature that holds
        // it.
        String feature =
                value.isOwn() ? value.feature().getName() : owner.getName().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(part -> part.features.contains(feature))
                .findFirst()
                .orElseThrow();
    }

    public boolean isFlag() {
        return compareTo(IDLE) >= 0 && compareTo(RESTART) <= 0;
    }

    /** The value that turns a flag on. */
    public String flag() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The names of the features that this part can set. */
    public List<String> featureNames() {
        return features;
    }

    /** What this part sets in a statement of that kind; empty if the kind has no such part. */
    List<EStructuralFeature> features(EClass kind) {
        return features.stream()
                .flatMap(name -> Stream.ofNullable(kind.getEStructuralFeature(name)))
                .toList();
    }
}
