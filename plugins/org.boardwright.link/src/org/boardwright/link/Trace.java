package org.boardwright.link;

import java.util.HexFormat;

/** Hears the bytes on a line, with their meaning. It may be called from several threads. */
@FunctionalInterface
public interface Trace {
    Trace NONE = event -> {};

    enum Kind {
        SENT,
        RECEIVED,
        DROPPED
    }

    /** The bytes are hexadecimal pairs separated by spaces. */
    record Event(String port, Kind kind, String bytes, String meaning) {
        private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

        static Event of(String port, Kind kind, byte[] bytes, String meaning) {
            return new Event(port, kind, HEX.formatHex(bytes), meaning);
        }

        @Override
        public String toString() {
            String arrow =
                    switch (kind) {
                        case SENT -> ">";
                        case RECEIVED -> "<";
                        case DROPPED -> "x";
                    };
            return port + " " + arrow + " " + (bytes.isEmpty() ? "(nothing)" : bytes) + "  " + meaning;
        }
    }

    void add(Event event);
}
