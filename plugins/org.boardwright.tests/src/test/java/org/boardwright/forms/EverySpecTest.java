package org.boardwright.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.hover.Hover;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.content.Cell;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts.Fact;
import org.boardwright.model.Literals;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.boardwright.tables.iolist.ListExport;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks every value of every statement through all that follows from its spec, so that none is passed over in silence. */
class EverySpecTest {
    private static final String SAMPLES = "org.boardwright.forms.Sample#all";
    private static final String DESCRIBED = "org.boardwright.forms.DeviceSample#all";
    private static final Set<ProblemCode> BAD_VALUE = Set.of(ProblemCode.OUT_OF_RANGE, ProblemCode.WRONG_UNIT);

    /** A list has no column for these. */
    private static final Set<Part> NOT_IN_LISTS = Set.of(Part.VREF);

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void validationTakesWhatTheSpecAllowsAndRefusesTheRest(Sample sample) {
        Project project = sample.project();
        assertThat(project.files().get(0).hasSyntaxErrors())
                .as(project.files().get(0).source().text())
                .isFalse();
        assertThat(Sample.statementIn(project).eClass()).isEqualTo(sample.spec().kind());
        assertThat(errors(project)).noneMatch(problem -> BAD_VALUE.contains(problem.code()));
        sample.spec()
                .place()
                .ifPresent(place -> assertRefused(
                        sample, sample.project(place.kind() == Kind.WHOLE ? "99" : "z99", Optional.empty())));
        sample.value().ifPresent(value -> {
            assertThat(value.statedIn(Sample.statementIn(project))).isPresent();
            wrongWords(value)
                    .forEach(words -> assertRefused(sample, sample.project(sample.place(), Optional.of(words))));
        });
    }

    @ParameterizedTest
    @MethodSource(DESCRIBED)
    void validationTakesEachValueOfADescriptionAndItsBoards(DeviceSample sample) {
        Project project = sample.project();
        assertThat(errors(project)).isEmpty();
        sample.value().ifPresent(value -> assertThat(value.statedIn(Sample.statementIn(project)))
                .isPresent());
    }

    @ParameterizedTest
    @MethodSource({SAMPLES, DESCRIBED})
    void completionOffersEachWordThatIsNotTheUsersOwn(SpecSample sample) {
        Project project = sample.project();
        for (Word word : Word.allOf(Sample.statementIn(project))) {
            boolean isPlace = word.feature().isPresent()
                    && word.feature().equals(sample.spec().place().map(ValueSpec::feature));
            if (!word.text().equals(Sample.NAME)
                    && (isPlace
                            || !Set.of(Word.Role.NUMBER, Word.Role.STRING, Word.Role.SIGN)
                                    .contains(word.role()))) {
                assertThat(new Assistant(project, Sample.FILE).complete(word.offset() + 1, List::of))
                        .extracting(Proposal::label)
                        .contains(word.text());
            }
        }
    }

    @ParameterizedTest
    @MethodSource({SAMPLES, DESCRIBED})
    void aHoverExplainsEachWordAndGivesTheLimits(SpecSample sample) {
        Project project = sample.project();
        Assistant assistant = new Assistant(project, Sample.FILE);
        List<Word> words = Word.allOf(Sample.statementIn(project));
        assertThat(words)
                .filteredOn(word -> word.role() != Word.Role.SIGN && word.role() != Word.Role.BLOCK_NAME)
                .isNotEmpty()
                .allSatisfy(word -> assertThat(
                                assistant.hover(word.offset()).orElseThrow().description())
                        .isNotBlank());
        Hover onKeyword = assistant.hover(words.get(0).offset()).orElseThrow();
        assertThat(onKeyword.description()).startsWith(sample.spec().help());
        sample.value().flatMap(ValueSpec::limits).ifPresent(limits -> assertThat(onKeyword.facts())
                .extracting(Fact::value)
                .contains(limits));
    }

    @ParameterizedTest
    @MethodSource({SAMPLES, DESCRIBED})
    void theFormHasACellThatExplainsAndEditsTheValue(SpecSample sample) {
        Project project = sample.project();
        Statement statement = Sample.statementIn(project);
        List<Cell> filled = Pages.of(project, project.blocks().get(0), List.of(), Map.of())
                .cells()
                .filter(cell -> cell.isEditable() && !cell.text().isEmpty())
                .filter(cell -> cell.statement()
                        .filter(span -> span.start() == Nodes.of(statement).getOffset())
                        .isPresent())
                .toList();
        // The point of a set or a signal is its row, and is not typed.
        long parts = Stream.of(Part.values())
                .filter(part -> part != Part.POINT || !(statement.eContainer() instanceof DescribedBoard))
                .filter(part -> StatementText.of(statement).get(part).isPresent())
                .count();
        assertThat(filled).hasSizeGreaterThanOrEqualTo((int) Math.max(1, parts));
        // Values that are written in one place, such as a source or a voltage after vref, share a cell.
        List<String> helps = sample.value()
                .map(value -> sample.spec().values().stream()
                        .filter(other -> Part.of(other) == Part.of(value))
                        .map(other -> other.help().isEmpty() ? sample.spec().help() : other.help())
                        .toList())
                .orElse(List.of(sample.spec().help()));
        assertThat(filled).anyMatch(cell -> helps.stream().anyMatch(cell.help()::contains));
    }

    static Stream<Sample> signals() {
        return Sample.all().filter(sample -> sample.spec().isSignal());
    }

    @ParameterizedTest
    @MethodSource("signals")
    void theIoListHasARowThatTellsTheValue(Sample sample) {
        Map<String, String> row = row(sample, sample.project());
        assertThat(row.get("terminal")).containsIgnoringCase(sample.place());
        assertThat(row).containsKey("type");

        ValueSpec value = sample.value().orElseThrow();
        Project changed = sample.project();
        Statement statement = Sample.statementIn(changed);
        if (!value.feature().getEContainingClass().isInstance(statement)) {
            EcoreUtil.remove(statement.eContents().get(0));
        } else if (value.feature().getEType() instanceof EEnum choices) {
            statement.eSet(
                    value.feature(),
                    choices.getELiterals().stream()
                            .map(EEnumLiteral::getInstance)
                            .filter(other -> other != statement.eGet(value.feature()))
                            .findFirst()
                            .orElseThrow());
        } else if (value.kind() == Kind.NAME) {
            return;
        } else {
            statement.eUnset(value.feature());
        }
        assertThat(row(sample, changed).equals(row))
                .as("left out of %s", row)
                .isEqualTo(NOT_IN_LISTS.contains(Part.of(value)));
    }

    private static Map<String, String> row(Sample sample, Project project) {
        BoardType type = sample.type().orElseThrow();
        BusConfig bus = BusConfig.plain("line", "COM1", type, type.usualBaud(), ParityKind.NONE);
        return ListExport.records(List.of(new BoardConfig(
                        "subject", type, bus, Configuration.of(project.blocks().get(0)))))
                .stream()
                .filter(row -> Sample.NAME.equals(row.get("signal")))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> wrongWords(ValueSpec value) {
        List<String> wrong = new ArrayList<>();
        String unit = value.units().isEmpty() ? "" : " " + value.units().get(0);
        value.range()
                .map(range -> range.max().intValue()
                        + value.step().orElse(BigDecimal.ONE).intValue())
                .ifPresent(beyond ->
                        wrong.add(value.kind() == Kind.TEXT ? Literals.quoted("1".repeat(beyond)) : beyond + unit));
        if (!value.units().isEmpty()) {
            wrong.add("1 "
                    + Unit.VALUES.stream()
                            .filter(other ->
                                    other != Unit.NONE && !value.units().contains(other))
                            .findFirst()
                            .orElseThrow());
        }
        // A signal's name is looked up only in a whole statement, by the family's own checks.
        if (Set.of(Kind.CHOICE, Kind.TOGGLE, Kind.BOARD).contains(value.kind())) {
            wrong.add("nonsense");
        }
        return wrong;
    }

    /** The sample may lack what other statements would give it, so only an error that it did not have counts. */
    private static void assertRefused(Sample sample, Project spoilt) {
        List<String> known =
                errors(sample.project()).stream().map(Problem::message).toList();
        assertThat(errors(spoilt))
                .as(spoilt.files().get(0).source().text())
                .anyMatch(problem -> !known.contains(problem.message()));
    }

    private static List<Problem> errors(Project project) {
        return project.problems().stream().filter(Problem::isError).toList();
    }
}
