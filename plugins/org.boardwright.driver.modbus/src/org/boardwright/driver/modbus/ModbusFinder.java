package org.boardwright.driver.modbus;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.core.driver.Finder;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Master;
import org.boardwright.modbus.Target;
import org.boardwright.model.BoardType;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;

/** Finds any Modbus slave: a refusal is as good an answer as a value. */
record ModbusFinder(Description description) implements Finder {
    private static final int RANK = 60;

    @Override
    public int rank() {
        return RANK;
    }

    @Override
    public boolean findsWholeProtocol() {
        return true;
    }

    @Override
    public Optional<Find> probe(Link link, OptionalInt address) throws LinkException {
        // A scan asks thousands of times, so it gives no grace.
        Target target = new Target(
                address.orElseThrow(),
                description.answerTime().orElse(Connection.USUAL_ANSWER_TIME),
                description.gap(),
                "");
        return new Master(link, target)
                .probe(Connection.glance(description))
                .map(any -> new Find(address, "no description is known to fit it, so name its 'device'"));
    }

    @Override
    public boolean recognises(Link link, OptionalInt address, BoardType type) throws LinkException {
        Description candidate = ((DescribedType) type).description();
        if (candidate.identify().isEmpty()) {
            return false;
        }
        DeviceReader reader = new DeviceReader(new Connection(link, candidate, address.orElseThrow()), candidate);
        reader.settled(reader.identifying(List.of()));
        return true;
    }
}
