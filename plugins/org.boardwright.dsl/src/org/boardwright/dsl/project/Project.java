package org.boardwright.dsl.project;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.boardwright.dsl.validation.Validation;
import org.boardwright.model.Site;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** A project's files at one moment, parsed and linked. It never changes, and any thread may read it. */
public final class Project {
    private final Path folder;
    private final Linker linker;
    private final Map<Path, ParsedFile> filesByPath = new LinkedHashMap<>();
    private final Map<Resource, ParsedFile> filesByResource = new HashMap<>();
    private final List<Problem> unread;
    private final Supplier<List<Problem>> problems = Suppliers.memoize(this::validate);

    private Project(Path folder, Collection<ParsedFile> kept, List<SourceFile> fresh, List<Problem> unread) {
        this.folder = folder;
        this.unread = List.copyOf(unread);
        List<ParsedFile> parsed = fresh.stream().map(ParsedFile::new).toList();
        Map<Path, ParsedFile> ordered = new TreeMap<>();
        kept.forEach(file -> ordered.put(file.path(), file));
        parsed.forEach(file -> ordered.put(file.path(), file));
        linker = new Linker(ordered.values(), parsed);
        for (ParsedFile file : linker.files()) {
            filesByPath.put(file.path(), file);
            filesByResource.put(file.resource(), file);
        }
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

    /** This project with a file added or replaced. */
    public Project with(SourceFile source) {
        if (file(source.path()).filter(file -> file.source().equals(source)).isPresent()) {
            return this;
        }
        return new Project(folder, filesByPath.values(), List.of(source), unreadApartFrom(source.path()));
    }

    public Project without(Path path) {
        Path gone = path.toAbsolutePath().normalize();
        List<ParsedFile> kept =
                files().stream().filter(file -> !file.path().equals(gone)).toList();
        return new Project(folder, kept, List.of(), unreadApartFrom(gone));
    }

    /** Where the project's {@code .boardwright} folder belongs. */
    public Path folder() {
        return folder;
    }

    /** In the order of their paths. */
    public List<ParsedFile> files() {
        return Collections.unmodifiableList(linker.files());
    }

    public Optional<ParsedFile> file(Path path) {
        return Optional.ofNullable(filesByPath.get(path.toAbsolutePath().normalize()));
    }

    /** The element must be of this snapshot. */
    public ParsedFile fileOf(EObject element) {
        return Objects.requireNonNull(filesByResource.get(element.eResource()), "the element is of another snapshot");
    }

    public List<Block> blocks() {
        return files().stream()
                .flatMap(file -> file.model().getBlocks().stream())
                .toList();
    }

    /** The board types that this project's files can use. */
    public Catalogue catalogue() {
        return Catalogue.BUILT_IN;
    }

    /** The bus, board or template of this name, in any letter case. */
    public Optional<Block> block(String name) {
        List<Block> named = linker.named(name);
        return named.isEmpty() ? Optional.empty() : Optional.of(named.get(0));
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
