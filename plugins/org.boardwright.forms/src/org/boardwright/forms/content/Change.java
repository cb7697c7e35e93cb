package org.boardwright.forms.content;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.dsl.edit.BlockDraft;
import org.boardwright.dsl.edit.Heading;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.StatementKey;

/** What the user asks for in a block's form. Offsets are those of the snapshot that the page was made from. */
public sealed interface Change {
    Change NONE = new Fix(List.of());

    /** A change of the block's own text. */
    sealed interface Edit extends Change {
        void applyTo(BlockDraft block);
    }

    record Put(StatementKey key, StatementText statement) implements Edit {
        @Override
        public void applyTo(BlockDraft block) {
            block.replace(key, statement);
        }
    }

    /** Edits that only make sense together, as one step of Undo. */
    record Both(Edit first, Edit second) implements Edit {
        @Override
        public void applyTo(BlockDraft block) {
            first.applyTo(block);
            second.applyTo(block);
        }
    }

    record Remove(StatementKey key) implements Edit {
        @Override
        public void applyTo(BlockDraft block) {
            block.remove(key);
        }
    }

    record Retitle(Heading heading) implements Edit {
        @Override
        public void applyTo(BlockDraft block) {
            block.setHeading(heading);
        }
    }

    /**
     * An edit that needs one more value from the user. Nothing is written without it.
     *
     * @param answer may ask again; it throws {@link EditException} with advice for the user
     */
    record Ask(String title, String question, Function<String, Change> answer) implements Change {}

    /** Renames what is declared at the offset, with all that refers to it. */
    record Rename(int offset, String name) implements Change {}

    record Fix(List<Replacement> replacements) implements Change {}

    /** Gives up an entry that could not be written. */
    record Discard(String cell) implements Change {}

    /** Goes to a cell in the form of one of this file's blocks. */
    record Visit(String block, String cell) implements Change {}

    /** Where the form gets the board's values from. */
    enum Online implements Change {
        PORT,
        SIMULATION,
        OFFLINE
    }

    /** Puts one of the board's values into the text, or all that differ. */
    record Take(Optional<Target> one) implements Change {}

    record GoTo(Path file, int offset, boolean inSource) implements Change {}
}
