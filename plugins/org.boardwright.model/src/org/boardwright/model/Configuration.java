package org.boardwright.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Measure;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Toggle;
import org.eclipse.jdt.annotation.Nullable;

/** A block's statements after its templates are merged. Safe on text with errors, cycles of templates included. */
public final class Configuration {
    private final Block block;
    private final List<Statement> statements;
    private volatile @Nullable Map<StatementKey, Integer> positions;

    private Configuration(Block block, List<Statement> statements) {
        this.block = block;
        this.statements = statements;
    }

    public static Configuration of(Block block) {
        return of(block, new HashMap<>());
    }

    /** @param known the blocks that are merged already, so that a template is merged once for all its boards; it grows */
    public static Configuration of(Block block, Map<Block, Configuration> known) {
        Configuration merged = known.get(block);
        if (merged != null) {
            return merged;
        }
        merged = new Configuration(block, List.of());
        List<Block> lineage = lineage(block);
        for (int index = lineage.size() - 1; index >= 0; index--) {
            merged = known.computeIfAbsent(lineage.get(index), merged::extendedBy);
        }
        return merged;
    }

    private Configuration extendedBy(Block heir) {
        Map<StatementKey, Integer> inherited = positions();
        Map<StatementKey, Statement> added = new LinkedHashMap<>();
        List<Statement> all = new ArrayList<>(statements);
        for (Statement statement : heir.getStatements()) {
            StatementKey key = StatementKey.of(statement);
            Integer position = inherited.get(key);
            if (position != null) {
                all.set(position, statement);
            } else {
                added.put(key, statement);
            }
        }
        all.addAll(added.values());
        return new Configuration(heir, Collections.unmodifiableList(all));
    }

    private Map<StatementKey, Integer> positions() {
        Map<StatementKey, Integer> found = positions;
        if (found == null) {
            found = new HashMap<>();
            for (Statement statement : statements) {
                found.put(StatementKey.of(statement), found.size());
            }
            positions = found;
        }
        return found;
    }

    /** The block, then its template, then that one's. It ends before a repeat or a template that does not fit. */
    public static List<Block> lineage(Block block) {
        Set<Block> lineage = new LinkedHashSet<>();
        Block next = block;
        while (lineage.add(next) && next instanceof Board board) {
            Board parent = board.getParent();
            if (parent == null || parent.eIsProxy() || !parent.isTemplate() || parent.eClass() != board.eClass()) {
                break;
            }
            next = parent;
        }
        return List.copyOf(lineage);
    }

    /** As it would be with one more statement, which replaces any of the same key. */
    public Configuration with(Statement added) {
        StatementKey key = StatementKey.of(added);
        List<Statement> all = new ArrayList<>(statements);
        all.removeIf(statement -> StatementKey.of(statement).equals(key));
        all.add(added);
        return new Configuration(block, List.copyOf(all));
    }

    public Block block() {
        return block;
    }

    public List<Statement> statements() {
        return statements;
    }

    public <T extends Statement> List<T> all(Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <T extends Statement> Optional<T> find(Class<T> kind) {
        for (Statement statement : statements) {
            if (kind.isInstance(statement)) {
                return Optional.of(kind.cast(statement));
            }
        }
        return Optional.empty();
    }

    public <T extends Numbered> Optional<T> find(Class<T> kind, int number) {
        return all(kind).stream()
                .filter(each -> Integer.valueOf(number).equals(each.getNumber()))
                .findFirst();
    }

    public Optional<Signal> signal(@Nullable String name) {
        return all(Signal.class).stream()
                .filter(each -> Names.same(each.getName(), name))
                .findFirst();
    }

    /** Toggles are off where the file leaves them out. */
    public boolean isOn(Class<? extends Toggle> kind) {
        return find(kind).filter(toggle -> toggle.getValue() == Switch.ON).isPresent();
    }

    /** The number of a statement such as {@code logger 60 s}, in the unit that was written. */
    public Optional<BigDecimal> measure(Class<? extends Measure> kind) {
        return find(kind).map(Measure::getValue).map(Quantity::getValue);
    }

    public boolean inherits(Statement statement) {
        return statement.eContainer() != block;
    }
}
