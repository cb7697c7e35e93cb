package org.boardwright.driver.ip01;

import org.boardwright.core.driver.Drift;
import org.boardwright.core.driver.Simulator;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.OptoInput;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.ip01.Ip01Facts;

/** An IP01 with the firmware IP01.03. */
final class Ip01Simulator implements Simulator {
    private static final int STX = 0x02;
    private static final int ETX = 0x03;

    /** The reserved bits, set so that a program which heeds them is found out. */
    private static final int RESERVED = 0xA0;

    private static final byte[] NOTHING = {};

    private final boolean softwareDots;
    private final boolean optoIsInput;
    private final boolean optoIsOutput;
    private final Drift drift = new Drift();
    private final StringBuilder frame = new StringBuilder();
    private String cells = " /".repeat(8);
    private boolean output;

    Ip01Simulator(Configuration panel, Start start) {
        softwareDots = Ip01Facts.hasSoftwareDots(panel);
        optoIsInput = panel.find(OptoInput.class).isPresent();
        optoIsOutput = panel.find(OptoOutput.class).isPresent();
        output = start == Start.COMMISSIONED
                && panel.find(OptoOutput.class)
                        .filter(opto -> opto.getState() == Switch.ON)
                        .isPresent();
    }

    @Override
    public byte[] receive(int value) {
        if (frame.length() == 17) {
            String received = frame.substring(1);
            frame.setLength(0);
            if (value != ETX) {
                return NOTHING;
            }
            cells = received;
            return answer();
        }
        if (frame.length() > 0 || value == STX) {
            frame.append((char) value);
            return NOTHING;
        }
        if (value == 0x10 || value == 0x11) {
            output = value == 0x11;
        }
        return value >= 0x10 && value <= 0x12 ? answer() : NOTHING;
    }

    /** Row 0 or 1 as the eye sees it, apart from fixed dots; an asterisk follows if it blinks. */
    String row(int row) {
        StringBuilder seen = new StringBuilder();
        boolean blinks = false;
        for (int at = 8 * row; at < 8 * row + 8; at += 2) {
            char glyph = cells.charAt(at);
            char attribute = cells.charAt(at + 1);
            boolean dark = "0123456789ABCDE".indexOf(glyph) < 0 || softwareDots && attribute == '.';
            seen.append(dark ? ' ' : glyph).append(softwareDots && "-+.".indexOf(attribute) >= 0 ? "." : "");
            blinks |= (softwareDots ? "!-" : "*").indexOf(attribute) >= 0;
        }
        return seen + (blinks ? "*" : "");
    }

    boolean output() {
        return output;
    }

    private byte[] answer() {
        drift.advance();
        boolean opto = optoIsOutput ? output : optoIsInput && drift.isOn(3);
        return new byte[] {(byte) (RESERVED | drift.bits(4, 4) << 1 | (opto ? 1 : 0))};
    }
}
