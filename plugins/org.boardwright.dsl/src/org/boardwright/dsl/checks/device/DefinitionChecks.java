package org.boardwright.dsl.checks.device;

import static org.boardwright.model.elements.BoardsPackage.Literals.BY_HAND__NAME;
import static org.boardwright.model.elements.BoardsPackage.Literals.BY_HAND__TEXT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__NAME;
import static org.boardwright.model.elements.BoardsPackage.Literals.TABLE_ADDRESS__TABLE;

import java.util.List;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DeviceCompiler;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.elements.Bauds;
import org.boardwright.model.elements.ByHand;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.ReadingDefinition;
import org.boardwright.model.elements.Sequence;
import org.boardwright.model.elements.SequenceStep;
import org.boardwright.model.elements.StatedValue;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TableAddress;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.WaitStep;
import org.boardwright.model.elements.WriteStep;
import org.boardwright.model.elements.WriteWith;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;

/** The statements of a device, each by itself. */
final class DefinitionChecks extends Checks {
    private final Devices devices;
    private final TableAddresses addresses;

    DefinitionChecks(Findings findings, Devices devices) {
        super(findings);
        this.devices = devices;
        addresses = new TableAddresses(findings, devices);
    }

    @Check
    void bauds(Bauds bauds) {
        if (bauds.getNumbers().isEmpty()) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.of(bauds),
                    "'bauds' lists no speed; add the device's speeds, or remove it to allow any");
        }
    }

    @Check
    void writeFunction(WriteWith function) {
        if (function.getValue() != 6 && function.getValue() != 16) {
            report(
                    ProblemCode.UNKNOWN_VALUE,
                    Place.value(function),
                    "registers are not written with function " + function.getValue()
                            + "; use 6, which also means 5 for coils, or 16, which also means 15");
        }
    }

    @Check
    void stepByHand(ByHand step) {
        if (step.getText().isBlank()) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.of(step, BY_HAND__TEXT),
                    "this step has no instruction; say what the technician must do");
        }
        devices.definitions(Devices.around(step))
                .of(step.getName())
                .ifPresent(point -> reportTaken(step, BY_HAND__NAME, point));
    }

    @Check
    void steps(Sequence sequence) {
        for (SequenceStep step : sequence.getSteps()) {
            if (step instanceof WaitStep wait) {
                Quantity time = wait.getTime();
                if (quantities.checkUnit(time, List.of(Unit.MILLISECOND), "the wait")
                        && quantities.checkRange(time, DeviceSpecs.TIMES_MS, "the wait")) {
                    quantities.checkNoFraction(time, "the wait");
                }
            } else if (step instanceof WriteStep write && isWritable(write.getAt())) {
                addresses.check(write.getAt(), 1).ifPresent(at -> checkValue(write.getValue(), at));
            }
        }
    }

    @Check
    void point(PointDefinition point) {
        PointDefinition first =
                devices.definitions(Devices.around(point)).of(point.getName()).orElseThrow();
        if (first != point) {
            reportTaken(point, POINT_DEFINITION__NAME, first);
        }
        if (!findings.isSound(point) || !new PointOptions(findings, point).check()) {
            return;
        }
        Encoding encoding = Definitions.encoding(point).orElseThrow();
        long length = (Definitions.count(point) - 1L) * Definitions.step(point, encoding) + encoding.width();
        if (addresses.check(point.getAt(), length).isPresent() && !(point instanceof ReadingDefinition)) {
            checkWriting(point, encoding, length);
        }
    }

    private void checkWriting(PointDefinition point, Encoding encoding, long length) {
        TableAddress elsewhere = point.getWriteAt();
        if (elsewhere == null) {
            if (!new Location(point.getAt().getTable(), 0).isWritable()) {
                report(
                        ProblemCode.READ_ONLY,
                        Place.of(point.getAt(), TABLE_ADDRESS__TABLE),
                        "the table " + point.getAt().getTable()
                                + " cannot be written; make this point a reading, or add 'write_at' with the place where it is written");
            }
        } else if (isWritable(elsewhere)
                && addresses.check(elsewhere, length).filter(Location::isBit).isPresent()
                && encoding.bitCount() > 1) {
            report(
                    ProblemCode.MISPLACED_OPTION,
                    Place.of(elsewhere),
                    "a coil holds one bit, and " + Spelling.quote(point.getName()) + " has " + encoding.bitCount()
                            + "; write it at a holding register, or take one bit with 'bits'");
        }
    }

    private boolean isWritable(TableAddress at) {
        boolean writable = new Location(at.getTable(), 0).isWritable();
        if (!writable) {
            report(
                    ProblemCode.READ_ONLY,
                    Place.of(at, TABLE_ADDRESS__TABLE),
                    "the table " + at.getTable() + " cannot be written; use holding or coil");
        }
        return writable;
    }

    private void checkValue(StatedValue value, Location at) {
        if (value.getNumber() != null && Literals.mayBeThousands(value.getNumber())) {
            new StatedValues(findings).reportAmbiguous(Place.of(value), value.getNumber());
        } else if (DeviceCompiler.stepValue(at, PointValue.of(value).orElseThrow())
                .isEmpty()) {
            report(
                    ProblemCode.OUT_OF_RANGE,
                    Place.of(value),
                    at.isBit()
                            ? "a coil is one bit; use on, off, 1 or 0"
                            : "a register holds 16 bits; use a whole number from -32768 to 65535");
        }
    }

    private void reportTaken(Statement repeat, EStructuralFeature name, PointDefinition holder) {
        report(
                ProblemCode.REPEATED_NAME,
                Place.of(repeat, name),
                "the name " + Spelling.quote((String) repeat.eGet(name)) + " is taken by the point in "
                        + findings.whereIs(holder, repeat)
                        + (holder.getName().equals(repeat.eGet(name)) ? "" : " (letter case does not count)")
                        + "; rename one of them");
    }
}
