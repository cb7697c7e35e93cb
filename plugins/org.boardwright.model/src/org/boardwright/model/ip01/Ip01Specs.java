package org.boardwright.model.ip01;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.ValueSpec.choice;
import static org.boardwright.model.ValueSpec.flag;
import static org.boardwright.model.ValueSpec.whole;
import static org.boardwright.model.elements.BoardsPackage.Literals.DOTS__DIGITS;
import static org.boardwright.model.elements.BoardsPackage.Literals.DOTS__MODE;
import static org.boardwright.model.elements.BoardsPackage.Literals.MINUS__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.ROW__BLINK;
import static org.boardwright.model.elements.BoardsPackage.Literals.ROW__BOARD;
import static org.boardwright.model.elements.BoardsPackage.Literals.ROW__DECIMALS;
import static org.boardwright.model.elements.BoardsPackage.Literals.ROW__SIGNAL;
import static org.boardwright.model.elements.BoardsPackage.Literals.ROW__TEXT;

import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Dots;
import org.boardwright.model.elements.Glyph;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;

/** The statements of an IP01. */
public final class Ip01Specs {
    private static final String LINES = "Inputs and output";

    public static final StatementSpec DOTS = new StatementSpec(
            BoardsPackage.Literals.DOTS,
            "dots",
            "decimal dots",
            "How the decimal points are lit.",
            choice(
                            DOTS__MODE,
                            "decimal dots",
                            "",
                            Choice.of(
                                    DotMode.SOFTWARE,
                                    "set by software",
                                    "By the text. The opto line cannot be used then."),
                            Choice.of(
                                    DotMode.FIXED,
                                    "fixed by solder bridges",
                                    "By solder bridges, at the digits listed, counted from the top left."))
                    .byDefault(DotMode.SOFTWARE),
            whole(DOTS__DIGITS, "digit", Ip01Facts.DIGITS, "1 to 4 are the top row, 5 to 8 the bottom row.")
                    .onlyIf((statement, panel) -> ((Dots) statement).getMode() == DotMode.FIXED));

    public static final StatementSpec TOP =
            row(BoardsPackage.Literals.TOP_ROW, "top", "The upper row: a fixed text, or another board's signal.");

    public static final StatementSpec BOTTOM =
            row(BoardsPackage.Literals.BOTTOM_ROW, "bottom", "The lower row: a fixed text, or another board's signal.");

    public static final StatementSpec MINUS = setting(
            BoardsPackage.Literals.MINUS,
            "minus",
            choice(MINUS__VALUE, "minus sign", "Which of the panel's letters A to E is its minus sign.")
                    .among(Choice.plain(Glyph.VALUES)));

    public static final StatementSpec OPTO_INPUT = new StatementSpec(
                    BoardsPackage.Literals.OPTO_INPUT,
                    "opto input",
                    "opto input",
                    "The optically isolated line, with its optocoupler fitted as an input. It needs fixed dots.")
            .inGroup(LINES)
            .offeredIf(Ip01Specs::mayHaveFixedDots);

    public static final StatementSpec OPTO_OUTPUT = new StatementSpec(
                    BoardsPackage.Literals.OPTO_OUTPUT,
                    "opto output",
                    "opto output",
                    "The optically isolated line, with its optocoupler fitted as an output. It needs fixed dots.",
                    SignalSpecs.STATE)
            .inGroup(LINES)
            .offeredIf(Ip01Specs::mayHaveFixedDots);

    public static final StatementSpec INPUT = new StatementSpec(
                    BoardsPackage.Literals.DIGITAL_INPUT,
                    "input",
                    "input",
                    "A digital input, with your name for its signal.")
            .numbered(Ip01Facts.INPUTS)
            .inGroup(LINES);

    static final BlockSpec ALL = new BlockSpec(
            "An IP01 panel with two rows of four digits.", DOTS, TOP, BOTTOM, MINUS, OPTO_INPUT, OPTO_OUTPUT, INPUT);

    private Ip01Specs() {}

    private static StatementSpec row(EClass kind, String keyword, String help) {
        return new StatementSpec(
                        kind,
                        keyword,
                        keyword + " row",
                        help,
                        new ValueSpec(
                                Kind.TEXT,
                                ROW__TEXT,
                                "text",
                                "Up to " + Ip01Facts.ROW_DIGITS + " digits or letters A to E, with dots."),
                        flag(ROW__BLINK, "blinks", "The row blinks."),
                        new ValueSpec(
                                        Kind.BOARD,
                                        ROW__BOARD,
                                        "board",
                                        "The signal that the row shows while the monitor runs with outputs. The text names it as BOARD.SIGNAL.")
                                .after("shows"),
                        new ValueSpec(
                                Kind.SIGNAL,
                                ROW__SIGNAL,
                                "signal",
                                "The monitor keeps it up to date while it holds outputs."),
                        whole(ROW__DECIMALS, "decimals", Ip01Facts.DECIMALS, "The number of digits after the point.")
                                .after("decimals")
                                .among(Choice.plain(Ip01Facts.DECIMALS
                                        .wholeNumbers()
                                        .boxed()
                                        .toList())))
                .inGroup("Display");
    }

    private static boolean mayHaveFixedDots(Statement opto, Configuration panel) {
        return panel.find(Dots.class).isEmpty() || !Ip01Facts.hasSoftwareDots(panel);
    }
}
