package org.boardwright.cli.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.compare.Revision;
import org.boardwright.core.compare.RevisionException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.json.DiffJson;
import org.boardwright.json.Json;
import org.boardwright.model.Site;

/**
 * One side of a comparison.
 *
 * @param name the path or the revision
 * @param commit the whole hash, for a revision
 */
record State(String name, Optional<String> commit, Site site) {
    private static final int SHORT_HASH = 8;

    /** @param project the folder or file that a revision is asked for */
    static State named(String word, Path project, Context context) throws Failure {
        Path path = context.resolve(Path.of(word));
        if (Files.exists(path)) {
            return atPath(path, context);
        }
        String revision = word.replace(java.io.File.separatorChar, '/');
        return atRevision(revision, project, word + " is no file or folder, and ", context);
    }

    static State atPath(Path path, Context context) throws Failure {
        return new State(
                context.show(path), Optional.empty(), PathOption.validSite(PathOption.load(List.of(path)), context));
    }

    static State atRevision(String name, Path project, Context context) throws Failure {
        return atRevision(name, project, "", context);
    }

    Json json() {
        return DiffJson.state(name, commit);
    }

    String title() {
        return name
                + commit.filter(hash -> !hash.startsWith(name))
                        .map(hash -> " (" + hash.substring(0, SHORT_HASH) + ")")
                        .orElse("");
    }

    private static State atRevision(String name, Path path, String lead, Context context) throws Failure {
        try {
            Revision revision = Revision.read(path, name, SourceFile.MOST_BYTES);
            Project project = Project.decode(revision.files());
            if (project.hasErrors()) {
                context.note("In " + Texts.safe(name) + ":");
            }
            return new State(
                    name,
                    Optional.of(revision.commit()),
                    project.site().isPresent() ? project.site().get() : PathOption.validSite(project, context));
        } catch (RevisionException failure) {
            throw Failure.usage(lead + failure.getMessage());
        } catch (ProjectException failure) {
            throw new Failure(ExitStatus.FILE_ERRORS, "in " + name + ", " + failure.getMessage());
        }
    }
}
