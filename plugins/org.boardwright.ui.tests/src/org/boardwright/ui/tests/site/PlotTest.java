package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.ui.site.plot.Axis;
import org.boardwright.ui.site.plot.Curve;
import org.junit.jupiter.api.Test;

class PlotTest {

    @Test
    void aFullCurveDropsItsOldestValues() {
        Curve curve = new Curve("flue", Gauge.analog("flue", "°C"), 3);
        for (int second = 0; second < 1000; second++) {
            curve.add(Instant.ofEpochSecond(second), new Sample.Measured(BigDecimal.valueOf(second)));
        }
        assertEquals(
                List.of(997.0, 998.0, 999.0),
                IntStream.range(0, curve.size()).mapToObj(curve::value).toList());
        assertEquals(997_000, curve.time(0));
    }

    @Test
    void ticksAreRoundAndExact() {
        assertEquals(List.of("0.1", "0.2", "0.3", "0.4"), labels(0.1, 0.4));
        assertEquals(List.of("0", "500", "1000"), labels(-20, 1200));
        assertEquals(List.of("19.0", "19.5", "20.0", "20.5", "21.0"), labels(20, 20));
    }

    @Test
    void evenTheSmallestAxisHasTwoNumbers() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double least = random.nextDouble(-1000, 1000);
            Axis axis = Axis.ofValues(least, least + Math.pow(10, random.nextDouble(-3, 4)), 0);
            assertTrue(axis.ticks().size() >= 2, axis::toString);
        }
    }

    private static List<String> labels(double least, double most) {
        return Axis.ofValues(least, most, 4).ticks().stream()
                .map(Axis.Tick::label)
                .toList();
    }
}
