package org.boardwright.forms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.BoardSpecs;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.BoardsFactory;

/** A statement of a description, or of a board of one, with one value of its spec. */
record DeviceSample(boolean ofBoard, StatementSpec generic, Optional<ValueSpec> value) implements SpecSample {
    private static final String POINTS = """
            setting places holding 900 range 0 to 3 description "How many digits follow the point."
            reading model input 900 text 2
            """;

    /** What follows each keyword. A spec that is missing here fails the tests. */
    private static final Map<String, String> STATEMENTS =
            pairs("numbering=zero|bauds=9600|max_read=8|holes=2|write_with=16|answer_time=5 ms|gap=5 ms|settle=5 ms"
                    + "|identify=model is \"A\"|before={ write coil 1 1 no_reply }|after={ wait 5 ms }|by_hand=sampled \"Do it.\""
                    + "|reading=sampled holding 1|setting=sampled holding 1|output=sampled holding 1"
                    + "|device=d|address=7|set=places 2|signal=places sampled");

    private static final Map<String, String> OPTIONS = pairs(
            "text=text 2|bits=bits 1 to 2|low_first=u32 low_first|swap_bytes=swap_bytes|factor=factor 2|offset=offset 2"
                    + "|decimals=decimals places|unit=unit \"m\"|range=range 1 to 2|choices=choices { 5 = 1 }|faults=faults { 5 = 1 }"
                    + "|default=default 1|count=count 2|step=count 2 step 2|first=count 2 first 0|write_at=write_at holding 5"
                    + "|write_only=write_only|role=role address|restart=restart|group=group \"G\"|description=description \"D\""
                    + "|tag=tag \"T\"|is=");

    static Stream<DeviceSample> all() {
        return Stream.of(false, true).flatMap(ofBoard -> (ofBoard ? DescribedType.ANY.spec() : DeviceSpecs.ALL)
                .statements().stream()
                        .flatMap(spec -> spec.values().isEmpty()
                                ? Stream.of(new DeviceSample(ofBoard, spec, Optional.empty()))
                                : spec.values().stream()
                                        .filter(value -> !(spec == DeviceSpecs.OUTPUT
                                                && value.keyword().equals("role")))
                                        .filter(value -> value.appliesTo(
                                                spec.blank(""),
                                                Configuration.of(BoardsFactory.eINSTANCE.createDevice())))
                                        .map(value -> new DeviceSample(ofBoard, spec, Optional.of(value)))));
    }

    @Override
    public Project project() {
        String option = value.map(each -> Part.of(each) == Part.TYPE
                        ? "s16"
                        : each.keyword().isEmpty() ? "" : Objects.requireNonNull(OPTIONS.get(each.keyword())))
                .orElse("");
        String statement =
                generic.keyword() + " " + Objects.requireNonNull(STATEMENTS.get(generic.keyword())) + " " + option;
        String text = ofBoard
                ? "template modbus subject {\n" + (generic == BoardSpecs.DEVICE ? "" : "device d\n") + statement
                        + "\n}\ndevice d {\n" + POINTS + "}"
                : "device subject {\n" + POINTS + statement + "\n}";
        return Project.of(List.of(SourceFile.of(Sample.FILE, text)));
    }

    /** That of a {@code set} is its point's. */
    @Override
    public StatementSpec spec() {
        return Catalogue.specOf(Sample.statementIn(project()));
    }

    @Override
    public Optional<ValueSpec> value() {
        return value.flatMap(each -> spec().value(each.feature()));
    }

    @Override
    public String toString() {
        return generic + value.map(each -> ": " + each.label()).orElse("");
    }

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split("\\|"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
