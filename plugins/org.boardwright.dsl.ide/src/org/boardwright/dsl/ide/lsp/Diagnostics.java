package org.boardwright.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Level;
import org.boardwright.dsl.ide.lsp.Workspace.Document;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Validates beside the thread that answers requests, and tells the editor of each file whose problems changed. */
final class Diagnostics implements AutoCloseable {
    private final Workspace workspace;
    private final Consumer<PublishDiagnosticsParams> editor;
    private final AtomicBoolean due = new AtomicBoolean();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(LanguageService.daemon("validation"));

    Diagnostics(Workspace workspace, Consumer<PublishDiagnosticsParams> editor) {
        this.workspace = workspace;
        this.editor = editor;
    }

    static Diagnostic of(Problem problem, Project project) {
        Range range = project.file(problem.file())
                .map(file -> new Positions(file.lines()).range(problem.offset(), problem.length()))
                .orElse(new Range(new Position(0, 0), new Position(0, 0)));
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        return new Diagnostic(
                range,
                problem.message(),
                severity,
                LanguageService.NAME,
                problem.code().id());
    }

    /** Changes that arrive during a run are all covered by the next one. */
    void update() {
        if (!worker.isShutdown() && due.compareAndSet(false, true)) {
            worker.execute(() -> {
                due.set(false);
                try {
                    publish(workspace.state());
                } catch (RuntimeException | OutOfMemoryError failure) {
                    OneLineLog.LOGGER.log(Level.SEVERE, "cannot report the problems", failure);
                }
            });
        }
    }

    /** Waits for a report that is being sent; none follows. */
    @Override
    public synchronized void close() {
        worker.shutdown();
    }

    private void publish(Workspace.State state) {
        Map<String, PublishDiagnosticsParams> now = new TreeMap<>();
        state.documents()
                .values()
                .forEach(open -> now.put(
                        open.uri(), new PublishDiagnosticsParams(open.uri(), new ArrayList<>(), open.version())));
        for (Project project : state.projects()) {
            for (Problem problem : project.problems()) {
                String uri = Optional.ofNullable(state.documents().get(problem.file()))
                        .map(Document::uri)
                        .orElseGet(() -> problem.file().toUri().toString());
                now.computeIfAbsent(uri, key -> new PublishDiagnosticsParams(key, new ArrayList<>()))
                        .getDiagnostics()
                        .add(of(problem, project));
            }
        }
        send(now);
    }

    private synchronized void send(Map<String, PublishDiagnosticsParams> now) {
        if (worker.isShutdown()) {
            return;
        }
        // Clearing comes first: an editor may take two spellings of an address for one file.
        published.keySet().stream()
                .filter(uri -> !now.containsKey(uri))
                .forEach(uri -> editor.accept(new PublishDiagnosticsParams(uri, List.of())));
        now.values().stream()
                .filter(report -> !report.equals(published.get(report.getUri())))
                .forEach(editor);
        published.clear();
        published.putAll(now);
    }
}
