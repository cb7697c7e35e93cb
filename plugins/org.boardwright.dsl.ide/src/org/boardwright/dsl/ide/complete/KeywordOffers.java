package org.boardwright.dsl.ide.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.boardwright.model.BusFacts;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.OptoInput;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.UserOutput;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.temp12.Temp12Facts;
import org.eclipse.xtext.Keyword;

/**
 * Decides which statements and options are still open. Statements come in any order, so one is held back only where
 * the block rules it out, not where it needs another that is yet to be written.
 */
final class KeywordOffers {
    private KeywordOffers() {}

    static List<Offer> statements(List<Keyword> starters, Draft draft) {
        List<Offer> offers = new ArrayList<>();
        for (Keyword keyword : starters) {
            Statement blank = (Statement) BoardsFactory.eINSTANCE.create(Expected.ownerOf(keyword));
            if (isRuledOut(blank, draft.stated())) {
                continue;
            }
            if (!PlaceOffers.hasPlace(blank)) {
                draft.effectOf(blank).ifPresent(effect -> offers.add(Offer.keyword(keyword, effect)));
            } else if (!PlaceOffers.of(blank.eClass(), draft).isEmpty()) {
                offers.add(Offer.keyword(keyword, ""));
            }
        }
        return offers;
    }

    /** Whether an option makes sense in the statement as typed so far. */
    static boolean suits(String option, Statement statement, Configuration board) {
        if (statement instanceof Channel channel && channel.isSetProbe()) {
            boolean on = channel.getProbe() != Probe.OFF;
            return option.equals("scale")
                    ? on && !ProbeFacts.of(channel.getProbe()).isTemperature()
                    : on;
        }
        if (statement instanceof Pin pin && pin.isSetMode()) {
            return switch (option) {
                case "label" -> true;
                case "when" -> pin.getMode() == PinMode.ALARM;
                case "vref" -> pin.getMode() == PinMode.ADC;
                default -> Temp12Facts.isAnalog(pin.getMode());
            };
        }
        if (statement instanceof Thermostat && option.equals("limit")) {
            return !pbLinesAre(board, function -> function != PbFunction.SOFT_START);
        }
        return !(statement instanceof Encoder);
    }

    private static boolean isRuledOut(Statement statement, Configuration block) {
        if (statement instanceof Thermostat) {
            return pbLinesAre(block, function -> !Ipc52Facts.isThermostat(function));
        }
        if (statement instanceof PbLine) {
            return pbLinesAre(block, function -> function != PbFunction.INPUTS && function != PbFunction.OUTPUTS);
        }
        if (statement instanceof UserOutput) {
            return block.find(OutputLines.class)
                    .filter(lines -> lines.getValue() != OutputFunction.USER)
                    .isPresent();
        }
        if (statement instanceof AnalogOutput || statement instanceof PulseInput) {
            return Io485Facts.isLegacy(block);
        }
        if (statement instanceof OptoInput || statement instanceof OptoOutput) {
            return block.find(Dots.class).isPresent() && Ip01Facts.hasSoftwareDots(block);
        }
        return statement instanceof Converter
                && block.find(Line.class)
                        .filter(line -> !BusFacts.ILPH_LINES.contains(line.getValue()))
                        .isPresent();
    }

    private static boolean pbLinesAre(Configuration card, Predicate<PbFunction> test) {
        return card.find(PbLines.class).map(PbLines::getValue).filter(test).isPresent();
    }
}
