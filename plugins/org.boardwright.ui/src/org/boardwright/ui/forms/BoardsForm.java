package org.boardwright.ui.forms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.forms.Pages;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Refusal;
import org.boardwright.link.Ports;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.SiteFile;
import org.boardwright.ui.forms.widgets.BoardNote;
import org.boardwright.ui.forms.widgets.Session;
import org.boardwright.ui.kit.MachinePorts;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The Form tab. Every change goes to the text, and the widgets then show the snapshot that results. */
public final class BoardsForm implements Session {
    private final FormHost host;
    private final MasterDetail layout;
    private final BlockList blocks;
    private final Details details;
    private final Refusals refusals = new Refusals();
    private List<Ports.Info> ports = List.of();
    private boolean portsListed;
    /** The selected block's position in the file, and its name, by which it is found again when others come or go. */
    private int index;

    private String name = "";
    private @Nullable Project drawn;
    private String shownText = "";
    private Optional<Page> page = Optional.empty();

    public BoardsForm(Composite parent, FormToolkit toolkit, FormHost host) {
        this.host = host;
        layout = new MasterDetail(parent, toolkit, this);
        blocks = new BlockList(
                layout.master(),
                toolkit,
                new BlockActions(host, this::selected, this::commit, this::added, this::refresh),
                this::selectBlockAt);
        details = new Details(layout.detail(), toolkit, this, host);
    }

    /** A snapshot that matches the document. Only a visible tab is told. */
    public void show(Project project) {
        if (project != drawn) {
            draw(project);
        }
    }

    private void draw(Project project) {
        ParsedFile file = project.file(host.file()).orElseThrow();
        if (drawn == null) {
            name = firstBoard(file);
        }
        drawn = project;
        shownText = file.source().text();
        layout.showSyntaxError(SyntaxTrouble.of(project, file));
        if (file.hasSyntaxErrors()) {
            page = Optional.empty();
            return;
        }
        List<Block> all = file.model().getBlocks();
        List<String> names = all.stream().map(Block::getName).toList();
        if (index >= names.size() || !names.get(index).equals(name)) {
            index = names.contains(name) ? names.indexOf(name) : Math.max(0, Math.min(index, names.size() - 1));
        }
        Optional<Block> block = all.stream().skip(index).findFirst();
        name = block.map(Block::getName).orElse("");
        page = block.map(each -> Pages.of(project, each, ports, refusals.of(name)));
        page.ifPresent(shown -> refusals.keepOnly(names, name, shown));
        blocks.show(project, file, block, refusals::hasAny);
        details.online().show(project, block);
        details.show(
                page,
                Stream.concat(refusals.remarks().stream(), page.stream().flatMap(shown -> shown.remarks().stream()))
                        .toList());
        if (!portsListed && block.filter(Bus.class::isInstance).isPresent()) {
            listPorts();
        }
    }

    /** Most work is on a board, so the form opens on one. */
    private static String firstBoard(ParsedFile file) {
        return file.model().getBlocks().stream()
                .filter(block -> block instanceof Board board && !board.isTemplate() && board.getName() != null)
                .map(Block::getName)
                .findFirst()
                .orElse("");
    }

    /** Selects the bus, board or template at this place in the text. */
    public void select(int offset) {
        if (selected().isEmpty()) {
            return;
        }
        selectBlockAt(offset);
        page.flatMap(shown -> shown.cellAt(offset)).ifPresent(details::reveal);
    }

    /** The place in the text of what is selected, or -1. */
    public int selectedOffset() {
        return page.flatMap(shown -> selected())
                .map(block -> Nodes.of(block).getOffset())
                .orElse(-1);
    }

    /** Writes a half-typed field to the document. */
    public void commit() {
        details.commit();
    }

    /** Whether a field holds text that is not in the document: half typed, or refused. */
    public boolean holdsUnwritten() {
        return details.isTyping() || refusals.first().isPresent();
    }

    /** Before a save: has the user give up the entries that were refused, or else shows the first. True if none is left. */
    public boolean settleRefusals() {
        Optional<Change.Visit> first = refusals.first();
        if (first.isEmpty()) {
            return true;
        }
        boolean discarded = refusals.askToDiscard(host.file());
        if (!discarded) {
            host.revealInForm(host.file(), Math.max(0, selectedOffset()));
            apply(first.get());
        }
        refresh();
        return discarded;
    }

    public void setFocus() {
        layout.setFocus();
    }

    @Override
    public void typingChanged() {
        host.typingChanged();
    }

    @Override
    public boolean isOnline() {
        return details.online().isOnline();
    }

    @Override
    public Optional<BoardNote> noteFor(Cell cell) {
        return details.online().noteFor(cell);
    }

    @Override
    public void listenToBoard(Composite owner, Runnable listener) {
        details.online().listen(owner, listener);
    }

    /** The cell is looked up again, because another editor may have changed the text since it was shown. */
    @Override
    public void enter(Cell shown, String text) {
        refusals.discard(name, shown.id());
        Project project = host.snapshot();
        try {
            Block block = selected().orElseThrow(() -> new EditException("the text has a syntax error"));
            Cell cell =
                    Pages.of(project, block, ports, Map.of()).cell(shown.id()).orElse(null);
            if (cell != null && !cell.holds(text)) {
                apply(cell.entry().apply(text));
            }
        } catch (EditException refused) {
            refusals.add(name, shown.id(), new Refusal(shown.label(), text, refused.getMessage()));
        }
        refresh();
    }

    @Override
    public void run(Change change) {
        // A link that was made for an older text would change the wrong place.
        if (host.snapshot().file(host.file()).orElseThrow().source().text().equals(shownText)) {
            apply(change);
        }
        if (!layout.isDisposed()) {
            refresh();
        }
    }

    private void apply(Change change) {
        if (change instanceof Change.Edit edit) {
            selected().ifPresent(block -> {
                Draft draft = Draft.of((SiteFile) block.eContainer());
                edit.applyTo(draft.blocks().get(index));
                apply(new Change.Fix(draft.replacements()));
            });
        } else if (change instanceof Change.Fix fix && !fix.replacements().isEmpty()) {
            host.apply(fix.replacements());
        } else if (change instanceof Change.Ask ask) {
            Questions.answer(ask).ifPresent(this::apply);
        } else if (change instanceof Change.Online where) {
            details.online().go(where);
        } else if (change instanceof Change.Take take) {
            details.online().take(take.one());
        } else if (change instanceof Change.Rename rename) {
            rename(rename);
        } else if (change instanceof Change.Discard discard) {
            refusals.discard(name, discard.cell());
        } else if (change instanceof Change.Visit visit) {
            name = visit.block();
            refresh();
            page.flatMap(shown -> shown.cell(visit.cell())).ifPresent(details::reveal);
        } else if (change instanceof Change.GoTo place && place.inSource()) {
            host.revealInSource(place.file(), place.offset(), 0);
        } else if (change instanceof Change.GoTo place) {
            host.revealInForm(place.file(), place.offset());
        }
    }

    private void rename(Change.Rename rename) {
        if (new Assistant(host.snapshot(), host.file()).rename(rename.offset(), rename.name())
                instanceof Renaming.Refused refused) {
            throw new EditException(refused.reason());
        }
        host.rename(rename.offset(), rename.name());
        selected().ifPresent(block -> {
            refusals.follow(name, block.getName());
            name = block.getName();
        });
    }

    private Optional<Block> selected() {
        return host.snapshot()
                .file(host.file())
                .filter(file -> !file.hasSyntaxErrors())
                .flatMap(file -> file.model().getBlocks().stream().skip(index).findFirst());
    }

    /** Between two blocks, the offset counts for the next, whose comments stand there. */
    private void selectBlockAt(int offset) {
        List<Block> all =
                host.snapshot().file(host.file()).orElseThrow().model().getBlocks();
        int wanted = (int) all.stream()
                .filter(block -> Nodes.of(block).getEndOffset() < offset)
                .count();
        commit();
        index = Math.max(0, Math.min(wanted, all.size() - 1));
        name = selected().map(Block::getName).orElse("");
        portsListed = false;
        refresh();
    }

    /** The new block's name is the first thing that the user will want to change. */
    private void added(int offset) {
        selectBlockAt(offset);
        page.flatMap(shown -> shown.tabs().get(0).cells(row -> false).findFirst())
                .ifPresent(details::reveal);
    }

    /** Asked anew at each visit to a bus, since adapters come and go. */
    private void listPorts() {
        portsListed = true;
        MachinePorts.list(layout.master(), listed -> {
            if (!listed.equals(ports)) {
                ports = listed;
                refresh();
            }
        });
    }

    private void refresh() {
        draw(host.snapshot());
        host.typingChanged();
    }
}
