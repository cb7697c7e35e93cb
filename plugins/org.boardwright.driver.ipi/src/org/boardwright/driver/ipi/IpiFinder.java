package org.boardwright.driver.ipi;

import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.core.driver.Finder;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardType;

/** Any Modbus slave answers the probe, so a scan also asks whether it is an iPi. */
final class IpiFinder implements Finder {
    private static final int RANK = 50;

    @Override
    public int rank() {
        return RANK;
    }

    @Override
    public Optional<Find> probe(Link link, OptionalInt address) throws LinkException {
        return new IpiProtocol(link, address.orElseThrow()).probe().map(any -> new Find(address, ""));
    }

    @Override
    public boolean recognises(Link link, OptionalInt address, BoardType type) throws LinkException {
        return IpiMemory.isLaidOutLikeOne(new IpiProtocol(link, address.orElseThrow()));
    }
}
