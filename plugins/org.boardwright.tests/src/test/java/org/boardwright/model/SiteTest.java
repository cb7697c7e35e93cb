package org.boardwright.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.dsl.Texts;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Type;
import org.junit.jupiter.api.Test;

class SiteTest {
    private final Site site = Texts.project("""
            bus water {
                port "COM3" line rs485 baud 9600 length 12.5 m direction rts echo on timeout 40 ms
                converter ilph pairs 2 termination none
            }
            bus panel { port "COM4" }
            bus spare { port "COM5" }
            template io485 base { watchdog 5 s relay 1 old on relay 2 kept counter up }
            template io485 middle from base { watchdog 9 s address 3 }
            io485 pumps on water from middle { relay 1 fresh encoder }
            ip01 door on panel { }
            """).site().orElseThrow();

    @Test
    void aStatementReplacesTheWholeInheritedOneOfItsKey() {
        Configuration pumps = site.board("pumps").orElseThrow().stated();
        assertThat(pumps.all(Relay.class))
                .extracting(Relay::getName, Relay::isSetState, pumps::inherits)
                .containsExactly(tuple("fresh", false, false), tuple("kept", false, true));
        assertThat(pumps.measure(Watchdog.class)).contains(BigDecimal.valueOf(9));
        assertThat(pumps.all(PulseInput.class)).singleElement().isInstanceOf(Encoder.class);
        assertThat(pumps.signal("KEPT")).isEqualTo(pumps.find(Relay.class, 2));
        assertThat(pumps.signal("old")).isEmpty();
    }

    @Test
    void mergingEndsOnACycle() {
        Block first = Texts.project("template ipi a from b { } template ipi b from a { address 1 }")
                .blocks()
                .get(0);
        assertThat(Configuration.lineage(first)).extracting(Block::getName).containsExactly("a", "b");
    }

    @Test
    void busesHaveTheirDefaultsAndOnlyCountWithABoard() {
        assertThat(site.buses())
                .containsExactly(
                        new BusConfig(
                                "water",
                                "COM3",
                                LineType.RS485,
                                9600,
                                ParityKind.NONE,
                                Optional.of(new BigDecimal("12.5")),
                                true,
                                true,
                                Duration.ofMillis(40),
                                Optional.of(new BusConfig.Ilph(2, OptionalInt.empty()))),
                        new BusConfig(
                                "panel",
                                "COM4",
                                LineType.RS232,
                                4800,
                                ParityKind.NONE,
                                Optional.empty(),
                                false,
                                false,
                                Duration.ZERO,
                                Optional.empty()));
    }

    @Test
    void aBusIsReadBackFromItsText() {
        BusConfig water = site.buses().get(0);
        assertThat(Texts.project(water.text(), "io485 x on water { address 1 }")
                        .site()
                        .orElseThrow()
                        .buses())
                .containsExactly(water);
    }

    @Test
    void aBusOfAnyLengthIsReadBackFromItsText() {
        BusConfig bus = Texts.project("bus b { port \"COM1\" length 3.0480 m } ip01 x on b { }")
                .site()
                .orElseThrow()
                .buses()
                .get(0);
        assertThat(Texts.project(bus.text()).problems()).isEmpty();
    }

    @Test
    void portsAreOverriddenByBus() {
        assertThat(site.withPorts(Map.of("WATER", "COM9")).buses())
                .extracting(BusConfig::port)
                .containsExactly("COM9", "COM4");
    }

    @Test
    void aBoardWithoutAFileHasJustItsAddress() {
        BusConfig bus = BusConfig.plain("found", "COM1", Io485Type.TYPE, 9600, ParityKind.NONE);
        assertThat(bus.line()).isEqualTo(LineType.RS485);
        assertThat(BoardConfig.plain("x", Io485Type.TYPE, bus, OptionalInt.of(7))
                        .address())
                .isEqualTo(7);
    }
}
