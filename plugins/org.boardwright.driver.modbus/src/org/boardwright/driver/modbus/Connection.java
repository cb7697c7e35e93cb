package org.boardwright.driver.modbus;

import java.time.Duration;
import java.util.List;
import org.boardwright.core.driver.Dialogue.Attempt;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.Master;
import org.boardwright.modbus.Request;
import org.boardwright.modbus.Target;
import org.boardwright.model.device.Description;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PointRole;

/** The way to one device. It follows a device whose address, speed or parity changes. */
final class Connection {
    static final Duration USUAL_ANSWER_TIME = Duration.ofMillis(100);

    /** A write to an EEPROM can take much longer than usual. */
    private static final Duration GRACE = Duration.ofMillis(400);

    private static final int MOST_PROBES = 3;

    private final Link link;
    private final Description description;
    private final LineSettings line;
    private final Contact home;
    private Contact contact;
    private Master master;

    Connection(Link link, Description description, int address) {
        this.link = link;
        this.description = description;
        this.line = link.settings();
        this.home = new Contact(
                address, line.baud(), ParityKind.valueOf(line.parity().name()));
        this.contact = home;
        this.master = masterAt(link, description, address);
    }

    /** A read that a device of this description answers, if only by a refusal. */
    static Request glance(Description description) {
        return description.points().stream()
                .filter(point -> !point.writeOnly())
                .findFirst()
                .map(Span::of)
                .orElse(new Span(DataTable.HOLDING, 0, 1))
                .read();
    }

    Master master() {
        return master;
    }

    /** Where the file wants the device. */
    Contact home() {
        return home;
    }

    /** Where the device answers now. */
    Contact contact() {
        return contact;
    }

    /** The line has the device's speed for this work only, since other boards share it. */
    <T> T tuned(Attempt<T> work) throws LinkException {
        link.retune(contact.on(line));
        try {
            return work.run();
        } finally {
            link.retune(line);
        }
    }

    void pause(Duration time) {
        if (!time.isZero()) {
            link.pause(time);
        }
    }

    /** Turns to the first of these at which a device answers. False, and no change, if none does. */
    boolean find(List<Contact> candidates) throws LinkException {
        Contact before = contact;
        for (int round = 0; round < MOST_PROBES; round++) {
            for (Contact candidate : candidates) {
                turnTo(candidate);
                if (master.probe(glance(description)).isPresent()) {
                    return true;
                }
            }
        }
        turnTo(before);
        return false;
    }

    void turnTo(Contact other) throws LinkException {
        if (!other.equals(contact)) {
            link.retune(other.on(line));
            contact = other;
            master = masterAt(link, description, other.address());
        }
    }

    /** Such as "address 1, 9600 baud". */
    String words(Contact where) {
        return "address " + where.address()
                + (Ports.canRetune(line.port()) ? ", " + where.on(line).speed() : "");
    }

    private static Master masterAt(Link link, Description description, int address) {
        boolean movable = description.points().withRole(PointRole.ADDRESS).isPresent();
        String remedy =
                "check its power, the cable, and that it has address " + address + ", this speed and this parity"
                        + (movable ? " (a new device has its factory settings: see 'download --from-address')" : "");
        return new Master(
                link,
                new Target(
                        address,
                        description.answerTime().orElse(USUAL_ANSWER_TIME),
                        description.gap(),
                        description.answerTime().isPresent() ? Duration.ZERO : GRACE,
                        remedy));
    }
}
