package org.boardwright.driver.ipi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer;
import org.boardwright.model.ipi.IpiPoint;

/** Words read from an iPi, by their addresses. An absent module's word is not among them. */
final class IpiMemory {
    private static final Answer ABSENT = new Answer.Refused(Answer.Refused.UNKNOWN_ADDRESS);

    private final Map<Integer, Integer> words = new HashMap<>();

    /**
     * Every iPi has the base unit's two words, and none beyond the last module's. So has any device with a dozen registers;
     * but an iPi also shows its words as bits, or lacks those of an absent module.
     */
    static boolean isLaidOutLikeOne(IpiProtocol protocol) throws LinkException {
        IpiModule inputs = new IpiModule(false, IpiPoint.BASE_UNIT);
        IpiModule outputs = new IpiModule(true, IpiPoint.BASE_UNIT);
        int beyond = IpiModule.all().stream().mapToInt(IpiModule::word).max().orElseThrow() + 1;
        return protocol.readWords(IpiLayout.STATUS_WORD, inputs.word() + 1) instanceof Answer.Values
                && protocol.readWords(outputs.word(), 1) instanceof Answer.Values
                && protocol.readWords(beyond, 1).equals(ABSENT)
                && (protocol.readBit(outputs.points().get(0)) instanceof Answer.Values
                        || protocol.readWords(outputs.word() - 1, 1).equals(ABSENT));
    }

    /** Reads each run of neighbouring words in one request. The addresses ascend. */
    void read(IpiProtocol protocol, List<Integer> addresses) throws LinkException {
        int start = 0;
        for (int end = 1; end <= addresses.size(); end++) {
            if (end == addresses.size() || addresses.get(end) != addresses.get(end - 1) + 1) {
                readRun(protocol, addresses.get(start), end - start);
                start = end;
            }
        }
    }

    boolean agreesWith(IpiMemory other) {
        return words.equals(other.words);
    }

    boolean has(IpiModule module) {
        return words.containsKey(module.word());
    }

    /** Empty if the terminal's module is absent. */
    Optional<Boolean> state(IpiPoint point) {
        return Optional.ofNullable(words.get(point.word())).map(word -> (word >> point.bit() & 1) == 1);
    }

    int status() {
        return words.get(IpiLayout.STATUS_WORD);
    }

    /** One absent module makes the iPi refuse the whole run; then only single words tell which it is. */
    private void readRun(IpiProtocol protocol, int first, int count) throws LinkException {
        Answer answer = protocol.readWords(first, count);
        boolean absent = answer.equals(ABSENT);
        if (answer instanceof Answer.Values read) {
            IntStream.range(0, count)
                    .forEach(index -> words.put(first + index, read.values().get(index)));
        } else if (absent && count > 1) {
            for (int word = first; word < first + count; word++) {
                readRun(protocol, word, 1);
            }
        } else if (answer instanceof Answer.Refused refusal && !(absent && isExtension(first))) {
            throw new BoardException("it refused to read word " + first + " with " + IpiProtocol.explain(refusal));
        }
    }

    private static boolean isExtension(int word) {
        return IpiModule.all().stream().anyMatch(module -> module.isExtension() && module.word() == word);
    }
}
