package org.boardwright.core.driver;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The other steps by hand that a step builds on. When one of them changes, comes or goes, the step must be done again,
 * although its own value is the same.
 *
 * @param keyStarts how their keys begin
 * @param wires their values, by key
 */
public record Prerequisites(List<String> keyStarts, Map<String, String> wires) {
    public static final Prerequisites NONE = new Prerequisites(List.of(), Map.of());

    public static Prerequisites among(List<Setting> steps, List<String> keyStarts) {
        return select(steps.stream().collect(Collectors.toMap(Setting::key, Setting::value)), keyStarts);
    }

    /** Whether exactly these steps, with these values, are among the ones given. */
    boolean match(Map<String, Value> steps) {
        return equals(select(steps, keyStarts));
    }

    /** Sign-offs store it, so it never changes form. */
    String digest() {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(wires).forEach((key, wire) -> text.append(key + "=" + wire.length() + ":" + wire + "\n"));
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static Prerequisites select(Map<String, Value> steps, List<String> keyStarts) {
        return new Prerequisites(
                keyStarts,
                steps.entrySet().stream()
                        .filter(step -> keyStarts.stream().anyMatch(step.getKey()::startsWith))
                        .collect(Collectors.toUnmodifiableMap(
                                Map.Entry::getKey, step -> step.getValue().wire())));
    }
}
