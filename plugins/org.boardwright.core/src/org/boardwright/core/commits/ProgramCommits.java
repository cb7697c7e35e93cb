package org.boardwright.core.commits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A repository of a kind that JGit cannot read, read through the git program. */
public final class ProgramCommits implements Commits {
    private static final int OCTAL = 8;

    private final GitProgram git;
    private final Path top;
    private final Path gitFolder;

    /** Hands over one object after another, which saves a process for each. */
    private Optional<Process> objects = Optional.empty();

    /**
     * @param kind what keeps JGit from reading it, such as "a partial clone"
     * @param mayFetch whether git may fetch the files that a partial clone lacks
     */
    public ProgramCommits(Path top, Path gitFolder, String kind, boolean mayFetch) throws IOException {
        this.top = top.toRealPath();
        this.gitFolder = gitFolder;
        git = GitProgram.installed(top, mayFetch)
                .orElseThrow(
                        () -> new IOException("it is " + kind + ", which only the git program can read; install git"));
    }

    @Override
    public Path top() {
        return top;
    }

    @Override
    public Path gitFolder() {
        return gitFolder;
    }

    @Override
    public Optional<String> resolve(String name) throws IOException {
        return git.resolve(name);
    }

    @Override
    public String subject(String commit) throws IOException {
        return new String(whole(commit), UTF_8)
                .lines()
                .dropWhile(line -> !line.isEmpty())
                .skip(1)
                .findFirst()
                .orElse("");
    }

    @Override
    public String treeOf(String commit) throws IOException {
        return new String(whole(commit), "tree ".length(), commit.length(), UTF_8);
    }

    /** Each entry is its mode in octal, a space, its name, a zero byte, and its hash in binary. */
    @Override
    public List<Entry> children(String tree) throws IOException {
        byte[] bytes = whole(tree);
        String raw = new String(bytes, ISO_8859_1);
        List<Entry> entries = new ArrayList<>();
        int start = 0;
        while (start < bytes.length) {
            int name = raw.indexOf(' ', start) + 1;
            int hash = raw.indexOf(0, name) + 1;
            int end = hash + tree.length() / 2;
            entries.add(new Entry(
                    new String(bytes, name, hash - 1 - name, UTF_8),
                    Kind.of(Integer.parseInt(raw, start, name - 1, OCTAL)),
                    HexFormat.of().formatHex(bytes, hash, end)));
            start = end;
        }
        return entries;
    }

    @Override
    public Optional<byte[]> read(String id, int mostBytes) throws IOException {
        if (objects.isEmpty()) {
            objects = Optional.of(git.command("cat-file", "--batch")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
        }
        Process batch = objects.get();
        batch.getOutputStream().write((id + "\n").getBytes(UTF_8));
        batch.getOutputStream().flush();
        InputStream answer = batch.getInputStream();
        StringBuilder heading = new StringBuilder();
        for (int next = answer.read(); next >= 0 && next != '\n'; next = answer.read()) {
            heading.append((char) next);
        }
        String[] idTypeSize = heading.toString().split(" ");
        if (idTypeSize.length != 3) {
            // After a failed fetch git may have ended.
            close();
            throw new MissingException(
                    "this partial clone lacks old files, and they were not fetched; clone it again without --filter");
        }
        long size = Long.parseLong(idTypeSize[2]);
        if (size > mostBytes) {
            close();
            return Optional.empty();
        }
        byte[] bytes = answer.readNBytes((int) size);
        answer.skipNBytes(1);
        return Optional.of(bytes);
    }

    @Override
    public Map<String, List<String>> ancestry(String head, Optional<String> known) throws IOException {
        Map<String, List<String>> parents = new LinkedHashMap<>();
        git.text(
                        "rev-list",
                        "--topo-order",
                        "--parents",
                        known.map(commit -> commit + "..").orElse("") + head,
                        "--")
                .lines()
                .map(line -> List.of(line.split(" ")))
                .forEach(hashes -> parents.put(hashes.get(0), hashes.subList(1, hashes.size())));
        return parents;
    }

    @Override
    public boolean leadsTo(String earlier, String later) throws IOException {
        return git.run("merge-base", "--is-ancestor", earlier, later).status() == 0;
    }

    @Override
    public Changes changes(String below) throws IOException {
        Map<Boolean, List<String>> byIgnored = records(git.text(
                        "status",
                        "--porcelain",
                        "-z",
                        "--no-renames",
                        "--untracked-files=all",
                        "--ignored=matching",
                        "--",
                        "./" + below))
                .collect(Collectors.partitioningBy(
                        line -> line.startsWith("!! "),
                        Collectors.mapping(line -> line.substring("!! ".length()), Collectors.toList())));
        return new Changes(byIgnored.getOrDefault(false, List.of()), byIgnored.getOrDefault(true, List.of()));
    }

    @Override
    public List<String> leftOut(String below) throws IOException {
        return records(git.text("ls-files", "-t", "-z", "--", "./" + below))
                .filter(line -> line.startsWith("S "))
                .map(line -> line.substring("S ".length()))
                .toList();
    }

    @Override
    public void close() {
        objects.ifPresent(Process::destroy);
        objects = Optional.empty();
    }

    private byte[] whole(String id) throws IOException {
        return read(id, Integer.MAX_VALUE).orElseThrow(() -> new IOException("the object " + id + " is too large"));
    }

    private static Stream<String> records(String text) {
        return Stream.of(text.split("\0")).filter(each -> !each.isEmpty());
    }
}
