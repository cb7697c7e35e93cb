package org.boardwright.dsl.ide.complete;

import com.google.inject.Injector;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.boardwright.dsl.ide.BoardsIdeSetup;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

/** What the grammar allows after some text. After a syntax error it is what the parser's recovery would allow. */
record Expected(List<Keyword> keywords, List<Assignment> values) {
    private static final Injector SERVICES = new BoardsIdeSetup().createInjector();

    static Expected after(String text) {
        Set<AbstractElement> elements = new LinkedHashSet<>();
        SERVICES.getInstance(FollowElementComputer.class)
                .computeFollowElements(
                        SERVICES.getInstance(IContentAssistParser.class).getFollowElements(text + " ", true), elements);
        // The keywords within a rule such as Name are only spellings of a value.
        elements.removeIf(element -> !GrammarUtil.isEObjectRule(GrammarUtil.containingRule(element)));
        return new Expected(
                elements.stream()
                        .filter(Keyword.class::isInstance)
                        .map(Keyword.class::cast)
                        .toList(),
                elements.stream()
                        .filter(Assignment.class::isInstance)
                        .map(Assignment.class::cast)
                        .filter(assignment -> !(assignment.getTerminal() instanceof Keyword))
                        .toList());
    }

    /** The class of the element that a part of the grammar belongs to. */
    static EClass ownerOf(AbstractElement element) {
        return (EClass) GrammarUtil.containingRule(element).getType().getClassifier();
    }

    static EStructuralFeature featureOf(Assignment assignment) {
        return ownerOf(assignment).getEStructuralFeature(assignment.getFeature());
    }

    /** The keywords without the braces and the dot. */
    List<Keyword> words() {
        return keywords.stream()
                .filter(keyword -> Character.isLetter(keyword.getValue().charAt(0)))
                .toList();
    }

    boolean allows(String word) {
        return keywords.stream().anyMatch(keyword -> keyword.getValue().equalsIgnoreCase(word));
    }

    boolean allows(EStructuralFeature feature) {
        return values.stream().anyMatch(assignment -> featureOf(assignment) == feature);
    }
}
