package org.boardwright.dsl.checks.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Location;

/** Which settings and outputs of a device have which bits, where they are read and where they are written. */
final class Occupancy {
    record Clash(DevicePoint point, DevicePoint holder, boolean isWriteAt) {}

    private record Claim(DevicePoint point, int mask) {}

    private static final int[] WHOLE = {0xFFFF};

    private final Map<Location, List<Claim>> claims = new HashMap<>();

    /** Takes the bits of one definition's points, up to the first that another point has. */
    Optional<Clash> claim(List<DevicePoint> points) {
        int[] masks = points.get(0).encoding().masks();
        for (DevicePoint point : points) {
            Optional<DevicePoint> holder = point.writeOnly() && point.writeAt().isPresent()
                    ? Optional.empty()
                    : claim(point, point.at(), masks);
            if (holder.isPresent()) {
                return Optional.of(new Clash(point, holder.get(), false));
            }
            holder = point.writeAt()
                    .flatMap(at -> claim(point, at, at.isBit() || point.at().isBit() ? WHOLE : masks));
            if (holder.isPresent()) {
                return Optional.of(new Clash(point, holder.get(), true));
            }
        }
        return Optional.empty();
    }

    List<DevicePoint> holders(Location at) {
        return claims.getOrDefault(at, List.of()).stream().map(Claim::point).toList();
    }

    private Optional<DevicePoint> claim(DevicePoint point, Location start, int[] masks) {
        for (int index = 0; index < masks.length; index++) {
            List<Claim> earlier = claims.computeIfAbsent(start.plus(index), at -> new ArrayList<>(1));
            for (Claim claim : earlier) {
                if ((claim.mask & masks[index]) != 0 && claim.point != point && !areCommands(claim.point, point)) {
                    return Optional.of(claim.point);
                }
            }
            earlier.add(new Claim(point, masks[index]));
        }
        return Optional.empty();
    }

    /** Some controllers take all their commands in one register, which holds none of them. */
    private static boolean areCommands(DevicePoint one, DevicePoint other) {
        return isCommand(one)
                && isCommand(other)
                && one.format().choices().stream().noneMatch(mine -> other.format().choices().stream()
                        .anyMatch(theirs -> theirs.raw().equals(mine.raw())));
    }

    private static boolean isCommand(DevicePoint point) {
        return point.kind() == DevicePoint.Kind.OUTPUT
                && point.writeOnly()
                && !point.format().choices().isEmpty();
    }
}
