package org.boardwright.dsl.ide.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.complete.Proposal.Kind;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.Point;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.model.temp12.Temp12Facts;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Offers the channels, lines, pins and terminals that a block has not used: the free ones, then a template's. */
final class PlaceOffers {
    private PlaceOffers() {}

    static boolean hasPlace(Statement statement) {
        return statement instanceof Numbered || statement instanceof Pin || statement instanceof Point;
    }

    static List<Offer> of(EClass kind, Draft draft) {
        List<Offer> free = new ArrayList<>();
        List<Offer> inherited = new ArrayList<>();
        for (Statement candidate : candidates(kind, draft)) {
            String place = StatementKey.of(candidate).place();
            draft.effectOf(candidate).ifPresent(effect -> (effect.isEmpty() ? free : inherited)
                    .add(Offer.of(Kind.VALUE, place, effect.isEmpty() ? detail(candidate) : effect)));
        }
        free.addAll(inherited);
        return free;
    }

    /** A statement of this kind for each place that the board has. */
    private static List<Statement> candidates(EClass kind, Draft draft) {
        EObject sample = BoardsFactory.eINSTANCE.create(kind);
        if (sample instanceof Pin) {
            return each(kind, BoardsPackage.Literals.PIN__PIN, PinId.VALUES.stream());
        }
        if (sample instanceof Point) {
            return each(
                    kind,
                    BoardsPackage.Literals.POINT__POINT,
                    IpiFacts.points(draft.stated(), sample instanceof OutputPoint).stream()
                            .map(IpiPoint::toString));
        }
        IntStream numbers = numbers(sample, draft)
                .wholeNumbers()
                .filter(number -> !(sample instanceof Diff) || mayBeAlike(number, draft.stated()));
        return each(kind, BoardsPackage.Literals.NUMBERED__NUMBER, numbers.boxed());
    }

    private static List<Statement> each(EClass kind, EStructuralFeature feature, Stream<?> places) {
        return places.map(place -> {
                    Statement statement = (Statement) BoardsFactory.eINSTANCE.create(kind);
                    statement.eSet(feature, place);
                    return statement;
                })
                .toList();
    }

    private static Range numbers(EObject statement, Draft draft) {
        return switch (draft.family().orElseThrow().keyword()) {
            case "ipc52" -> statement instanceof Channel ? Ipc52Facts.CHANNELS : Ipc52Facts.LINES;
            case "io485" ->
                statement instanceof Relay || statement instanceof DigitalInput
                        ? Io485Facts.DIGITAL
                        : Io485Facts.ANALOG;
            case "temp12" -> Temp12Facts.DIFFS;
            case "ip01" -> Ip01Facts.INPUTS;
            default -> throw new IllegalStateException("the iPi's terminals have no plain numbers");
        };
    }

    private static boolean mayBeAlike(int diff, Configuration module) {
        List<Pin> pins = Temp12Facts.diffPins(diff).stream()
                .flatMap(id -> Temp12Facts.pin(module, id).stream())
                .toList();
        return pins.isEmpty() || Temp12Facts.areAlike(pins.get(0), pins.get(pins.size() - 1));
    }

    private static String detail(Statement statement) {
        if (statement instanceof Channel channel) {
            return ChannelGroup.of(channel.getNumber()).title();
        }
        if (statement instanceof Diff diff) {
            return Temp12Facts.diffPins(diff.getNumber()).stream()
                    .map(PinId::getLiteral)
                    .collect(Collectors.joining(" minus "));
        }
        return "";
    }
}
