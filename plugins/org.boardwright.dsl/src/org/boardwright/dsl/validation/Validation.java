package org.boardwright.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.dsl.project.ParsedFile;
import org.boardwright.dsl.project.Problem;
import org.boardwright.dsl.project.ProblemCode;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.Reference;
import org.boardwright.dsl.syntax.Mistake;
import org.boardwright.dsl.syntax.Spelling;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;

/** Finds a project's problems. */
public final class Validation {
    private Validation() {}

    public static List<Problem> of(Project project, boolean allFilesRead) {
        List<Problem> problems = new ArrayList<>();
        for (ParsedFile file : project.files()) {
            List<Mistake> mistakes = new ArrayList<>(file.parse().mistakes());
            for (INode node : file.resource().getParseResult().getSyntaxErrors()) {
                SyntaxErrorMessage error = node.getSyntaxErrorMessage();
                if (error.getIssueData() != null) {
                    mistakes.add(Mistake.misspelt(
                            ProblemCode.valueOf(error.getIssueCode()),
                            error.getMessage(),
                            node.getOffset(),
                            node.getLength(),
                            List.of(error.getIssueData())));
                }
            }
            for (Reference reference : file.references()) {
                if (reference.target().isEmpty() && allFilesRead) {
                    mistakes.add(new Mistake(
                            ProblemCode.UNKNOWN_NAME,
                            "nothing fitting is named " + Spelling.quote(reference.name()),
                            reference.offset(),
                            reference.length(),
                            List.of()));
                }
            }
            for (Mistake each : mistakes) {
                problems.add(new Problem(
                        each.code(),
                        each.message(),
                        file.path(),
                        each.offset(),
                        each.length(),
                        file.lines().line(each.offset()),
                        file.lines().column(each.offset()),
                        each.fixes()));
            }
        }
        return problems;
    }
}
