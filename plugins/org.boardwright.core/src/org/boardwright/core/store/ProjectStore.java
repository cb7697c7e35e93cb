package org.boardwright.core.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/** The {@code .boardwright} folder of a project. */
public final class ProjectStore implements Store {
    private static final int LOG_SUFFIX_LENGTH = 6;

    /** A backup is a self-contained project: restoring it is downloading it. */
    public record Backup(Path file, Instant time) {}

    /** A board's events as they are stored at one moment. */
    private record View(LogOwners.Share share, BoardEvents events, Timeline timeline) {}

    /** Where a new event goes, and what its writer had. */
    private record Draft(Path file, List<String> continues, View before) {}

    private final StoreFolder folder;
    private final Site site;
    private final boolean whole;
    private final Object gitLock = new Object();
    private List<Path> stores = List.of();
    private Optional<Logs> logs = Optional.empty();
    private Optional<GitState> git = Optional.empty();

    private ProjectStore(Path path, Site site) {
        this.folder = StoreFolder.around(path);
        this.site = site;
        this.whole = path.equals(folder.top()) && Files.isDirectory(path);
    }

    /**
     * The store of the project that holds this folder, file or backup.
     *
     * @param site the boards that were loaded from the path, on the ports that their files name
     */
    public static ProjectStore of(Path path, Site site) {
        return new ProjectStore(path.toAbsolutePath().normalize(), site);
    }

    /** The highest folder of the project that holds this folder or file. */
    public static Path topOf(Path path) {
        return StoreFolder.around(path.toAbsolutePath().normalize()).top();
    }

    /** The project's highest folder. */
    public Path project() {
        return folder.top();
    }

    public PortOverrides portOverrides() {
        return new PortOverrides(folder.storesOnTheWay());
    }

    @Override
    public BoardRecord record(BoardConfig board) throws StoreException {
        return view(board).timeline().record(board.address());
    }

    @Override
    public List<HistoryEntry> history(BoardConfig board) throws StoreException {
        View view = view(board);
        List<HistoryEntry> entries = new ArrayList<>();
        for (Event event : view.events().all()) {
            entries.add(new HistoryEntry(event, view.timeline().lapse(event), backupOf(event)));
        }
        for (Event event : new BoardEvents(view.share().unclearLogs()).all()) {
            entries.add(new HistoryEntry(event, Optional.of(HistoryEntry.UNCLEAR), backupOf(event)));
        }
        entries.sort(Comparator.comparing(entry -> entry.event().name()));
        return entries;
    }

    @Override
    public Added add(BoardConfig board, Action action) throws StoreException {
        View view = view(board);
        BoardIdentity identity = identity(board);
        Optional<EventName> newest = Stream.concat(
                        view.events().newest().stream(),
                        view.share().unclear().stream()
                                .map(lineage -> lineage.tip().newest().event().name()))
                .max(Comparator.naturalOrder());
        Event event = new Event(
                EventName.next(action.kind(), newest),
                stamp(),
                identity,
                view.timeline().after(),
                action,
                false);
        // A renamed board begins a log under its new name. No file ever moves, since that could conflict in a merge.
        Path history = folder.store().resolve(StoreFolder.HISTORY);
        List<Log> own = view.share().ownLogs();
        Path log = own.stream()
                .filter(each -> each.path().startsWith(history) && each.isNamedAfter(identity))
                .map(Log::path)
                .findFirst()
                .orElseGet(
                        () -> history.resolve(identity.stem() + "-" + event.id().substring(0, LOG_SUFFIX_LENGTH)));
        List<String> continues = own.stream()
                .filter(each -> !each.path().equals(log))
                .map(Log::name)
                .toList();
        Draft draft = new Draft(log.resolve(event.name().file()), continues, view);
        write(event, draft);
        return result -> write(event.with(result), draft);
    }

    @Override
    public Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) throws StoreException {
        Optional<Path> last = view(board).timeline().current().stream()
                .flatMap(event -> backupOf(event).stream())
                .reduce((older, newer) -> newer);
        return Optional.of(backupFiles().save(identity(board), text, beside, last));
    }

    /** A board's backups, also under its earlier names, newest first. */
    public List<Backup> backups(BoardConfig board) throws StoreException {
        Set<String> stems = new HashSet<>(Set.of(identity(board).stem()));
        view(board).events().all().forEach(event -> stems.add(event.board().stem()));
        return backupFiles().of(stems);
    }

    @Override
    public Stamp stamp() {
        synchronized (gitLock) {
            GitState state = git.orElseGet(() -> GitState.of(folder.given()));
            git = Optional.of(state);
            return Stamp.now(state.commit(), state.uncommitted());
        }
    }

    @Override
    public Optional<String> gitTrouble() throws StoreException {
        return logs().gitTrouble();
    }

    private void write(Event event, Draft draft) throws StoreException {
        BoardEvents earlier = draft.before().events();
        Optional<String> sameAs =
                earlier.sameAs(event.action(), draft.before().timeline().current());
        Event stored = sameAs.isPresent() && event.action() instanceof Action.Download download
                ? event.with(download.finding(Action.Findings.NONE))
                : event;
        EventFile file =
                new EventFile(stored, folder.nameOf(folder.given()), draft.continues(), earlier.allIds(), sameAs);
        folder.write("record", draft.file(), file.format());
        logs().forget(draft.file().getParent());
    }

    private View view(BoardConfig board) throws StoreException {
        LogOwners.Share share = logs().of(identity(board));
        BoardEvents events = new BoardEvents(share.ownLogs());
        List<String> doubts =
                share.unclear().stream().map(LogOwners.Lineage::newestId).toList();
        return new View(share, events, new Timeline(events.recent(), doubts));
    }

    /** With the port that the file names, which is the same on every machine. */
    private BoardIdentity identity(BoardConfig board) {
        return BoardIdentity.of(
                board.onPort(site.board(board.name()).orElse(board).bus().port()));
    }

    private Optional<Path> backupOf(Event event) {
        return event.action() instanceof Action.Download download
                ? download.backup().flatMap(backupFiles()::find)
                : Optional.empty();
    }

    private Backups backupFiles() {
        return new Backups(folder, stores());
    }

    private synchronized List<Path> stores() {
        if (stores.isEmpty()) {
            stores = folder.storesToRead();
        }
        return stores;
    }

    private synchronized Logs logs() throws StoreException {
        if (logs.isEmpty()) {
            logs = Optional.of(new Logs(
                    folder,
                    stores(),
                    site.boards().stream().map(BoardIdentity::of).toList(),
                    whole));
        }
        return logs.get();
    }
}
