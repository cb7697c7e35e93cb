package org.boardwright.ui.site.download;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.scan.Search;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.PointRole;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Where a new Modbus device answers before its first download. It is offered for one such board at a time. */
final class NewDevicePanel {
    private static final String AS_THE_BUS = "as the bus";

    private final Button isNew;
    private final Composite fields;
    private final Text address;
    private final Combo baud;
    private final Combo parity;
    private final Label hint;
    private Optional<BoardConfig> board = Optional.empty();

    NewDevicePanel(Composite parent) {
        isNew = Controls.button(parent, SWT.CHECK, "The device is &new, and must get its address", this::arrange);
        fields = Controls.grid(parent, 2);
        address = Controls.text(fields, "A&ddress now:");
        baud = Controls.combo(fields, "Sp&eed now:", SWT.READ_ONLY);
        parity = Controls.combo(fields, "Parit&y now:", SWT.READ_ONLY);
        hint = Controls.aside(parent, "");
    }

    void show(List<BoardConfig> ticked) {
        Optional<BoardConfig> alone = ticked.stream()
                .filter(each -> ticked.size() == 1 && canBeMoved(each))
                .findFirst();
        if (!alone.equals(board)) {
            board = alone;
            isNew.setSelection(false);
            board.ifPresent(this::prefill);
        }
        boolean anyDescribed = ticked.stream().anyMatch(NewDevicePanel::canBeMoved);
        hint.setText(
                board.isPresent()
                        ? "Connect only one new device at a time: they all come with the same address."
                        : anyDescribed ? "To give a new Modbus device its address, tick it alone." : "");
        arrange();
    }

    /** Empty for a board that is at its own address. */
    Optional<Origin> origin() throws SiteException {
        if (board.isEmpty() || !isNew.getSelection()) {
            return Optional.empty();
        }
        int now = Search.addressesIn(address.getText().strip())
                .filter(all -> all.size() == 1)
                .orElseThrow(() -> new SiteException("Enter the address at which the device answers now, such as 1."))
                .get(0);
        Origin origin = new Origin(
                now,
                baud.getSelectionIndex() == 0 ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(baud.getText())),
                Optional.ofNullable(ParityKind.get(parity.getText())));
        Optional<String> misfit = Engine.drivers().of(board.get().type()).whyNotFrom(board.get(), origin);
        if (misfit.isPresent()) {
            throw new SiteException(Phrases.capitalised(misfit.get()) + ".");
        }
        return Optional.of(origin);
    }

    /** Other devices get their address and speed from switches or a keypad. */
    private static boolean canBeMoved(BoardConfig board) {
        return board.type() instanceof DescribedType type
                && PointRole.VALUES.stream()
                        .anyMatch(role ->
                                type.description().points().withRole(role).isPresent());
    }

    private void prefill(BoardConfig chosen) {
        BoardKind kind = BoardKind.of(chosen.type());
        address.setText(kind.factory(PointRole.ADDRESS).orElse(""));
        offer(baud, chosen.type().bauds(), kind.factory(PointRole.BAUD));
        offer(parity, chosen.type().parities(), kind.factory(PointRole.PARITY));
    }

    private static void offer(Combo combo, List<?> values, Optional<String> factory) {
        combo.setItems(Stream.concat(Stream.of(AS_THE_BUS), values.stream().map(String::valueOf))
                .toArray(String[]::new));
        combo.select(Math.max(0, combo.indexOf(factory.orElse(AS_THE_BUS))));
    }

    private void arrange() {
        Controls.show(isNew, board.isPresent());
        Controls.show(fields, isNew.getSelection());
        Controls.show(
                hint, board.isPresent() ? isNew.getSelection() : !hint.getText().isEmpty());
        isNew.getParent().layout(true, true);
    }
}
