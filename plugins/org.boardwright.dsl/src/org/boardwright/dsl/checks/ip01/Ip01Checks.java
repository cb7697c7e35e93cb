package org.boardwright.dsl.checks.ip01;

import java.util.Optional;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Ip01;
import org.boardwright.model.elements.Minus;
import org.boardwright.model.elements.PointSignal;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.TopRow;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ip01.PanelText;
import org.eclipse.xtext.validation.Check;

/** What the IP01 can show, and its opto line. */
public final class Ip01Checks extends Checks {
    public Ip01Checks(Findings findings) {
        super(findings);
    }

    @Check
    void dots(Dots dots) {
        if (dots.getMode() == DotMode.SOFTWARE && !dots.getDigits().isEmpty()) {
            report(
                    ProblemCode.MISPLACED_OPTION,
                    Place.of(dots),
                    "only fixed dots are listed by digit; remove the numbers, or use 'dots fixed'",
                    Place.of(dots).changeTo("dots software"));
        }
    }

    @Check
    void partsFitTogether(Ip01 board) {
        Configuration panel = merged(board);
        boolean dotsKnown = isSettled(panel, Dots.class);
        for (Row row : sound(panel, Row.class)) {
            if (row.getText() == null) {
                checkShown(row);
                if (dotsKnown) {
                    checkDecimals(panel, row);
                }
            } else if (sound(panel, Dots.class).size() == panel.all(Dots.class).size()) {
                checkText(panel, row);
            }
        }
        for (Signal signal : sound(panel, Signal.class)) {
            if (!(signal instanceof DigitalInput) && dotsKnown && Ip01Facts.hasSoftwareDots(panel)) {
                reportNeed(
                        ProblemCode.OPTO_WITH_SOFTWARE_DOTS,
                        panel,
                        signal,
                        Dots.class,
                        "dots fixed",
                        "the opto line shares its pin with the software dots; use 'dots fixed', or leave the opto line out");
            }
        }
    }

    private void checkText(Configuration panel, Row row) {
        boolean top = row instanceof TopRow;
        PanelText text = PanelText.layOut(row.getText(), panel, top);
        Place place = Place.of(row, BoardsPackage.Literals.ROW__TEXT);
        if (text instanceof PanelText.Unshowable unshowable
                && (!isTemplate(panel)
                        || isSettled(panel, Minus.class)
                        || !row.getText().contains("-"))) {
            report(ProblemCode.PANEL_TEXT, place, unshowable.reason());
        } else if (text instanceof PanelText.Cells stated) {
            PanelText.Cells shown = stated.withFixedDots(panel, top);
            if (!shown.readsLike(stated)) {
                report(
                        ProblemCode.FIXED_DOT,
                        blame(panel, place, panel.find(Dots.class).orElseThrow()),
                        "with these fixed dots the panel shows " + Literals.quoted(row.getText()) + " as "
                                + Literals.quoted(shown.text().strip())
                                + "; write the dots in the text, or change 'dots fixed'");
            }
        }
    }

    private void checkShown(Row row) {
        Optional.ofNullable(row.getBoard())
                .filter(board -> !board.isTemplate())
                .flatMap(findings::merged)
                .ifPresent(source -> {
                    Optional<Signal> signal = source.signal(row.getSignal());
                    Place place = Place.of(row, BoardsPackage.Literals.ROW__SIGNAL);
                    if (signal.isEmpty()) {
                        reportUnknownSignal(place, row.getSignal(), source, "signal", source.all(Signal.class));
                    } else if (findings.isSound(signal.get())) {
                        Catalogue.typeOf(row.getBoard())
                                .whyNotMeasured(signal.get())
                                .ifPresent(
                                        why -> report(
                                                ProblemCode.INACTIVE_CHANNEL,
                                                place,
                                                Spelling.quote(signal.get().getName()) + " is " + why
                                                        + (signal.get() instanceof PointSignal
                                                                ? " and gives no number; show another signal"
                                                                : " and measures nothing; switch it on, or show another signal")));
                    }
                });
    }

    /** A soldered dot in the wrong place would make the row show ten times the value, or a tenth. */
    private void checkDecimals(Configuration panel, Row row) {
        int decimals = Ip01Facts.decimals(panel, row);
        int wanted = Ip01Facts.ROW_DIGITS - 1 - decimals;
        boolean top = row instanceof TopRow;
        if (!Ip01Facts.dotsSuit(panel, top, decimals)) {
            String dot = decimals == 0
                    ? "no dot between its digits"
                    : "the dot of digit " + (wanted + 1 + (top ? 0 : Ip01Facts.ROW_DIGITS)) + " and no other";
            report(
                    ProblemCode.PANEL_TEXT,
                    blame(
                            panel,
                            Place.of(row, BoardsPackage.Literals.ROW__DECIMALS),
                            panel.find(Dots.class).orElseThrow()),
                    "with 'decimals " + decimals + "' the row needs " + dot + "; change 'dots fixed' or 'decimals'");
        }
    }
}
