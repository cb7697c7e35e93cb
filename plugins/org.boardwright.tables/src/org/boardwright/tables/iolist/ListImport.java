package org.boardwright.tables.iolist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.boardwright.dsl.edit.BlockDraft;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.CommandLineHint;
import org.boardwright.tables.RowErrors;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableRow;

/** Works out a project's text with a list's signals in it: every row, or none. */
public final class ListImport {
    private final Project original;
    private final RowErrors errors = new RowErrors();
    private final List<String> notes;
    private final ListedTypes types = new ListedTypes();
    /** By the boards' folded names. */
    private final Map<String, List<TableRow<ListRole>>> rowsByBoard = new TreeMap<>();
    /** By the folded names of the new boards and their buses. */
    private final Map<String, TableRow<ListRole>> firstRows = new HashMap<>();

    private final Map<BoardType, Terminals> terminals = new HashMap<>();
    /** Every board by its name, since a panel that the list does not name may show a signal that it renames. */
    private final Map<String, BoardEdits> boards = new LinkedHashMap<>();

    private ListImport(Project original, IoList list) {
        this.original = original;
        notes = new ArrayList<>(list.notes());
    }

    /**
     * @param project free of errors; it may have no file yet
     * @param newFile where new buses and their boards go
     * @throws TableException naming every bad row
     */
    public static Imported of(IoList list, Project project, Path newFile) throws TableException {
        ListImport work = new ListImport(project, list);
        list.rows().forEach(work::sort);
        List<BusAdditions> additions = work.newBoards(newFile.toAbsolutePath().normalize());
        work.edit(additions);
        Project result = work.apply(additions);
        Blame blame = new Blame(result, work.boards, work.firstRows);
        result.problems().stream().filter(Problem::isError).forEach(problem -> blame.report(problem, work.errors));
        work.errors.throwIfAny();
        result.problems().stream()
                .filter(problem -> !problem.isError())
                .map(Problem::message)
                .filter(message -> project.problems().stream()
                        .noneMatch(old -> old.message().equals(message)))
                .forEach(work.notes::add);
        List<SourceFile> changed = result.files().stream()
                .map(ParsedFile::source)
                .filter(source -> project.file(source.path())
                        .filter(old -> old.source().equals(source))
                        .isEmpty())
                .toList();
        return new Imported(work.changes(), changed, List.copyOf(work.notes));
    }

    private void sort(TableRow<ListRole> row) {
        try {
            row.check(EnumSet.allOf(ListRole.class));
            String cell = row.text(ListRole.BOARD);
            if (cell.isEmpty()) {
                throw new BadRow("the row names no board; name a board, or choose the column that names the boards"
                        + CommandLineHint.of("--board NAME or --column board=HEADING"));
            }
            String name = original.block(cell).isPresent() ? cell : Cells.name(cell);
            if (original.block(name)
                    .filter(block -> !(block instanceof Board board) || board.isTemplate())
                    .isPresent()) {
                throw new BadRow(Spelling.quote(name) + " is a bus or a template, not a board; name one board");
            }
            rowsByBoard
                    .computeIfAbsent(Names.fold(name), key -> new ArrayList<>())
                    .add(row);
        } catch (BadRow bad) {
            errors.add(row, bad.reason());
        }
    }

    private Terminals terminalsOf(BoardType type) {
        return terminals.computeIfAbsent(type, Terminals::new);
    }

    private List<BusAdditions> newBoards(Path newFile) {
        Map<String, List<NewBoard>> byBus = new TreeMap<>();
        rowsByBoard.forEach((folded, rows) -> {
            String name = Cells.nearestName(rows.get(0).text(ListRole.BOARD));
            if (original.block(folded).isEmpty()) {
                attempt(rows.get(0), () -> {
                    NewBoard board = NewBoard.of(
                            name,
                            rows,
                            original.catalogue().types().stream()
                                    .map(this::terminalsOf)
                                    .toList(),
                            types);
                    byBus.computeIfAbsent(Names.fold(board.bus()), key -> new ArrayList<>())
                            .add(board);
                    firstRows.put(folded, rows.get(0));
                    firstRows.putIfAbsent(Names.fold(board.bus()), rows.get(0));
                });
            }
        });
        List<BusAdditions> additions = new ArrayList<>();
        for (List<NewBoard> added : byBus.values()) {
            attempt(
                    added.get(0).rows().get(0),
                    () -> additions.add(new BusAdditions(added, original, newFile, notes::add)));
        }
        return additions;
    }

    private void edit(List<BusAdditions> additions) {
        for (Block block : original.blocks()) {
            if (block instanceof Board board && !board.isTemplate()) {
                boards.put(
                        board.getName(),
                        new BoardEdits(
                                terminalsOf(Catalogue.typeOf(board)),
                                Configuration.of(board),
                                board.getBus().getName()));
            }
        }
        additions.forEach(bus -> bus.edits().forEach(edits -> boards.put(edits.name(), edits)));
        boards.forEach((name, edits) ->
                edits.take(rowsByBoard.getOrDefault(Names.fold(name), List.of()), types, errors, notes::add));
        boards.values().forEach(edits -> edits.followRenamings(boards));
    }

    private Project apply(List<BusAdditions> additions) {
        Map<Path, Draft> drafts = new LinkedHashMap<>();
        Function<Path, Draft> draftOf = file -> drafts.computeIfAbsent(file, path -> original.file(path)
                .map(parsed -> Draft.of(parsed.model()))
                .orElseGet(() -> Draft.of("")));
        boards.forEach((name, board) -> original.block(name)
                .filter(block -> !board.edits().isEmpty())
                .ifPresent(block -> {
                    BlockDraft draft = draftOf.apply(original.fileOf(block).path())
                            .block(name)
                            .orElseThrow();
                    List<BoardEdits.Edit> edits = List.copyOf(board.edits().values());
                    attempt(
                            edits.get(0).row(),
                            () -> draft.putAll(edits.stream()
                                    .map(edit -> StatementText.parse(edit.text()))
                                    .toList()));
                }));
        Map<Path, List<String>> appended = new HashMap<>();
        for (BusAdditions bus : additions) {
            Draft draft = draftOf.apply(bus.file());
            if (bus.isNewBus()) {
                appended.computeIfAbsent(bus.file(), file -> new ArrayList<>()).addAll(bus.blocks());
            } else {
                bus.blocks().forEach(draft::add);
            }
        }
        Map<Path, SourceFile> sources = new LinkedHashMap<>();
        original.files().forEach(file -> sources.put(file.path(), file.source()));
        drafts.forEach((path, draft) -> sources.put(
                path,
                sources.getOrDefault(path, SourceFile.of(path, ""))
                        .withText(draft.textFollowedBy(appended.getOrDefault(path, List.of())))));
        return drafts.isEmpty() ? original : Project.of(List.copyOf(sources.values()));
    }

    private List<Imported.Change> changes() {
        List<Imported.Change> changes = new ArrayList<>();
        boards.forEach((name, board) -> {
            boolean isNew = original.block(name).isEmpty();
            board.edits()
                    .forEach((key, edit) -> changes.add(new Imported.Change(
                            name,
                            isNew,
                            board.before(key).map(old -> StatementText.of(old).toString()),
                            edit.text())));
        });
        return List.copyOf(changes);
    }

    private interface RowWork {
        void run() throws BadRow;
    }

    private void attempt(TableRow<ListRole> row, RowWork work) {
        try {
            work.run();
        } catch (BadRow bad) {
            errors.add(row, bad.reason());
        } catch (EditException unfit) {
            errors.add(row, String.valueOf(unfit.getMessage()));
        }
    }
}
