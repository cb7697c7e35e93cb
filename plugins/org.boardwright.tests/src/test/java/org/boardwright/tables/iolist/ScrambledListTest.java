package org.boardwright.tables.iolist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.tables.TableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stands in a cell, a list is either refused by its row, or imported so that a second import changes nothing. */
class ScrambledListTest {
    private static final int CASES = 150;
    private static final List<String> ODD_CELLS = List.of(
            "",
            "-",
            "0",
            "-1",
            "99999999999",
            "1e99",
            "0.125",
            "on",
            "idle",
            "bus",
            "}",
            "//",
            "\\",
            "'=1",
            "☃",
            "ẞİ",
            "\u2160",
            "opto",
            "pb 1",
            "output 1",
            "diff 4",
            "i77",
            "C5",
            "type J",
            "off",
            "5 °F",
            "x high",
            "hall low",
            "kiln_card",
            "water");

    @TempDir
    Path folder;

    @Test
    void aListIsRefusedByRowOrSettles() throws Exception {
        Lists lists = new Lists(folder).withExample();
        List<String> lines = lists.export(false).lines().toList();
        Random random = new Random(6);
        Project example = Project.load(folder);
        int imported = 0;
        for (int run = 0; run < CASES; run++) {
            String[] cells = someRow(lines, random);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int column = random.nextInt(cells.length);
                cells[column] = random.nextBoolean()
                        ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size()))
                        : someRow(lines, random)[column];
            }
            String list = lines.get(0) + "\n" + String.join(",", cells);
            Imported result;
            try {
                result = lists.prepare(list, example);
            } catch (TableException refused) {
                assertThat(refused.getMessage().lines())
                        .as(list)
                        .allMatch(line -> line.startsWith("list, row 2: error: "));
                continue;
            }
            imported++;
            Project changed = example;
            for (SourceFile file : result.files()) {
                changed = changed.with(SourceFile.decode(file.path(), file.bytes()));
            }
            assertThat(lists.prepare(list, changed).changes()).as(list).isEmpty();
        }
        assertThat(imported).isBetween(CASES / 10, CASES - CASES / 10);
    }

    private static String[] someRow(List<String> lines, Random random) {
        return lines.get(1 + random.nextInt(lines.size() - 1)).split(",", -1);
    }
}
