package org.boardwright.core.driver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardType;

/** Looks for a family's boards on an unknown line, with requests that change nothing. */
public interface Finder {
    /** The address is empty where the board has none; the detail is for people, and may be empty. */
    record Find(OptionalInt address, String detail, List<String> statements) {
        /** The statements are those that the probe revealed besides the address: usually none. */
        public Find(OptionalInt address, String detail) {
            this(address, detail, List.of());
        }
    }

    /** Families are tried from the lowest rank up, so that a board is found before another's frames can upset it. */
    int rank();

    /**
     * Looks for a board in a mode that takes any family's frames as commands. A scan does this first, at each speed.
     *
     * @throws BoardException if such a board may be there but cannot be made out, which ends the scan
     */
    default Optional<Find> guard(Link link) throws LinkException {
        return Optional.empty();
    }

    /** Asks once. The address is empty for a family that has none. */
    Optional<Find> probe(Link link, OptionalInt address) throws LinkException;

    /** Whether {@link #probe} finds every board of the protocol. A scan then asks by it alone, and {@link #recognises} the rest. */
    default boolean findsWholeProtocol() {
        return false;
    }

    /** Whether the board that has answered at this address is of this type, which is one of the driver's. */
    default boolean recognises(Link link, OptionalInt address, BoardType type) throws LinkException {
        return probe(link, address).isPresent();
    }

    /** What {@link Finder#probe} does. */
    @FunctionalInterface
    interface Probe {
        Optional<Find> on(Link link, OptionalInt address) throws LinkException;
    }

    /** The finder of a family that needs no guard. */
    static Finder ranked(int rank, Probe probe) {
        return new Finder() {
            @Override
            public int rank() {
                return rank;
            }

            @Override
            public Optional<Find> probe(Link link, OptionalInt address) throws LinkException {
                return probe.on(link, address);
            }
        };
    }
}
