package org.boardwright.core.diagnose;

import java.util.List;
import org.boardwright.model.BusConfig;

/** What the check of one bus found, and the bytes that it rests on, one event a line. */
public record BusFindings(BusConfig bus, List<Finding> findings, List<String> trace) {
    public String title() {
        return "Bus " + bus.name() + " on " + bus.port();
    }
}
