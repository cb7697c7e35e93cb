package org.boardwright.json;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.monitor.Poll;

/** A poll, with one line for each signal. */
public final class PollJson {
    private PollJson() {}

    public static List<String> lines(Poll poll) {
        return poll.values().stream().map(live -> of(poll, live).line()).toList();
    }

    /** The value is a number, true, false or a word; or it is null, and the fault says why. */
    private static Json of(Poll poll, Poll.Live live) {
        Sample sample = live.sample();
        Json json = new Json()
                .with("time", poll.time().truncatedTo(ChronoUnit.MILLIS).toString())
                .with("board", poll.board().name())
                .with("signal", live.gauge().signal());
        if (sample instanceof Sample.Measured) {
            json.with("value", new BigDecimal(sample.text()));
        } else if (sample instanceof Sample.State state) {
            json.with("value", state.on());
        } else {
            json.with("value", sample instanceof Sample.Word ? sample.text() : null);
        }
        return json.with("unit", live.unit())
                .with("fault", sample instanceof Sample.Missing ? sample.text() : null)
                .with(poll.plantName(live));
    }
}
