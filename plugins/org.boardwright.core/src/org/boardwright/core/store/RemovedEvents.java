package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.boardwright.core.commits.Commits;
import org.boardwright.model.SourceNames;

/**
 * Finds the events that the current branch once had and the work tree has lost. A revert deletes the events that were
 * committed with a change, but what they tell did happen.
 */
final class RemovedEvents {
    /**
     * @param logs the events' content, by log
     * @param trouble a warning, if git could not be read
     */
    record Found(Map<String, Map<EventName, byte[]>> logs, Optional<String> trouble) {}

    /** A search of fewer commits is not worth a note. */
    private static final int MANY_COMMITS = 20;

    private static final String HISTORY = SourceNames.STORE + "/" + StoreFolder.HISTORY;

    private final Commits commits;
    private final String project;
    private final Path note;
    private final Map<String, Map<EventName, byte[]>> logs = new HashMap<>();

    /** Blobs by {@code LOG/FILE}. */
    private final Map<String, String> deleted = new LinkedHashMap<>();

    private RemovedEvents(Commits commits, String project) {
        this.commits = commits;
        this.project = project;
        this.note = commits.gitFolder().resolve("boardwright-removed-" + Integer.toHexString(project.hashCode()));
    }

    /** A repository that cannot be read must not stop a download on site, nor may a wait for its server. */
    static Found of(StoreFolder folder) throws StoreException {
        try {
            Optional<Commits> found = Repositories.commitsAround(folder.top(), false);
            if (found.isEmpty()) {
                return new Found(Map.of(), Optional.empty());
            }
            try (Commits commits = found.get()) {
                Optional<String> head = commits.resolve(Commits.HEAD);
                return head.isEmpty()
                        ? new Found(Map.of(), Optional.empty())
                        : new RemovedEvents(commits, commits.pathOf(folder.top()))
                                .search(head.get(), folder.store().resolve(StoreFolder.HISTORY));
            }
        } catch (Commits.MissingException missing) {
            return new Found(Map.of(), Optional.of(incomplete(missing)));
        } catch (IOException unreadable) {
            return new Found(
                    Map.of(),
                    Optional.of("Records may lack their commit, and events that a revert removed are not found."
                            + " The git repository cannot be read: " + AtomicFiles.reason(unreadable) + "."));
        }
    }

    private static String incomplete(Commits.MissingException missing) {
        return "Events that a revert removed may be missing from the history. The git repository cannot be read whole: "
                + missing.getMessage() + ".";
    }

    private Found search(String head, Path onDisk) throws IOException, StoreException {
        Set<String> present = new HashSet<>();
        for (String log : StoreFolder.namesIn(onDisk)) {
            StoreFolder.namesIn(onDisk.resolve(log)).forEach(file -> present.add(log + "/" + file));
        }
        String committed = historyIn(head, project).isPresent() || present.isEmpty()
                ? project
                : formerPlace(head, present).orElse(project);
        addDeletedByCommits(head, committed);
        // As by a revert that is not committed yet.
        filesIn(historyIn(head, committed)).forEach((path, blob) -> {
            if (!present.contains(path)) {
                deleted.put(path, blob);
            }
        });
        Optional<String> trouble =
                commits.leftOut(Commits.child(project, HISTORY)).isEmpty()
                        ? Optional.empty()
                        : Optional.of("The sparse checkout leaves out " + HISTORY
                                + ", so its sign-offs do not count. Add that folder with 'git sparse-checkout add'.");
        for (Map.Entry<String, String> file : deleted.entrySet()) {
            try {
                addEvent(file.getKey().split("/"), file.getValue());
            } catch (Commits.MissingException missing) {
                trouble = Optional.of(incomplete(missing));
            }
        }
        return new Found(logs, trouble);
    }

    private void addEvent(String[] logAndFile, String blob) throws IOException {
        Optional<EventName> name = logAndFile.length == 2 ? EventName.parse(logAndFile[1]) : Optional.empty();
        if (name.isPresent()) {
            commits.read(blob, Integer.MAX_VALUE)
                    .ifPresent(bytes -> logs.computeIfAbsent(logAndFile[0], any -> new HashMap<>())
                            .put(name.get(), bytes));
        }
    }

    private void addDeletedByCommits(String head, String placeInHead) throws IOException {
        Map<String, List<String>> ancestry = commits.ancestry(head, readNote(head));
        Map<String, String> places = new HashMap<>(Map.of(head, placeInHead));
        for (Map.Entry<String, List<String>> commit : ancestry.entrySet()) {
            String place = places.getOrDefault(commit.getKey(), project);
            Optional<String> now = historyIn(commit.getKey(), place);
            for (String parent : commit.getValue()) {
                String former = now.isEmpty() || historyIn(parent, place).isPresent()
                        ? place
                        : formerPlace(parent, filesIn(now).keySet()).orElse(place);
                places.putIfAbsent(parent, former);
                addDeleted(historyIn(parent, former), now);
            }
        }
        if (ancestry.size() >= MANY_COMMITS) {
            writeNote(head);
        }
    }

    private void addDeleted(Optional<String> before, Optional<String> now) throws IOException {
        if (before.isEmpty() || before.equals(now)) {
            return;
        }
        Map<String, String> logsNow = logsIn(now);
        for (Map.Entry<String, String> log : logsIn(before).entrySet()) {
            String tree = logsNow.get(log.getKey());
            if (!log.getValue().equals(tree)) {
                Set<String> kept = new HashSet<>();
                if (tree != null) {
                    commits.children(tree).forEach(file -> kept.add(file.name()));
                }
                commits.children(log.getValue()).stream()
                        .filter(file -> !kept.contains(file.name()))
                        .forEach(file -> deleted.putIfAbsent(log.getKey() + "/" + file.name(), file.id()));
            }
        }
    }

    /** Where a project that has moved was in this commit. Every event's name is unique, so one in common proves it. */
    private Optional<String> formerPlace(String commit, Set<String> events) throws IOException {
        for (Map.Entry<String, Commits.Entry> found : commits.find(
                        commit, entry -> entry.name().equals(SourceNames.STORE))
                .entrySet()) {
            String place = found.getKey().replaceFirst("/?[^/]*$", "");
            if (!Collections.disjoint(filesIn(historyIn(commit, place)).keySet(), events)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    private Optional<String> historyIn(String commit, String place) throws IOException {
        return commits.entry(commit, Commits.child(place, HISTORY))
                .filter(entry -> entry.kind() == Commits.Kind.FOLDER)
                .map(Commits.Entry::id);
    }

    /** Trees by the names of their logs. */
    private Map<String, String> logsIn(Optional<String> history) throws IOException {
        Map<String, String> trees = new HashMap<>();
        if (history.isPresent()) {
            commits.children(history.get()).stream()
                    .filter(log -> log.kind() == Commits.Kind.FOLDER)
                    .forEach(log -> trees.put(log.name(), log.id()));
        }
        return trees;
    }

    /** Blobs by {@code LOG/FILE}. */
    private Map<String, String> filesIn(Optional<String> history) throws IOException {
        Map<String, String> files = new HashMap<>();
        for (Map.Entry<String, String> log : logsIn(history).entrySet()) {
            commits.children(log.getValue()).forEach(file -> files.put(log.getKey() + "/" + file.name(), file.id()));
        }
        return files;
    }

    /** The note holds a commit and what was deleted up to it. It serves every commit that descends from that one. */
    private Optional<String> readNote(String head) throws IOException {
        List<String> lines = Files.isRegularFile(note)
                ? StoredText.decode(Files.readAllBytes(note)).lines().toList()
                : List.of();
        Pattern hashFirst = Pattern.compile("[0-9a-f]{" + head.length() + "}( .*)?");
        if (lines.isEmpty()
                || !lines.stream().allMatch(hashFirst.asMatchPredicate())
                || !lines.get(0).equals(head) && !commits.leadsTo(lines.get(0), head)) {
            return Optional.empty();
        }
        lines.stream()
                .map(line -> line.split(" ", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> deleted.put(parts[1], parts[0]));
        return Optional.of(lines.get(0));
    }

    private void writeNote(String head) {
        List<String> lines = new ArrayList<>(List.of(head));
        deleted.forEach((path, blob) -> lines.add(blob + " " + path));
        try {
            AtomicFiles.write(note, String.join("\n", lines));
        } catch (IOException readOnly) {
            // The note only saves time.
        }
    }
}
