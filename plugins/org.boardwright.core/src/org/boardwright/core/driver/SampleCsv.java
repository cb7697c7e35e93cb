package org.boardwright.core.driver;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Live and logged values as CSV. */
public final class SampleCsv {
    public static final String HEADER = "time,board,signal,value,unit";

    private SampleCsv() {}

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
