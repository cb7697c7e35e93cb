package org.boardwright.ui.start;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.ui.kit.Settings;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The projects opened last, and their menu. */
public final class RecentProjects extends CompoundContributionItem {
    private static final String KEY = "recentProjects";
    private static final int MOST = 6;

    static List<Path> list() {
        return Settings.node()
                .get(KEY, "")
                .lines()
                .map(URI::create)
                .map(Path::of)
                .toList();
    }

    static void add(Path project) {
        store(Stream.concat(Stream.of(project), list().stream()).distinct().limit(MOST));
    }

    static void remove(Path project) {
        store(list().stream().filter(other -> !other.equals(project)));
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return list().stream().map(RecentProjects::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Path project) {
        return new ActionContributionItem(Ui.action(project.toString(), () -> Opening.open(project)));
    }

    private static void store(Stream<Path> projects) {
        Settings.put(KEY, projects.map(project -> project.toUri().toString()).collect(Collectors.joining("\n")));
    }
}
