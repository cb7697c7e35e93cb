package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.stream.Stream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tree.ProjectTree;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class CommitTest extends SiteTest {
    @Test
    void aProjectGetsARepositoryAndItsFirstCommitAfterADownload() throws Exception {
        openSite(KILN);
        Files.writeString(folder.resolve("drawing.txt"), "kiln");
        Shell commit = dialog("commit", "Commit");
        click(commit, "Start a Repository");
        see(commit, "Commit 3 files", "use your own git");
        click(commit, "Close");
        isolate();
        git("config", "user.name", "");

        plugIn("kiln1", Simulator.Start.COMMISSIONED);
        Shell wizard = plan();
        download(wizard);
        Widgets.button(wizard, "Commit the Record…");
        Files.writeString(folder.resolve(".boardwright/ports.local"), "other=COM4\n");
        click(wizard, "Commit the Record…");
        commit = shell("Commit");
        see(
                commit,
                "Start the project, and record the work on kiln1",
                "1 record | new",
                "1 backup | new",
                "kiln1 (IPC 52) |  | added");
        click(commit, "Commit");
        see(commit, "Type your name");
        User.type(Widgets.labelled(commit, "Your name", Text.class), "Jiří Novák");
        User.type(Widgets.labelled(commit, "Your e-mail", Text.class), "jiri@example.org");
        click(commit, "Commit");
        see(commit, "Committed as ");

        assertEquals(
                "Jiří Novák <jiri@example.org> Start the project, and record the work on kiln1",
                git("log", "--format=%an <%ae> %s"));
        assertEquals("?? drawing.txt\n!! .boardwright/ports.local", git("status", "--short", "--ignored"));
    }

    @Test
    void aChangeIsMarkedInTheTreeAndShownByMeaningBesideItsText() throws Exception {
        openCommittedSite();
        changeFile("850 °C", "870 °C");
        Composite tree = control(view(ProjectTree.ID));
        see(tree, "site.boards  changed", "plant  1 to commit");

        Shell commit = dialog("commit", "Commit");
        see(
                commit,
                "needs a download",
                "set-point | 850 °C (1562.0 °F) | 870 °C (1598.0 °F)",
                "-     thermostat 0 follows firing setpoint 850",
                "+     thermostat 0 follows firing setpoint 870");
        click(commit, "Commit");
        see(commit, "Committed as ");
        assertEquals("Change kiln1", git("log", "-1", "--format=%s"));
        Wait.until("the marks to go", () -> !Widgets.texts(tree).contains("changed"));
    }

    @Test
    void anyTwoCommitsAreComparedAndAFileComesBackAsOneEdit() throws Exception {
        openCommittedSite();
        String first = Files.readString(file());
        changeFile("850", "860");
        commit("Warmer");
        changeFile("860", "870");
        commit("Hotter");
        changeFile("\n", "\r\n");
        String now = Files.readString(file());

        Shell commits = dialog("commits", "Earlier Commits");
        see(commits, "3 commits", "860 °C (1580.0 °F) | 870 °C");
        User.select(Widgets.item(tree(commits), "Start"));
        Combo other = Widgets.labelled(commits, "Compare with", Combo.class);
        User.choose(
                other,
                Stream.of(other.getItems())
                        .filter(item -> item.endsWith("Hotter"))
                        .findFirst()
                        .orElseThrow());
        see(commits, "850 °C (1562.0 °F) | 870 °C");
        click(commits, "Bring Back the Selected File");

        BoardsEditor editor = Wait.value("the editor", () -> Editors.find(file()));
        Wait.untilEquals(first.replace("\n", "\r\n"), () -> text(editor));
        assertEquals(now, Files.readString(file()));
        run("org.eclipse.ui.edit.undo");
        assertEquals(now, text(editor));
        assertFalse(editor.isDirty());

        Ui.page().closeAllEditors(false);
        Files.delete(file());
        commits = dialog("commits", "Earlier Commits");
        User.choose(Widgets.labelled(commits, "Compare with", Combo.class), "the files as they are now");
        see(commits, "site.boards | deleted");
        click(commits, "Bring Back the Selected File");
        BoardsEditor again = Wait.value("the editor", () -> Editors.find(file()));
        settled();
        assertEquals(first.replace("850", "870"), text(again));
        assertTrue(again.isDirty());
    }

    @Test
    void aConflictIsExplainedAndNothingOverwritesIt() throws Exception {
        openCommittedSite();
        git("switch", "--create", "theirs");
        changeFile("850", "860");
        commit("Theirs");
        git("switch", "-");
        changeFile("850", "870");
        commit("Ours");
        assertThrows(AssertionError.class, () -> git("merge", "theirs"));
        see(control(view(ProjectTree.ID)), "site.boards  conflict");

        Shell commit = dialog("commit", "Commit");
        see(commit, "A merge is in progress", "git merge --abort", "+ <<<<<<<");
        assertTrue(Widgets.all(commit, Button.class).stream()
                .noneMatch(button -> Widgets.text(button).equals("Commit")));
        click(commit, "Close");
        Shell commits = dialog("commits", "Earlier Commits");
        see(commits, "site.boards | changed");
        click(commits, "Bring Back the Selected File");
        see(commits, "No file is brought back now");
        assertEquals("UU site.boards", git("status", "--short"));
        assertTrue(Editors.find(file()).isEmpty());
    }

    private void openCommittedSite() throws Exception {
        openSite(KILN);
        git("init");
        isolate();
        git("config", "user.name", "Ada");
        git("config", "user.email", "ada@example.org");
        commit("Start");
    }

    /** From the settings of whoever runs the tests. */
    private void isolate() throws Exception {
        git("config", "commit.gpgSign", "false");
        git("config", "core.hooksPath", ".git/hooks");
    }
}
