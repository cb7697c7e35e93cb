package org.boardwright.dsl.validation;

import java.util.List;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.io485.Io485Checks;
import org.boardwright.dsl.checks.ip01.Ip01Checks;
import org.boardwright.dsl.checks.ipc52.Ipc52Checks;
import org.boardwright.dsl.checks.ipc52.PbFunctionChecks;
import org.boardwright.dsl.checks.ipc52.ThermostatChecks;
import org.boardwright.dsl.checks.ipi.IpiChecks;
import org.boardwright.dsl.checks.temp12.Temp12Checks;
import org.boardwright.model.BoardType;

/** Finds a type's hand-written rules. No other file of the language names a family. */
final class FamilyChecks {
    private FamilyChecks() {}

    /** Empty for a type whose specs say all. */
    static List<Checks> of(BoardType type, Findings findings) {
        return switch (type.keyword()) {
            case "ipc52" ->
                List.of(new Ipc52Checks(findings), new ThermostatChecks(findings), new PbFunctionChecks(findings));
            case "temp12" -> List.of(new Temp12Checks(findings));
            case "io485" -> List.of(new Io485Checks(findings));
            case "ipi" -> List.of(new IpiChecks(findings));
            case "ip01" -> List.of(new Ip01Checks(findings));
            default -> List.of();
        };
    }
}
