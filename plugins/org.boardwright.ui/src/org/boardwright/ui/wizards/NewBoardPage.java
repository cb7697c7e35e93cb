package org.boardwright.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.dsl.starter.NewProject;
import org.boardwright.forms.newboard.BoardChoices;
import org.boardwright.forms.newboard.BoardRequest;
import org.boardwright.forms.newboard.FileNames;
import org.boardwright.link.Ports;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Range;
import org.boardwright.model.SourceNames;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.LineType;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.MachinePorts;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Every field starts with a value that works, so that Finish alone gives a valid board. */
@NonNullByDefault({})
final class NewBoardPage extends FieldsPage {
    private static final String NEW_BUS = "(a new bus)";
    private static final String NO_TEMPLATE = "(none)";

    private final LiveProject live;
    private final Project project;
    private final List<BoardKind> kinds;
    private Combo type;
    private Text name;
    private Combo template;
    private Combo bus;
    private Text address;
    private Text busName;
    private Combo port;
    private Combo baud;
    private Combo file;

    NewBoardPage(LiveProject live, Project project) {
        super("New Board", "Say what the board is and where it is connected. Its form opens next.");
        this.live = live;
        this.project = project;
        kinds = BoardKind.openTo(project);
    }

    @Override
    protected void createFields(Composite page) {
        type = types(page, "&Kind:", kinds);
        name = text(page, "&Name:", 2);
        template = combo(page, "&Template:", SWT.READ_ONLY);
        bus = combo(page, "B&us:", SWT.READ_ONLY);
        busName = text(page, "Na&me of the bus:", 2);
        port = combo(page, "&Port:", SWT.DROP_DOWN);
        baud = combo(page, "&Speed (baud):", SWT.READ_ONLY);
        address = text(page, "&Address:", 2);
        file = combo(page, "F&ile:", live.isSingleFile() ? SWT.READ_ONLY : SWT.DROP_DOWN);

        List<String> files =
                project.files().stream().map(parsed -> shown(parsed.path())).toList();
        offer(file, files.isEmpty() ? List.of(NewProject.FIRST_FILE) : files);
        project.mainFile().ifPresent(main -> file.setText(shown(main.path())));
        Editors.active()
                .map(editor -> shown(editor.file()))
                .filter(files::contains)
                .ifPresent(file::setText);
        name.setText(FreeNames.first("board", FreeNames.in(project)));
        MachinePorts.list(
                port,
                ports -> fill(() -> {
                    String typed = port.getText();
                    boolean guessed = needsBus() && typed.equals(freePort());
                    offer(
                            port,
                            ports.stream()
                                    .map(Ports.Info::name)
                                    .filter(Predicate.not(FreeNames.takenPorts(project)::contains))
                                    .toList());
                    port.setText(guessed ? freePort() : typed);
                }));
        type.addListener(SWT.Selection, event -> fill(this::typeChanged));
        bus.addListener(SWT.Selection, event -> fill(this::busChanged));
        typeChanged();
    }

    @Override
    @NonNull
    protected Optional<String> objection() {
        return live.isSingleFile()
                        || project.files().stream()
                                .anyMatch(parsed -> shown(parsed.path()).equals(file.getText()))
                        || FileNames.suitsFile(file.getText().strip())
                ? request().objection(project)
                : Optional.of("Choose a file, or name a new one without any of " + FileNames.NOT_IN_FILES);
    }

    BoardRequest request() {
        Optional<BusConfig> newBus = needsBus() ? Optional.of(newBus()) : Optional.empty();
        String fileName = file.getText().strip();
        return new BoardRequest(
                kind(),
                name.getText().strip(),
                newBus.map(BusConfig::name).orElse(bus.getText()),
                newBus,
                address.getText().strip(),
                Optional.of(template.getText()).filter(chosen -> !chosen.equals(NO_TEMPLATE)),
                live.isSingleFile() ? live.root() : live.root().resolve(SourceNames.withExtension(Path.of(fileName))),
                deviceFile());
    }

    /** RS-485 where the family has it, so that a second board can join the first. */
    private BusConfig newBus() {
        LineType line = type().lines().contains(LineType.RS485)
                ? LineType.RS485
                : type().lines().get(0);
        int speed = type().bauds()
                .get(Math.max(
                        0, Math.min(baud.getSelectionIndex(), type().bauds().size() - 1)));
        return new BusConfig(
                busName.getText().strip(),
                port.getText().strip(),
                line,
                speed,
                kind().parity(),
                Optional.empty(),
                false,
                false,
                Duration.ZERO,
                Optional.empty());
    }

    private void typeChanged() {
        offer(
                template,
                Stream.concat(Stream.of(NO_TEMPLATE), choices().templates().stream())
                        .toList());
        template.setEnabled(template.getItemCount() > 1);
        offer(bus, Stream.concat(choices().buses().stream(), Stream.of(NEW_BUS)).toList());
        offer(baud, type().bauds().stream().map(String::valueOf).toList());

        address.setEnabled(type().addresses().isPresent());
        address.setMessage(type().addresses().map(Range::toString).orElse("none: the board is alone on its line"));
        busChanged();
    }

    private void busChanged() {
        address.setText(choices().address(bus.getText()).map(String::valueOf).orElse(""));
        Optional<BusConfig> chosen = project.block(bus.getText()).map(block -> BusConfig.of((Bus) block, type()));
        busName.setText(chosen.map(BusConfig::name).orElse(FreeNames.first("line", FreeNames.in(project))));
        port.setText(chosen.map(BusConfig::port).orElse(freePort()));
        baud.setText(String.valueOf(chosen.map(BusConfig::baud).orElse(kind().baud())));
        Stream.of(busName, port, baud).forEach(field -> field.setEnabled(needsBus()));
    }

    private String freePort() {
        return FreeNames.port(project, List.of(port.getItems()));
    }

    private boolean needsBus() {
        return bus.getText().equals(NEW_BUS);
    }

    private String shown(Path path) {
        return live.isSingleFile() ? live.name() : live.root().relativize(path).toString();
    }

    /** A description from the library gets a file of its own, unless the project is one file or the name is taken. */
    private Optional<SourceFile> deviceFile() {
        return kind().library()
                .filter(any -> !live.isSingleFile())
                .map(device -> device.fileIn(live.root()))
                .filter(copy -> Files.notExists(copy.path())
                        && !copy.path()
                                .getFileName()
                                .equals(SourceNames.withExtension(
                                        Path.of(file.getText().strip()))));
    }

    private BoardKind kind() {
        return kinds.get(type.getSelectionIndex());
    }

    private BoardType type() {
        return kind().type();
    }

    private BoardChoices choices() {
        return new BoardChoices(project, type());
    }
}
