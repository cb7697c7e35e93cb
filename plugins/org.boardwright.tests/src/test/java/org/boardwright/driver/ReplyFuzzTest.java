package org.boardwright.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Simulator;
import org.boardwright.dsl.Texts;
import org.boardwright.link.LinkException;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.model.ip01.Ip01Type;
import org.boardwright.model.ipi.IpiType;
import org.boardwright.model.temp12.Temp12Type;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Feeds each driver's reply decoder with arbitrary bytes. With {@code JAZZER_FUZZ=1} Jazzer searches, one target for
 * each run; otherwise they stay off, since its agent would slow every other test. The seeded test damages real replies.
 */
class ReplyFuzzTest {
    private static final int SEEDED_CASES = 1500;
    private static final Map<BoardType, BoardConfig> BOARDS = Stream.of(
                    Texts.board(
                            "temp12",
                            "pin B0 a alarm when d low pin B1 o output on label \"LAMP\" pin C0 t ds18b20 pin C1 u ds18b20 pin C4 v adc diff 1 d low 3"),
                    Texts.board(
                            "io485", "counter up relay 1 r on input 2 i temperature 1 t analog_in 2 a current_4_20"),
                    Texts.board("ipi", "input_modules 0 input i05 i output o80 o on"),
                    Texts.board("ip01", "dots fixed 3 top \"12.5\" opto output o on input 5 i"))
            .map(Rig::board)
            .collect(Collectors.toMap(BoardConfig::type, board -> board));

    @MethodSource("seeds")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    @FuzzTest(maxDuration = "1m")
    void temp12(byte[] replies) {
        converse(Temp12Type.TYPE, replies);
    }

    @MethodSource("seeds")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    @FuzzTest(maxDuration = "1m")
    void io485(byte[] replies) {
        converse(Io485Type.TYPE, replies);
    }

    @MethodSource("seeds")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    @FuzzTest(maxDuration = "1m")
    void ipi(byte[] replies) {
        converse(IpiType.TYPE, replies);
    }

    @MethodSource("seeds")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    @FuzzTest(maxDuration = "1m")
    void ip01(byte[] replies) {
        converse(Ip01Type.TYPE, replies);
    }

    @ParameterizedTest
    @MethodSource("org.boardwright.driver.RandomBoards#types")
    void damagedRepliesGiveValuesOrAClearFailure(BoardType family) {
        byte[] good = goodReplies(BOARDS.get(family));
        Random random = new Random(Catalogue.BUILT_IN.types().indexOf(family));
        Set<Boolean> endings = new HashSet<>();
        for (int count = 0; count < SEEDED_CASES; count++) {
            byte[] damaged = Arrays.copyOf(good, count % 8 == 0 ? random.nextInt(good.length) : good.length);
            for (int hits = random.nextInt(6); hits > 0 && damaged.length > 0; hits--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : good[random.nextInt(good.length)];
            }
            endings.add(converse(family, damaged));
        }
        assertThat(endings).containsExactlyInAnyOrder(true, false);
    }

    /** Without a good conversation to start from, the fuzzer would hardly get past the framing. */
    static Stream<Arguments> seeds() {
        return BOARDS.values().stream().map(board -> Arguments.of((Object) goodReplies(board)));
    }

    private static byte[] goodReplies(BoardConfig board) {
        FaultyWire clean = new FaultyWire(Rig.driver(board).simulate(board, Simulator.Start.COMMISSIONED), Fault.NONE);
        assertThat(converse(board, clean)).isTrue();
        return clean.traffic(Fault.Direction.FROM_BOARD);
    }

    private static boolean converse(BoardType family, byte[] replies) {
        return converse(BOARDS.get(family), new Playback(replies));
    }

    /** Returns whether the driver was content. Anything but a board's failure escapes, and fails the test. */
    private static boolean converse(BoardConfig board, Wire wire) {
        BoardSession session = Rig.session(board, wire);
        try {
            assertThat(session.poll(Rig.hold(Map.of(), Map.of())).values())
                    .hasSameSizeAs(Rig.driver(board).gauges(board, true))
                    .allMatch(sample -> sample.text().chars().noneMatch(Character::isISOControl));
            session.read();
            assertThat(session.describe()).allMatch(line -> line.chars().noneMatch(Character::isISOControl));
            return true;
        } catch (LinkException failure) {
            assertThat(failure).isInstanceOf(BoardException.class).message().isNotBlank();
            return false;
        }
    }

    /** Hands out the bytes as they are waited for, so that no drain takes those of a later reply. */
    private static final class Playback implements Wire {
        private final ByteArrayInputStream replies;

        Playback(byte[] replies) {
            this.replies = new ByteArrayInputStream(replies);
        }

        @Override
        public void write(byte[] bytes) {}

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) {
            return wait.isZero() ? 0 : Math.max(0, replies.read(into, offset, most));
        }

        @Override
        public void pause(Duration time) {}

        @Override
        public void close() {}
    }
}
