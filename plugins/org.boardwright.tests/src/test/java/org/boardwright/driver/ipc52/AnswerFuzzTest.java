package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardFile;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.dsl.Texts;
import org.boardwright.dsl.source.Problem;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Whatever a card answers, the driver ends with a reading or a message, and sends nothing that writes. */
class AnswerFuzzTest {
    private static final BoardConfig BOARD = Kiln.board(Kiln.FULL.replace("checksum on", ""));

    @FuzzTest(maxDuration = "1m")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    void anyDamage(byte[] damage) {
        look(damage, true);
        look(damage, false);
    }

    @Test
    void seededDamage() {
        Random random = new Random(52);
        Set<Boolean> endings = new HashSet<>();
        for (int count = 0; count < 400; count++) {
            byte[] damage = new byte[1 + random.nextInt(300)];
            for (int hits = random.nextInt(count % 4 == 0 ? 200 : 4); hits > 0; hits--) {
                damage[random.nextInt(damage.length)] = (byte) random.nextInt(count % 3 == 0 ? 256 : 16);
            }
            endings.add(look(damage, count % 2 == 0));
        }
        assertThat(endings).containsExactlyInAnyOrder(true, false);
    }

    /** The damage is laid over the card's answers, again and again. Returns whether the driver got through. */
    private static boolean look(byte[] damage, boolean setUpMode) {
        Kiln kiln = new Kiln(Ipc52Simulator.of(BOARD, Simulator.Start.COMMISSIONED));
        Ipc52Simulator card = setUpMode ? kiln.inSetUpMode().card : kiln.card;
        Map<String, Object> before = Kiln.truth(card);
        int[] position = {0};
        Device damaged = value -> {
            byte[] answer = card.receive(value);
            for (int index = 0; index < answer.length && damage.length > 0; index++) {
                answer[index] ^= damage[position[0]++ % damage.length];
            }
            return answer;
        };
        Link link = new Link(new MemoryWire(damaged), LineSettings.plain("fuzz", 9600), Trace.NONE);
        BoardSession session =
                new Ipc52Driver().attach(link, Attachment.alone(BOARD)).open(BOARD, Map.of());
        try {
            session.read();
            assertThat(Texts.project(BoardFile.text("Fuzzed.", BOARD, session.describe()))
                            .problems())
                    .noneMatch(Problem::isError);
            session.poll(Optional.empty());
            return true;
        } catch (LinkException failure) {
            assertThat(failure.getMessage()).hasLineCount(1);
            return false;
        } finally {
            assertThat(Kiln.truth(card)).isEqualTo(before);
        }
    }
}
