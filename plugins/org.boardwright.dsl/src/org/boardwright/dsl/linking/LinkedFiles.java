package org.boardwright.dsl.linking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.SiteBlock;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** A project's files, with their names bound to its blocks. All files share their names, without regard to letter case. */
public class LinkedFiles {
    private final Path folder;
    private final Map<Path, ParsedFile> filesByPath = new HashMap<>();
    private final Map<Resource, ParsedFile> filesByResource = new HashMap<>();
    private final List<ParsedFile> files;
    private final Map<String, List<Block>> blocksByName = new HashMap<>();

    /**
     * Links the fresh files. The others belong to an earlier snapshot too and must not change, so one whose links
     * would change is parsed again.
     */
    protected LinkedFiles(Path folder, Collection<ParsedFile> kept, List<SourceFile> fresh) {
        this.folder = folder;
        Set<ParsedFile> unlinked =
                fresh.stream().map(ParsedFile::new).collect(Collectors.toCollection(LinkedHashSet::new));
        Map<Path, ParsedFile> ordered = new TreeMap<>();
        kept.forEach(file -> ordered.put(file.path(), file));
        unlinked.forEach(file -> ordered.put(file.path(), file));
        files = new ArrayList<>(ordered.values());
        boolean settled = false;
        while (!settled) {
            index();
            settled = true;
            for (ListIterator<ParsedFile> each = files.listIterator(); each.hasNext(); ) {
                ParsedFile file = each.next();
                if (!unlinked.contains(file) && !isUpToDate(file)) {
                    ParsedFile again = new ParsedFile(file.source());
                    each.set(again);
                    unlinked.add(again);
                    settled = false;
                }
            }
        }
        for (ParsedFile file : unlinked) {
            for (Reference reference : file.references()) {
                reference.owner().eSet(reference.feature(), target(reference).orElse(null));
            }
        }
        for (ParsedFile file : files) {
            filesByPath.put(file.path(), file);
            filesByResource.put(file.resource(), file);
        }
    }

    /** In the order of their paths. */
    public final List<ParsedFile> files() {
        return Collections.unmodifiableList(files);
    }

    public final Optional<ParsedFile> file(Path path) {
        return Optional.ofNullable(filesByPath.get(path.toAbsolutePath().normalize()));
    }

    /** The element must be of this snapshot. */
    public final ParsedFile fileOf(EObject element) {
        return Objects.requireNonNull(filesByResource.get(element.eResource()), "the element is of another snapshot");
    }

    public final List<Block> blocks() {
        return files().stream()
                .flatMap(file -> file.model().getBlocks().stream())
                .toList();
    }

    /** The bus, board or template of this name, in any letter case. */
    public final Optional<Block> block(String name) {
        for (Block block : named(name)) {
            if (!(block instanceof Device)) {
                return Optional.of(block);
            }
        }
        return Optional.empty();
    }

    /** Devices have names of their own, so a board may be named like its device. */
    public final Optional<Device> device(String name) {
        return named(name).stream()
                .filter(Device.class::isInstance)
                .map(Device.class::cast)
                .findFirst();
    }

    /** The first block that has this one's name in its namespace. A project has one site. */
    public final Block firstNamedLike(Block block) {
        if (block instanceof SiteBlock) {
            return blocks().stream()
                    .filter(SiteBlock.class::isInstance)
                    .findFirst()
                    .orElse(block);
        }
        Optional<? extends Block> first = block instanceof Device ? device(block.getName()) : block(block.getName());
        return first.isPresent() ? first.get() : block;
    }

    /** Where the project's {@code .boardwright} folder belongs. */
    public final Path folder() {
        return folder;
    }

    private List<Block> named(String name) {
        return blocksByName.getOrDefault(Names.fold(name), List.of());
    }

    private void index() {
        blocksByName.clear();
        for (ParsedFile file : files) {
            for (Block block : file.model().getBlocks()) {
                if (block.getName() != null && !(block instanceof SiteBlock)) {
                    blocksByName
                            .computeIfAbsent(Names.fold(block.getName()), name -> new ArrayList<>(1))
                            .add(block);
                }
            }
        }
    }

    private boolean isUpToDate(ParsedFile file) {
        return file.references().stream()
                .allMatch(reference -> reference.target().equals(target(reference)));
    }

    /** Where a name is repeated, which is reported at the repeat, the first block that fits is taken. */
    private Optional<Block> target(Reference reference) {
        for (Block block : named(reference.name())) {
            if (reference.feature().getEReferenceType().isInstance(block)) {
                return Optional.of(block);
            }
        }
        return Optional.empty();
    }
}
