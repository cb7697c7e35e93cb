package org.boardwright.driver.ipi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.core.driver.Table;
import org.boardwright.model.elements.Point;
import org.boardwright.model.ipi.IpiPoint;

/** Where a supervisor finds the iPi's signals. Jbus masters count as the wire does; Modbus masters count from 1. */
final class RegisterMap {
    private RegisterMap() {}

    static List<Table> of(IpiLayout layout) {
        List<List<String>> words = new ArrayList<>();
        words.add(row("status", "", IpiLayout.STATUS_WORD, true));
        for (IpiModule module : layout.modules()) {
            List<IpiPoint> points = module.points();
            words.add(row(
                    module.title(),
                    points.get(0) + " to " + points.get(points.size() - 1),
                    module.word(),
                    module.output()));
        }
        List<List<String>> bits = new ArrayList<>();
        for (Point point : layout.points()) {
            IpiPoint place = IpiLayout.place(point);
            bits.add(row(point.getName(), place.toString(), place.bitAddress(), place.output()));
        }
        return Stream.of(
                        new Table(
                                "Register map: words", List.of("Word", "Terminals", "Modbus", "Jbus", "Access"), words),
                        new Table(
                                "Register map: bits", List.of("Signal", "Terminal", "Modbus", "Jbus", "Access"), bits))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static List<String> row(String name, String terminals, int address, boolean writable) {
        return List.of(
                name,
                terminals,
                Integer.toString(address + 1),
                Integer.toString(address),
                writable ? "read, write" : "read");
    }
}
