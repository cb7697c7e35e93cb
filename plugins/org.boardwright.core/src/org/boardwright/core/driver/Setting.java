package org.boardwright.core.driver;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing that a board should hold.
 *
 * @param key stable and free of the user's names, such as {@code channel.8.type}; records and JSON output carry it
 * @param label for people, with the user's names
 * @param implied the file is silent and this is the default, so lists may fold it away while it holds
 */
public record Setting(String key, String label, Value value, Route route, boolean implied) {
    private static final String AFTER = " after ";

    public Setting(String key, String label, Value value, Route route) {
        this(key, label, value, route, false);
    }

    public Setting impliedIf(boolean silent) {
        return new Setting(key, label, value, route, silent);
    }

    /** What a sign-off of this step stores: its value, and a digest of its {@link Prerequisites} if it has any. */
    public Value signedValue() {
        return prerequisites().equals(Prerequisites.NONE)
                ? value
                : new Value(value.wire() + AFTER + prerequisites().digest(), value.shown());
    }

    /** The step's own value within a {@link #signedValue}. */
    public static Value withoutDigest(Value signed) {
        return new Value(signed.wire().replaceFirst(AFTER + "[\\p{XDigit}-]{36}$", ""), signed.shown());
    }

    /**
     * Whether a sign-off that stored this value counts. One of record format 1 has no digest: it counts if the
     * prerequisites had been signed off by then, with the values that they have now.
     *
     * @param signedUpToThen the board's sign-offs that are no later than that one, by key
     */
    public boolean isSignedOffBy(Value signed, Supplier<Map<String, Value>> signedUpToThen) {
        return signed.sameAs(signedValue())
                || signed.sameAs(value) && prerequisites().match(signedUpToThen.get());
    }

    private Prerequisites prerequisites() {
        return route instanceof Route.ByHand step ? step.prerequisites() : Prerequisites.NONE;
    }

    /** A record's own methods take milliseconds to link, and the line would stand idle meanwhile. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting that
                && key.equals(that.key)
                && label.equals(that.label)
                && value.equals(that.value)
                && Objects.equals(route, that.route)
                && implied == that.implied;
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
