package org.boardwright.dsl.ide.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.SiteFile;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A keyword, a name or a value that the parser has placed in the model.
 *
 * @param owner the innermost element that the word belongs to
 * @param feature what the word sets; empty for a keyword that only introduces something
 */
public record Word(int offset, String text, Role role, EObject owner, Optional<EStructuralFeature> feature) {
    /** What a word is to the reader. */
    public enum Role {
        KEYWORD,
        SIGN,
        BLOCK_NAME,
        SIGNAL_NAME,
        CHOICE,
        UNIT,
        NUMBER,
        STRING
    }

    private static final Set<EStructuralFeature> SIGNAL_NAMES = Set.of(
            BoardsPackage.Literals.SIGNAL__NAME,
            BoardsPackage.Literals.THERMOSTAT__CHANNEL_NAME,
            BoardsPackage.Literals.ALARM__SOURCE,
            BoardsPackage.Literals.ROW__SIGNAL);

    /** The words of a file, a block or a statement, in order. Text that the parser skipped has none. */
    public static List<Word> allOf(EObject element) {
        List<Word> words = new ArrayList<>();
        ICompositeNode node = NodeModelUtils.getNode(element);
        if (node != null) {
            collect(node, words);
        }
        return words;
    }

    /** The word that the caret is in or, failing that, just behind. */
    public static Optional<Word> at(SiteFile file, int offset) {
        return file.getBlocks().stream()
                .filter(block -> Nodes.of(block).getOffset() <= offset
                        && offset <= Nodes.of(block).getEndOffset())
                .flatMap(block -> allOf(block).stream())
                .filter(word -> word.role != Role.SIGN && word.offset <= offset && offset <= word.end())
                .reduce((before, after) -> after);
    }

    /** The word that sets one feature of an element. */
    public static Optional<Word> of(EObject owner, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(owner, feature).stream()
                .flatMap(node -> of(node).stream())
                .findFirst();
    }

    public int end() {
        return offset + text.length();
    }

    /** The choice that the word stands for; empty where it is misspelt. */
    public Optional<EEnumLiteral> choice() {
        return feature.stream()
                .flatMap(set -> set.getEType() instanceof EEnum type ? type.getELiterals().stream() : Stream.empty())
                .filter(literal -> literal.getLiteral().equalsIgnoreCase(text))
                .findFirst();
    }

    private static void collect(ICompositeNode parent, List<Word> words) {
        for (INode node : parent.getChildren()) {
            if (isWord(node.getGrammarElement())) {
                of(node).ifPresent(words::add);
            } else if (node instanceof ICompositeNode composite) {
                collect(composite, words);
            }
        }
    }

    private static boolean isWord(@Nullable EObject element) {
        return element instanceof Keyword
                || element instanceof CrossReference
                || element instanceof RuleCall call && !GrammarUtil.isEObjectRule(call.getRule());
    }

    private static Optional<Word> of(INode node) {
        EObject owner = node.getSemanticElement();
        if (owner == null || Nodes.text(node).isEmpty()) {
            return Optional.empty();
        }
        String text = node.getRootNode().getText().substring(node.getOffset(), node.getEndOffset());
        EObject element = node.getGrammarElement();
        Optional<EStructuralFeature> feature = Optional.ofNullable(GrammarUtil.containingAssignment(element))
                .map(assignment -> owner.eClass().getEStructuralFeature(assignment.getFeature()));
        if (element instanceof Keyword) {
            Role role = Character.isLetter(text.charAt(0)) ? Role.KEYWORD : Role.SIGN;
            return Optional.of(new Word(node.getOffset(), text, role, owner, feature));
        }
        return feature.map(set -> new Word(node.getOffset(), text, role(set), owner, feature));
    }

    private static Role role(EStructuralFeature feature) {
        if (feature == BoardsPackage.Literals.BLOCK__NAME || feature instanceof EReference) {
            return Role.BLOCK_NAME;
        }
        if (SIGNAL_NAMES.contains(feature)) {
            return Role.SIGNAL_NAME;
        }
        if (feature == BoardsPackage.Literals.QUANTITY__UNIT) {
            return Role.UNIT;
        }
        if (feature.getEType() instanceof EEnum || feature == BoardsPackage.Literals.POINT__POINT) {
            return Role.CHOICE;
        }
        return feature.getEType().getInstanceClass() == String.class ? Role.STRING : Role.NUMBER;
    }
}
