package org.boardwright.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EEnum;

/** The shortest statement that has one value of a spec, in a small board. It is written from the spec alone. */
record Sample(Optional<BoardType> type, StatementSpec spec, Optional<ValueSpec> value) implements SpecSample {
    static final Path FILE = Path.of("sample.boards");
    static final String NAME = "sampled";

    /** One for each value of each statement of the bus and of every type, and one for a statement without values. */
    static Stream<Sample> all() {
        return Stream.concat(
                        Stream.of(Optional.<BoardType>empty()),
                        Catalogue.BUILT_IN.types().stream().map(Optional::of))
                .flatMap(type -> type.map(BoardType::spec).orElse(BusSpecs.ALL).statements().stream()
                        .flatMap(spec -> spec.values().isEmpty()
                                ? Stream.of(new Sample(type, spec, Optional.empty()))
                                : spec.values().stream().map(value -> new Sample(type, spec, Optional.of(value)))));
    }

    @Override
    public Project project() {
        return project(place(), Optional.empty());
    }

    /** @param instead other words for the sample's value */
    Project project(String place, Optional<String> instead) {
        return projectWith(statement(place, instead));
    }

    /** The sample is the last statement of the first block. */
    static Statement statementIn(Project project) {
        List<Statement> statements = project.blocks().get(0).getStatements();
        return statements.get(statements.size() - 1);
    }

    /** The last, since the neighbours take the first. */
    String place() {
        List<Choice> places = spec.places(neighbours());
        return places.isEmpty() ? "" : places.get(places.size() - 1).word();
    }

    @Override
    public String toString() {
        return type.map(BoardType::keyword).orElse("bus") + " " + spec
                + value.map(each -> ": " + each.label()).orElse("");
    }

    private String statement(String place, Optional<String> instead) {
        Statement typed = spec.blank(place());
        StringBuilder text = new StringBuilder(spec.keyword() + " " + place);
        for (ValueSpec each : written()) {
            String words =
                    instead.filter(any -> value.equals(Optional.of(each))).orElseGet(() -> words(each, typed));
            text.append((" " + (each.keyword().isEmpty() ? "" : Part.of(each).keyword())).stripTrailing())
                    .append(each.kind() == Kind.SIGNAL && followsBoard(each) ? "." : " ")
                    .append(words);
        }
        return text.toString();
    }

    /** What the statement cannot stand without, and the option or the optional value that is sampled. */
    private List<ValueSpec> written() {
        boolean showsSignal = value.filter(each -> followsBoard(each) || each.kind() == Kind.BOARD)
                .isPresent();
        return spec.values().stream()
                .filter(each -> value.map(Part::of).equals(Optional.of(Part.of(each)))
                        ? value.get() == each
                                || each.keyword().isEmpty()
                                || value.get().keyword().isEmpty()
                        : each.kind() == Kind.NAME
                                || each.kind() == Kind.TEXT && each.keyword().isEmpty() && !showsSignal
                                || showsSignal && Part.of(each) == Part.SHOWS
                                || each.kind() == Kind.CHOICE
                                        && each.keyword().isEmpty()
                                        && each.feature().getEContainingClass().isSuperTypeOf(spec.kind()))
                .toList();
    }

    private boolean followsBoard(ValueSpec each) {
        return spec.value(Kind.BOARD)
                .filter(board -> spec.values().indexOf(board) < spec.values().indexOf(each))
                .isPresent();
    }

    private String words(ValueSpec each, Statement typed) {
        Configuration board = neighbours();
        List<Choice> choices = each.choices(typed, board);
        String number = each.range().map(range -> Literals.number(range.max())).orElse("1");
        return switch (each.kind()) {
            case NAME -> NAME;
            case BOARD -> "other";
            case FLAG -> each.keyword();
            case TEXT -> "\"1\"";
            case SCALE -> "0 to 5 \"bar\"";
            case SIGNAL -> followsBoard(each) ? "running" : choices.get(0).word();
            case CHOICE, TOGGLE, STATE -> choice(each, choices, typed);
            case WHOLE, WHOLE_LIST, DECIMAL ->
                choices.isEmpty() ? number : choices.get(0).word();
            case QUANTITY ->
                choices.isEmpty()
                        ? number + " " + each.units(typed, board).get(0)
                        : choices.get(0).word();
        };
    }

    /** The first with which the sampled value makes sense. It is left set in the statement. */
    private String choice(ValueSpec each, List<Choice> choices, Statement typed) {
        if (each.kind() != Kind.CHOICE || !each.feature().getEContainingClass().isInstance(typed)) {
            return choices.get(each.kind() == Kind.CHOICE ? 0 : choices.size() - 1)
                    .word();
        }
        for (Choice choice : choices) {
            typed.eSet(
                    each.feature(),
                    ((EEnum) each.feature().getEType())
                            .getEEnumLiteralByLiteral(choice.word())
                            .getInstance());
            if (value.orElseThrow().appliesTo(typed, neighbours())) {
                return choice.word();
            }
        }
        throw new AssertionError("no choice gives a meaning to " + this);
    }

    private Configuration neighbours() {
        return Configuration.of(projectWith("").blocks().get(0));
    }

    /** The neighbours are the lines of the type's snippet. */
    private Project projectWith(String statement) {
        String neighbours = type.stream()
                .flatMap(each -> each.snippet().lines().stream())
                .filter(line -> spec.place().isPresent() || !line.startsWith(spec.keyword()))
                .map(line -> line.replaceAll("[<>]", "") + "\n")
                .collect(Collectors.joining());
        return Project.of(List.of(SourceFile.of(
                FILE,
                type.map(BoardType::keyword).orElse("bus") + " subject {\n" + neighbours + statement
                        + "\n}\nio485 other { input 1 running }")));
    }
}
