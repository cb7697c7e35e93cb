package org.boardwright.model.boards;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.eclipse.emf.ecore.EClass;

/** The kinds of board, and the lines that each can take. */
public enum Family {
    IPC52("ipc52", "IPC 52", List.of(1200, 2400, 4800, 9600, 19200), LineType.VALUES, 127),
    TEMP12("temp12", "/TEMP12", List.of(57600), List.of(LineType.RS232), 1),
    IO485("io485", "IO485", List.of(4800, 9600, 19200), List.of(LineType.RS485), 128),
    IPI("ipi", "iPi", List.of(300, 600, 1200, 2400, 4800, 9600), LineType.VALUES, 255),
    IP01("ip01", "IP01", List.of(4800), List.of(LineType.RS232), 1);

    private final String keyword;
    private final String title;
    private final List<Integer> bauds;
    private final List<LineType> lines;
    private final int mostOnOneBus;

    Family(String keyword, String title, List<Integer> bauds, List<LineType> lines, int mostOnOneBus) {
        this.keyword = keyword;
        this.title = title;
        this.bauds = bauds;
        this.lines = lines;
        this.mostOnOneBus = mostOnOneBus;
    }

    public static Family of(Board board) {
        return Stream.of(values())
                .filter(family -> family.modelClass() == board.eClass())
                .findFirst()
                .orElseThrow();
    }

    public static Optional<Family> byKeyword(String keyword) {
        return Stream.of(values())
                .filter(family -> Names.same(family.keyword, keyword))
                .findFirst();
    }

    public String keyword() {
        return keyword;
    }

    public String title() {
        return title;
    }

    public List<Integer> bauds() {
        return bauds;
    }

    /** The board's only speed, or its highest. */
    public int usualBaud() {
        return bauds.get(bauds.size() - 1);
    }

    public List<LineType> lines() {
        return lines;
    }

    public int mostOnOneBus() {
        return mostOnOneBus;
    }

    public List<ParityKind> parities() {
        return this == IPI ? ParityKind.VALUES : List.of(ParityKind.NONE);
    }

    /** Empty for a board that is alone on its line. */
    public Optional<Range> addresses() {
        return switch (this) {
            case IPC52 -> Optional.of(Range.of(128, 255));
            case IO485 -> Optional.of(Range.of(0, 127));
            case IPI -> Optional.of(Range.of(1, 255));
            case TEMP12, IP01 -> Optional.empty();
        };
    }

    public EClass modelClass() {
        return switch (this) {
            case IPC52 -> BoardsPackage.Literals.IPC52;
            case TEMP12 -> BoardsPackage.Literals.TEMP12;
            case IO485 -> BoardsPackage.Literals.IO485;
            case IPI -> BoardsPackage.Literals.IPI;
            case IP01 -> BoardsPackage.Literals.IP01;
        };
    }
}
