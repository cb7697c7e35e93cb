package org.boardwright.forms.pages;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Origin;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EClass;

/** Finds a block's statements, its own and the inherited ones, by their keys. */
final class Slots {
    private final Configuration stated;
    private final Map<StatementKey, Statement> inForce = new LinkedHashMap<>();
    private final Map<StatementKey, Statement> inherited = new HashMap<>();

    Slots(Configuration stated) {
        this.stated = stated;
        stated.statements().forEach(statement -> inForce.put(StatementKey.of(statement), statement));
        Configuration.lineage(stated.block()).stream()
                .skip(1)
                .limit(1)
                .flatMap(template -> Configuration.of(template).statements().stream())
                .forEach(statement -> inherited.put(StatementKey.of(statement), statement));
    }

    /** @param blank what a first entry starts from */
    Slot of(String blank) {
        StatementText text = StatementText.parse(blank);
        Statement statement = inForce.get(text.key());
        return statement == null ? new Slot(text.key().place(), text, Optional.empty(), Origin.OWN) : of(statement);
    }

    /** These slots, then one for each statement of their kind that is at none of them. */
    List<Slot> withStrays(List<Slot> rows) {
        Set<StatementKey> keys = rows.stream().map(row -> row.text().key()).collect(Collectors.toSet());
        EClass kind = rows.get(0).text().key().kind();
        Stream<Slot> strays = inForce.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == kind && !keys.contains(entry.getKey()))
                .map(entry -> of(entry.getValue()));
        return Stream.concat(rows.stream(), strays).toList();
    }

    String freeName(String wanted) {
        return FreeNames.like(wanted, name -> stated.signal(name).isEmpty());
    }

    /** The template's statement of that key, whether it is overridden or not. */
    Optional<Statement> inherited(Slot slot) {
        return Optional.ofNullable(inherited.get(slot.text().key()));
    }

    Optional<Statement> inForce(StatementKey key) {
        return Optional.ofNullable(inForce.get(key));
    }

    Slot of(Statement statement) {
        StatementKey key = StatementKey.of(statement);
        Statement templates = inherited.get(key);
        Origin origin = new Origin(
                stated.inherits(statement), templates == null ? "" : ((Block) templates.eContainer()).getName());
        StatementText text = StatementText.of(statement);
        String written = text.get(Part.NUMBER).or(() -> text.get(Part.PIN)).orElse("");
        boolean readable = !key.place().isEmpty() && !key.place().equals("null");
        return new Slot(readable ? key.place() : written, text, Optional.of(statement), origin);
    }
}
