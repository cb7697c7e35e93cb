package org.boardwright.core.download;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.line.Progress;
import org.boardwright.link.LinkException;

/** How far each setting of one board's download got. */
final class WriteJournal implements Journal {
    private final Map<String, Outcome.Write> states = new HashMap<>();
    private final String board;
    private final Progress progress;
    private int written;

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
            progress.report(board, "writing " + settings.get(0).label(), written, states.size());
        }
        mark(settings, Outcome.Write.INTERRUPTED);
        exchange.run();
        mark(settings, Outcome.Write.WRITTEN);
    }

    Outcome.Write stateOf(Setting setting) {
        return states.getOrDefault(setting.key(), Outcome.Write.NONE);
    }

    boolean touched(Setting setting) {
        return stateOf(setting) == Outcome.Write.WRITTEN || stateOf(setting) == Outcome.Write.INTERRUPTED;
    }

    private void mark(List<Setting> settings, Outcome.Write state) {
        for (Setting setting : settings) {
            written -= stateOf(setting) == Outcome.Write.WRITTEN ? 1 : 0;
            states.put(setting.key(), state);
            written += state == Outcome.Write.WRITTEN ? 1 : 0;
        }
    }
}
