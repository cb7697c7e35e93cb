package org.boardwright.dsl.checks.ipc52;

import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__CHANNEL_NAME;
import static org.boardwright.model.elements.BoardsPackage.Literals.THERMOSTAT__CHANNEL_NUMBER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.checks.Quantities;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Ipc52;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Ipc52Specs;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.validation.Check;

/** The IPC 52's thermostat lines. An {@code unused} line must fit the card's memory, and need not make sense. */
public final class ThermostatChecks extends Checks {
    public ThermostatChecks(Findings findings) {
        super(findings);
    }

    @Check
    void line(Thermostat line) {

        List<String> missing = new ArrayList<>();
        if (line.getChannelName() == null && line.getChannelNumber() == null) {
            missing.add("'follows'");
        }
        if (line.getSetpoint() == null) {
            missing.add("'setpoint'");
        }
        if (line.getHysteresis() == null) {
            missing.add("'hysteresis'");
        }
        if (!missing.isEmpty()) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.keyword(line),
                    title(line) + " has no " + Spelling.either(missing)
                            + "; a line needs its channel, set-point and hysteresis");
        }
        if (!line.isUnused() && line.getChannelNumber() != null && findings.isSound(line)) {
            Place place = Place.of(line, THERMOSTAT__CHANNEL_NUMBER);
            report(
                    ProblemCode.MISPLACED_OPTION,
                    place,
                    "a line in use follows a channel by its name; only an 'unused' line may give a number",
                    place.changeTo(channelInOwnBlock(line).map(Channel::getName)));
        }
        checkValue(line, line.getSetpoint(), Temperatures.ABSOLUTE, Ipc52Specs.SETPOINT);
        checkValue(line, line.getLimit(), Temperatures.ABSOLUTE, Ipc52Specs.LIMIT);
        Quantity hysteresis = line.getHysteresis();
        if (checkValue(line, hysteresis, Temperatures.DIFFERENCE, Ipc52Specs.HYSTERESIS)
                && !line.isUnused()
                && hysteresis.getValue().signum() < 0) {
            report(
                    ProblemCode.NEGATIVE_HYSTERESIS,
                    Place.of(hysteresis),
                    "a hysteresis is a difference and cannot be below zero; remove the minus sign",
                    Quantities.changeNumber(hysteresis, hysteresis.getValue().negate()));
        }
    }

    @Check
    void linesFitTheCard(Ipc52 board) {
        Configuration card = merged(board);
        for (Thermostat line : sound(card, Thermostat.class)) {
            Optional<Channel> channel = Ipc52Facts.followedBy(line, card);
            if (channel.isEmpty() && line.getChannelName() != null) {
                reportNoChannel(card, line);
            }
            if (!line.isUnused()) {
                channel.filter(findings::isSound).ifPresent(followed -> checkAgainstChannel(card, line, followed));
            }
        }
    }

    /** False if the quantity is left out or its unit is wrong. */
    private boolean checkValue(Thermostat line, @Nullable Quantity quantity, Temperatures kind, ValueSpec spec) {
        String what = "the " + spec.label();
        if (quantity == null) {
            return false;
        }
        List<Unit> likely = Ipc52Facts.UNITS.contains(quantity.getUnit())
                ? Ipc52Facts.UNITS
                : channelInOwnBlock(line)
                        .filter(Channel::isSetProbe)
                        .map(channel -> ProbeFacts.of(channel.getProbe()).units())
                        .orElse(Ipc52Facts.UNITS);
        if (!quantities.checkUnit(quantity, Ipc52Facts.UNITS, likely, what)) {
            return false;
        }
        // For a line in use the probe's range is the narrower one, and says more.
        if (line.isUnused() || kind == Temperatures.DIFFERENCE) {
            Ipc52Units.checkStorable(quantities, quantity, kind, what);
        } else if (quantity.getUnit() == Unit.COUNTS) {
            quantities.checkNoFraction(quantity, what);
        }
        return true;
    }

    private Optional<Channel> channelInOwnBlock(Thermostat line) {
        return findings.merged((Block) line.eContainer()).flatMap(card -> Ipc52Facts.followedBy(line, card));
    }

    private void reportNoChannel(Configuration card, Thermostat line) {
        Place place = Place.of(line, THERMOSTAT__CHANNEL_NAME);
        String name = line.getChannelName();
        Optional<Channel> replacement = channelInOwnBlock(line)
                .filter(findings::isSound)
                .flatMap(old -> card.find(Channel.class, old.getNumber()));
        if (replacement.isPresent()) {
            report(
                    ProblemCode.UNKNOWN_NAME,
                    Place.of(replacement.get(), BoardsPackage.Literals.SIGNAL__NAME),
                    "this replaces the channel " + Spelling.quote(name) + ", which " + title(line) + " in "
                            + findings.whereIs(line, replacement.get())
                            + " follows; keep that name, or restate the line");
        } else if (card.signal(name).isPresent()) {
            // Where a channel shares the name, that is the mistake, and is reported.
            if (card.all(Channel.class).stream().noneMatch(channel -> Names.same(channel.getName(), name))) {
                report(
                        ProblemCode.WRONG_KIND,
                        place,
                        Spelling.quote(name) + " is a digital line; a thermostat follows a channel");
            }
        } else if (!isTemplate(card)) {
            reportUnknownSignal(place, name, card, "channel", card.all(Channel.class));
        }
    }

    private void checkAgainstChannel(Configuration card, Thermostat line, Channel channel) {
        String follows = title(line) + " follows " + Spelling.quote(channel.getName());
        Optional<String> inactive = Ipc52Type.TYPE.whyNotMeasured(channel);
        if (inactive.isPresent()) {
            report(
                    ProblemCode.INACTIVE_CHANNEL,
                    blame(card, Place.of(line, THERMOSTAT__CHANNEL_NAME), channel),
                    follows + ", which is " + inactive.get()
                            + " and measures nothing; switch the channel on, or mark the line 'unused'");
            return;
        }
        List<Unit> units = ProbeFacts.of(channel.getProbe()).units();
        for (Quantity quantity : Arrays.asList(line.getSetpoint(), line.getHysteresis(), line.getLimit())) {
            if (quantity != null && !units.contains(quantity.getUnit())) {
                report(
                        ProblemCode.WRONG_UNIT,
                        blame(card, Place.of(quantity, BoardsPackage.Literals.QUANTITY__UNIT), channel),
                        follows + ", of type " + channel.getProbe() + "; give its values in " + Spelling.either(units)
                                + ", not in " + quantity.getUnit());
                return;
            }
        }
        Quantity limit = line.getLimit();
        if (checkInRange(card, line.getSetpoint(), channel, Ipc52Specs.SETPOINT.label())
                && limit != null
                && checkInRange(card, limit, channel, Ipc52Specs.LIMIT.label())
                && Temperatures.ABSOLUTE.stored(limit).compareTo(Temperatures.ABSOLUTE.stored(line.getSetpoint()))
                        > 0) {
            report(
                    ProblemCode.LIMIT_ABOVE_SETPOINT,
                    Place.of(limit),
                    "the limit of " + Literals.quantity(limit) + " is above the set-point of "
                            + Literals.quantity(line.getSetpoint())
                            + "; soft start must end at or below the set-point");
        }
    }

    private boolean checkInRange(Configuration card, Quantity quantity, Channel channel, String what) {
        Range stored = Ipc52Units.storedRange(channel.getProbe());
        if (stored.contains(Temperatures.ABSOLUTE.stored(quantity))) {
            return true;
        }
        Range range = Temperatures.ABSOLUTE.within(stored, quantity.getUnit());
        Place place = blame(card, Place.of(quantity), channel);
        report(
                ProblemCode.SETPOINT_RANGE,
                place,
                "the " + what + " of " + Literals.quantity(quantity) + " is beyond what "
                        + Spelling.quote(channel.getName()) + " measures: " + channel.getProbe() + " reads " + range
                        + " " + quantity.getUnit(),
                place.element() == quantity
                        ? List.of(Quantities.changeNumber(quantity, range.nearest(quantity.getValue())))
                        : List.of());
        return false;
    }

    static String title(Thermostat line) {
        return "thermostat " + line.getNumber();
    }
}
