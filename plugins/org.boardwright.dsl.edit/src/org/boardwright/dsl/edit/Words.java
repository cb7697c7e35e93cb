package org.boardwright.dsl.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Sequence;
import org.boardwright.model.elements.SiteBlock;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The words of a statement or a heading, each with the part that it belongs to. */
record Words(List<Word> all) {
    /** @param shift added to the node model's offsets */
    static Words of(EObject element, int shift) {
        Map<ILeafNode, Part> parts = partsOfLeaves(element);
        List<ILeafNode> leaves = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
            if (!leaf.isHidden()) {
                if (element instanceof Block && leaf.getText().equals("{")) {
                    break;
                }
                leaves.add(leaf);
            }
        }
        List<Word> words = new ArrayList<>();
        for (int index = 0; index < leaves.size(); index++) {
            ILeafNode leaf = leaves.get(index);
            Part own = parts.get(leaf);
            Part next = index + 1 < leaves.size() ? parts.get(leaves.get(index + 1)) : null;
            boolean leading = own == null && next != null && next.keyword().equalsIgnoreCase(leaf.getText());
            Word word = new Word(
                    leaf.getText(), leaf.getTotalOffset() + shift, Optional.ofNullable(leading ? next : own), leading);
            if (index > 0 && continuesUnit(leaves.get(index - 1), leaf)) {
                Word degree = words.remove(words.size() - 1);
                word = new Word(degree.text() + word.text(), degree.start(), word.part(), false);
            }
            words.add(word);
        }
        return new Words(words);
    }

    private static Map<ILeafNode, Part> partsOfLeaves(EObject element) {
        Map<ILeafNode, Part> parts = new IdentityHashMap<>();
        // The site's name is its keyword.
        for (Part part : element instanceof SiteBlock ? new Part[0] : Part.values()) {
            for (EStructuralFeature feature : part.features(element.eClass())) {
                for (INode node : NodeModelUtils.findNodesForFeature(element, feature)) {
                    node.getLeafNodes().forEach(leaf -> parts.put(leaf, part));
                }
            }
        }
        if (element instanceof Sequence) {
            // The braces belong to the steps, so that steps can be none.
            StreamSupport.stream(NodeModelUtils.getNode(element).getLeafNodes().spliterator(), false)
                    .filter(leaf -> !leaf.isHidden())
                    .skip(1)
                    .forEach(leaf -> parts.put(leaf, Part.STEPS));
        }
        for (ILeafNode leaf : !Part.SHOWS.features(element.eClass()).isEmpty()
                ? NodeModelUtils.getNode(element).getLeafNodes()
                : List.<ILeafNode>of()) {
            if (leaf.getText().equals(".")) {
                parts.put(leaf, Part.SHOWS);
            }
        }
        return parts;
    }

    private static boolean continuesUnit(ILeafNode before, ILeafNode leaf) {
        return before.getTotalEndOffset() == leaf.getTotalOffset()
                && before.getGrammarElement() instanceof RuleCall call
                && call.getRule().getName().equals("DEGREE")
                && before.getParent() == leaf.getParent();
    }

    int start() {
        return all.get(0).start();
    }

    int end() {
        return all.get(all.size() - 1).end();
    }

    /** The keywords that open it. */
    List<Word> head() {
        return all.stream().filter(word -> word.part().isEmpty()).toList();
    }

    /** The words of a part with its keyword. Where it is repeated the last counts, as in the model. */
    List<Word> of(Part part) {
        List<Word> found = new ArrayList<>();
        for (Word word : all) {
            if (word.part().equals(Optional.of(part))) {
                if (word.leading() || part == Part.STATE || part.isFlag()) {
                    found.clear();
                }
                found.add(word);
            }
        }
        return found;
    }

    Map<Part, String> values() {
        Map<Part, String> values = new EnumMap<>(Part.class);
        all.stream()
                .flatMap(word -> word.part().stream())
                .distinct()
                .forEach(part -> values.put(
                        part,
                        Word.join(of(part).stream()
                                .filter(word -> !word.leading())
                                .toList())));
        return values;
    }

    /** The wanted words in the order of these: kept parts stay where they are, a new one follows its predecessor. */
    List<Word> rearranged(Words wanted) {
        Map<Part, String> before = values();
        Map<Part, String> after = wanted.values();
        List<Word> words = new ArrayList<>(wanted.head());
        for (Word word : all) {
            word.part().filter(after::containsKey).ifPresent(part -> {
                if (Objects.equals(before.get(part), after.get(part))) {
                    words.add(word);
                } else if (word == of(part).get(0)) {
                    words.addAll(wanted.of(part));
                }
            });
        }
        for (Part part : after.keySet()) {
            if (!before.containsKey(part)) {
                int index = words.size();
                while (words.get(index - 1)
                        .part()
                        .filter(other -> other.compareTo(part) > 0)
                        .isPresent()) {
                    index--;
                }
                words.addAll(index, wanted.of(part));
            }
        }
        return words;
    }
}
