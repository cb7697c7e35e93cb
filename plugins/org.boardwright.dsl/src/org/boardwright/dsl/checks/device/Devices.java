package org.boardwright.dsl.checks.device;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.ReadingDefinition;
import org.boardwright.model.elements.SetValue;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;

/** What the checks of one run know of the project's devices. */
final class Devices {
    private final Findings findings;
    private final Map<Device, Definitions> definitions = new HashMap<>();

    Devices(Findings findings) {
        this.findings = findings;
    }

    static Device around(EObject element) {
        return EcoreUtil2.getContainerOfType(element, Device.class);
    }

    static Description description(Device device) {
        return DescribedType.of(device).description();
    }

    Definitions definitions(Device device) {
        return definitions.computeIfAbsent(device, Definitions::new);
    }

    /**
     * The point that a name stands for. Empty if there is none, which is then reported, or if its definition has an
     * error.
     */
    Optional<DevicePoint> find(Device device, EObject user, EStructuralFeature feature) {
        String name = (String) user.eGet(feature);
        Optional<PointDefinition> definition = definitions(device).of(name);
        if (findings.isIncomplete(device) || !definition.map(findings::isSound).orElse(true)) {
            return Optional.empty();
        }
        Optional<DevicePoint> point = description(device).point(name);
        if (point.isEmpty() && definition.isPresent()) {
            reportIndex(Place.of(user, feature), name, definition.get());
        } else if (point.isEmpty()) {
            reportUnknown(Place.of(user, feature), name, device, user instanceof SetValue);
        }
        return point;
    }

    private void reportIndex(Place place, String name, PointDefinition definition) {
        String stem = definition.getName();
        if (definition.getCount() == null) {
            findings.add(
                    ProblemCode.UNKNOWN_POINT,
                    place,
                    Spelling.quote(stem) + " is a single point; write it without an index",
                    List.of());
            return;
        }
        int first = Definitions.first(definition);
        String all = stem + "[" + first + "]"
                + (definition.getCount() == 1 ? "" : " to " + stem + "[" + (first + definition.getCount() - 1) + "]");
        findings.add(
                ProblemCode.UNKNOWN_POINT,
                place,
                (name.contains("[") ? "there is no " + Spelling.quote(name) : Spelling.quote(name) + " needs an index")
                        + "; use " + all,
                List.of());
    }

    /** A guess keeps the index: another channel is no spelling mistake. */
    private void reportUnknown(Place place, String name, Device device, boolean toSet) {
        Matcher numbered = Pattern.compile("(.*?)_?(\\d+)").matcher(name);
        String stem = DevicePoint.stemOf(name);
        Stream<String> stems = device.getStatements().stream()
                .filter(each -> each instanceof PointDefinition && !(toSet && each instanceof ReadingDefinition))
                .map(each -> ((PointDefinition) each).getName())
                .filter(each -> digits(each).equals(digits(stem)));
        Optional<String> guess = (numbered.matches()
                        ? description(device).point(numbered.group(1) + "[" + numbered.group(2) + "]")
                        : Optional.<DevicePoint>empty())
                .map(DevicePoint::name)
                .or(() -> findings.clearGuess(stem, stems).map(meant -> meant + name.substring(stem.length())));
        findings.add(
                ProblemCode.UNKNOWN_POINT,
                place,
                "the device " + Spelling.quote(device.getName()) + " has no point named " + Spelling.quote(name)
                        + Spelling.guessOr(
                                guess,
                                "its points are in the description in " + findings.whereIs(device, place.element())),
                place.changeTo(guess));
    }

    private static String digits(String name) {
        return name.replaceAll("\\D", "");
    }

    /** The numbers of decimals that a point may have while no file says which. */
    static List<Integer> possiblePlaces(Description description, DevicePoint point) {
        return description
                .decimalsOf(point)
                .map(source -> IntStream.rangeClosed(0, DevicePoint.MOST_DECIMALS)
                        .filter(places ->
                                places < 1L << Math.min(source.encoding().bitCount(), Integer.SIZE)
                                        && source.format()
                                                .literal(source.value(BigInteger.valueOf(places), 0))
                                                .isPresent())
                        .boxed()
                        .toList())
                .filter(places -> !places.isEmpty())
                .orElse(List.of(0));
    }
}
