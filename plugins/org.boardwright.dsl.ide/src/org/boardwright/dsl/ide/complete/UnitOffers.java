package org.boardwright.dsl.ide.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Length;
import org.boardwright.model.elements.LoggerRate;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Offers the units that a number can take. */
final class UnitOffers {
    private UnitOffers() {}

    static List<Offer> of(EObject quantity, Configuration board) {
        return units(quantity.eContainer(), board).stream()
                .map(unit -> Offer.of(Kind.UNIT, unit.getLiteral(), ""))
                .toList();
    }

    private static List<Unit> units(@Nullable EObject statement, Configuration board) {
        if (statement instanceof Channel channel) {
            return ofChannel(Optional.of(channel), board);
        }
        if (statement instanceof Thermostat line) {
            return ofChannel(Ipc52Facts.followedBy(line, board), board);
        }
        if (statement instanceof TemperatureInput) {
            return List.of(Unit.CELSIUS, Unit.FAHRENHEIT);
        }
        if (statement instanceof LoggerRate || statement instanceof Watchdog) {
            return List.of(Unit.SECOND);
        }
        if (statement instanceof Pin || statement instanceof AnalogOutput) {
            return List.of(Unit.VOLT);
        }
        if (statement instanceof Converter) {
            return List.of(Unit.OHM);
        }
        return List.of(statement instanceof Length ? Unit.METRE : Unit.MILLISECOND);
    }

    private static List<Unit> ofChannel(Optional<Channel> channel, Configuration card) {
        Optional<Boolean> temperature = channel.filter(Channel::isSetProbe)
                .map(known -> ProbeFacts.of(known.getProbe()).isTemperature());
        List<Unit> units = new ArrayList<>();
        if (temperature.orElse(true)) {
            units.addAll(
                    Ipc52Facts.unit(card) == TemperatureScale.CELSIUS
                            ? List.of(Unit.CELSIUS, Unit.FAHRENHEIT)
                            : List.of(Unit.FAHRENHEIT, Unit.CELSIUS));
        }
        if (!temperature.orElse(false)) {
            units.add(Unit.COUNTS);
        }
        return units;
    }
}
