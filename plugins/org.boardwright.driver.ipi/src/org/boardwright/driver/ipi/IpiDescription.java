package org.boardwright.driver.ipi;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.ipi.IpiPoint;

/** An iPi's state as statements, for imports and backups. */
final class IpiDescription {
    private IpiDescription() {}

    /** The memory must hold every fitted module. */
    static List<String> of(BoardConfig board, IpiMemory memory) {
        List<IpiModule> fitted = IpiModule.all().stream().filter(memory::has).toList();
        List<String> lines = new ArrayList<>();
        lines.add("// The iPi does not reveal its answer time or its program, which may drive any of these outputs.");
        lines.add("address " + board.address());
        fitted.stream()
                .filter(IpiModule::isExtension)
                .collect(Collectors.groupingBy(
                        IpiModule::side,
                        TreeMap::new,
                        Collectors.mapping(module -> " " + module.number(), Collectors.joining())))
                .forEach((side, numbers) -> lines.add(side + "_modules" + numbers));
        IpiLayout layout = new IpiLayout(board.stated());
        for (IpiModule module : fitted) {
            lines.add("");
            for (IpiPoint point : module.points()) {
                String name = SignalNames.of(
                        layout.at(point), board.stated(), module.side() + "_" + point.module() + point.bit());
                String state = point.output()
                        ? " " + Literals.onOff(memory.state(point).orElseThrow())
                        : "";
                lines.add(module.side() + " " + point + " " + name + state);
            }
        }
        return lines;
    }
}
