package org.boardwright.core.driver;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.BoardConfig;

/**
 * What a driver may need to know of a line.
 *
 * @param boards every board that the file puts on the line
 * @param chosen the board that the user named, if that was exactly one on this line
 */
public record Attachment(List<BoardConfig> boards, Optional<BoardConfig> chosen) {
    public static Attachment alone(BoardConfig board) {
        return new Attachment(List.of(board), Optional.of(board));
    }
}
