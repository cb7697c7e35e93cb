package org.boardwright.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/** What a bus or the boards of one type can state. */
public final class BlockSpec {
    private final String help;
    private final List<StatementSpec> statements;
    private final Map<EClass, StatementSpec> byKind = new HashMap<>();

    public BlockSpec(String help, StatementSpec... statements) {
        this.help = help;
        this.statements = List.of(statements);
        for (StatementSpec statement : statements) {
            byKind.put(statement.kind(), statement);
        }
    }

    public String help() {
        return help;
    }

    /** In the order in which people write them. */
    public List<StatementSpec> statements() {
        return statements;
    }

    /** Empty for a kind of statement that such a block does not take. */
    public Optional<StatementSpec> of(EClass kind) {
        return Optional.ofNullable(byKind.get(kind));
    }
}
