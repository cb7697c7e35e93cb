package org.boardwright.dsl.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Blocks;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random changes to untidy text, judged by the language's own reader against tidy text with the same change. */
class DraftPropertyTest {
    private static final Path FILE = Path.of("site.boards");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|(//|#)<[^\r\n]*");

    /** A block as the test keeps it: its statements by their group in {@link UntidyText#STATEMENTS}. */
    private record Tidy(String keyword, String heading, Map<Integer, String> statements) {
        String text() {
            return heading + " { " + String.join(" ", statements.values()) + " }\n";
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theMeaningChangesAsAskedAndAllElseSurvives(int seed) {
        Random random = new Random(seed);
        for (int file = 0; file < 12; file++) {
            UntidyText untidy = new UntidyText(random);
            List<Tidy> blocks = new ArrayList<>(IntStream.range(0, 2)
                    .mapToObj(index -> tidy(untidy, random, "b" + index))
                    .toList());
            String first = "#" + untidy.lineEnd()
                    + blocks.stream()
                            .map(block -> untidy.block(block.heading, List.copyOf(block.statements.values())))
                            .collect(Collectors.joining());
            Draft draft = Draft.of(first);
            for (int step = 0; step < 10; step++) {
                changeAStatement(draft, blocks, untidy, random);
            }
            assertThat(SourceFile.of(FILE, first).apply(draft.replacements()).text())
                    .isEqualTo(draft.text());
            changeTheBlocks(draft, blocks, untidy, random);
            assertThat(SourceFile.of(FILE, first).apply(draft.replacements()).text())
                    .isEqualTo(draft.text());
        }
    }

    private static Tidy tidy(UntidyText untidy, Random random, String name) {
        String keyword = untidy.pick(List.copyOf(UntidyText.STATEMENTS.keySet()));
        List<List<String>> groups = UntidyText.STATEMENTS.get(keyword);
        Map<Integer, String> statements = new LinkedHashMap<>();
        random.ints(random.nextInt(8), 0, groups.size())
                .forEach(group -> statements.put(group, untidy.pick(groups.get(group))));
        return new Tidy(
                keyword,
                keyword + " " + name + (keyword.equals("bus") ? "" : untidy.pick(List.of("", " on x", " from y on x"))),
                statements);
    }

    private static void changeAStatement(Draft draft, List<Tidy> blocks, UntidyText untidy, Random random) {
        int index = random.nextInt(blocks.size());
        Tidy block = blocks.get(index);
        List<List<String>> groups = UntidyText.STATEMENTS.get(block.keyword);
        int group = random.nextInt(groups.size());
        String text = untidy.pick(groups.get(group));
        StatementText statement = StatementText.parse(text);
        String before = draft.text();
        if (random.nextInt(4) == 0) {
            draft.blocks().get(index).remove(statement.key());
            block.statements.remove(group);
        } else {
            draft.blocks().get(index).put(statement);
            block.statements.put(group, text);
        }
        String after = draft.text();
        assertMeans(after, blocks, untidy);
        assertThat(comments(after)).as(after).isEqualTo(comments(before));
        assertThat(others(after, index, statement.key())).as(after).isEqualTo(others(before, index, statement.key()));
        assertOnlyTheStatementsPlaceChanged(before, after, index, statement.key());
    }

    private static void changeTheBlocks(Draft draft, List<Tidy> blocks, UntidyText untidy, Random random) {
        String before = draft.text();
        Tidy original = blocks.get(0);
        BlockDraft copy = draft.duplicate(draft.blocks().get(0), "copy");
        blocks.add(new Tidy(original.keyword, original.heading.replace("b0", "copy"), original.statements));
        assertMeans(draft.text(), blocks, untidy);
        if (copy.heading().type().isPresent()) {
            List<String> comments = comments(draft.text());
            copy.setHeading(copy.heading().on("").from("z").asTemplate(true));
            blocks.set(
                    2,
                    new Tidy(original.keyword, "template " + original.keyword + " copy from z", original.statements));
            assertThat(comments(draft.text())).isEqualTo(comments);
        }
        Tidy added = tidy(untidy, random, "added");
        BlockDraft fresh = draft.add(Blocks.text(added.heading, List.copyOf(added.statements.values())));
        blocks.add(added);
        assertMeans(draft.text(), blocks, untidy);
        draft.remove(fresh);
        assertThat(draft.block("added")).isEmpty();
        blocks.remove(added);
        assertMeans(draft.text(), blocks, untidy);
        assertThat(comments(draft.text())).containsSubsequence(comments(before));
    }

    private static void assertMeans(String text, List<Tidy> blocks, UntidyText untidy) {
        assertThat(meaning(text))
                .as(text)
                .isEqualTo(meaning(blocks.stream().map(Tidy::text).collect(Collectors.joining())));
        assertThat(text.replace(untidy.lineEnd(), "")).as("line ends").doesNotContain("\r", "\n");
    }

    /** Before and after the statement, the text is the same up to the white space that touches the change. */
    private static void assertOnlyTheStatementsPlaceChanged(String before, String after, int block, StatementKey key) {
        Optional<INode> old = node(before, block, key);
        String longer = old.isPresent() ? before : after;
        String other = old.isPresent() ? after : before;
        old.or(() -> node(after, block, key))
                .ifPresentOrElse(
                        node -> assertThat(other)
                                .startsWith(
                                        longer.substring(0, node.getOffset()).replaceAll("[\\h\\s]+\\z", ""))
                                .endsWith(longer.substring(node.getEndOffset()).replaceAll("\\A[\\h\\s]+", "")),
                        () -> assertThat(after).isEqualTo(before));
    }

    private static Optional<INode> node(String text, int block, StatementKey key) {
        return read(text).model().getBlocks().get(block).getStatements().stream()
                .filter(statement -> StatementKey.of(statement).equals(key))
                .findFirst()
                .map(NodeModelUtils::getNode);
    }

    /** The other statements, character for character and in their order. */
    private static List<String> others(String text, int block, StatementKey key) {
        return read(text).model().getBlocks().get(block).getStatements().stream()
                .filter(statement -> !StatementKey.of(statement).equals(key))
                .map(NodeModelUtils::getNode)
                .map(node -> text.substring(node.getOffset(), node.getEndOffset()))
                .toList();
    }

    private static List<String> comments(String text) {
        return COMMENT.matcher(text.replace("COM//3", ""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static ParsedFile read(String text) {
        ParsedFile file = Project.of(List.of(SourceFile.of(FILE, text))).files().get(0);
        assertThat(file.hasSyntaxErrors()).as(text).isFalse();
        return file;
    }

    private static Set<String> meaning(String text) {
        ParsedFile file = read(text);
        Set<String> meaning = new TreeSet<>();
        for (Block block : file.model().getBlocks()) {
            meaning.add(describe(block, file));
            block.getStatements().forEach(statement -> meaning.add(block.getName() + ": " + describe(statement, file)));
        }
        return meaning;
    }

    private static String describe(EObject element, ParsedFile file) {
        List<String> values = new ArrayList<>();
        element.eClass().getEAllAttributes().stream()
                .filter(element::eIsSet)
                .forEach(each -> values.add(each.getName() + "=" + element.eGet(each)));
        file.references().stream()
                .filter(each -> each.owner() == element)
                .forEach(each -> values.add(each.feature().getName() + "=" + each.name()));
        element.eContents().stream()
                .filter(child -> !(child instanceof Statement))
                .forEach(child -> values.add(child.eContainingFeature().getName() + "=" + describe(child, file)));
        return element.eClass().getName() + values.stream().sorted().toList();
    }
}
