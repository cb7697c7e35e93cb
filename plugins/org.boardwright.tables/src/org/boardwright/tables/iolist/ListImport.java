package org.boardwright.tables.iolist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boardwright.dsl.edit.BlockDraft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.RowErrors;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableRow;

/** Works out a project's text with a list's signals in it: every row, or none. */
public final class ListImport {
    private final Project original;
    private final RowErrors errors = new RowErrors();
    private final List<String> notes;
    private final Map<String, List<TableRow<ListRole>>> rowsByBoard = new TreeMap<>(Comparator.comparing(Names::fold));
    private final Map<String, TableRow<ListRole>> firstRows = new HashMap<>();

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
        Project declared = work.declareNewBoards(newFile.toAbsolutePath().normalize());
        List<BoardEdits> boards = work.edits(declared);
        Project result = work.apply(declared, boards);
        Blame blame = new Blame(result, boards, work.firstRows);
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
        return new Imported(work.changes(boards), changed, List.copyOf(work.notes));
    }

    private void sort(TableRow<ListRole> row) {
        try {
            row.check();
            String cell = row.text(ListRole.BOARD);
            if (cell.isEmpty()) {
                throw new BadRow("the row names no board; fill in a column 'board', or name one with --board");
            }
            String name = original.block(cell).isPresent() ? cell : Cells.name(cell);
            if (original.block(name)
                    .filter(block -> !(block instanceof Board board) || board.isTemplate())
                    .isPresent()) {
                throw new BadRow(Spelling.quote(name) + " is a bus or a template, not a board; name one board");
            }
            rowsByBoard.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        } catch (BadRow bad) {
            errors.add(row, bad.reason());
        }
    }

    private Project declareNewBoards(Path newFile) {
        Map<String, List<NewBoards.Wanted>> byBus = new TreeMap<>(Comparator.comparing(Names::fold));
        rowsByBoard.forEach((name, rows) -> {
            if (original.block(name).isEmpty()) {
                attempt(rows.get(0), () -> {
                    NewBoards.Wanted board = NewBoards.Wanted.of(name, rows);
                    byBus.computeIfAbsent(board.bus(), key -> new ArrayList<>()).add(board);
                    firstRows.put(Names.fold(name), rows.get(0));
                    firstRows.putIfAbsent(Names.fold(board.bus()), rows.get(0));
                });
            }
        });
        Drafts drafts = new Drafts(original);
        NewBoards newBoards = new NewBoards(original, drafts, newFile, notes::add);
        byBus.values().forEach(boards -> attempt(boards.get(0).rows().get(0), () -> newBoards.declare(boards)));
        return drafts.result();
    }

    /** For every board, since a panel that the list does not name may show a signal that it renames. */
    private List<BoardEdits> edits(Project declared) {
        Map<Board, BoardEdits> all = new LinkedHashMap<>();
        for (Block block : declared.blocks()) {
            if (block instanceof Board board && !board.isTemplate() && board.getBus() != null) {
                BoardEdits edits = new BoardEdits(board);
                all.put(board, edits);
                rowsByBoard
                        .getOrDefault(board.getName(), List.of())
                        .forEach(row -> attempt(row, () -> edits.take(row, notes::add)));
            }
        }
        all.values().forEach(edits -> edits.followRenamings(all));
        return List.copyOf(all.values());
    }

    private Project apply(Project declared, List<BoardEdits> boards) {
        Drafts drafts = new Drafts(declared);
        for (BoardEdits board : boards) {
            if (!board.edits().isEmpty()) {
                BlockDraft block = drafts.of(declared.fileOf(board.board()).path())
                        .block(board.board().getName())
                        .orElseThrow();
                board.edits().forEach(edit -> attempt(edit.row(), () -> block.put(edit.statement())));
            }
        }
        return drafts.result();
    }

    private List<Imported.Change> changes(List<BoardEdits> boards) {
        List<Imported.Change> changes = new ArrayList<>();
        for (BoardEdits board : boards) {
            String name = board.board().getName();
            board.edits()
                    .forEach(edit -> changes.add(new Imported.Change(
                            name,
                            original.block(name).isEmpty(),
                            board.before(edit.statement().key()).map(StatementText::toString),
                            edit.statement().toString())));
        }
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
            errors.add(row, unfit.getMessage() + "; use plain letters and digits in names");
        }
    }
}
