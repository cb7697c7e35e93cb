package org.boardwright.dsl.starter;

import org.boardwright.dsl.source.SourceFile;

/** Adds a finished block to the end of a file. */
public final class Appending {
    private Appending() {}

    /** @param block its lines end in LF, and get the file's line ends */
    public static SourceFile to(SourceFile file, String block) {
        String before = file.text().isBlank()
                ? ""
                : file.text().stripTrailing() + file.lineEnd().repeat(2);
        return file.withText(before + block.replace("\n", file.lineEnd()));
    }
}
