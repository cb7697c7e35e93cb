package org.boardwright.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.source.Replacement;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** One document in the snapshot that a request is answered from. */
record Request(Workspace workspace, Project project, Path file) {
    /** Empty for a document that is neither open nor readable. */
    static Optional<Request> of(Workspace workspace, TextDocumentIdentifier document) {
        Path file = Uris.path(document.getUri());
        Project project = workspace.projectOf(file);
        return project.file(file).map(known -> new Request(workspace, project, file));
    }

    Assistant assistant() {
        return new Assistant(project, file);
    }

    Positions positions() {
        return positionsIn(file);
    }

    int offset(Position position) {
        return positions().offset(position);
    }

    Range range(Occurrence occurrence) {
        return positionsIn(occurrence.file()).range(occurrence.offset(), occurrence.length());
    }

    List<Location> locations(Stream<Occurrence> occurrences) {
        return occurrences
                .map(each -> new Location(workspace.uri(each.file()), range(each)))
                .toList();
    }

    WorkspaceEdit rename(Position position, String name) {
        Renaming renaming = assistant().rename(offset(position), name);
        if (renaming instanceof Renaming.Refused refused) {
            throw LanguageService.refusal(ResponseErrorCode.RequestFailed, refused.reason());
        }
        return edit(((Renaming.Done) renaming).replacements());
    }

    List<CodeAction> quickFixes(Range range) {
        int start = offset(range.getStart());
        List<CodeAction> actions = new ArrayList<>();
        for (Problem problem : assistant().fixes(start, offset(range.getEnd()) - start)) {
            for (QuickFix fix : problem.fixes()) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(Diagnostics.of(problem, project)));
                action.setIsPreferred(problem.fixes().size() == 1);
                action.setEdit(edit(Map.of(file, fix.replacements())));
                actions.add(action);
            }
        }
        return actions;
    }

    private WorkspaceEdit edit(Map<Path, List<Replacement>> replacements) {
        Map<String, List<TextEdit>> changes = new TreeMap<>();
        replacements.forEach((path, inFile) ->
                changes.put(workspace.uri(path), positionsIn(path).edits(inFile)));
        return new WorkspaceEdit(changes);
    }

    private Positions positionsIn(Path path) {
        return new Positions(project.file(path).orElseThrow().lines());
    }
}
