package org.boardwright.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.monitor.Poll;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In virtual time, with one poll a second. */
class MovementsTest {
    private static final Movements.Seen NOTHING = new Movements.Seen(Optional.empty(), "");
    private static final BoardConfig BOARD = Plant.site("""
            bus b { port "COM2" line rs485 baud 9600 }
            io485 pumps on b {
                address 1 input 1 full input 2 pulse temperature 1 inlet temperature 2 outlet
                analog_in 1 level current_4_20
            }
            """).boards().get(0);

    private final List<Loop> loops = Loop.of(BOARD, Plant.DRIVERS.of(BOARD.type()));
    private final Movements movements = new Movements(loops);
    private final Map<String, Sample> values = new LinkedHashMap<>(Map.of(
            "full", new Sample.State(false),
            "pulse", new Sample.State(false),
            "inlet", number(20),
            "outlet", number(20),
            "level", new Sample.Missing("probe fault")));
    private Instant now = Instant.EPOCH;

    private static Sample number(double value) {
        return new Sample.Measured(BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP));
    }

    @BeforeEach
    void poll() {
        now = now.plusSeconds(1);
        List<Poll.Live> live = loops.stream()
                .map(loop -> new Poll.Live(Gauge.analog(loop.signal(), loop.unit()), values.get(loop.signal())))
                .toList();
        movements.add(new Poll(BOARD, now, live, Optional.empty(), false));
    }

    private void check(String signal) {
        movements.begin(loops.stream()
                .filter(loop -> loop.signal().equals(signal))
                .findFirst()
                .orElseThrow());
    }

    private void set(String signal, Sample value) {
        values.put(signal, value);
        poll();
    }

    private void follow(String signal, int seconds, IntToDoubleFunction course) {
        for (int second = 1; second <= seconds; second++) {
            set(signal, number(course.applyAsDouble(second)));
        }
    }

    @Test
    void aWarmedProbeShowsOnTheTerminalThatItIsReallyWiredTo() {
        check("inlet");
        follow("outlet", 12, second -> 20 + 0.5 * second);

        assertThat(movements.seen())
                .isEqualTo(new Movements.Seen(Optional.empty(), "outlet on temperature 2 (20.0 °C → 26.0 °C)"));
    }

    @Test
    void aKilnThatHeatsForAnHourHasNotMoved() {
        check("inlet");
        follow("outlet", 3600, second -> 20 + second / 30.0 + second % 2 * 0.4);

        assertThat(movements.seen()).isEqualTo(NOTHING);
    }

    @Test
    void whatGoesBackToRestIsNotHeldAgainstTheNextSignal() {
        check("inlet");
        follow("inlet", 10, second -> 20 + second);
        assertThat(movements.seen().own()).contains("20.0 °C → 30.0 °C");
        check("level");
        set("level", number(12));
        assertThat(movements.seen()).isEqualTo(new Movements.Seen(Optional.of("probe fault → 12.0 mA"), ""));
        check("full");
        set("full", new Sample.State(true));

        check("outlet");
        follow("inlet", 10, second -> 30 - second);
        set("level", new Sample.Missing("probe fault"));
        set("full", new Sample.State(false));
        assertThat(movements.seen()).isEqualTo(NOTHING);

        set("full", new Sample.State(true));
        follow("inlet", 10, second -> 20 + second);
        assertThat(movements.seen().others()).contains("full on input 1 (off → on)", "inlet on temperature 1");
    }

    @Test
    void aShortPulseIsRememberedAndAnInputThatNeverRestsIsLeftOut() {
        for (String signal : List.of("inlet", "outlet", "level", "pulse")) {
            check(signal);
            for (boolean on : List.of(true, false)) {
                set("pulse", new Sample.State(on));
            }
            poll();
            assertThat(movements.seen().others().contains("pulse")).as(signal).isEqualTo(signal.endsWith("let"));
        }
        assertThat(movements.seen().own()).contains("off → on");
    }

    @Test
    void aBoardThatFallsSilentHasNotMoved() {
        check("inlet");
        Poll.Live silent = new Poll.Live(Gauge.analog("outlet", "°C"), new Sample.Missing("no answer"));
        movements.add(new Poll(BOARD, now, List.of(silent), Optional.of("no answer"), false));
        poll();

        assertThat(movements.seen()).isEqualTo(NOTHING);
    }
}
