package org.boardwright.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Insertions;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Address;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.eclipse.xtext.validation.Check;

/** Each board that has an address needs one of its own on its bus. */
final class AddressChecks extends Checks {
    private final Map<Bus, Map<Integer, Board>> holders = new HashMap<>();

    AddressChecks(Findings findings) {
        super(findings);
    }

    @Check
    void hasItsOwnAddress(Board board) {
        Optional<Range> range = Catalogue.typeOf(board).addresses();
        if (board.isTemplate() || range.isEmpty()) {
            return;
        }
        Configuration stated = merged(board);
        if (stated.find(Address.class).isEmpty()) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.name(board),
                    Spelling.quote(board.getName()) + " has no address; add 'address' with a number from "
                            + range.get(),
                    giveFreeAddress(board, range.get()));
        }
        for (Address address : board.getBus() == null ? List.<Address>of() : sound(stated, Address.class)) {
            Board holder = holdersOn(board.getBus()).get(address.getValue());
            if (holder != null
                    && holder != board
                    && Catalogue.typeOf(holder)
                            .protocol()
                            .equals(Catalogue.typeOf(board).protocol())) {
                report(
                        ProblemCode.REPEATED_ADDRESS,
                        stated.inherits(address) ? Place.name(board) : Place.value(address),
                        "address " + address.getValue()
                                + (stated.inherits(address) ? ", which this board inherits," : "") + " is taken by "
                                + Spelling.quote(holder.getName()) + " in " + findings.whereIs(holder, board)
                                + "; give each board on a bus its own",
                        giveFreeAddress(board, range.get()));
            }
        }
    }

    private List<QuickFix> giveFreeAddress(Board board, Range range) {
        Map<Integer, Board> taken = board.getBus() == null ? Map.of() : holdersOn(board.getBus());
        Optional<Address> own = merged(board).find(Address.class).filter(address -> address.eContainer() == board);
        return range.wholeNumbers()
                .filter(number -> !taken.containsKey(number))
                .limit(1)
                .mapToObj(free -> own.map(address -> Place.value(address).changeTo(String.valueOf(free)))
                        .orElseGet(() -> Insertions.into(findings.project().fileOf(board), board, "address " + free)))
                .toList();
    }

    /** The first board to state each address. */
    private Map<Integer, Board> holdersOn(Bus bus) {
        if (holders.isEmpty()) {
            for (Block block : findings.project().blocks()) {
                if (block instanceof Board board && !board.isTemplate()) {
                    Map<Integer, Board> onBus = holders.computeIfAbsent(board.getBus(), key -> new HashMap<>());
                    findings.merged(board).ifPresent(stated -> sound(stated, Address.class)
                            .forEach(address -> onBus.putIfAbsent(address.getValue(), board)));
                }
            }
        }
        return holders.getOrDefault(bus, Map.of());
    }
}
