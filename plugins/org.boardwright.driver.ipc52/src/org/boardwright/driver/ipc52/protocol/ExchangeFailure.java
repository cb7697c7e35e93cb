package org.boardwright.driver.ipc52.protocol;

import java.util.List;
import org.boardwright.core.driver.BoardException;

/** One exchange went wrong. The line is quiet again, but the card may be in the middle of a command. */
final class ExchangeFailure extends Exception {
    enum Kind {
        /** Not even the first byte was echoed. */
        SILENCE,
        WRONG_ECHO,
        BAD_ANSWER
    }

    final Kind kind;

    /** Bytes that came back and that the card may have taken for commands. */
    final List<Integer> commandsEchoed;

    ExchangeFailure(Kind kind, String message, List<Integer> commandsEchoed) {
        super(message, null, false, false);
        this.kind = kind;
        this.commandsEchoed = commandsEchoed;
    }

    /** The likely cause and the remedy, once it has happened again and again. */
    BoardException lasting() {
        return new BoardException(
                kind == Kind.SILENCE
                        ? "the card has stopped answering; check its power and the cable"
                        : getMessage()
                                + ", again and again; check the cable, its shield and its termination, and that no two cards"
                                + " have one address. If the adapter returns what it sends, add 'echo on' to the bus; a slow line needs a longer 'timeout'");
    }
}
