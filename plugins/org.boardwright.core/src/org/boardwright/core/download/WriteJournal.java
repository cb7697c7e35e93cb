package org.boardwright.core.download;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.WritingStopped;
import org.boardwright.core.line.Progress;
import org.boardwright.link.LinkException;

/** How far each setting of one board's download got. */
final class WriteJournal implements Journal {
    private final Map<String, Outcome.Write> states = new HashMap<>();
    private final String board;
    private final Progress progress;

    WriteJournal(String board, List<Setting> changes, Progress progress) {
        this.board = board;
        this.progress = progress;
        changes.forEach(setting -> states.put(setting.key(), Outcome.Write.UNWRITTEN));
    }

    @Override
    public void write(List<Setting> settings, Exchange exchange) throws LinkException {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        if (!settings.isEmpty()) {
            int done = Collections.frequency(states.values(), Outcome.Write.WRITTEN);
            progress.report(board, "writing " + settings.get(0).label(), done, states.size());
        }
        Map<String, Outcome.Write> earlier = new HashMap<>();
        settings.forEach(setting -> earlier.put(setting.key(), stateOf(setting)));
        mark(settings, Outcome.Write.INTERRUPTED);
        try {
            exchange.run();
        } catch (WritingStopped refusal) {
            states.putAll(earlier);
            throw refusal;
        }
        mark(settings, Outcome.Write.WRITTEN);
    }

    Outcome.Write stateOf(Setting setting) {
        return states.getOrDefault(setting.key(), Outcome.Write.NONE);
    }

    boolean touched(Setting setting) {
        return stateOf(setting) == Outcome.Write.WRITTEN || stateOf(setting) == Outcome.Write.INTERRUPTED;
    }

    private void mark(List<Setting> settings, Outcome.Write state) {
        settings.forEach(setting -> states.put(setting.key(), state));
    }
}
