package org.boardwright.dsl.ide.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.Choice;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.SiteFile;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TableAddress;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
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
        /** Without its index. */
        POINT_NAME,
        CHOICE,
        UNIT,
        NUMBER,
        STRING
    }

    /** What the model's types do not show: both a signal's name and a terminal may be strings. */
    private static final Map<EStructuralFeature, ValueSpec.Kind> KINDS = Catalogue.BUILT_IN.types().stream()
            .flatMap(type -> type.spec().statements().stream())
            .flatMap(statement -> Stream.concat(statement.place().stream(), statement.values().stream()))
            .collect(Collectors.toMap(ValueSpec::feature, ValueSpec::kind, (first, same) -> first));

    /** What described devices keep as plain strings. */
    private static final Map<EStructuralFeature, Role> ROLES = Map.of(
            BoardsPackage.Literals.POINT_DEFINITION__NAME, Role.POINT_NAME,
            BoardsPackage.Literals.POINT_DEFINITION__DECIMALS_POINT, Role.POINT_NAME,
            BoardsPackage.Literals.AT_POINT__POINT, Role.POINT_NAME,
            BoardsPackage.Literals.BY_HAND__NAME, Role.CHOICE,
            BoardsPackage.Literals.STATED_VALUE__WORD, Role.CHOICE,
            BoardsPackage.Literals.STATED_VALUE__UNIT, Role.UNIT,
            BoardsPackage.Literals.NAMED_CODE__RAW, Role.NUMBER);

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
                .filter(block -> touches(block, offset))
                .flatMap(block -> {
                    List<Statement> near = block.getStatements().stream()
                            .filter(statement -> touches(statement, offset))
                            .toList();
                    return near.isEmpty() ? Stream.<EObject>of(block) : near.stream();
                })
                .flatMap(element -> allOf(element).stream())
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

    /** As it is written, or for a point with its index. */
    public String inFull() {
        return role == Role.POINT_NAME
                ? feature.map(owner::eGet).map(Object::toString).orElse(text)
                : text;
    }

    /** Of the statement that the word is in. Empty in a heading, and in a statement too broken to be of any kind. */
    public Optional<StatementSpec> spec() {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(owner, Statement.class))
                .filter(statement -> Catalogue.specOf((Block) statement.eContainer())
                        .of(statement.eClass())
                        .isPresent())
                .map(Catalogue::specOf);
    }

    /** The choice that the word stands for; empty where it is misspelt. */
    public Optional<Choice> choice() {
        Optional<ValueSpec> chosen = owner instanceof TableAddress
                ? DeviceSpecs.SETTING.value(BoardsPackage.Literals.POINT_DEFINITION__AT)
                : spec().flatMap(spec -> feature.flatMap(spec::value));
        return chosen.stream()
                .flatMap(value -> value.choices().stream())
                .filter(choice -> choice.word().equalsIgnoreCase(text))
                .findFirst();
    }

    private static boolean touches(EObject element, int offset) {
        INode node = Nodes.of(element);
        return offset <= node.getTotalEndOffset() && node.getOffset() <= offset && offset <= node.getEndOffset();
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
        return feature.map(Word::role)
                .map(role -> new Word(
                        node.getOffset(),
                        role == Role.POINT_NAME ? text.split("[\\[\\s\\h/#]", 2)[0] : text,
                        role,
                        owner,
                        feature));
    }

    private static Role role(EStructuralFeature feature) {
        if (feature == BoardsPackage.Literals.BLOCK__NAME || feature instanceof EReference) {
            return Role.BLOCK_NAME;
        }
        Role known = ROLES.get(feature);
        if (known != null) {
            return known;
        }
        ValueSpec.Kind kind = KINDS.get(feature);
        if (kind == ValueSpec.Kind.NAME || kind == ValueSpec.Kind.SIGNAL) {
            return Role.SIGNAL_NAME;
        }
        if (feature == BoardsPackage.Literals.QUANTITY__UNIT) {
            return Role.UNIT;
        }
        if (feature.getEType() instanceof EEnum || kind == ValueSpec.Kind.CHOICE) {
            return Role.CHOICE;
        }
        return feature.getEType().getInstanceClass() == String.class ? Role.STRING : Role.NUMBER;
    }
}
