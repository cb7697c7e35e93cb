package org.boardwright.ui.forms;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.monitor.Poll;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Command;
import org.boardwright.forms.content.Target;
import org.boardwright.forms.online.Adoption;
import org.boardwright.forms.online.BoardValues;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.ui.forms.widgets.BoardNote;
import org.boardwright.ui.forms.widgets.Looks;
import org.boardwright.ui.forms.widgets.Notice;
import org.boardwright.ui.forms.widgets.Session;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;

/** The line above a board's form that takes it online, and says what was read and when. */
final class OnlineBar {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss").withZone(ZoneId.systemDefault());
    private static final int MOST_NAMED = 3;
    private static final String TAKE = "Take from Board";
    private static final Command OFFLINE = new Command("Go Offline", Change.Online.OFFLINE);

    private final Notice notice;
    private final FormHost host;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<OnlineBoard> connection = Optional.empty();
    private boolean simulated;
    private String name = "";
    private Optional<Project> project = Optional.empty();
    /** The reading against {@link #project}; empty while that has errors. */
    private Optional<BoardValues> values = Optional.empty();

    OnlineBar(Composite parent, Session session, FormHost host) {
        this.host = host;
        notice = new Notice(parent, session);
        Looks.wrapping().indent(4, 0).applyTo(notice.control());
        parent.addDisposeListener(event -> connection.ifPresent(OnlineBoard::close));
    }

    /** The connection ends when the form turns to another block, or the block becomes another board. */
    void show(Project snapshot, Optional<Block> block) {
        String board = block.filter(each -> each instanceof Board real && !real.isTemplate())
                .map(Block::getName)
                .orElse("");
        if (!board.equals(name)) {
            disconnect();
        }
        name = board;
        project = Optional.of(snapshot);
        Looks.setShown(notice.control(), !name.isEmpty());
        compare();
    }

    boolean isOnline() {
        return connection.isPresent();
    }

    void listen(Composite owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    void go(Change.Online where) {
        disconnect();
        simulated = where == Change.Online.SIMULATION;
        if (where != Change.Online.OFFLINE) {
            connection = Projects.current()
                    .map(live -> (OnlineBoard.Connector)
                            Platform.getAdapterManager().loadAdapter(live, OnlineBoard.Connector.class.getName()))
                    .map(connector -> connector.connect(name, simulated, this::heard));
        }
    }

    void take(Optional<Target> one) {
        if (values.isEmpty()) {
            return;
        }
        try {
            if (one.isPresent()) {
                apply(Adoption.ofOne(host.snapshot(), values.get(), one.get()));
                return;
            }
            Adoption all = Adoption.ofAll(host.snapshot(), values.get());
            apply(all.replacements());
            if (!all.left().isEmpty()) {
                Ui.error(
                        TAKE,
                        all.left().entrySet().stream()
                                .map(left -> left.getKey().setting().label() + ": " + left.getValue() + ".")
                                .collect(Collectors.joining("\n", "These values were not taken:\n\n", "")));
            }
        } catch (EditException refusal) {
            Ui.error(TAKE, "The value was not taken, because " + refusal.getMessage() + ".");
        }
    }

    Optional<BoardNote> noteFor(Cell cell) {
        if (connection.isEmpty() || cell.target().isEmpty()) {
            return Optional.empty();
        }
        Target target = cell.target().get();
        if (target.part() == Part.NAME) {
            return connection.flatMap(OnlineBoard::live).flatMap(poll -> liveNote(poll, cell.text()));
        }
        return values.flatMap(known -> known.at(target).map(shown -> {
            boolean takes = known.canTake(target);
            return new BoardNote(
                    shown.differs() ? BoardNote.Kind.DIFFERENT : takes ? BoardNote.Kind.UNSTATED : BoardNote.Kind.SAME,
                    shown.text(),
                    takes ? List.of(new Command(TAKE, new Change.Take(cell.target()))) : List.of());
        }));
    }

    private static Optional<BoardNote> liveNote(Poll poll, String signal) {
        return poll.values().stream()
                .filter(live -> live.gauge().signal().equals(signal))
                .map(live -> new BoardNote(
                        BoardNote.Kind.LIVE, (live.sample().text() + " " + live.unit()).strip(), List.of()))
                .findFirst();
    }

    private void apply(List<Replacement> replacements) {
        if (!replacements.isEmpty()) {
            host.apply(replacements);
        }
    }

    private void heard() {
        if (!connection
                .flatMap(OnlineBoard::values)
                .map(BoardValues::reading)
                .equals(values.map(BoardValues::reading))) {
            compare();
        }
        showState();
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void compare() {
        Optional<BoardValues> read = connection.flatMap(OnlineBoard::values);
        Optional<BoardConfig> board =
                project.filter(any -> read.isPresent()).flatMap(Project::site).flatMap(site -> site.board(name));
        if (board.isPresent() && !read.orElseThrow().reading().isOf(board.get())) {
            disconnect();
        }
        values = connection.flatMap(any -> board).map(now -> read.orElseThrow().against(now));
        showState();
    }

    private void disconnect() {
        connection.ifPresent(OnlineBoard::close);
        connection = Optional.empty();
        values = Optional.empty();
    }

    private void showState() {
        Command again = new Command("Read Again", simulated ? Change.Online.SIMULATION : Change.Online.PORT);
        String source = simulated ? "Simulation. " : "";
        Optional<String> failure = connection.flatMap(OnlineBoard::failure);
        if (connection.isEmpty()) {
            notice.showHelp(
                    "Offline.",
                    List.of(
                            new Command("Go Online", Change.Online.PORT),
                            new Command("Try with a Simulation", Change.Online.SIMULATION)));
        } else if (failure.isPresent()) {
            notice.showText(Palette.ERROR, source + failure.get(), List.of(again, OFFLINE));
        } else if (connection.flatMap(OnlineBoard::values).isEmpty()) {
            notice.showHelp(source + "Reading the board…", List.of(OFFLINE));
        } else if (values.isEmpty()) {
            notice.showHelp(source + "The board's values show again when the project has no errors.", List.of(OFFLINE));
        } else if (values.get().differences().isEmpty()) {
            notice.showText(Palette.TEXT, source + summary(values.get()), List.of(again, OFFLINE));
        } else {
            Command all = new Command("Take All from Board", new Change.Take(Optional.empty()));
            notice.showText(Palette.WARNING, source + summary(values.get()), List.of(all, again, OFFLINE));
        }
    }

    /** They tell the user which tabs to look at. */
    private static String firstLabels(BoardValues known) {
        return known.differences().stream()
                .limit(MOST_NAMED)
                .map(difference -> difference.setting().label())
                .collect(Collectors.joining("; ", " (", known.differences().size() > MOST_NAMED ? "; …)" : ")"));
    }

    private String summary(BoardValues known) {
        int differing = known.differences().size();
        String mode = known.reading().mode();
        return "Read " + Phrases.count((int) known.compared(), "setting") + " at "
                + TIME.format(known.reading().time()) + (mode.isEmpty() ? "" : " in " + mode) + ": "
                + (differing == 0 ? "no difference" : Phrases.count(differing, "difference") + firstLabels(known)) + "."
                + known.reading()
                        .warning()
                        .or(() -> connection.flatMap(OnlineBoard::live).flatMap(Poll::failure))
                        .map(warning -> " " + warning)
                        .orElse("");
    }
}
