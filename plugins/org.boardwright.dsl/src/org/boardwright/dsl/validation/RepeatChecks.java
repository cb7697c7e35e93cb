package org.boardwright.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;

/** What may be said only once: a statement in its block, an option in its statement, a signal's name on its board. */
final class RepeatChecks extends Checks {
    private final Map<StatementKey, Statement> earlier = new HashMap<>();
    private @Nullable EObject present;

    RepeatChecks(Findings findings) {
        super(findings);
    }

    @Check
    void statementIsNew(Statement statement) {
        if (statement instanceof PointDefinition) {
            // Its key is a name, which the checks of descriptions see to.
            return;
        }
        if (statement.eContainer() != present) {
            present = statement.eContainer();
            earlier.clear();
        }
        StatementKey key = StatementKey.of(statement);
        Statement first = earlier.putIfAbsent(key, statement);
        // Where two different statements exclude each other, the family's checks say why.
        if (first != null && keyword(first).equals(keyword(statement))) {
            report(
                    ProblemCode.REPEATED_STATEMENT,
                    Place.keyword(statement),
                    "'" + (keyword(first) + " " + key.place()).strip() + "' is already stated in "
                            + findings.whereIs(first, statement) + "; remove one of the two");
        }
    }

    @Check
    void optionsAreNew(Statement statement) {
        List<EObject> seen = new ArrayList<>();
        ICompositeNode whole = NodeModelUtils.getNode(statement);
        // The three kinds of point share all but their keyword, in a rule of its own.
        for (INode node :
                (statement instanceof PointDefinition ? (ICompositeNode) whole.getLastChild() : whole).getChildren()) {
            EObject element = node.getGrammarElement();
            boolean isState =
                    element instanceof RuleCall call && call.getRule().getName().equals("State");
            if (isState || element instanceof Keyword) {
                if (seen.contains(element)) {
                    report(
                            ProblemCode.REPEATED_OPTION,
                            Place.of(statement, node),
                            (element instanceof Keyword keyword ? "'" + keyword.getValue() + "'" : "the state")
                                    + " is given twice; keep one");
                    return;
                }
                seen.add(element);
            }
        }
    }

    @Check
    void signalNamesDiffer(Board board) {
        Configuration stated = merged(board);
        Map<String, Signal> byName = new HashMap<>();
        for (Signal signal : sound(stated, Signal.class)) {
            Signal other = byName.putIfAbsent(Names.fold(signal.getName()), signal);
            if (other != null) {
                boolean otherIsLater = other.eContainer() == signal.eContainer()
                        ? Place.of(other).offset() > Place.of(signal).offset()
                        : overrides(stated, other, signal);
                Signal repeat = otherIsLater ? other : signal;
                String letterCase = other.getName().equals(signal.getName()) ? "" : " (letter case does not count)";
                report(
                        ProblemCode.REPEATED_NAME,
                        Place.of(repeat, BoardsPackage.Literals.SIGNAL__NAME),
                        "the name " + Spelling.quote(repeat.getName()) + " is taken by the signal in "
                                + findings.whereIs(otherIsLater ? signal : other, repeat) + letterCase
                                + "; rename one of them");
            }
        }
    }

    private static String keyword(Statement statement) {
        return Nodes.firstWord(statement).getText().toLowerCase(Locale.ROOT);
    }
}
