package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Small projects made from text. */
public final class Texts {
    /** Ends a pattern that must not match inside a quoted text. */
    public static final String OUTSIDE_QUOTES = "(?=(?:[^\"\\n]*\"[^\"\\n]*\")*[^\"\\n]*(?:\\n|$))";

    static final Path ROOT = Path.of(System.getProperty("boardwright.root"));
    static final Path EXAMPLE = ROOT.resolve("examples/brickworks");

    static final String DEVICE = """
            device d {
                identify kind is 7
                reading temperature input 0 s16 factor 0.1 unit "°C" count 8
                reading model input 16 text 2
                setting kind holding 0
                setting sensor holding 1 choices { tc_k = 0 pt100 = 12 "4-20 mA" = 20 current_loop = 21 }
                setting point holding 2 range 0 to 1
                setting setpoint holding 3 s16 decimals point unit "°C"
                setting band holding 4 factor 0.1 unit "°C" range 0.1 to 999.9
                setting gain holding 5 factor 0.001
                setting limit holding 6 f32 unit "mW"
                setting label holding 8 text 2
                setting flow holding 10 unit "m/s" faults { broken = 9999 }
                setting correction holding 16 s16 factor 0.5 unit "K" count 8
                setting slave holding 32 role address
                setting digits holding 33
                setting scaled holding 34 decimals digits
                setting delay holding 35 unit "s"
                setting soak holding 36 unit "min"
                output reset coil 0 write_only
                output run coil 1
            }
            """;

    private Texts() {}

    /** Like {@link #board}, for a board of {@link #DEVICE}. */
    public static String described(String statements) {
        return board("modbus", "device d\n    " + statements) + DEVICE;
    }

    public static Project project(String... files) {
        return Project.of(IntStream.range(0, files.length)
                .mapToObj(index -> SourceFile.of(Path.of("site", (char) ('a' + index) + ".boards"), files[index]))
                .toList());
    }

    /** A valid bus, and on it a board named x with an address and these statements. */
    public static String board(String family, String statements) {
        String line = family.equals("temp12") || family.equals("ip01") ? "" : " line rs485 baud 9600";
        String address = line.isEmpty() ? "" : family.equals("ipc52") ? "    address 130\n" : "    address 1\n";
        return "bus b { port \"COM1\"" + line + " }\n" + family + " x on b {\n" + address + "    " + statements
                + "\n}\n";
    }

    public static Configuration stated(String family, String statements) {
        Project project = project(board(family, statements));
        assertThat(project.problems()).isEmpty();
        return project.site().orElseThrow().boards().get(0).stated();
    }

    /** Every value of every board, to compare two projects by. */
    static List<String> meaning(Project project) {
        assertThat(project.problems()).isEmpty();
        List<String> values = new ArrayList<>();
        for (BoardConfig board : project.site().orElseThrow().boards()) {
            values.add(board.name() + " " + board.bus());
            board.stated().statements().forEach(statement -> describe(statement, values));
        }
        return values;
    }

    private static void describe(EObject element, List<String> values) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            values.add(element.eClass().getName() + "." + attribute.getName() + "="
                    + (element.eIsSet(attribute) ? element.eGet(attribute) : "unset"));
        }
        element.eContents().forEach(child -> describe(child, values));
    }
}
