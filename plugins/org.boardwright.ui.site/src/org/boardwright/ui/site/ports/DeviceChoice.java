package org.boardwright.ui.site.ports;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.core.scan.Found;
import org.boardwright.model.BoardType;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;

/** Asks by which description a Modbus device is to be read, where the scan could not tell. */
final class DeviceChoice {
    private DeviceChoice() {}

    /** @param scannedFor selected at first; no other description is guessed */
    static void open(
            Found found, List<BoardType> descriptions, Optional<BoardType> scannedFor, Consumer<Found> chosen) {
        DialogFrame frame = new DialogFrame("Choose the Device", Topic.SCAN, 760, 440);
        frame.heading(
                "Which device is it?",
                "The device at address " + found.board().address()
                        + " is read by the description that you choose. Nothing is written.");
        RowTree<BoardType> list = new RowTree<>(
                frame.body(), SWT.BORDER, new RowTree.Column("Description", 30), new RowTree.Column("Device", 70));
        list.show(descriptions.stream()
                .map(type -> Row.of(type, type.title(), type.summary()).icon(0, Icons.DEVICE))
                .toList());
        list.select(type -> scannedFor.equals(Optional.of(type)));
        Controls.aside(
                frame.body(),
                "If yours is not listed, describe it first: in a file's form choose Add, then Device Description.");
        Consumer<BoardType> read = type -> {
            frame.shell().close();
            chosen.accept(found.as(type));
        };
        list.onOpen(read);
        frame.offer(List.of(), List.of(new Choice("&Read the Device >", () -> list.selected()
                .ifPresentOrElse(read, () -> frame.notices().show(Notice.hint("Choose a description."))))));
        frame.open();
        list.tree().setFocus();
    }
}
