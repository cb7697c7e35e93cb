package org.boardwright.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.boardwright.dsl.edit.BlockDraft;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.newboard.BoardChoices;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.elements.SiteFile;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Adds, duplicates and removes blocks.
 *
 * @param commit writes what is half typed, before the text is read
 * @param added told of a new block's offset
 */
record BlockActions(
        FormHost host, Supplier<Optional<Block>> selected, Runnable commit, IntConsumer added, Runnable removed) {
    void addBoard() {
        commit.run();
        Ui.run("org.boardwright.ui.newBoard");
    }

    /** It has no port yet, so its form asks for one. */
    void addBus() {
        add(draft -> draft.add(Blocks.text("bus " + freeName("line1"), List.of("line rs485", "baud 9600"))));
    }

    void addTemplate(BoardType type) {
        String name = freeName(type.device().orElse(type.keyword()) + "_template");
        add(draft -> draft.add(Blocks.text(
                "template " + type.keyword() + " " + name,
                type.device().map(device -> "device " + device).stream().toList())));
    }

    void addDevice() {
        add(draft -> draft.add(Blocks.text("device " + freeDeviceName("device1"), List.of())));
    }

    /** A project has only one. */
    boolean canAddSite() {
        return host.snapshot().blocks().stream().noneMatch(SiteBlock.class::isInstance);
    }

    void addSite() {
        add(draft -> draft.add(Blocks.text("site", List.of())));
    }

    /** The types that a template can be of. */
    List<BoardType> types() {
        return host.snapshot().catalogue().types();
    }

    /** A board's copy gets the next free address. */
    void duplicate() {
        commit.run();
        selected.get()
                .filter(block -> !(block instanceof SiteBlock))
                .ifPresent(block -> add(draft -> {
                    BlockDraft copy = draft.duplicate(
                            drafted(draft, block),
                            block instanceof Device ? freeDeviceName(block.getName()) : freeName(block.getName()));
                    if (block instanceof Board board && !board.isTemplate()) {
                        new BoardChoices(host.snapshot(), Catalogue.typeOf(board))
                                .address(copy.heading().bus())
                                .ifPresent(address -> copy.put(StatementText.parse("address " + address)));
                    }
                    return copy;
                }));
    }

    /** Asks only if something else needs the block: otherwise Undo is enough. */
    void remove() {
        commit.run();
        selected.get().filter(this::mayRemove).flatMap(block -> selected.get()).ifPresent(block -> {
            Draft draft = Draft.of((SiteFile) block.eContainer());
            draft.remove(drafted(draft, block));
            host.apply(draft.replacements());
            removed.run();
        });
    }

    private boolean mayRemove(Block block) {
        List<String> users = host.snapshot().files().stream()
                .flatMap(file -> file.references().stream())
                .filter(reference -> reference.target().equals(Optional.of(block)))
                .map(reference -> EcoreUtil2.getContainerOfType(reference.owner(), Block.class)
                        .getName())
                .distinct()
                .toList();
        String list = users.size() > 3
                ? String.join(", ", users.subList(0, 3)) + " and " + (users.size() - 3) + " more"
                : String.join(", ", users);
        return users.isEmpty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                Ui.shell(),
                                "Remove " + block.getName(),
                                block.getName() + " is used by " + list + ", which will have errors without it.",
                                SWT.NONE,
                                "&Remove",
                                "Cancel")
                        == 0;
    }

    private void add(Function<Draft, BlockDraft> addition) {
        commit.run();
        Draft draft = Draft.of(host.snapshot().file(host.file()).orElseThrow().model());
        int offset = addition.apply(draft).start();
        host.apply(draft.replacements());
        added.accept(offset);
    }

    private static BlockDraft drafted(Draft draft, Block block) {
        return draft.blocks().get(((SiteFile) block.eContainer()).getBlocks().indexOf(block));
    }

    private String freeDeviceName(String wanted) {
        return FreeNames.like(wanted, name -> host.snapshot().device(name).isEmpty());
    }

    private String freeName(String wanted) {
        return FreeNames.like(wanted, FreeNames.in(host.snapshot()));
    }
}
