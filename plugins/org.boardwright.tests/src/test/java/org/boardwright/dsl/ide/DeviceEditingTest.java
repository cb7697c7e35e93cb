package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.hover.Hover;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.ide.view.Highlight;
import org.boardwright.dsl.ide.view.OutlineItem;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.model.HoverFacts.Fact;
import org.boardwright.model.elements.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editing services in the blocks of described devices. */
class DeviceEditingTest {
    private static final Path GLAZING = Path.of(System.getProperty("boardwright.root"), "examples", "glazing");
    private static final String DEVICES = read("devices.boards");
    private static final String BOARDS = read("glazing.boards");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            modbus a { | }                                           ; device address
            modbus a { device | }                                    ; pid48 probe8
            modbus a {~device pid48~|~}                              ; address set signal
            modbus a {~device pid48~set al|~}                        ; alarm_mode alarm_latch alarm_limit
            modbus a from glaze_kiln { set s| }                      ; setpoint sensor
            modbus a { device probe8 set relay[1] on set relay[| }   ; relay[2]
            modbus a { device probe8 set relay[|2] on }              ; relay[1] relay[2]
            modbus a { device probe8 set relay[2] | }                ; off on
            modbus a { device pid48 set alarm_mode | }               ; off high low
            modbus a { device pid48 set sensor "4| }                 ; "4-20 mA"
            modbus a { device pid48 set band 12 | }                  ; °C
            modbus a { device pid48 signal te| }                     ; temperature
            modbus a { device pid48 signal power p factor 2 | }      ; offset unit tag description
            device d { numbering | }                                 ; zero one modicon
            device d { bauds 1200 2400 4800 9600 19200 38400 | }     ; 57600 115200
            device d { gap 5 | }                                     ; ms
            device d {~reading a input 1 faults { x = 1 }~se|~}      ; settle setting
            device d { reading a | }                                 ; holding input coil discrete
            device d { reading a input 0 f| }                        ; f32 f64 factor faults first
            device d { reading a coil 0 u| }                         ; unit
            device d { reading a input 0 w| }                        ; write_with
            device d { setting a input 0 write_at | }                ; holding coil
            device d { setting a holding 0 role | }                  ; address baud parity
            device d { setting a holding 0 choices { x = 1 } gr| }   ; group
            device d { setting a holding 0 choices { output = 1 y = 2 } default | } ; output y
            device d { setting p holding 0 reading t input 0 decimals | } ; p
            device d { reading m input 0 text 2 identify | }         ; m
            device d { after { write holding 1 1 | } }               ; no_reply write wait
            device d {~after {~write |~}~}                           ; holding coil
            device d {~after { wait 5 |~reading a input 0~}          ; ms
            device d { after { wait 5 ms } }~modbus a { device | }   ; d pid48 probe8
            """)
    void completionOffersWhatFits(String marked, String labels) {
        assertThat(Editor.of(marked.replace('~', '\n'), DEVICES, BOARDS).labels())
                .containsExactlyInAnyOrder(labels.startsWith("\"") ? new String[] {labels} : labels.split(" "));
    }

    @Test
    void everySnippetIsValid() {
        for (String start : List.of("mod|", "dev|")) {
            Editor editor = Editor.of(start, DEVICES, BOARDS);
            assertThat(editor.proposals())
                    .filteredOn(proposal -> proposal.kind() == Proposal.Kind.SNIPPET)
                    .isNotEmpty()
                    .allSatisfy(snippet -> assertThat(
                                    editor.accept(snippet).project().problems())
                            .isEmpty());
        }
    }

    @Test
    void aHoverGivesAddressRangeUnitAndHelp() {
        Hover band = inBoards("set ba|nd").hover();
        assertThat(band.title()).isEqualTo("band: setting of pid48");
        assertThat(band.facts())
                .contains(
                        new Fact("Address", "holding 33 (0x0021)"),
                        new Fact("Range", "0.1 to 999.9 °C, in steps of 0.1"),
                        new Fact("Unit", "°C"));
        assertThat(inBoards("set po|int").hover().description()).isEqualTo("Digits after the decimal point");
        assertThat(inBoards("set corr|ection[2]").hover().facts()).contains(new Fact("Address", "holding 9 (0x0009)"));
        assertThat(inBoards("correction[2] -0|.5").hover().facts()).contains(new Fact("On the wire", "0xFFFB"));
        assertThat(inBoards("alarm_limit 11|20").hover().facts()).contains(new Fact("On the wire", "0x0000 0x448C"));
        assertThat(inDevices("output re|lay").hover().facts()).contains(new Fact("Repeats", "relay[1] to relay[2]"));
        assertThat(inBoards("device pro|be8").hover().facts())
                .contains(new Fact("Readings", "8"), new Fact("Used by", "room"));
    }

    @Test
    void everyWordOfTheExampleIsExplained() {
        Project project = Editor.of(DEVICES, BOARDS).project();
        for (ParsedFile file : project.files()) {
            assertThat(Word.allOf(file.model()))
                    .filteredOn(word -> word.role() != Word.Role.SIGN
                            && word.role() != Word.Role.BLOCK_NAME
                            && !(word.owner() instanceof Block))
                    .allSatisfy(word -> assertThat(new Assistant(project, file.path())
                                    .hover(word.offset())
                                    .orElseThrow()
                                    .description())
                            .isNotBlank());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            set po|int            ; 4
            signal temp|erature[2] ; 3
            signal temp|erature c ; 2
            set rel|ay            ; 3
            device pi|d48         ; 2
            cham|ber              ; 1
            """)
    void aRenameReachesEveryMentionAndNoOther(String marked, int mentions) {
        Editor editor = inBoards(marked);
        Project renamed =
                editor.apply(((Renaming.Done) editor.assistant().rename(editor.caret(), "fresh")).replacements());

        assertThat(renamed.problems()).isEmpty();
        assertThat(renamed.files().stream()
                        .mapToInt(file -> file.source().text().split("fresh", -1).length - 1)
                        .sum())
                .isEqualTo(mentions);
    }

    @Test
    void aNameIsRefusedOnlyWithinItsOwnKind() {
        Editor point = inDevices("identify mo|del");
        assertThat(point.assistant().rename(point.caret(), "Power"))
                .isEqualTo(new Renaming.Refused("pid48 already has a point named 'power'."));
        Editor device = inBoards("device pi|d48");
        assertThat(device.assistant().rename(device.caret(), "probe8")).isInstanceOf(Renaming.Refused.class);
        assertThat(device.assistant().rename(device.caret(), "kiln_a")).isInstanceOf(Renaming.Done.class);
    }

    @Test
    void theFormatterLeavesTheExampleAndTheLibraryAsTheyAre() {
        Stream.concat(
                        Stream.of(DEVICES, BOARDS),
                        Stream.of(LibraryDevice.values()).map(LibraryDevice::text))
                .forEach(text -> assertThat(formatted(text)).isEqualTo(text));
    }

    @Test
    void theFormatterKeepsTheLinesAndTheCommentsOfAList() {
        String tidy = """
                device d {
                    setting a holding 0 choices { // modes
                        off = 0 low = 1
                        // not before 2020
                        "4-20 mA" = 0x14
                    } unit "m3/h" count 2
                    after { write holding 1 1 wait 5 ms }
                }

                template modbus t {
                    device d
                    set a[1] 1 °C
                    set a[2] 1 S
                }
                """;

        assertThat(formatted("""
                device d{SETTING a HOLDING 0 choices{ // modes
                off=0   low=1
                  // not before 2020
                "4-20 mA"=0x14

                }
                unit "m3/h" count 2 after{write holding 1 1 wait 5ms}}
                template modbus t{device d set a [ 1 ] 1° C set a[2] 1 S}""")).isEqualTo(tidy);
        assertThat(formatted(tidy)).isEqualTo(tidy);
        assertThat(Editor.of(tidy).assistant().folds())
                .filteredOn(fold -> !fold.comment())
                .hasSize(3);
    }

    @Test
    void theOutlineAndTheColoursKnowPoints() {
        OutlineItem probe = Editor.of(DEVICES).assistant().outline().get(1);
        assertThat(probe.kind()).isEqualTo(OutlineItem.Kind.DEVICE);
        assertThat(probe.children())
                .last()
                .extracting(OutlineItem::name, OutlineItem::detail)
                .containsExactly("relay", "output coil 1 count 2");
        assertThat(Editor.of(BOARDS).assistant().outline().get(4).children())
                .extracting(OutlineItem::name)
                .contains("set correction[2]", "bench");
        Editor point = inBoards("set |setpoint");
        assertThat(point.assistant().highlights())
                .contains(new Highlight(point.caret(), "setpoint".length(), Highlight.Style.SIGNAL_NAME));
    }

    private static String formatted(String text) {
        Editor editor = Editor.of(text);
        return editor.project()
                .files()
                .get(0)
                .source()
                .apply(editor.assistant().format().orElseThrow())
                .text();
    }

    private static Editor inBoards(String marked) {
        return Editor.of(mark(BOARDS, marked), DEVICES);
    }

    private static Editor inDevices(String marked) {
        return Editor.of(mark(DEVICES, marked), BOARDS);
    }

    private static String mark(String text, String marked) {
        int caret = text.indexOf(marked.replace("|", "")) + marked.indexOf('|');
        return text.substring(0, caret) + "|" + text.substring(caret);
    }

    private static String read(String name) {
        try {
            return Files.readString(GLAZING.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
