package org.boardwright.ui.site.review;

import java.util.List;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.dsl.starter.NewProject;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;

/** Stands in for a dialog's content while the project is in no repository, and starts one. */
final class StartPage {
    static final String LEFT_TO_GIT = "For branches, fetch and push, use your own git.";

    private StartPage() {}

    static void show(DialogFrame frame, LiveProject project, ProjectGit git, Runnable started) {
        frame.page("The project is not in a git repository", LEFT_TO_GIT);
        Controls.paragraph(
                frame.body(),
                "A repository keeps each state of the project that you commit, with its records and backups."
                        + " You can then compare two states, and bring back an earlier one.\n\nIt is a hidden folder, .git, in "
                        + git.folder() + ". Git need not be installed, and nothing is sent anywhere.");
        frame.offer(
                List.of(),
                List.of(new Choice(
                        "&Start a Repository",
                        () -> frame.run(
                                "Starting the repository",
                                progress -> {
                                    git.start();
                                    NewProject.addGitFiles(git.folder());
                                    project.lookAtGit();
                                    return git;
                                },
                                done -> started.run()))));
    }
}
