package org.boardwright.json;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.tools.ToolCall;

/** What a tool gave for each board. */
public final class ToolJson {
    private ToolJson() {}

    public static Json of(List<ToolCall.Ending> all) {
        return new Json().with("boards", all, ToolJson::board);
    }

    /** Each board that answered also has its logged values. */
    public static Json withHistory(List<ToolCall.Ending> all) {
        return new Json().with("boards", all, each -> each.result()
                .map(result -> board(each).with("signals", result.history(), ToolJson::signal))
                .orElseGet(() -> board(each)));
    }

    private static Json board(ToolCall.Ending ending) {
        return new Json()
                .with("name", ending.board().name())
                .with("message", ending.result().map(Tool.Result::message))
                .with("failure", ending.failure());
    }

    private static Json signal(Tool.Series series) {
        List<Integer> indices =
                IntStream.range(0, series.times().size()).boxed().toList();
        return new Json()
                .with("signal", series.gauge().signal())
                .with("unit", series.gauge().unit())
                .with(
                        "values",
                        indices,
                        index -> value(
                                series.times().get(index), series.samples().get(index)));
    }

    private static Json value(Instant time, Sample sample) {
        return new Json()
                .with("time", time.toString())
                .with("value", sample instanceof Sample.Measured measured ? measured.value() : null)
                .with("fault", sample instanceof Sample.Missing ? sample.text() : null);
    }
}
