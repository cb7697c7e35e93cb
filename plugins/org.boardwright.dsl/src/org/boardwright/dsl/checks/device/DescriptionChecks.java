package org.boardwright.dsl.checks.device;

import static org.boardwright.model.elements.BoardsPackage.Literals.AT_POINT__POINT;
import static org.boardwright.model.elements.BoardsPackage.Literals.BOUNDS__FROM;
import static org.boardwright.model.elements.BoardsPackage.Literals.BOUNDS__TO;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__DECIMALS_POINT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__ROLE;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__TEXT_LENGTH;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__TYPE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DeviceCompiler;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.Scaling;
import org.boardwright.model.elements.Bounds;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Identify;
import org.boardwright.model.elements.MaxRead;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.Sequence;
import org.boardwright.model.elements.SequenceStep;
import org.boardwright.model.elements.StatedValue;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.WriteStep;
import org.eclipse.xtext.validation.Check;

/**
 * How the points of a device go with each other and with its limits. A definition that fails here counts as faulty, so
 * that no board is held to it.
 */
final class DescriptionChecks extends Checks {
    private final Devices devices;
    private final StatedValues values;

    DescriptionChecks(Findings findings, Devices devices) {
        super(findings);
        this.devices = devices;
        values = new StatedValues(findings);
    }

    @Check
    void pointsGoTogether(Device device) {
        Configuration stated = merged(device);
        Description description = Devices.description(device);
        Occupancy occupancy = new Occupancy();
        Map<PointRole, PointDefinition> roles = new EnumMap<>(PointRole.class);
        for (Statement statement : device.getStatements()) {
            if (statement instanceof PointDefinition definition && findings.isSound(definition)) {
                List<DevicePoint> points = description.points().of(definition);
                DevicePoint point = points.get(0);
                boolean sound = hasItsDecimals(definition, device)
                        && fitsTheFrames(definition, point, stated, description)
                        && holdsItsValues(definition, point, description)
                        && (!definition.isSetRole() || fillsItsRole(definition, point, description, roles))
                        && (!point.isWritable() || isAlone(definition, points, occupancy, device));
                if (!sound) {
                    findings.markFaulty(definition);
                }
            }
        }
        sound(stated, Identify.class).forEach(identify -> checkIdentity(identify, device));
        for (Sequence sequence : sound(stated, Sequence.class)) {
            for (SequenceStep step : sequence.getSteps()) {
                if (step instanceof WriteStep write) {
                    checkStep(write, occupancy, device);
                }
            }
        }
    }

    private boolean hasItsDecimals(PointDefinition definition, Device device) {
        String name = definition.getDecimalsPoint();
        if (name == null) {
            return true;
        }
        Definitions definitions = devices.definitions(device);
        Optional<DevicePoint> source = definitions.decimalsAreInStep(definition)
                ? definitions.of(name).filter(findings::isSound).map(other -> Devices.description(device)
                        .points()
                        .of(other)
                        .get(0))
                : devices.find(device, definition, POINT_DEFINITION__DECIMALS_POINT);
        Optional<String> flaw = source.flatMap(point -> flawAsDecimals(point, definition));
        flaw.ifPresent(why -> report(
                ProblemCode.DECIMALS_POINT,
                Place.of(definition, POINT_DEFINITION__DECIMALS_POINT),
                Spelling.quote(name) + " cannot give the decimals, because " + why
                        + "; name a reading or a setting that holds a plain number of digits"));
        return source.isPresent() && flaw.isEmpty();
    }

    /** A point with decimals of its own gives none, which rules out every cycle. */
    private static Optional<String> flawAsDecimals(DevicePoint source, PointDefinition user) {
        if (source.decimals().isPresent()) {
            return Optional.of(
                    Names.same(source.stem(), user.getName()) ? "it is this point itself" : "it has 'decimals' itself");
        }
        if (source.format().isText()) {
            return Optional.of("it is text");
        }
        if (!source.encoding().isInteger() || !source.format().scaling().equals(Scaling.NONE)) {
            return Optional.of("it is a float, or has a factor or an offset");
        }
        if (source.kind() == DevicePoint.Kind.OUTPUT || source.role().isPresent()) {
            return Optional.of(source.role().isPresent() ? "it has a role" : "it is an output");
        }
        return source.writeOnly() ? Optional.of("it cannot be read") : Optional.empty();
    }

    private boolean fitsTheFrames(
            PointDefinition definition, DevicePoint point, Configuration stated, Description description) {
        String size = Spelling.quote(definition.getName()) + " takes " + point.width() + " registers";
        String conflict = "";
        if (!point.writeOnly() && point.width() > description.maxRead() && isSettled(stated, MaxRead.class)) {
            conflict = size + ", but one read takes at most " + description.maxRead()
                    + ", and a value is never split; raise 'max_read' if the device allows it";
        } else if (point.isWritable() && !point.writtenAt().isBit() && point.width() > 1) {
            if (description.writeWith().equals(OptionalInt.of(6))) {
                conflict = size
                        + ", but function 6 writes one, and half a value must never be written; remove 'write_with 6' if the device has function 16";
            } else if (point.width() > Description.MOST_WRITTEN) {
                conflict = size + ", but one write takes at most " + Description.MOST_WRITTEN
                        + "; split it into two points";
            }
        }
        if (!conflict.isEmpty()) {
            report(
                    ProblemCode.VALUE_TOO_WIDE,
                    Place.of(
                            definition,
                            definition.isSetType() ? POINT_DEFINITION__TYPE : POINT_DEFINITION__TEXT_LENGTH),
                    conflict);
        }
        return conflict.isEmpty();
    }

    private boolean holdsItsValues(PointDefinition definition, DevicePoint point, Description description) {
        Bounds bounds = definition.getBounds();
        StatedValue initial = definition.getDefaultValue();
        if (bounds == null && initial == null) {
            return true;
        }
        List<Integer> places = Devices.possiblePlaces(description, point);
        return (bounds == null || !point.format().isAmount() || holdsItsRange(bounds, point, places))
                && (initial == null
                        || values.check(
                                        initial,
                                        point,
                                        placesAtFirst(point, description).orElse(places))
                                .isPresent());
    }

    /** The decimals that a new device has, where the description says. */
    private static Optional<List<Integer>> placesAtFirst(DevicePoint point, Description description) {
        return description.decimalsOf(point).flatMap(source -> source.defaultValue()
                .flatMap(value ->
                        DeviceBoard.places(source, value).stream().boxed().findFirst())
                .map(List::of));
    }

    private boolean holdsItsRange(Bounds bounds, DevicePoint point, List<Integer> places) {
        if (!values.checkSeparator(bounds, BOUNDS__FROM, point, places)
                || !values.checkSeparator(bounds, BOUNDS__TO, point, places)) {
            return false;
        }
        if (!point.encoding().isInteger()) {
            return true;
        }
        Range held =
                point.format(places.get(0)).scaling().apply(point.encoding().limits());
        if (held.contains(bounds.getFrom()) && held.contains(bounds.getTo())) {
            return true;
        }
        boolean needsSign = bounds.getFrom().signum() < 0 && held.min().signum() == 0;
        report(
                ProblemCode.OUT_OF_RANGE,
                Place.of(bounds),
                "as " + point.encoding() + " this point holds only " + (held + " " + point.unit()).strip()
                        + (needsSign
                                ? "; for values below zero, state a signed type such as s16"
                                : "; correct the range, the type or the factor"));
        return false;
    }

    private boolean fillsItsRole(
            PointDefinition definition,
            DevicePoint point,
            Description description,
            Map<PointRole, PointDefinition> roles) {
        PointRole role = definition.getRole();
        Place place = Place.of(definition, POINT_DEFINITION__ROLE);
        PointDefinition holder = roles.putIfAbsent(role, definition);
        if (holder != null) {
            report(
                    ProblemCode.POINT_ROLE,
                    place,
                    Spelling.quote(holder.getName()) + " in " + findings.whereIs(holder, definition)
                            + " already has the role " + role + "; keep it on one point");
            return false;
        }
        DescribedType type = DescribedType.of(Devices.around(definition));
        Stream<PointValue> wanted =
                switch (role) {
                    case ADDRESS -> DescribedType.ADDRESSES.wholeNumbers().mapToObj(PointValue::of);
                    case BAUD -> type.bauds().stream().map(baud -> PointValue.of(baud));
                    case PARITY -> type.parities().stream().map(parity -> new PointValue.Chosen(parity.getLiteral()));
                };
        if (wanted.anyMatch(value -> point.format().literal(value).isPresent())) {
            return true;
        }
        report(
                ProblemCode.POINT_ROLE,
                place,
                Spelling.quote(point.name())
                        + switch (role) {
                            case ADDRESS -> " cannot hold an address; it must take numbers from 1 to 247";
                            case BAUD ->
                                " can hold none of the "
                                        + (description.bauds().isEmpty() ? "usual speeds" : "speeds in 'bauds'")
                                        + "; name its codes by their speeds, as in choices { 9600 = 3 }";
                            case PARITY ->
                                " cannot hold a parity; name its codes, as in choices { none = 0 even = 1 odd = 2 }";
                        });
        return false;
    }

    private boolean isAlone(PointDefinition definition, List<DevicePoint> points, Occupancy occupancy, Device device) {
        Optional<Occupancy.Clash> clash = occupancy.claim(points);
        clash.ifPresent(found -> {
            PointDefinition other =
                    devices.definitions(device).of(found.holder().name()).orElseThrow();
            report(
                    ProblemCode.OVERLAP,
                    Place.of(found.isWriteAt() ? definition.getWriteAt() : definition.getAt()),
                    Spelling.quote(found.point().name()) + " overlaps "
                            + Spelling.quote(found.holder().name())
                            + (other == definition ? "" : " in " + findings.whereIs(other, definition))
                            + ", so writing one would change the other; "
                            + (other == definition
                                    ? "raise 'step'"
                                    : "correct the address, the type or the bits, or make one a reading"));
        });
        return clash.isEmpty();
    }

    private void checkIdentity(Identify identify, Device device) {
        devices.find(device, identify, AT_POINT__POINT).ifPresent(point -> {
            String flaw = point.writeOnly()
                    ? "cannot be read"
                    : point.role().isPresent()
                                    || point.decimals().isPresent()
                                    || point.kind() == DevicePoint.Kind.OUTPUT
                            ? "changes with the way the device is set up"
                            : "";
            if (!flaw.isEmpty()) {
                report(
                        ProblemCode.WRONG_KIND,
                        Place.of(identify, AT_POINT__POINT),
                        Spelling.quote(point.name()) + " " + flaw
                                + ", so it cannot identify the device; name a fixed value, such as a model code");
            } else if ("".equals(identify.getExpected().getText())) {
                report(
                        ProblemCode.POINT_TEXT,
                        Place.of(identify.getExpected()),
                        "every text begins with \"\", so any device would pass; give the start of the text that the device reports");
            } else {
                values.check(identify.getExpected(), point, List.of(0));
            }
        });
    }

    /** A step must not do what the description forbids a board. A register that only takes commands is free. */
    private void checkStep(WriteStep step, Occupancy occupancy, Device device) {
        Location at = devices.definitions(device).location(step.getAt()).orElseThrow();
        int value = DeviceCompiler.stepValue(at, PointValue.of(step.getValue()).orElseThrow())
                .orElseThrow();
        for (DevicePoint point : occupancy.holders(at)) {
            String name = Spelling.quote(point.name());
            boolean isCommand = point.writeOnly() || point.writeAt().isPresent();
            if (point.role().isPresent() && point.writtenAt().table() == at.table()) {
                report(
                        ProblemCode.POINT_ROLE,
                        Place.of(step),
                        "this step writes to " + name + ", which has the role "
                                + point.role().get() + ", so the device could stop answering; remove the step");
            } else if (!isCommand && !allows(point, value)) {
                report(
                        ProblemCode.OUT_OF_RANGE,
                        Place.of(step.getValue()),
                        "this step writes to " + name
                                + " a value that the point does not allow; correct the step or the point");
            } else if (!isCommand && point.kind() == DevicePoint.Kind.OUTPUT) {
                report(
                        ProblemCode.STEP_ON_OUTPUT,
                        Place.of(step),
                        "this step switches the output " + name
                                + " in every download that writes something, also without --outputs; remove it unless that is safe");
            }
        }
    }

    /** One register of a wider value is never a whole value. */
    private static boolean allows(DevicePoint point, int register) {
        return point.width() == 1
                && (point.decimals().isPresent()
                        || point.format()
                                .literal(point.value(point.encoding().raw(register), 0))
                                .isPresent());
    }
}
