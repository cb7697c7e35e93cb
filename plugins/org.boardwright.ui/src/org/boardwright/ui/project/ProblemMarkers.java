package org.boardwright.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.boardwright.dsl.source.Problem;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Turns a project's problems into markers. A marker needs a workspace resource, and an Eclipse project would put a
 * {@code .project} file into the user's folder; so a file with problems is linked into a project of our own.
 */
public final class ProblemMarkers {
    public static final String TYPE = "org.boardwright.ui.problem";
    public static final String CODE = "code";
    /** A file that is no configuration at all can have a problem in every line. */
    public static final int MOST_IN_A_FILE = 500;

    private static final String LINKS = "Board files";
    private static final Set<String> NAMES_IN_USE = ConcurrentHashMap.newKeySet();

    private final String name;
    private final Path folder;
    private final Job job = Background.job("Updating the Problems view", this::update);
    private final Map<Path, List<IMarker>> markers = new HashMap<>();
    private Map<Path, List<Problem>> shown = Map.of();
    private volatile List<Problem> wanted = List.of();
    private volatile boolean closed;

    ProblemMarkers(String projectName, Path folder) {
        String free = projectName.replaceAll("[/\\\\:]", "_");
        while (!NAMES_IN_USE.add(free)) {
            free += "'";
        }
        this.name = free;
        this.folder = folder;
    }

    void show(List<Problem> problems) {
        if (!closed && !problems.equals(wanted)) {
            wanted = problems;
            job.schedule();
        }
    }

    void close() {
        closed = true;
        job.schedule();
    }

    private void update() {
        boolean last = closed;
        Map<Path, List<Problem>> next = last ? Map.of() : wanted.stream().collect(Collectors.groupingBy(Problem::file));
        try {
            if (!next.equals(shown)) {
                ICoreRunnable change = monitor -> replace(next);
                ResourcesPlugin.getWorkspace().run(change, null);
            }
            if (last && NAMES_IN_USE.contains(name)) {
                links().getFolder(name).delete(true, null);
                NAMES_IN_USE.remove(name);
            }
        } catch (CoreException failure) {
            Ui.log("The Problems view could not be updated", failure);
        }
    }

    private void replace(Map<Path, List<Problem>> next) throws CoreException {
        for (Path file : shown.keySet()) {
            if (!shown.get(file).equals(next.get(file))) {
                ResourcesPlugin.getWorkspace()
                        .deleteMarkers(markers.getOrDefault(file, List.of()).toArray(IMarker[]::new));
                markers.remove(file);
            }
        }
        shown = next;
        for (Map.Entry<Path, List<Problem>> entry : next.entrySet()) {
            if (!markers.containsKey(entry.getKey())) {
                IResource resource = resource(entry.getKey());
                List<IMarker> made = new ArrayList<>();
                markers.put(entry.getKey(), made);
                for (Problem problem :
                        entry.getValue().stream().limit(MOST_IN_A_FILE).toList()) {
                    made.add(resource.createMarker(TYPE, attributes(problem)));
                }
            }
        }
    }

    private static Map<String, Object> attributes(Problem problem) {
        return Map.of(
                IMarker.MESSAGE,
                problem.message(),
                IMarker.SEVERITY,
                switch (problem.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case NOTE -> IMarker.SEVERITY_INFO;
                },
                IMarker.LINE_NUMBER,
                problem.line(),
                IMarker.CHAR_START,
                problem.offset(),
                IMarker.CHAR_END,
                problem.offset() + problem.length(),
                IMarker.USER_EDITABLE,
                false,
                CODE,
                problem.code().id());
    }

    private IResource resource(Path file) throws CoreException {
        // In the user's own Eclipse the file may be in one of their projects.
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            if (known.exists() && !known.getProject().equals(links())) {
                return known;
            }
        }
        if (!links().exists()) {
            links().create(null);
        }
        links().open(null);
        IFolder parent = virtual(links().getFolder(name));
        Path relative = folder.relativize(file);
        for (int depth = 0; depth < relative.getNameCount() - 1; depth++) {
            parent = virtual(parent.getFolder(relative.getName(depth).toString()));
        }
        String last = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            return virtual(parent.getFolder(last));
        }
        IFile link = parent.getFile(last);
        link.createLink(file.toUri(), IResource.REPLACE | IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    private static IFolder virtual(IFolder folder) throws CoreException {
        if (!folder.exists()) {
            folder.create(IResource.VIRTUAL, true, null);
        }
        return folder;
    }

    private static IProject links() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(LINKS);
    }
}
