package org.boardwright.dsl.checks.device;

import java.util.List;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.Description;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Numbering;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.Statement;

/** The checks of descriptions and of their boards, for one run. */
public final class DeviceRules {
    /** A few lines with counts can ask for more points than any memory holds. */
    private static final int MOST_POINTS_IN_PROJECT = 500_000;

    private final Findings findings;
    private final Devices devices;
    private long pointsInProject;

    public DeviceRules(Findings findings) {
        this.findings = findings;
        devices = new Devices(findings);
    }

    public List<Checks> ofDevices() {
        return List.of(new DefinitionChecks(findings, devices), new DescriptionChecks(findings, devices));
    }

    public Checks ofBoards() {
        return new DescribedBoardChecks(findings, devices);
    }

    /** Before any point is made: marks a device as incomplete if it has too many, or if its numbering is unreadable. */
    public void screen(Device device) {
        long points = 0;
        for (Statement statement : device.getStatements()) {
            if (statement instanceof Numbering && !findings.isSound(statement)) {
                findings.markIncomplete(device);
            } else if (statement instanceof PointDefinition definition) {
                points += Definitions.count(definition);
                if (points > Description.MOST_POINTS) {
                    refuse(
                            device,
                            definition.getCount() == null
                                    ? Place.keyword(definition)
                                    : Place.of(definition, BoardsPackage.Literals.POINT_DEFINITION__COUNT),
                            Description.TOO_MANY_POINTS);
                    return;
                }
            }
        }
        boolean wasOver = pointsInProject > MOST_POINTS_IN_PROJECT;
        pointsInProject += points;
        if (wasOver) {
            findings.markIncomplete(device);
        } else if (pointsInProject > MOST_POINTS_IN_PROJECT) {
            refuse(
                    device,
                    Place.name(device),
                    "the devices of one project can have at most " + MOST_POINTS_IN_PROJECT
                            + " points together; remove the descriptions that no board uses");
        }
    }

    private void refuse(Device device, Place place, String message) {
        findings.markIncomplete(device);
        findings.add(ProblemCode.TOO_MANY_POINTS, place, message, List.of());
    }
}
