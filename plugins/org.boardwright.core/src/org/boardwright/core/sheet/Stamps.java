package org.boardwright.core.sheet;

import org.boardwright.core.store.Stamp;

/** How the sheet words a time and a commit. */
final class Stamps {
    private static final int SHORT_HASH = 8;

    private Stamps() {}

    /** A plus marks files that differed from the commit. */
    static String commit(Stamp stamp) {
        return stamp.commit()
                .map(hash -> hash.substring(0, Math.min(hash.length(), SHORT_HASH)) + (stamp.uncommitted() ? "+" : ""))
                .orElse("none");
    }

    /** Such as "2026-03-01 14:05 UTC by ada, commit 1a2b3c4d". */
    static String whole(Stamp stamp) {
        return stamp.when() + " by " + stamp.user() + (stamp.commit().isPresent() ? ", commit " + commit(stamp) : "");
    }
}
