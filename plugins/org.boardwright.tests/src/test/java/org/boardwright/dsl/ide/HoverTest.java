package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.ide.hover.Hover;
import org.boardwright.dsl.ide.lookup.Meanings;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Choice;
import org.boardwright.model.HoverFacts.Fact;
import org.boardwright.model.SiteSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoverTest {
    /** The bytes are worked out by hand: 450 °C is 842.0 °F, and 8420 is 20E4. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            setpoint 4|50 => Set-point on the wire => 842 °F (bytes 00 20 E4)
            hysteresis 5 °|C => Hysteresis on the wire => 9 °F (bytes 00 00 5A)
            adjust -1|.5 => Adjustment on the wire => -2.7 °F (bytes 01 00 1B)
            thermostat |1 => Connector => CN3, line PB1
            thermostat |1 => Range => -50 to 1767 °C
            in|let pt100 => Connector => CN2, channels 0 to 7: resistance thermometers
            inlet pt|100 => Range => -70 to 400 °C
            preheat tc_|k => Type on the wire => 4 (byte 04)
            follows pre|heat => Connector => CN1, channels 8 to 15: thermocouples and millivolts
            dra|ught => Range => 4 to 20 mA, or 1638 to 8191 counts
            logger |60 => On the wire => 5 (byte 05)
            address 0x8|2 => On the wire => 130 (byte 82)
            addr|ess 1 => On the wire => 101 (byte 65)
            inverter 6|.5 => On the wire => 166 of 255
            relay |2 => On the wire => bit 1 of the relays' byte
            i0|5 => On the wire => bit 5 of word 2, bit address 37
            humi|dity => Range => 0 to 100 %
            la|mp output => On the wire => '1' as character 3 of a request with outputs
            ve|nt => On while => chamber is above 90
            diff |1 => Value => C0 (chamber) minus C1 (hall)
            dryer.cham|ber => Range => -55 to 125 °C
            "85|.0" => Digits => [ ][8][5.][0]
            baud |19200 => The IPC 52 takes => 1200, 2400, 4800, 9600 or 19200
            on kil|ns => Boards => kiln1, kiln2
            from kiln_|card => Used by => kiln1, kiln2
            kil|n2 => DSW2 in RUN mode => 1 OFF, 2 OFF, 3 ON, 4 OFF, 5 OFF, 6 OFF, 7 ON, 8 OFF
            tc_k adj|ust => Replaces => channel 8 preheat tc_k, in kiln_card
            """)
    void statesTheFact(String place, String label, String value) {
        assertThat(Editor.inExample(place).hover().facts()).contains(new Fact(label, value));
    }

    @Test
    void theSameKeywordIsExplainedByItsStatement() {
        assertThat(Editor.inExample("un|it celsius").hover().description()).contains("temperature readings");
        assertThat(Editor.inExample("un|it \"%\"").hover().description()).contains("after scaling");
        assertThat(Editor.inExample("pumps o|n").hover().description()).contains("bus");
    }

    @Test
    void aNameThatIsAKeywordIsExplainedAsAName() {
        Hover hover = Editor.of("ipc52 k { channel 0 ra|mp pt100 }").hover();
        assertThat(hover.title()).isEqualTo("ramp: a signal of k");
        assertThat(List.of(hover.offset(), hover.length())).containsExactly(20, 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "thermostat 0 setpoint 9|0000 °C",
                "thermostat 0 setpoint 4|50",
                "thermostat 0 setpoint 1,2|00 °C",
                "logger 6|5 s",
                "logger 6|0 ms",
                "address 3|00",
                "channel 0 a p|t10"
            })
    void aValueThatCannotBeSentGetsNoBytes(String statement) {
        assertThat(Editor.of("ipc52 k { " + statement + " }").hover().facts())
                .noneMatch(fact -> fact.label().contains("wire"));
    }

    @Test
    void commentsAndSpaceHaveNoHover() {
        for (String place : List.of("This pro|be", " |   address 129")) {
            Editor editor = Editor.inExample(place);
            assertThat(editor.assistant().hover(editor.caret())).isEmpty();
        }
    }

    @Test
    void everyKeywordHasAMeaning() {
        List<Keyword> keywords = GrammarUtil.allParserRules(
                        Language.get(IGrammarAccess.class).getGrammar())
                .stream()
                .filter(GrammarUtil::isEObjectRule)
                .flatMap(rule -> GrammarUtil.containedKeywords(rule).stream())
                .filter(keyword -> keyword.getValue().length() > 1)
                .toList();
        assertThat(keywords).isNotEmpty().allSatisfy(keyword -> assertThat(meaning(keyword))
                .as(keyword.getValue())
                .endsWith("."));
    }

    @Test
    void everyChoiceHasAMeaning() {
        List<EEnum> types = BoardsPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EEnum
                        && !Set.of("Unit", "PinId", "Glyph").contains(type.getName()))
                .map(EEnum.class::cast)
                .toList();
        assertThat(types).isNotEmpty().allSatisfy(type -> assertThat(specs().flatMap(spec -> spec.values().stream())
                        .filter(value -> value.feature().getEType() == type
                                || value.feature().getEType() instanceof EClass part
                                        && part.getEAttributes().stream().anyMatch(inner -> inner.getEType() == type))
                        .flatMap(value -> value.choices().stream())
                        .filter(choice -> !choice.help().isEmpty())
                        .map(Choice::word))
                .as(type.getName())
                .containsAll(type.getELiterals().stream()
                        .map(EEnumLiteral::getLiteral)
                        .toList()));
    }

    private static String meaning(Keyword keyword) {
        EClass owner = (EClass) GrammarUtil.containingRule(keyword).getType().getClassifier();
        if (BoardsPackage.Literals.BLOCK.isSuperTypeOf(owner)) {
            return Meanings.inHeading(keyword.getValue(), Catalogue.BUILT_IN);
        }
        StatementSpec statement = specs().filter(spec -> owner.isSuperTypeOf(spec.kind())
                        || spec.kind().getEAllContainments().stream()
                                .anyMatch(part -> part.getEReferenceType().isSuperTypeOf(owner))
                        || spec.values().stream()
                                .anyMatch(value -> value.feature().getEType() == owner))
                .findFirst()
                .orElseThrow();
        return Meanings.inStatement(keyword.getValue(), statement);
    }

    private static Stream<StatementSpec> specs() {
        return Stream.concat(
                        Stream.of(BusSpecs.ALL, SiteSpecs.ALL, DeviceSpecs.ALL),
                        Catalogue.FAMILIES.stream().map(BoardType::spec))
                .flatMap(block -> block.statements().stream());
    }
}
