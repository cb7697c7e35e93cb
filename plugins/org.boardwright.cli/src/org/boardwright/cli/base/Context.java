package org.boardwright.cli.base;

import java.nio.file.Path;
import java.util.List;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.json.Json;
import org.boardwright.link.WireOpener;

/**
 * What a command runs in.
 *
 * @param folder relative paths start here
 */
public record Context(Terminal terminal, Path folder, WireOpener ports) {
    public Path resolve(Path path) {
        return folder.resolve(path).normalize();
    }

    /** A path as the user would type it here. */
    public String show(Path path) {
        Path absolute = resolve(path);
        String shown = (absolute.startsWith(folder) ? folder.relativize(absolute) : absolute).toString();
        return shown.isEmpty() ? "." : shown;
    }

    public void print(String lines) {
        terminal.print(lines);
    }

    public void print(List<String> lines) {
        terminal.print(lines);
    }

    public void note(String lines) {
        terminal.note(lines);
    }

    public void warn(String text) {
        terminal.note("Warning: " + Texts.safe(text));
    }

    public void print(Json document) {
        terminal.print(document.pretty());
    }

    public Drivers drivers() {
        return Drivers.onClassPath(failure -> terminal.note("boardwright: " + failure));
    }
}
