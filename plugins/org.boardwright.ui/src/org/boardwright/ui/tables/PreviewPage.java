package org.boardwright.ui.tables;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.SourceNames;
import org.boardwright.tables.CommandLineHint;
import org.boardwright.tables.Role;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.boardwright.ui.editor.ProjectEdit;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.kit.Choosers;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The page of an import: a table's file, its columns to assign, and what the import would do. */
abstract class PreviewPage<R extends Role> extends WizardPage {
    private record Preview<R extends Role>(Project project, List<Table<R>> tables, Importer.Outcome outcome) {}

    private static final List<String> ENCODINGS =
            List.of("automatic", "windows-1250", "windows-1251", "windows-1252", "UTF-8");
    private static final int PAUSE_MILLIS = 150;
    private static final int MOST_LINES = 5000;

    private final LiveProject live;
    private final List<R> roles;
    private final Topic help;
    private Runnable refresh = () -> {};
    private Optional<Preview<R>> preview = Optional.empty();
    /** Counts the changes, so that the preview of an earlier state is dropped. */
    private int edition;

    PreviewPage(String title, String description, LiveProject live, List<R> roles, Topic help) {
        super(title, title, Icons.LOGO.descriptor());
        setDescription(description);
        this.live = live;
        this.roles = roles;
        this.help = help;
    }

    /** Adds the page's own fields, and returns what reads them. */
    abstract Function<Path, Importer<R>> createChoices(Composite row);

    void open() {
        ProjectEdit.commitForm();
        Wizard wizard = new Wizard() {
            @Override
            public boolean performFinish() {
                return preview.filter(shown -> ProjectEdit.replace(
                                shown.project(), shown.outcome().files(), getTitle()))
                        .isPresent();
            }
        };
        wizard.setWindowTitle(getTitle());
        wizard.addPage(this);
        new WizardDialog(Ui.shell(), wizard).open();
    }

    /** The file of this name in the project's folder, or the file that is a project by itself. */
    Path fileFor(String stem) {
        return live.isSingleFile() ? live.root() : live.root().resolve(stem + SourceNames.EXTENSION);
    }

    Text text(Composite row, String label) {
        new Label(row, SWT.NONE).setText(label);
        Text text = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(110, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> refresh.run());
        return text;
    }

    Combo combo(Composite row, String label, List<String> items) {
        new Label(row, SWT.NONE).setText(label);
        Combo combo = new Combo(row, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> refresh.run());
        return combo;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 6).applyTo(page);
        Composite source = row(page);
        Text file = text(source, "F&ile");
        Button browse = new Button(source, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, event -> Choosers.table(getShell(), SWT.OPEN, live.folder())
                .ifPresent(chosen -> file.setText(chosen.toString())));
        Combo encoding = combo(source, "&Encoding", ENCODINGS);
        Composite choices = row(page);
        Function<Path, Importer<R>> importer = createChoices(choices);
        List.of(source, choices).forEach(row -> GridLayoutFactory.fillDefaults()
                .numColumns(row.getChildren().length)
                .spacing(8, 0)
                .applyTo(row));

        SashForm halves = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1120, 400).applyTo(halves);
        ColumnList<R> columns = new ColumnList<>(halves, roles, () -> refresh.run());
        SashForm right = new SashForm(halves, SWT.VERTICAL);
        StyledText result = pane(right);
        result.setFont(JFaceResources.getTextFont());
        StyledText notes = pane(right);
        right.setSashWidth(8);
        right.setWeights(3, 1);
        right.setMaximizedControl(result);
        halves.setSashWidth(8);
        halves.setWeights(2, 3);

        file.addListener(SWT.Modify, event -> columns.forget());
        refresh = () -> {
            int mine = ++edition;
            setPageComplete(false);
            page.getDisplay().timerExec(PAUSE_MILLIS, () -> {
                if (mine != edition || page.isDisposed()) {
                    return;
                }
                setMessage("Reading the table…");
                Optional<Charset> charset = Optional.of(encoding.getText())
                        .filter(name -> encoding.getSelectionIndex() > 0)
                        .map(Charset::forName);
                Map<R, String> named = columns.named();
                Optional<Path> path = Choosers.typed(file.getText(), live.folder());
                Importer<R> chosen = importer.apply(path.orElse(live.folder()));
                Background.compute(page, "Reading the table", () -> work(path, charset, named, chosen), done -> {
                    if (mine == edition) {
                        show(done, columns, result);
                        notes.setText(CommandLineHint.removedFrom(
                                String.join("\n", done.outcome().notes())));
                        right.setMaximizedControl(done.outcome().notes().isEmpty() ? result : null);
                    }
                });
            });
        };
        setControl(page);
        setPageComplete(false);
        Help.offer(getShell(), help);
    }

    private void show(Preview<R> done, ColumnList<R> columns, StyledText result) {
        preview = Optional.of(done);
        Importer.Outcome outcome = done.outcome();
        columns.show(done.tables());
        List<String> lines = outcome.details();
        result.setText(String.join("\n", lines.subList(0, Math.min(MOST_LINES, lines.size())))
                + (lines.size() > MOST_LINES ? "\n… and " + (lines.size() - MOST_LINES) + " more lines" : ""));
        setMessage(Ui.plain(outcome.message()), outcome.files().isEmpty() ? WARNING : INFORMATION);
        setPageComplete(!outcome.files().isEmpty());
    }

    private Preview<R> work(
            Optional<Path> path, Optional<Charset> charset, Map<R, String> named, Importer<R> importer) {
        Project project = live.upToDate();
        if (path.filter(Files::isRegularFile).isEmpty()) {
            return new Preview<>(project, List.of(), Importer.Outcome.refused("Choose a CSV or xlsx file.", List.of()));
        }
        List<Table<R>> tables = List.of();
        try {
            TableFile file =
                    TableFile.read(path.get(), String.valueOf(path.get().getFileName()), charset);
            tables = importer.tables(file, named, project);
            boolean anyHeaded = tables.stream().anyMatch(Table::hasHeader);
            List<String> doubts = tables.stream()
                    .filter(table -> table.hasHeader() || !anyHeaded)
                    .flatMap(table -> table.causesOfDoubt().stream().map(cause -> table.place() + ": " + cause + "."))
                    .toList();
            return new Preview<>(
                    project,
                    tables,
                    doubts.isEmpty()
                            ? importer.run(file, named, project)
                            : Importer.Outcome.refused(
                                    "Select a column, and say below the list what it holds.", doubts));
        } catch (TableException refused) {
            return new Preview<>(
                    project,
                    tables,
                    Importer.Outcome.refused(
                            "This cannot be imported. The reasons are shown on the right.",
                            CommandLineHint.removedFrom(String.valueOf(refused.getMessage()))
                                    .lines()
                                    .toList()));
        }
    }

    private static StyledText pane(Composite parent) {
        StyledText pane = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        pane.setMargins(6, 4, 6, 4);
        pane.setWrapIndent(48);
        return pane;
    }

    private static Composite row(Composite page) {
        Composite row = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }
}
