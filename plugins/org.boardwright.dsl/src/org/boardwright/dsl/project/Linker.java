package org.boardwright.dsl.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Block;

/** Binds the names in a project's files to its blocks. All files share one namespace, without regard to letter case. */
final class Linker {
    private final List<ParsedFile> files;
    private final Map<String, List<Block>> blocksByName = new HashMap<>();

    /**
     * Links the fresh files. The others belong to an earlier snapshot too and must not change, so one whose links
     * would change is parsed again.
     */
    Linker(Collection<ParsedFile> all, Collection<ParsedFile> fresh) {
        files = new ArrayList<>(all);
        Set<ParsedFile> unlinked = new HashSet<>(fresh);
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
    }

    List<ParsedFile> files() {
        return files;
    }

    List<Block> named(String name) {
        return blocksByName.getOrDefault(Names.fold(name), List.of());
    }

    private void index() {
        blocksByName.clear();
        for (ParsedFile file : files) {
            for (Block block : file.model().getBlocks()) {
                if (block.getName() != null) {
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
