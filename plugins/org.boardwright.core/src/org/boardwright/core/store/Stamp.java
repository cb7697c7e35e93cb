package org.boardwright.core.store;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/**
 * When something was done, by whom, and from which state of the project.
 *
 * @param commit empty outside a git repository
 * @param uncommitted the project's files differed from that commit
 */
public record Stamp(Instant time, String user, Optional<String> commit, boolean uncommitted) {
    private static final int SHORT_HASH = 8;
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    public static Stamp now(Optional<String> commit, boolean uncommitted) {
        return new Stamp(
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                System.getProperty("user.name", "unknown"),
                commit,
                uncommitted);
    }

    /** Such as "2026-03-01 14:05 UTC". */
    public String when() {
        return when(time);
    }

    public static String when(Instant time) {
        return WHEN.format(time);
    }

    /** Such as "1a2b3c4d", or "none". A plus marks files that differed from the commit. */
    public String shortCommit() {
        return commit.map(hash -> hash.substring(0, Math.min(hash.length(), SHORT_HASH)) + (uncommitted ? "+" : ""))
                .orElse("none");
    }

    /** Such as "2026-03-01 14:05 UTC by ada, commit 1a2b3c4d". */
    public String whole() {
        return when() + " by " + user + ofCommit();
    }

    /** To end a phrase with: ", commit 1a2b3c4d", or nothing. */
    public String ofCommit() {
        return commit.isPresent() ? ", commit " + shortCommit() : "";
    }
}
