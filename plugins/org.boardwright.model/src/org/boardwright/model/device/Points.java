package org.boardwright.model.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.model.Names;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.PointRole;
import org.eclipse.jdt.annotation.Nullable;

/** The points of a description, in its order. Of two with one name, which is an error, the first counts. */
public final class Points implements Iterable<DevicePoint> {
    private final List<DevicePoint> all;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<PointRole, DevicePoint> roles = new EnumMap<>(PointRole.class);
    private final Set<String> decimalsPoints = new HashSet<>();

    public Points(List<DevicePoint> points) {
        List<DevicePoint> kept = new ArrayList<>();
        for (DevicePoint point : points) {
            if (indexes.putIfAbsent(Names.fold(point.name()), kept.size()) == null) {
                kept.add(point);
                point.decimals().map(Names::fold).ifPresent(decimalsPoints::add);
                point.role().ifPresent(role -> roles.putIfAbsent(role, point));
            }
        }
        all = List.copyOf(kept);
    }

    public List<DevicePoint> all() {
        return all;
    }

    public Stream<DevicePoint> stream() {
        return all.stream();
    }

    public Optional<DevicePoint> named(@Nullable String name) {
        Integer index = name == null ? null : indexes.get(Names.fold(name));
        return index == null ? Optional.empty() : Optional.of(all.get(index));
    }

    /** Those of one definition, which must have no error. */
    public List<DevicePoint> of(PointDefinition definition) {
        int first = Objects.requireNonNull(
                indexes.get(Names.fold(definition.getName() + Definitions.index(definition, 0))));
        return all.subList(first, first + Definitions.count(definition));
    }

    /** Whether another point takes its decimals from this one. */
    public boolean givesDecimals(DevicePoint point) {
        return decimalsPoints.contains(Names.fold(point.name()));
    }

    public Optional<DevicePoint> withRole(PointRole role) {
        return Optional.ofNullable(roles.get(role));
    }

    /** The order of the description, which is that of writing. */
    public Comparator<DevicePoint> order() {
        return Comparator.comparingInt(point -> indexes.getOrDefault(Names.fold(point.name()), all.size()));
    }

    @Override
    public Iterator<DevicePoint> iterator() {
        return all.iterator();
    }
}
