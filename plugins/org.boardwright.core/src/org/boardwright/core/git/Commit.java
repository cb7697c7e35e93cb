package org.boardwright.core.git;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;

/** @param parent the first one; empty for the oldest commit */
public record Commit(String hash, Optional<String> parent, String message, String author, Instant time) {
    private static final int SHORT_HASH = 8;

    static Commit of(RevCommit commit) {
        return new Commit(
                commit.name(),
                Stream.of(commit.getParents()).findFirst().map(RevCommit::name),
                commit.getFullMessage().strip(),
                commit.getAuthorIdent().getName(),
                commit.getAuthorIdent().getWhenAsInstant());
    }

    /** As long as in the records. */
    public String shortHash() {
        return hash.substring(0, SHORT_HASH);
    }

    public String subject() {
        return message.lines().findFirst().orElse("");
    }
}
