package org.boardwright.ui.source;

import java.util.Objects;
import org.boardwright.dsl.source.Lines;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Keeps the indentation on a new line, steps in after an opening brace and closes it, and steps out for a closing one. */
final class Indenting implements IAutoEditStrategy {
    static final String STEP = "    ";

    @Override
    @NonNullByDefault({})
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        boolean newLine =
                TextUtilities.equals(document.getLegalLineDelimiters(), Objects.requireNonNullElse(command.text, ""))
                        >= 0;
        if (!newLine && !"}".equals(command.text)) {
            return;
        }
        String all = document.get();
        Lines lines = Lines.of(all);
        String before = all.substring(lines.offset(lines.line(command.offset), 1), command.offset);
        if (newLine) {
            breakLine(all, before, command);
        } else if (before.isBlank() && before.endsWith(STEP)) {
            command.offset -= STEP.length();
            command.length += STEP.length();
        }
    }

    private static void breakLine(String all, String before, DocumentCommand command) {
        String lineStart = command.text
                + before.substring(0, before.length() - before.stripLeading().length());
        command.text = lineStart;
        if (!before.stripTrailing().endsWith("{") || before.contains("//") || before.contains("#")) {
            return;
        }
        command.text += STEP;
        command.caretOffset = command.offset + command.text.length();
        command.shiftsCaret = false;
        String after = all.substring(command.offset + command.length);
        if (after.startsWith("}")) {
            command.text += lineStart;
        } else if (after.lines().findFirst().orElse("").isBlank() && isUnclosed(after)) {
            command.text += lineStart + "}";
        }
    }

    /** Blocks do not nest, so a block is unclosed if another opens before any closes. */
    private static boolean isUnclosed(String after) {
        int close = after.indexOf('}');
        return close < 0 || after.lastIndexOf('{', close) >= 0;
    }
}
