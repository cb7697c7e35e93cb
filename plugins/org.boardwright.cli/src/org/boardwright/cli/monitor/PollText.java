package org.boardwright.cli.monitor;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.monitor.Poll;
import org.boardwright.model.PlantName;

/** A poll for people: a heading, and the signals in as many columns as fit. */
final class PollText {
    static final int USUAL_WIDTH = 100;

    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
    /** Room for most values, so that the columns stand still while they change. */
    private static final int VALUE_WIDTH = 7;

    /** The room that is kept for a tag and the start of its description. */
    private static final int PLANT_NAME_WIDTH = 20;

    private static final int GAP = 2;

    private PollText() {}

    static List<String> timed(Poll poll, Colours colours) {
        List<String> lines = new ArrayList<>();
        lines.add(heading(poll, colours));
        lines.addAll(signals(poll, USUAL_WIDTH, colours));
        return lines;
    }

    static String heading(Poll poll, Colours colours) {
        return colours.bold(Texts.safe(poll.board().name())) + "  "
                + poll.board().type().title() + "  " + colours.faint(CLOCK.format(poll.time()))
                + plantName(poll.board().plantName(), colours);
    }

    /** Where the plant has names for them, each signal begins a line, which its name ends. */
    static List<String> signals(Poll poll, int width, Colours colours) {
        int names = widest(poll, live -> live.gauge().signal());
        int values = Math.max(VALUE_WIDTH, widest(poll, live -> live.sample().text()));
        int units = widest(poll, live -> live.gauge().unit());
        int plantNames = widest(poll, live -> poll.plantName(live).text());
        int room = plantNames == 0 ? width : width - GAP - Math.min(plantNames, PLANT_NAME_WIDTH);
        int across = Math.max(1, room / (GAP + names + 1 + values + 1 + units));
        List<String> lines = new ArrayList<>();
        for (List<Poll.Live> group : plantNames == 0 ? List.of(poll.values()) : poll.signalsWithParts()) {
            for (int first = 0; first < group.size(); first += across) {
                StringBuilder line = new StringBuilder();
                for (Poll.Live live : group.subList(first, Math.min(first + across, group.size()))) {
                    String signal = live.gauge().signal();
                    line.append(" ".repeat(GAP))
                            .append(signal)
                            .append(padding(signal, names + 1))
                            .append(padding(live.sample().text(), values))
                            .append(painted(live.sample(), colours))
                            .append(' ')
                            .append(flat(live.unit()))
                            .append(padding(live.unit(), units));
                }
                lines.add((line + plantName(poll.plantName(group.get(first)), colours)).stripTrailing());
            }
        }
        return lines;
    }

    private static String plantName(PlantName name, Colours colours) {
        return name.isEmpty() ? "" : " ".repeat(GAP) + colours.faint(flat(name.text()));
    }

    private static String painted(Sample sample, Colours colours) {
        String text = flat(sample.text());
        if (sample instanceof Sample.Missing) {
            return colours.red(text);
        }
        return sample.equals(new Sample.State(true)) ? colours.green(text) : text;
    }

    private static String flat(String text) {
        return Texts.safe(text).replaceAll("[\\t\\n]", " ");
    }

    private static int widest(Poll poll, Function<Poll.Live, String> text) {
        return poll.values().stream().map(text).mapToInt(String::length).max().orElse(0);
    }

    private static String padding(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length()));
    }
}
