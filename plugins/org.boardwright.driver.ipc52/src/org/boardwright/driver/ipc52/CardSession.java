package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.driver.ipc52.live.Extremes;
import org.boardwright.driver.ipc52.live.LiveValues;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.link.LinkException;

/** One board of the file. Each reading finds the card's mode, and that mode's visit does the rest. */
final class CardSession implements BoardSession {
    private static final int MOST_POLLS = 3;

    private final Cards cards;
    private final CardFile file;
    private final CardState known;
    private final OutputBanks banks;
    private final Extremes extremes = new Extremes();
    private Optional<Visit> visit = Optional.empty();
    private Optional<CardState> beforeWriting = Optional.empty();

    CardSession(Cards cards, CardFile file, CardState known) {
        this.cards = cards;
        this.file = file;
        this.known = known;
        this.banks = new OutputBanks(file, known);
    }

    @Override
    public Reading read() throws LinkException {
        return new Doubts(cards.line()).alsoOnFailure(this::readOnce);
    }

    private Reading readOnce() throws LinkException {
        Cards.Contact contact = cards.reach(file.board());
        if (contact instanceof Cards.Contact.InSetUp setUp) {
            visit = Optional.of(SetUpVisit.read(setUp, cards, file, known));
        } else if (contact instanceof Cards.Contact.InRun run) {
            visit = Optional.of(RunVisit.read(run, file, known, banks, beforeWriting));
        } else {
            visit = Optional.of(new MissedVisit(((Cards.Contact.Displaced) contact).other(), file));
        }
        return visit.orElseThrow().reading();
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        if (beforeWriting.isEmpty() && visit.orElseThrow() instanceof RunVisit run) {
            beforeWriting = Optional.of(run.state());
        }
        new Doubts(cards.line()).alsoOnFailure(() -> {
            visit.orElseThrow().write(changes, journal);
            return changes;
        });
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        return visit.orElseThrow().warnings(changes);
    }

    @Override
    public Map<String, String> rescue(List<Setting> changes) throws LinkException {
        return visit.orElseThrow().rescue(changes);
    }

    @Override
    public List<String> describe() throws LinkException {
        return visit.orElseThrow().describe();
    }

    @Override
    public Optional<NextStep> next(List<Setting> blocked) {
        return visit.orElseThrow().next(blocked);
    }

    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        try {
            for (int attempt = 0; attempt < MOST_POLLS; attempt++) {
                Optional<Map<String, Sample>> samples = pollOnce(hold);
                if (samples.isPresent()) {
                    return samples.get();
                }
                extremes.forget();
            }
            throw new BoardException(
                    "answers keep coming that nobody here asked for, so no value is trusted; stop any other master on the line");
        } catch (LinkException failure) {
            // The card may have been switched off, which starts its minimum and maximum anew.
            extremes.forget();
            throw failure;
        }
    }

    /** Empty if an answer that was taken may have been meant for another master. */
    private Optional<Map<String, Sample>> pollOnce(Optional<Hold> hold) throws LinkException {
        LiveValues live = new LiveValues(file);
        Cards.Contact contact = cards.reach(file.board());
        if (contact instanceof Cards.Contact.InSetUp setUp
                && (setUp.name() == file.board().address() || cards.boards().size() == 1)) {
            extremes.forget();
            Map<String, Sample> samples = live.read(setUp.card());
            new Doubts(cards.line()).failOnce();
            return Optional.of(samples);
        }
        Cards.Contact.InRun run = inRunMode(contact);
        int lateAnswers = run.card().lateAnswers();
        Map<String, Sample> samples = live.read(run.card(), run.configuration(), extremes);
        if (run.card().lateAnswers() != lateAnswers) {
            return Optional.empty();
        }
        if (hold.isPresent()) {
            samples.putAll(banks.hold(run.card(), hold.get()));
        }
        return Optional.of(samples);
    }

    @Override
    public Map<Gauge, Sample> pollUnnamed() throws LinkException {
        return cards.reach(file.board()) instanceof Cards.Contact.InRun run
                ? new LiveValues(file).unnamed(run.card(), run.configuration())
                : Map.of();
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        banks.switchOne(inRunMode(cards.reach(file.board())).card(), signal, on);
    }

    private static Cards.Contact.InRun inRunMode(Cards.Contact contact) throws BoardException {
        if (contact instanceof Cards.Contact.InRun run) {
            return run;
        }
        throw new BoardException("a card on this line is in SET-UP mode; set its DIP 8 off, and switch it off and on");
    }
}
