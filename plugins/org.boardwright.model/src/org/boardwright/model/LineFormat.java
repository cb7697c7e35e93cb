package org.boardwright.model;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.model.elements.DataBits;
import org.boardwright.model.elements.FramingKind;
import org.boardwright.model.elements.StopBits;

/** The bits of a character, and how Modbus messages are made of characters. */
public record LineFormat(int dataBits, int stopBits, FramingKind framing) {
    public static final LineFormat USUAL = new LineFormat(8, 1, FramingKind.RTU);

    public static LineFormat of(Configuration bus) {
        return new LineFormat(
                bus.find(DataBits.class).map(DataBits::getValue).orElse(USUAL.dataBits),
                bus.find(StopBits.class).map(StopBits::getValue).orElse(USUAL.stopBits),
                BusSpecs.FRAMING.choiceIn(bus, FramingKind.class));
    }

    /** Only ASCII gets by with seven bits. */
    public boolean carriesEveryByte() {
        return dataBits == USUAL.dataBits || framing == FramingKind.ASCII;
    }

    public boolean suits(BoardType type) {
        return type.dataBits().contains(dataBits)
                && type.stopBits().contains(stopBits)
                && (type.isModbus() ? type.framings().contains(framing) : framing == USUAL.framing)
                && carriesEveryByte();
    }

    /** What a bus must state to have this format. */
    public List<String> statements() {
        List<String> statements = new ArrayList<>();
        if (dataBits != USUAL.dataBits) {
            statements.add("data_bits " + dataBits);
        }
        if (stopBits != USUAL.stopBits) {
            statements.add("stop_bits " + stopBits);
        }
        if (framing != USUAL.framing) {
            statements.add("framing " + framing.getLiteral());
        }
        return statements;
    }
}
