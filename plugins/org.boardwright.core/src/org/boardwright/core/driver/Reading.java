package org.boardwright.core.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a board revealed. A key that is neither seen nor blocked can be written, but not read. */
public final class Reading {
    /** Whether a damaged byte would have been noticed. */
    public enum Trust {
        /** A checksum covers it. */
        CHECKED,
        /** Nothing covers it: the engine believes it once a second source agrees. */
        UNCHECKED,
        /** Unchecked, but the board is empty, so reading back after a write is check enough. */
        BLANK
    }

    private final String mode;
    private final Trust trust;
    private final Map<String, Value> seen = new LinkedHashMap<>();
    private final Map<String, String> obstacles = new HashMap<>();
    private final Map<String, String> hints = new HashMap<>();
    private final Map<String, String> unreadable = new HashMap<>();
    private final List<Setting> kept = new ArrayList<>();
    private final Map<Setting, Value> lost = new LinkedHashMap<>();
    private final Map<Setting, String> doubts = new LinkedHashMap<>();

    /** The mode is for people, such as "RUN mode"; it is empty for a board that has only one. */
    public Reading(String mode, Trust trust) {
        this.mode = mode;
        this.trust = trust;
    }

    /** Only what stays the same from one reading to the next belongs here: no live values. */
    public Reading see(String key, Value value) {
        seen.put(key, value);
        return this;
    }

    /** The board cannot take this setting now. The reason reads like "needs SET-UP mode". */
    public Reading block(String key, String reason) {
        obstacles.put(key, reason);
        return this;
    }

    /** The board should show this setting, and does not. It is not written, and its state is unknown. */
    public Reading unreadable(String key, String reason) {
        unreadable.put(key, reason);
        return block(key, reason);
    }

    /** Something that the file leaves alone, as it was before the writes, and what they have made of it. */
    public Reading lose(Setting earlier, Value now) {
        lost.put(earlier, now);
        return this;
    }

    /** The likely cause, shown if this setting differs in the end. */
    public Reading hint(String key, String cause) {
        hints.put(key, cause);
        return this;
    }

    /** Something that the file leaves alone, as just read. The engine puts it back if a line fault changes it. */
    public Reading keep(Setting setting) {
        kept.add(setting);
        return see(setting.key(), setting.value());
    }

    /** A line fault may have changed something that cannot be read. */
    public Reading doubt(Setting setting, String remedy) {
        doubts.put(setting, remedy);
        return this;
    }

    public String mode() {
        return mode;
    }

    public Trust trust() {
        return trust;
    }

    public Map<String, Value> seen() {
        return Collections.unmodifiableMap(seen);
    }

    public Optional<Value> seen(String key) {
        return Optional.ofNullable(seen.get(key));
    }

    public Optional<String> obstacle(String key) {
        return Optional.ofNullable(obstacles.get(key));
    }

    public Optional<String> whyUnreadable(String key) {
        return Optional.ofNullable(unreadable.get(key));
    }

    public Map<Setting, Value> lost() {
        return Collections.unmodifiableMap(lost);
    }

    public Optional<String> hint(String key) {
        return Optional.ofNullable(hints.get(key));
    }

    public List<Setting> kept() {
        return Collections.unmodifiableList(kept);
    }

    public Map<Setting, String> doubts() {
        return Collections.unmodifiableMap(doubts);
    }

    public boolean agreesWith(Reading other) {
        return mode.equals(other.mode) && seen.equals(other.seen);
    }
}
