package org.boardwright.cli.tools;

import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.Progress;

/** The person at the terminal. */
final class TerminalOperator implements Tool.Operator {
    private final Terminal terminal;
    private final String board;
    private final boolean unattended;
    private final Progress progress;

    TerminalOperator(Terminal terminal, String board, boolean unattended) {
        this.terminal = terminal;
        this.board = board;
        this.unattended = unattended;
        this.progress = new StatusLine(terminal);
    }

    @Override
    public boolean confirm(String instruction) {
        terminal.note(Texts.safe(instruction));
        return unattended || terminal.confirm("Is that done?");
    }

    @Override
    public void report(String doing, int done, int total) {
        progress.report(board, doing, done, total);
    }

    @Override
    public boolean isCancelled() {
        return progress.isCancelled();
    }
}
