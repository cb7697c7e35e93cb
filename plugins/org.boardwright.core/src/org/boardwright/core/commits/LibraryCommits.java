package org.boardwright.core.commits;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.model.SourceNames;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.IndexDiff;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** An ordinary repository, read with JGit, so that git need not be installed. */
public final class LibraryCommits implements Commits {
    private static final Pattern UPSTREAM = Pattern.compile("(?i)([^@]*)@\\{(?:u|upstream)\\}(.*)");

    private final Repository repository;
    private final RevWalk walk;
    private final Path top;

    /** Closing this closes the repository. */
    public LibraryCommits(Repository repository) throws IOException {
        this.repository = repository;
        top = repository.getWorkTree().toPath().toRealPath();
        walk = new RevWalk(repository);
        walk.setRetainBody(false);
    }

    @Override
    public Path top() {
        return top;
    }

    @Override
    public Path gitFolder() {
        return repository.getDirectory().toPath();
    }

    @Override
    public Optional<String> resolve(String name) throws IOException {
        try {
            ObjectId id = repository.resolve(withUpstream(name.replaceFirst("^@(?=$|[~^])", HEAD)));
            if (id != null) {
                return Optional.of(walk.parseCommit(id).name());
            }
        } catch (AmbiguousObjectException ambiguous) {
            throw new IOException("several commits begin with '" + name + "'; give more of the hash", ambiguous);
        } catch (MissingObjectException missing) {
            if (name.equals(HEAD)) {
                throw missing;
            }
        } catch (RevisionSyntaxException | IncorrectObjectTypeException unknown) {
            return resolveRare(name);
        }
        return resolveRare(name);
    }

    @Override
    public String subject(String commit) throws IOException {
        RevCommit parsed = parse(commit);
        walk.parseBody(parsed);
        return parsed.getShortMessage();
    }

    @Override
    public String treeOf(String commit) throws IOException {
        return parse(commit).getTree().name();
    }

    @Override
    public List<Entry> children(String tree) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (CanonicalTreeParser each =
                        new CanonicalTreeParser(null, walk.getObjectReader(), ObjectId.fromString(tree));
                !each.eof();
                each.next(1)) {
            entries.add(new Entry(
                    each.getEntryPathString(),
                    Kind.of(each.getEntryRawMode()),
                    each.getEntryObjectId().name()));
        }
        return entries;
    }

    @Override
    public Optional<byte[]> read(String blob, int mostBytes) throws IOException {
        try {
            ObjectLoader file = walk.getObjectReader().open(ObjectId.fromString(blob));
            return file.getSize() > mostBytes ? Optional.empty() : Optional.of(file.getBytes(mostBytes));
        } catch (MissingObjectException missing) {
            throw new MissingException("it lacks the file " + blob + "; check it with 'git fsck'");
        }
    }

    @Override
    public Map<String, List<String>> ancestry(String head, Optional<String> known) throws IOException {
        walk.reset();
        walk.sort(RevSort.TOPO);
        walk.markStart(parse(head));
        if (known.isPresent()) {
            walk.markUninteresting(parse(known.get()));
        }
        Map<String, List<String>> parents = new LinkedHashMap<>();
        for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
            parents.put(
                    commit.name(),
                    Stream.of(commit.getParents()).map(RevCommit::name).toList());
        }
        return parents;
    }

    @Override
    public boolean leadsTo(String earlier, String later) throws IOException {
        try {
            return ObjectId.isId(earlier) && walk.isMergedInto(parse(earlier), parse(later));
        } catch (MissingObjectException rewritten) {
            return false;
        }
    }

    @Override
    public Changes changes(String below) throws IOException {
        try {
            IndexDiff diff = new IndexDiff(repository, HEAD, new FileTreeIterator(repository));
            TreeFilter outsideStores = new OutsideStores();
            diff.setFilter(
                    below.isEmpty() ? outsideStores : AndTreeFilter.create(PathFilter.create(below), outsideStores));
            diff.diff();
            Status status = new Status(diff);
            return new Changes(
                    Stream.concat(status.getUncommittedChanges().stream(), status.getUntracked().stream())
                            .toList(),
                    List.copyOf(status.getIgnoredNotInIndex()));
        } catch (JGitInternalException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    @Override
    public List<String> leftOut(String below) {
        // A sparse checkout is never read with JGit.
        return List.of();
    }

    @Override
    public void close() {
        walk.close();
        repository.close();
    }

    private RevCommit parse(String commit) throws IOException {
        return walk.parseCommit(ObjectId.fromString(commit));
    }

    private String withUpstream(String name) throws IOException {
        Matcher upstream = UPSTREAM.matcher(name);
        if (!upstream.matches()) {
            return name;
        }
        String branch = List.of("", HEAD).contains(upstream.group(1)) ? repository.getBranch() : upstream.group(1);
        BranchConfig config = new BranchConfig(repository.getConfig(), branch);
        String tracked = config.getTrackingBranch();
        if (tracked == null) {
            throw new IOException("'" + branch + "' has no upstream branch; name a branch such as origin/main");
        }
        return tracked + upstream.group(2);
    }

    /** Such as a date in braces, or the words of a message after a colon. */
    private Optional<String> resolveRare(String name) throws IOException {
        Optional<GitProgram> git =
                name.contains("@{") || name.startsWith(":/") ? GitProgram.installed(top, false) : Optional.empty();
        return git.isPresent() ? git.get().resolve(name) : Optional.empty();
    }

    /** A long history has thousands of files, and looking at each would slow every command. */
    @NonNullByDefault({})
    private static final class OutsideStores extends TreeFilter {
        @Override
        public boolean include(TreeWalk entry) {
            return !entry.getNameString().equals(SourceNames.STORE);
        }

        @Override
        public boolean shouldBeRecursive() {
            return false;
        }

        @Override
        public TreeFilter clone() {
            return this;
        }
    }
}
