package org.boardwright.model.device;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boardwright.model.Names;
import org.boardwright.model.elements.After;
import org.boardwright.model.elements.AnswerTime;
import org.boardwright.model.elements.Bauds;
import org.boardwright.model.elements.Before;
import org.boardwright.model.elements.ByHand;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Gap;
import org.boardwright.model.elements.Holes;
import org.boardwright.model.elements.Identify;
import org.boardwright.model.elements.MaxRead;
import org.boardwright.model.elements.Measure;
import org.boardwright.model.elements.NumberType;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Sequence;
import org.boardwright.model.elements.Settle;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.WaitStep;
import org.boardwright.model.elements.WriteStep;
import org.boardwright.model.elements.WriteWith;
import org.eclipse.jdt.annotation.Nullable;

/** Turns a {@code device} block into its description. Safe on text with errors, and quick whatever its counts say. */
public final class DeviceCompiler {
    private DeviceCompiler() {}

    static Description compile(Device device) {
        Definitions definitions = new Definitions(device);
        List<DevicePoint> all = new ArrayList<>();
        List<Statement> rest = new ArrayList<>();
        for (Statement statement : device.getStatements()) {
            if (!(statement instanceof PointDefinition definition)) {
                rest.add(statement);
            } else if (Definitions.count(definition) <= Description.MOST_POINTS - all.size()) {
                all.addAll(definitions.points(definition));
            }
        }
        Points points = new Points(all);
        return new Description(
                Definitions.text(device.getName()),
                Definitions.text(device.getDescription()),
                of(rest, Bauds.class)
                        .flatMap(bauds -> bauds.getNumbers().stream())
                        .filter(Objects::nonNull)
                        .sorted()
                        .distinct()
                        .toList(),
                of(rest, MaxRead.class).findFirst().map(MaxRead::getValue).orElse(Description.USUAL_MAX_READ),
                of(rest, Holes.class).findFirst().map(Holes::getValue).orElse(0),
                of(rest, WriteWith.class)
                        .findFirst()
                        .map(WriteWith::getValue)
                        .map(OptionalInt::of)
                        .orElse(OptionalInt.empty()),
                time(rest, AnswerTime.class),
                time(rest, Gap.class).orElse(Duration.ZERO),
                time(rest, Settle.class).orElse(Duration.ZERO),
                of(rest, Identify.class)
                        .flatMap(identify -> identity(identify, points).stream())
                        .toList(),
                steps(rest, Before.class, definitions),
                steps(rest, After.class, definitions),
                of(rest, ByHand.class)
                        .map(step -> new Description.HandStep(
                                Definitions.text(step.getName()), Definitions.text(step.getText())))
                        .toList(),
                points,
                Definitions.text(device.getSource()));
    }

    /** What a {@code write} step sends: 0 or 1 to a coil, and 16 bits, signed or not, to a register. */
    public static OptionalInt stepValue(Location at, PointValue value) {
        for (Code state : at.isBit() ? ValueFormat.OFF_AND_ON : List.<Code>of()) {
            if (Names.same(state.name(), value.toString())
                    || state.raw().toString().equals(value.toString())) {
                return OptionalInt.of(state.raw().intValue());
            }
        }
        return !at.isBit() && value instanceof PointValue.Amount amount
                ? Encoding.of(NumberType.U16).code(amount.number()).stream()
                        .mapToInt(BigInteger::intValue)
                        .findFirst()
                : OptionalInt.empty();
    }

    private static Optional<Description.Identity> identity(Identify identify, Points points) {
        return points.named(identify.getPoint()).flatMap(point -> PointValue.of(identify.getExpected())
                .map(value -> new Description.Identity(point, Definitions.canonical(value, point.format()))));
    }

    private static List<Step> steps(
            List<Statement> statements, Class<? extends Sequence> kind, Definitions definitions) {
        List<Step> steps = new ArrayList<>();
        of(statements, kind).flatMap(sequence -> sequence.getSteps().stream()).forEach(step -> {
            if (step instanceof WaitStep wait) {
                time(wait.getTime()).ifPresent(time -> steps.add(new Step.Wait(time)));
            } else if (step instanceof WriteStep write) {
                definitions.location(write.getAt()).ifPresent(at -> PointValue.of(write.getValue())
                        .ifPresent(value -> stepValue(at, value)
                                .ifPresent(bits -> steps.add(new Step.Write(at, bits, write.isNoReply())))));
            }
        });
        return List.copyOf(steps);
    }

    private static Optional<Duration> time(List<Statement> statements, Class<? extends Measure> kind) {
        return of(statements, kind).findFirst().flatMap(measure -> time(measure.getValue()));
    }

    private static Optional<Duration> time(@Nullable Quantity milliseconds) {
        return milliseconds == null || milliseconds.getValue() == null
                ? Optional.empty()
                : Optional.of(Duration.ofMillis(milliseconds.getValue().longValue()));
    }

    private static <T extends Statement> Stream<T> of(List<Statement> statements, Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast);
    }
}
