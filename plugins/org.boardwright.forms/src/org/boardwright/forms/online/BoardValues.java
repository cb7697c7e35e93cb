package org.boardwright.forms.online;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.core.commission.BoardReading;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Target;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Choice;
import org.boardwright.model.StatementKey;

/** A reading, held against the board as the files state it now. It compares in the board's own units. */
public final class BoardValues {
    /** @param differs false also where the files leave the value to the board */
    public record Shown(String text, boolean differs) {}

    public record Difference(Setting setting, Value onBoard) {}

    private final BoardReading reading;
    private final Driver driver;
    private final Map<StatementKey, StatementText> stated = new LinkedHashMap<>();
    private final Map<StatementKey, StatementText> described;
    private final Map<String, Difference> differences = new LinkedHashMap<>();
    private final Set<String> wanted = new LinkedHashSet<>();

    public BoardValues(BoardReading reading, Driver driver) {
        this(reading, driver, describedIn(reading), reading.board());
    }

    private BoardValues(
            BoardReading reading, Driver driver, Map<StatementKey, StatementText> described, BoardConfig board) {
        this.reading = reading;
        this.driver = driver;
        this.described = described;
        board.stated().statements().forEach(each -> stated.put(StatementKey.of(each), StatementText.of(each)));
        for (Setting setting : driver.settings(board)) {
            wanted.add(setting.key());
            Optional.ofNullable(reading.seen().get(setting.key()))
                    .filter(seen -> !seen.sameAs(setting.value()))
                    .ifPresent(seen -> differences.put(setting.key(), new Difference(setting, seen)));
        }
    }

    /** The same reading, after an edit. */
    public BoardValues against(BoardConfig board) {
        return new BoardValues(reading, driver, described, board);
    }

    public BoardReading reading() {
        return reading;
    }

    public List<Difference> differences() {
        return List.copyOf(differences.values());
    }

    /** How many of the files' settings the board revealed. */
    public long compared() {
        return wanted.stream().filter(reading.seen()::containsKey).count();
    }

    /** Empty where the board did not reveal this value. */
    public Optional<Shown> at(Target target) {
        return keyOf(target).map(key -> {
            boolean differs = differences.containsKey(key);
            if (!target.part().isFlag()) {
                return new Shown(inFormWords(target, reading.seen().get(key).shown()), differs);
            }
            // Many flags can share one setting, as the bits of one number.
            boolean set = described(target).isPresent();
            return new Shown(
                    set ? "yes" : "no", differs && set != stated(target).isPresent());
        });
    }

    /** Whether taking this value would change the text. */
    public boolean canTake(Target target) {
        return keyOf(target)
                .filter(key -> wanted.contains(key)
                        ? at(target).orElseThrow().differs()
                        : described(target).isPresent() && stated(target).isEmpty())
                .isPresent();
    }

    /** The values behind each setting that differs, by its key. */
    Map<String, List<Target>> differingTargets() {
        Map<String, List<Target>> targets = new HashMap<>();
        Stream.concat(stated.keySet().stream(), described.keySet().stream())
                .distinct()
                // What a described device holds is left out of its text only if no file could state it.
                .filter(statement -> reading.board().type().device().isEmpty() || described.containsKey(statement))
                .flatMap(statement -> Stream.of(Part.values()).map(part -> new Target(statement, part)))
                .forEach(target -> keyOf(target)
                        .filter(differences::containsKey)
                        .ifPresent(key -> targets.merge(
                                key, List.of(target), (some, more) -> Stream.concat(some.stream(), more.stream())
                                        .toList())));
        return targets;
    }

    /** The statement in force with the board's value in it; empty if there is nothing to write. */
    Optional<StatementText> taken(Target target, Optional<StatementText> edited) {
        Optional<StatementText> present = edited.or(() -> Optional.ofNullable(stated.get(target.statement())));
        if (present.isEmpty()) {
            return Optional.ofNullable(described.get(target.statement()));
        }
        // A description leaves out what is unused, such as a channel that is off.
        boolean spelledOut = described.containsKey(target.statement())
                || present.get().get(target.part()).isEmpty()
                || !target.part().keyword().isEmpty()
                || target.part().isFlag();
        String value = spelledOut
                ? described(target).orElse("")
                : reading.seen().get(keyOf(target).orElseThrow()).shown();
        return Optional.of(present.get().with(target.part(), value)).filter(result -> !result.equals(present.get()));
    }

    /** A form calls a choice by its label. */
    private String inFormWords(Target target, String word) {
        return reading.board().type().spec().of(target.statement().kind()).stream()
                .flatMap(statement -> statement.values().stream())
                .filter(value ->
                        target.part().featureNames().contains(value.feature().getName()))
                .flatMap(value -> value.choices().stream())
                .filter(choice -> choice.word().equals(word))
                .map(Choice::label)
                .findFirst()
                .orElse(word);
    }

    private Optional<String> keyOf(Target target) {
        return target.part().featureNames().stream()
                .flatMap(feature -> driver.keyOf(reading.board().type(), target.statement(), feature).stream())
                .filter(reading.seen()::containsKey)
                .findFirst();
    }

    private Optional<String> described(Target target) {
        return Optional.ofNullable(described.get(target.statement())).flatMap(each -> each.get(target.part()));
    }

    private Optional<String> stated(Target target) {
        return Optional.ofNullable(stated.get(target.statement())).flatMap(each -> each.get(target.part()));
    }

    private static Map<StatementKey, StatementText> describedIn(BoardReading reading) {
        Map<StatementKey, StatementText> described = new LinkedHashMap<>();
        Draft.of(reading.text())
                .block(reading.board().name())
                .orElseThrow()
                .statements()
                .forEach(each -> described.put(each.key(), each));
        return described;
    }
}
