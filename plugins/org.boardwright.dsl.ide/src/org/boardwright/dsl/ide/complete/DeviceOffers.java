package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.dsl.ide.lookup.Meanings;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.PointFacts;
import org.boardwright.model.device.Points;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.model.elements.Bauds;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Offers the values that depend on a description, in its own block and in a board's.
 *
 * @param typed the statement as far as it is typed; empty after a first keyword alone
 */
record DeviceOffers(Draft draft, Optional<Statement> typed) {
    private static final ValueSpec TABLES = DeviceSpecs.SETTING
            .value(BoardsPackage.Literals.POINT_DEFINITION__AT)
            .orElseThrow();

    /** Among steps. The names of choices and faults are the user's. */
    static List<Offer> inList(Expected expected) {
        if (expected.allows(BoardsPackage.Literals.TABLE_ADDRESS__TABLE)) {
            return tables(true);
        }
        if (expected.allows(BoardsPackage.Literals.QUANTITY__UNIT)) {
            return List.of(Offer.of(Proposal.Kind.UNIT, Unit.MILLISECOND.getLiteral(), ""));
        }
        return expected.words().stream()
                .map(keyword -> Offer.keyword(keyword, "", Meanings.inStatement(keyword.getValue(), DeviceSpecs.AFTER)))
                .toList();
    }

    /** Empty for a value whose spec says all. */
    Optional<List<Offer>> of(EStructuralFeature feature) {
        if (feature == BoardsPackage.Literals.DEVICE_USE__VALUE) {
            return Optional.of(draft.project().catalogue().types().stream()
                    .flatMap(type ->
                            type.device().map(name -> Offer.of(Proposal.Kind.BLOCK, name, type.summary())).stream())
                    .toList());
        }
        if (draft.block() instanceof DescribedBoard board) {
            return feature == BoardsPackage.Literals.STATED_VALUE__UNIT ? Optional.of(unit(board)) : Optional.empty();
        }
        return draft.block() instanceof Device device ? inDescription(device, feature) : Optional.empty();
    }

    private List<Offer> unit(DescribedBoard board) {
        return typed
                .flatMap(DescribedType.of(board)::pointOf)
                .filter(point -> !point.unit().isEmpty())
                .map(point -> Offer.of(Proposal.Kind.UNIT, point.format().unitLiteral(), PointFacts.allowed(point)))
                .stream()
                .toList();
    }

    private Optional<List<Offer>> inDescription(Device device, EStructuralFeature feature) {
        Points points = DescribedType.of(device).description().points();
        Optional<PointDefinition> definition =
                typed.filter(PointDefinition.class::isInstance).map(PointDefinition.class::cast);
        if (feature == BoardsPackage.Literals.POINT_DEFINITION__AT
                || feature == BoardsPackage.Literals.POINT_DEFINITION__WRITE_AT) {
            return Optional.of(tables(feature == BoardsPackage.Literals.POINT_DEFINITION__WRITE_AT));
        }
        if (feature == BoardsPackage.Literals.POINT_DEFINITION__TYPE
                && definition.flatMap(Definitions::wholeEncoding).equals(Optional.of(Encoding.BIT))) {
            return Optional.of(List.of());
        }
        if (feature == BoardsPackage.Literals.AT_POINT__POINT) {
            return Optional.of(points(points, point -> !point.writeOnly()));
        }
        if (feature == BoardsPackage.Literals.POINT_DEFINITION__DECIMALS_POINT) {
            return Optional.of(points(
                    points,
                    point -> point.encoding().isInteger()
                            && !point.at().isBit()
                            && point.decimals().isEmpty()
                            && point.unit().isEmpty()));
        }
        if (feature == BoardsPackage.Literals.POINT_DEFINITION__DEFAULT_VALUE) {
            return Optional.of(choices(definition.flatMap(Definitions::format)));
        }
        if (feature == BoardsPackage.Literals.IDENTIFY__EXPECTED) {
            return Optional.of(
                    choices(typed.flatMap(DescribedType.of(device)::pointOf).map(DevicePoint::format)));
        }
        return feature == BoardsPackage.Literals.BAUDS__NUMBERS ? Optional.of(speeds()) : Optional.empty();
    }

    private List<Offer> speeds() {
        List<Integer> listed = typed.filter(Bauds.class::isInstance)
                .<List<Integer>>map(bauds -> ((Bauds) bauds).getNumbers())
                .orElse(List.of());
        return DescribedType.ANY.bauds().stream()
                .filter(baud -> !listed.contains(baud))
                .map(Offer::value)
                .toList();
    }

    private static List<Offer> tables(boolean onlyWritable) {
        return TABLES.choices().stream()
                .filter(table -> !onlyWritable || new Location(RegisterTable.get(table.word()), 0).isWritable())
                .map(Offer::choice)
                .toList();
    }

    private static List<Offer> points(Points points, Predicate<DevicePoint> suits) {
        return points.stream()
                .filter(suits)
                .map(point -> Offer.of(Proposal.Kind.SIGNAL, point.name(), point.help()))
                .toList();
    }

    private static List<Offer> choices(Optional<ValueFormat> format) {
        return format.stream()
                .flatMap(each -> each.choices().stream())
                .map(code -> Offer.value(code.literal()))
                .toList();
    }
}
