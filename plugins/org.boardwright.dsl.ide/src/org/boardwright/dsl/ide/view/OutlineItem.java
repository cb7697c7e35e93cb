package org.boardwright.dsl.ide.view;

import java.util.List;

/** A block with its statements, or one statement. The name's stretch lies within the whole one. */
public record OutlineItem(
        String name,
        String detail,
        Kind kind,
        int offset,
        int length,
        int nameOffset,
        int nameLength,
        List<OutlineItem> children) {
    /** A setting is any statement that names no signal and no point. */
    public enum Kind {
        SITE,
        BUS,
        BOARD,
        TEMPLATE,
        DEVICE,
        SIGNAL,
        SETTING
    }

    public OutlineItem {
        children = List.copyOf(children);
    }
}
