package org.boardwright.driver.ipc52;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Setting;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.model.BoardConfig;

/** A card that is off the line while another is in SET-UP mode. */
record MissedVisit(BoardConfig other, CardFile file) implements Visit {
    @Override
    public Reading reading() {
        Reading reading = new Reading("not on the line", Reading.Trust.CHECKED);
        file.wanted().fields().forEach(field -> reading.block(field.key(), obstacle()));
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws BoardException {
        throw new BoardException(obstacle());
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        return List.of(file.board().name() + " was not read: " + obstacle() + ".");
    }

    @Override
    public List<String> describe() throws BoardException {
        throw new BoardException(obstacle());
    }

    @Override
    public Optional<NextStep> next(List<Setting> blocked) {
        return Optional.empty();
    }

    private String obstacle() {
        return other.name() + " is in SET-UP mode and has the line alone";
    }
}
