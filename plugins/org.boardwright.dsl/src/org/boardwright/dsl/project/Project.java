package org.boardwright.dsl.project;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.dsl.linking.LinkedFiles;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.Severity;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.validation.Validation;
import org.boardwright.model.Configuration;
import org.boardwright.model.Site;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** A project's files at one moment, parsed and linked. It never changes, and any thread may read it. */
public final class Project extends LinkedFiles {
    private final List<Problem> unread;
    private final Supplier<List<Problem>> problems = Suppliers.memoize(this::validate);

    private final Supplier<Catalogue> catalogue = Suppliers.memoize(() -> Catalogue.of(blocks()));

    private Project(Path folder, Collection<ParsedFile> kept, List<SourceFile> fresh, List<Problem> unread) {
        super(folder, kept, fresh);
        this.unread = List.copyOf(unread);
    }

    public static Project load(Path path) throws ProjectException {
        return load(List.of(path));
    }

    /** Reads folders and files, at least one. A file that exists but cannot be read becomes a problem. */
    public static Project load(List<Path> paths) throws ProjectException {
        FileSearch search = new FileSearch();
        for (Path path : paths) {
            search.add(path);
        }
        return new Project(ProjectPaths.folderOf(paths.get(0)), List.of(), search.sources(), search.faults());
    }

    /** Empty if the folder has no files, or they have errors. */
    public static Optional<Site> siteIn(Path folder) {
        try {
            return load(folder).site();
        } catch (ProjectException unreadable) {
            return Optional.empty();
        }
    }

    /** A project of texts that need not be on disk. Its folder is the nearest that holds them all. */
    public static Project of(List<SourceFile> sources) {
        Path common = sources.isEmpty()
                ? Path.of("").toAbsolutePath()
                : sources.get(0).path().getParent();
        for (SourceFile source : sources) {
            while (!source.path().startsWith(common) && common.getParent() != null) {
                common = common.getParent();
            }
        }
        return new Project(common, List.of(), sources, List.of());
    }

    /** As {@link #of}, from the files' bytes. */
    public static Project decode(Map<Path, byte[]> files) throws ProjectException {
        List<SourceFile> sources = new ArrayList<>();
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            sources.add(SourceFile.decode(file.getKey(), file.getValue()));
        }
        return of(sources);
    }

    /** This project with a file added or replaced. */
    public Project with(SourceFile source) {
        if (file(source.path()).filter(file -> file.source().equals(source)).isPresent()) {
            return this;
        }
        return new Project(folder(), files(), List.of(source), unreadApartFrom(source.path()));
    }

    public Project without(Path path) {
        Path gone = path.toAbsolutePath().normalize();
        List<ParsedFile> kept =
                files().stream().filter(file -> !file.path().equals(gone)).toList();
        return new Project(folder(), kept, List.of(), unreadApartFrom(gone));
    }

    /** Where work begins: the first file with a bus or a board, or else the first of all. */
    public Optional<ParsedFile> mainFile() {
        return files().stream()
                .filter(file -> file.model().getBlocks().stream()
                        .anyMatch(block -> block instanceof Bus || block instanceof Board))
                .findFirst()
                .or(() -> files().stream().findFirst());
    }

    /** The board types that this project's files can use. */
    public Catalogue catalogue() {
        return catalogue.get();
    }

    /** In the order of files and places. The project is validated when this is first asked for. */
    public List<Problem> problems() {
        return problems.get();
    }

    public List<Problem> problems(Path path) {
        Path wanted = path.toAbsolutePath().normalize();
        return problems().stream()
                .filter(problem -> problem.file().equals(wanted))
                .toList();
    }

    /** The errors and warnings in the text of a block and of its templates. */
    public List<Problem> problemsOf(Block block) {
        List<Problem> found = new ArrayList<>();
        for (Block part : Configuration.lineage(block)) {
            ITextRegion text = NodeModelUtils.getNode(part).getTextRegion();
            problems(fileOf(part).path()).stream()
                    .filter(problem -> problem.isError() || problem.severity() == Severity.WARNING)
                    .filter(problem -> text.contains(problem.offset()))
                    .forEach(found::add);
        }
        return found;
    }

    public boolean hasErrors() {
        return problems().stream().anyMatch(Problem::isError);
    }

    /** What the drivers work from; empty while the project has an error. */
    public Optional<Site> site() {
        return hasErrors()
                ? Optional.empty()
                : Optional.of(Site.of(files().stream().map(ParsedFile::model).toList(), Catalogue::typeOf));
    }

    private List<Problem> unreadApartFrom(Path path) {
        return unread.stream().filter(problem -> !problem.file().equals(path)).toList();
    }

    private List<Problem> validate() {
        List<Problem> all = new ArrayList<>(unread);
        all.addAll(Validation.of(this, unread.isEmpty()));
        all.sort(Comparator.comparing(Problem::file).thenComparingInt(Problem::offset));
        return List.copyOf(all);
    }
}
