package org.boardwright.core.driver;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.boardwright.model.PlantName;

/** Live and logged values as CSV. */
public final class SampleCsv {
    public static final String HEADER = "time,board,signal,value,unit";

    /** Of live values, which also say what the plant calls their signal. */
    public static final String LIVE_HEADER = HEADER + ",tag,description";

    private SampleCsv() {}

    public static String liveRow(Instant time, String board, Gauge gauge, Sample sample, PlantName name) {
        return row(time, board, gauge, sample) + "," + SpreadsheetText.row(List.of(name.tag(), name.description()));
    }

    public static String row(Instant time, String board, Gauge gauge, Sample sample) {
        String unit = sample instanceof Sample.Measured ? gauge.unit() : "";
        return SpreadsheetText.row(
                List.of(time.truncatedTo(ChronoUnit.MILLIS).toString(), board, gauge.signal(), sample.text(), unit));
    }

    public static String of(String board, List<Tool.Series> history) {
        StringBuilder csv = new StringBuilder(HEADER).append('\n');
        for (Tool.Series series : history) {
            for (int index = 0; index < series.times().size(); index++) {
                csv.append(row(
                                series.times().get(index),
                                board,
                                series.gauge(),
                                series.samples().get(index)))
                        .append('\n');
            }
        }
        return csv.toString();
    }
}
