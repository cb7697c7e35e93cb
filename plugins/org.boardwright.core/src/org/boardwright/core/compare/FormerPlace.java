package org.boardwright.core.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.commits.Commits;
import org.boardwright.model.SourceNames;

/** Finds where a commit had a project that has since been moved or renamed. Like git, it goes by the files' content. */
final class FormerPlace {
    private final Commits commits;
    private final String commit;
    private final String revision;
    private final int mostBytes;

    FormerPlace(Commits commits, String commit, String revision, int mostBytes) {
        this.commits = commits;
        this.commit = commit;
        this.revision = revision;
        this.mostBytes = mostBytes;
    }

    /** The path in the commit; empty if the project is newer than the commit. */
    Optional<String> of(Path project) throws IOException, RevisionException {
        Map<String, Set<String>> gone = goneFiles();
        if (gone.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> likeness = new TreeMap<>();
        Path real = project.toRealPath();
        for (Path file : sourcesIn(real)) {
            Path relative = real.relativize(file);
            Set<String> now = words(Files.readAllBytes(file));
            gone.forEach((path, then) -> {
                long common = now.stream().filter(then::contains).count();
                double share = (double) common / Math.max(1, Math.max(now.size(), then.size()));
                List<String> steps = List.of(path.split("/"));
                int depth = steps.size() - (file.equals(real) ? 0 : relative.getNameCount());
                if (share >= 0.5 && depth >= 0) {
                    likeness.merge(String.join("/", steps.subList(0, depth)), share, Double::sum);
                }
            });
        }
        double most = likeness.values().stream()
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        List<String> places = likeness.entrySet().stream()
                .filter(place -> place.getValue() == most)
                .map(Map.Entry::getKey)
                .toList();
        if (places.size() > 1) {
            throw new RevisionException(project + " is not in " + revision + ", and may have been moved from "
                    + String.join(" or ", places) + "; check that revision out elsewhere and compare the two folders");
        }
        return places.stream().findFirst();
    }

    /** The words of each file that the commit has and the work tree lacks. A project that was copied is new. */
    private Map<String, Set<String>> goneFiles() throws IOException {
        Set<String> leftOut = Set.copyOf(commits.leftOut(""));
        Map<String, Set<String>> gone = new TreeMap<>();
        for (Map.Entry<String, Commits.Entry> file :
                commits.find(commit, FormerPlace::isSource).entrySet()) {
            String path = file.getKey();
            if (!leftOut.contains(path) && !new File(commits.top().toFile(), path).exists()) {
                commits.read(file.getValue().id(), mostBytes).ifPresent(bytes -> gone.put(path, words(bytes)));
            }
        }
        return gone;
    }

    private List<Path> sourcesIn(Path project) throws IOException {
        try (Stream<Path> below = Files.walk(project)) {
            return below.filter(file -> file.equals(project)
                            || SourceNames.isSource(file) && SourceNames.isVisibleFrom(project, file))
                    .filter(file -> Files.isRegularFile(file) && file.toFile().length() <= mostBytes)
                    .toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static boolean isSource(Commits.Entry entry) {
        return entry.kind() == Commits.Kind.FILE && SourceNames.isSource(Path.of(SourceNames.escaped(entry.name())));
    }

    /** Each word with the one before it, so that neither the layout counts nor the keywords that all files share. */
    private static Set<String> words(byte[] bytes) {
        String[] words = new String(bytes, ISO_8859_1).replace("\0", "").strip().split("\\s+");
        return IntStream.range(1, words.length)
                .mapToObj(index -> words[index - 1] + " " + words[index])
                .collect(Collectors.toSet());
    }
}
