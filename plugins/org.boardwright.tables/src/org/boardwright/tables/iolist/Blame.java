package org.boardwright.tables.iolist;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.tables.RowErrors;
import org.boardwright.tables.TableRow;
import org.eclipse.emf.ecore.EObject;

/** Finds the row behind an error that the project would have after an import. */
final class Blame {
    private static final Pattern LINE = Pattern.compile(" in line (\\d+)(?: of (.+?\\.(?i:boards)))?");

    private final Project result;
    private final Map<String, Collection<BoardEdits.Edit>> edits = new LinkedHashMap<>();
    private final Map<String, TableRow<ListRole>> firstRows;

    /** @param firstRows by the folded names of the new boards and their buses */
    Blame(Project result, Map<String, BoardEdits> boards, Map<String, TableRow<ListRole>> firstRows) {
        this.result = result;
        this.firstRows = firstRows;
        boards.forEach((name, board) -> edits.put(name, board.edits().values()));
    }

    void report(Problem problem, RowErrors errors) {
        ParsedFile file = result.file(problem.file()).orElseThrow();
        Optional<Block> block = around(file.model().getBlocks(), problem.offset());
        Optional<Statement> statement = block.flatMap(found -> around(found.getStatements(), problem.offset()));
        Optional<TableRow<ListRole>> row = rowAt(file, problem.offset());
        String message = withoutLines(problem.message(), file);
        if (row.isPresent()) {
            errors.add(row.get(), message);
            return;
        }
        String text = statement.map(found -> StatementText.of(found).toString()).orElse("");
        String fileName = String.valueOf(problem.file().getFileName());
        String reason = "this would break '" + text + "' in " + fileName + ": " + message;
        block.flatMap(found -> suspect(found, text + " " + problem.message()))
                .ifPresentOrElse(suspect -> errors.add(suspect, reason), () -> errors.add(fileName, reason));
    }

    /** The lines are those of a text that was never saved, so the user gets the row behind one, or else just its file. */
    private String withoutLines(String message, ParsedFile own) {
        return LINE.matcher(message).replaceAll(match -> {
            ParsedFile file = match.group(2) == null
                    ? own
                    : result.file(result.folder().resolve(match.group(2))).orElse(own);
            int line = Integer.parseInt(match.group(1));
            String text = file.lines().text(line);
            int firstWord = file.lines()
                    .offset(line, 1 + text.length() - text.stripLeading().length());
            return Matcher.quoteReplacement(" in "
                    + rowAt(file, firstWord)
                            .map(row -> "row " + row.number())
                            .orElse(String.valueOf(file.path().getFileName())));
        });
    }

    private Optional<TableRow<ListRole>> rowAt(ParsedFile file, int offset) {
        return around(file.model().getBlocks(), offset).flatMap(block -> around(block.getStatements(), offset)
                .flatMap(statement -> rowOf(block, statement))
                .or(() -> Optional.ofNullable(firstRows.get(Names.fold(block.getName())))));
    }

    private Optional<TableRow<ListRole>> rowOf(Block block, Statement statement) {
        return edits.getOrDefault(block.getName(), List.of()).stream()
                .filter(edit -> StatementKey.of(edit.statement()).equals(StatementKey.of(statement)))
                .map(BoardEdits.Edit::row)
                .findFirst();
    }

    /** A changed signal that the words name, or failing that any change in a board that the broken block serves. */
    private Optional<TableRow<ListRole>> suspect(Block broken, String words) {
        List<String> names = List.of(Names.fold(words).split("[^\\p{L}\\p{M}\\p{N}_]+"));
        Predicate<BoardEdits.Edit> isNamed =
                edit -> edit.statement() instanceof Signal signal && names.contains(Names.fold(signal.getName()));
        List<BoardEdits.Edit> near = edits.entrySet().stream()
                .filter(entry -> result.block(entry.getKey())
                        .filter(board -> Configuration.lineage(board).contains(broken))
                        .isPresent())
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        return near.stream()
                .filter(isNamed)
                .findFirst()
                .or(() -> edits.values().stream()
                        .flatMap(Collection::stream)
                        .filter(isNamed)
                        .findFirst())
                .or(() -> near.stream().findFirst())
                .map(BoardEdits.Edit::row);
    }

    /** Halves the list, since each of thousands of boards may have an error. */
    private static <T extends EObject> Optional<T> around(List<T> elements, int offset) {
        int low = 0;
        int high = elements.size();
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (Nodes.of(elements.get(middle)).getOffset() <= offset) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return elements.subList(low, high).stream()
                .filter(element -> Nodes.of(element).getTextRegion().contains(offset))
                .findFirst();
    }
}
