package org.boardwright.core.compare;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.model.Literals;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.Scaling;
import org.boardwright.model.device.ValueFormat;

/** What a description says, as texts by their labels. Its steps are left out: they count as settings of its boards. */
final class DescriptionFacts {
    private DescriptionFacts() {}

    static Map<String, String> of(Description device) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("description", device.summary());
        facts.put("bauds", device.bauds().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        facts.put("max_read", Integer.toString(device.maxRead()));
        facts.put("holes", Integer.toString(device.holes()));
        facts.put("answer_time", device.answerTime().map(DescriptionFacts::time).orElse(""));
        facts.put("gap", time(device.gap()));
        facts.put("settle", time(device.settle()));
        device.identify()
                .forEach(identity -> facts.put(
                        "identify " + identity.point().name(), identity.value().toString()));
        device.points().forEach(point -> facts.put(label(point.name()), text(point)));
        return facts;
    }

    static String label(String point) {
        return "point " + point;
    }

    /** In the language's words, but with addresses as they are on the wire. */
    private static String text(DevicePoint point) {
        ValueFormat format = point.format();
        Scaling scaling = format.scaling();
        return Stream.of(
                        point.kind().keyword() + " " + place(point.at()),
                        point.encoding().toString(),
                        scaling.factor().equals(BigDecimal.ONE) ? "" : "factor " + Literals.number(scaling.factor()),
                        scaling.offset().signum() == 0 ? "" : "offset " + Literals.number(scaling.offset()),
                        point.decimals().map(name -> "decimals " + name).orElse(""),
                        quoted("unit", point.unit()),
                        format.range().map(range -> "range " + range).orElse(""),
                        codes("choices", format.isOnOff() ? List.of() : format.choices()),
                        codes("faults", format.faults()),
                        point.defaultValue().map(value -> "default " + value).orElse(""),
                        point.writeAt().map(at -> "write_at " + place(at)).orElse(""),
                        point.writeOnly() ? "write_only" : "",
                        point.role().map(role -> "role " + role).orElse(""),
                        point.restart() ? "restart" : "",
                        quoted("group", point.group()),
                        quoted("description", point.help()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String place(Location at) {
        return at.table() + " " + at.address();
    }

    private static String quoted(String keyword, String text) {
        return text.isEmpty() ? "" : keyword + " " + Literals.quoted(text);
    }

    private static String codes(String keyword, List<Code> codes) {
        return codes.isEmpty()
                ? ""
                : codes.stream()
                        .sorted(Comparator.comparing(Code::raw))
                        .map(code -> code.literal() + " = " + code.raw())
                        .collect(Collectors.joining(" ", keyword + " { ", " }"));
    }

    private static String time(Duration time) {
        return time.toMillis() + " ms";
    }
}
