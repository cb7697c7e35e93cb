package org.boardwright.dsl.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.boardwright.dsl.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceDraftTest {
    private static final String DEVICE = """
            device d {
                before { write holding 9 1 } // unlock
                setting mode holding 1 choices { heat = 0 cool = 1 } group "Control"
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "numbering one",
                "bauds 9600 19200",
                "answer_time 20 ms",
                "identify mode is heat",
                "after { write coil 2 on no_reply wait 5 ms }",
                "by_hand jumper \"Close it.\"",
                "reading t input 1 s16 factor 0.1 unit \"°C\" faults { open = 0x8000 } count 8 step 2 first 0",
                "setting label holding 2 text 4 swap_bytes write_at holding 20 restart description \"A label\"",
                "output run coil 1 write_only"
            })
    void aStatementOfADeviceIsAddedAndRemoved(String text) {
        Draft draft = Draft.of(DEVICE);
        BlockDraft device = draft.device("d").orElseThrow();
        StatementText statement = StatementText.parse(text);
        device.put(statement);
        assertThat(draft.text()).contains("\n    " + text + "\n", "// unlock");
        assertThat(Texts.project(draft.text()).problems()).isEmpty();
        device.remove(statement.key());
        assertThat(draft.text().replace("\n\n", "\n")).isEqualTo(DEVICE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | AT        | holding 0x10              | holding 1           | holding 0x10
            1 | TYPE      | s16                       | holding 1           | holding 1 s16
            1 | CHOICES   | { heat = 0 cool = 2 }     | cool = 1            | cool = 2
            1 | CHOICES   | ''                        | ' choices { heat = 0 cool = 1 }' | ''
            1 | LOW_FIRST | low_first                 | group               | low_first group
            1 | GROUP     | "Loop"                    | Control             | Loop
            0 | STEPS     | { write holding 9 1 wait 1 ms } | 9 1           | 9 1 wait 1 ms
            """)
    void aPartChangesAndNothingElse(int index, Part part, String value, String old, String wanted) {
        Draft draft = Draft.of(DEVICE);
        BlockDraft device = draft.device("d").orElseThrow();
        device.put(device.statements().get(index).with(part, value));
        assertThat(draft.text()).isEqualTo(DEVICE.replace(old, wanted));
    }

    @Test
    void aBoardIsAddedSetAndRemovedBesideADeviceOfItsName() {
        String before = "bus b { port \"COM1\" baud 9600 }\n\n" + DEVICE;
        Draft draft = Draft.of(before);
        BlockDraft board = draft.add("modbus d on b {\n    device d\n    address 1\n}\n");
        board.put(StatementText.parse("set mode heat"));
        board.put(StatementText.parse("set MODE cool"));
        board.setHeading(board.heading().tagged("=A1+K1"));
        assertThat(draft.block("d")).containsSame(board);
        assertThat(draft.text())
                .contains("modbus d on b tag \"=A1+K1\" {", "set MODE cool")
                .doesNotContain("set mode");
        assertThat(Texts.project(draft.text()).problems()).isEmpty();
        draft.remove(board);
        assertThat(draft.text()).isEqualTo(before);
    }

    @Test
    void aSetIsKeyedByItsIndexAndKeepsItsUnit() {
        Draft draft = Draft.of("modbus x on b {\n    set limit[1] 5 \"m/s\"\n    set limit[2] 6 °C\n}\n");
        BlockDraft board = draft.blocks().get(0);
        board.put(board.statements().get(1).with(Part.VALUE, "-7.5 °C"));
        board.put(StatementText.parse("set limit[0x1] 4 \"m/s\""));
        assertThat(board.statements())
                .extracting(StatementText::toString)
                .containsExactly("set limit[0x1] 4 \"m/s\"", "set limit[2] -7.5 °C");
    }
}
