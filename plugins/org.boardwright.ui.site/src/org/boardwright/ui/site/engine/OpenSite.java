package org.boardwright.ui.site.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.commission.LastResult;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.overview.Overview;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.Site;
import org.boardwright.ui.project.LiveProject;

/**
 * A project without errors, as it stood at one moment.
 *
 * @param site with this machine's ports
 * @param filePorts the ports that the files name, by bus
 */
public record OpenSite(Project project, Site site, Map<String, String> filePorts, ProjectStore store) {
    public static final String NO_BOARDS =
            "The project has no board yet. The Boards menu adds a new one, or scans for one.";

    private static final int ERRORS_NAMED = 5;

    /** Reads and validates anew at each call, so it belongs in a job. */
    @FunctionalInterface
    public interface Source {
        OpenSite load() throws SiteException;
    }

    public static Source source(LiveProject live) {
        return () -> of(live.upToDate(), live.root());
    }

    /** @param root the folder or the file that the project was read from */
    public static OpenSite of(Project project, Path root) throws SiteException {
        Site written = validSite(project, "The project");
        ProjectStore store = ProjectStore.of(root, written);
        Map<String, String> filePorts =
                written.buses().stream().collect(Collectors.toMap(BusConfig::name, BusConfig::port));
        try {
            return new OpenSite(project, written.withPorts(store.portOverrides().read()), filePorts, store);
        } catch (StoreException failure) {
            throw new SiteException(failure.getMessage());
        }
    }

    /** The subject begins the sentence that lists the errors. */
    public static Site validSite(Project project, String subject) throws SiteException {
        List<Problem> errors =
                project.problems().stream().filter(Problem::isError).toList();
        String list = errors.stream()
                .limit(ERRORS_NAMED)
                .map(error -> "\n" + error.file().getFileName() + ", line " + error.line() + ": " + error.message())
                .collect(Collectors.joining());
        return project.site()
                .orElseThrow(() -> new SiteException(
                        subject + " has " + Phrases.count(errors.size(), "error") + " to correct first." + list));
    }

    public static Overview.Problems problems(Project project) {
        return block -> project.problemsOf(block).stream()
                .map(problem -> new Overview.Problem(problem.message(), problem.isError()))
                .toList();
    }

    public List<String> names() {
        return site.boards().stream().map(BoardConfig::name).toList();
    }

    /** Reads the records, so it belongs in a job. */
    public List<LastResult> lastResults() {
        return site.boards().stream()
                .map(board -> LastResult.of(board, Engine.drivers(), store))
                .toList();
    }

    public BoardConfig board(String name) throws SiteException {
        return site.board(name).orElseThrow(() -> new SiteException("The project has no board " + name + " any more."));
    }

    /** Boards that are to be reached together. On real ports, no two of their buses may share one. */
    public List<BoardConfig> boards(List<String> names, boolean simulated) throws SiteException {
        List<BoardConfig> boards = new ArrayList<>();
        for (String name : names) {
            boards.add(board(name));
        }
        Optional<String> misfit = PortLines.misfit(boards).filter(any -> !simulated);
        if (misfit.isPresent()) {
            throw new SiteException(Phrases.capitalised(misfit.get()) + ".");
        }
        Optional<String> clash = PortLines.clash(boards).filter(any -> !simulated);
        if (clash.isPresent()) {
            throw new SiteException(Phrases.capitalised(clash.get()) + ", or choose fewer boards.");
        }
        return boards;
    }

    /** Whether every file has the same text, and every bus the same port. */
    public boolean sameAs(OpenSite other) {
        return hasTextsOf(other.project) && site.buses().equals(other.site.buses());
    }

    public boolean hasTextsOf(Project other) {
        return sources(project).equals(sources(other));
    }

    private static List<SourceFile> sources(Project project) {
        return project.files().stream().map(ParsedFile::source).toList();
    }
}
