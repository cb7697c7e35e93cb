package org.boardwright.dsl.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.Blocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
    private static final String CARD = """
            ipc52 card on line {
                address 0x82 // by the door

                // Replaced in May.
                channel 8   preheat  TC_K   adjust -1.5°C
                channel 17  spare    voltage
                thermostat 1 follows preheat
                    setpoint 980 °C /* agreed */ hysteresis 8 °C
                    limit 600 °C
            }
            """;

    private static String changed(String text, Consumer<BlockDraft> change) {
        Draft draft = Draft.of(text);
        change.accept(draft.blocks().get(0));
        return draft.text();
    }

    private static String put(String text, String statement) {
        return changed(text, block -> block.put(StatementText.parse(statement)));
    }

    private static String set(int index, Part part, String value) {
        return changed(CARD, block -> block.put(block.statements().get(index).with(part, value)));
    }

    private static String removed(String text, int index) {
        return changed(text, block -> block.remove(block.statements().get(index).key()));
    }

    @Test
    void aNewValueReplacesOnlyItsOwnWord() {
        Draft draft = Draft.of(CARD);
        BlockDraft card = draft.block("CARD").orElseThrow();
        card.put(card.statements().get(1).with(Part.ADJUST, "2 °C"));
        assertThat(draft.replacements()).containsExactly(new Replacement(CARD.indexOf("-1.5"), 4, "2"));
    }

    @Test
    void puttingWhatIsThereChangesNothing() {
        Draft draft = Draft.of(CARD);
        BlockDraft card = draft.blocks().get(0);
        card.statements().forEach(card::put);
        card.setHeading(card.heading());
        assertThat(draft.replacements()).isEmpty();
    }

    @Test
    void partsComeAndGo() {
        assertThat(set(2, Part.IDLE, "idle")).isEqualTo(CARD.replace("voltage", "voltage idle"));
        assertThat(set(1, Part.ADJUST, "")).isEqualTo(CARD.replace("   adjust -1.5°C", ""));
        assertThat(set(1, Part.ADJUST, "7 counts")).isEqualTo(CARD.replace("-1.5°C", "7 counts"));
        assertThat(set(3, Part.LIMIT, "")).isEqualTo(CARD.replace("        limit 600 °C\n", ""));
        assertThat(set(3, Part.SETPOINT, "")).isEqualTo(CARD.replace("setpoint 980 °C ", ""));
        assertThat(set(3, Part.FOLLOWS, "3")).isEqualTo(CARD.replace("follows preheat", "follows 3"));
    }

    @Test
    void aStatementTurnsIntoAnotherOfItsKey() {
        assertThat(put("io485 a { counter up low_filter 5 ms }", "encoder")).isEqualTo("io485 a { encoder }");
        assertThat(put("ip01 a { opto  input  bell }", "opto output bell on"))
                .isEqualTo("ip01 a { opto  output  bell on }");
        assertThat(put("ip01 a { top \"1\" blink }", "top shows b.c decimals 1"))
                .isEqualTo("ip01 a { top shows b.c decimals 1 }");
        assertThat(put("ip01 a { top \"1\" }", "top shows b.c")).isEqualTo("ip01 a { top shows b.c }");
    }

    @Test
    void aNewStatementJoinsItsKindInOrderAndLeavesCommentsWithTheirOwners() {
        assertThat(put(CARD, "channel 9 firing tc_s"))
                .isEqualTo(CARD.replace("°C\n    channel 17", "°C\n    channel 9 firing tc_s\n    channel 17"));
        assertThat(put(CARD, "channel 0 inlet pt100"))
                .isEqualTo(CARD.replace("    // Replaced", "    channel 0 inlet pt100\n    // Replaced"));
        assertThat(put(CARD, "checksum on")).isEqualTo(CARD.replace("door\n", "door\n    checksum on\n"));
    }

    @Test
    void newTextFollowsTheFilesIndentationAndLineEnds() {
        String text = "bus a {}\r\nbus b {\r\n\tbaud 300\r\n}";
        assertThat(put(text, "line rs485")).isEqualTo("bus a {\r\n\tline rs485\r\n}\r\nbus b {\r\n\tbaud 300\r\n}");
        Draft draft = Draft.of(text);
        draft.add(Blocks.text("ipi c on b", List.of("address 1")));
        assertThat(draft.text()).isEqualTo(text + "\r\n\r\nipi c on b {\r\n\taddress 1\r\n}");
        assertThat(put("bus a { baud 300 }", "parity odd")).isEqualTo("bus a { baud 300 parity odd }");
    }

    @Test
    void theFirstSignalOpensAParagraphThatGoesWithIt() {
        String text = "io485 a {\n    address 1\n}\n";
        String added = put(text, "relay 1 pump");
        assertThat(added).isEqualTo("io485 a {\n    address 1\n\n    relay 1 pump\n}\n");
        assertThat(removed(added, 1)).isEqualTo(text);
    }

    @Test
    void aRemovedStatementLeavesItsComments() {
        assertThat(removed(CARD, 0)).isEqualTo(CARD.replace("address 0x82 ", ""));
        assertThat(removed(CARD, 3)).endsWith("voltage\n    /* agreed */\n}\n");
    }

    @Test
    void headingsKeepTheirOrder() {
        String text = "ipc52  a  from t  on b {}";
        assertThat(changed(text, block -> block.setHeading(block.heading().on("c"))))
                .isEqualTo("ipc52  a  from t  on c {}");
        assertThat(changed(
                        text, block -> block.setHeading(block.heading().on("").asTemplate(true))))
                .isEqualTo("template ipc52  a  from t {}");
    }

    @Test
    void blocksLandNearTheirRelatives() {
        Draft draft = Draft.of("// Site\nbus a {}\n\nipi p on a {} // press\n\nbus b {}\n");
        draft.add("ipi q on A {}");
        draft.add("template ipi t {}");
        draft.duplicate(draft.block("b").orElseThrow(), "c");
        draft.remove(draft.block("b").orElseThrow());
        assertThat(draft.text())
                .isEqualTo(
                        "// Site\nbus a {}\n\ntemplate ipi t {}\n\nipi p on a {} // press\n\nipi q on A {}\n\nbus c {}\n");
    }

    @Test
    void aFileOfCommentsTakesABlock() {
        Draft draft = Draft.of("// Site");
        draft.add("bus a {\n}\n").put(StatementText.parse("baud 300"));
        assertThat(draft.text()).isEqualTo("// Site\n\nbus a {\n    baud 300\n}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"two words", "x idle", "x // note", "x } bus y {", "9lives", "\"x\"", "x /*", ""})
    void aValueThatWouldChangeMoreThanItsPartIsRefused(String name) {
        StatementText channel = StatementText.parse("channel 1 x pt100");
        assertThatThrownBy(() -> channel.with(Part.NAME, name)).isInstanceOf(EditException.class);
        assertThat(Syntax.isName(name)).isFalse();
    }

    @Test
    void aRefusedChangeLeavesTheDraftAlone() {
        Draft draft = Draft.of(CARD);
        assertThatThrownBy(() -> draft.blocks().get(0).put(StatementText.parse("relay 1 pump")))
                .isInstanceOf(EditException.class);
        assertThat(draft.text()).isEqualTo(CARD);
    }

    @Test
    void wrongValuesCanBeMendedButBrokenTextIsRefused() {
        assertThat(put("bus a { baud 19.200 }", "baud 19200")).isEqualTo("bus a { baud 19200 }");
        assertThatThrownBy(() -> Draft.of("bus a { baud }"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("syntax error");
    }
}
