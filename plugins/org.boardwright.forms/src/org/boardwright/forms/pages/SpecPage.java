package org.boardwright.forms.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;

/**
 * The page that follows from a block's specs: a tab for each group, with its settings as fields and a table for each
 * statement that has places. A family's own page starts from it, and changes what a picture or a table serves better.
 */
public final class SpecPage {
    private final Subject subject;
    private final Map<StatementSpec, StatementForm> forms = new LinkedHashMap<>();
    private final Map<String, List<Topic>> above = new HashMap<>();
    private final Map<String, List<Topic>> below = new HashMap<>();

    /** A tab stands where its last statement does, since settings are written before the signals that they affect. */
    private final Set<String> groups = new LinkedHashSet<>();

    public SpecPage(Subject subject) {
        this(subject, Catalogue.specOf(subject.block()).statements());
    }

    /** Of some of the block's statements; the caller shows the others. */
    public SpecPage(Subject subject, List<StatementSpec> specs) {
        this.subject = subject;
        Map<StatementKey, List<StatementSpec>> byKey = new LinkedHashMap<>();
        for (StatementSpec spec : specs) {
            byKey.computeIfAbsent(StatementKey.of(spec.blank("")), key -> new ArrayList<>())
                    .add(spec);
            groups.remove(spec.group());
            groups.add(spec.group());
        }
        groups.remove("");
        byKey.values().forEach(same -> forms.put(same.get(0), new StatementForm(subject, same)));
    }

    public StatementForm form(StatementSpec spec) {
        return Objects.requireNonNull(forms.get(spec));
    }

    /** Leaves a statement out, for the caller to show in its own way. */
    public StatementForm take(StatementSpec spec) {
        return Objects.requireNonNull(forms.remove(spec));
    }

    /** At the top of that statement's tab. */
    public void addAbove(StatementSpec spec, Topic topic) {
        above.computeIfAbsent(spec.group(), group -> new ArrayList<>()).add(topic);
    }

    /** At the end of that statement's tab. */
    public void addBelow(StatementSpec spec, Topic topic) {
        below.computeIfAbsent(spec.group(), group -> new ArrayList<>()).add(topic);
    }

    /** @param first the title of the tab that has the board's name */
    public List<Page.Tab> boardTabs(String first) {
        List<Cell> address = Catalogue.specOf(subject.block())
                .of(BoardsPackage.Literals.ADDRESS)
                .map(spec -> take(spec)
                        .changing(Part.VALUE, (slot, input) -> input.orElse(""))
                        .fields())
                .orElse(List.of());
        return tabs(
                first,
                HeadingFields.ofBoard(subject, address),
                Catalogue.typeOf((Board) subject.block()).settingsNote());
    }

    /** For the site, whose heading says nothing. */
    public List<Page.Tab> siteTabs() {
        return List.of(tab("Site", "", Catalogue.specOf(subject.block()).help()));
    }

    public List<Page.Tab> tabs(String first, Topic identity, String note) {
        above.computeIfAbsent("", group -> new ArrayList<>()).add(0, identity);
        List<Page.Tab> tabs = new ArrayList<>(List.of(tab(first, "", note)));
        groups.forEach(group -> tabs.add(tab(group, group, "")));
        return tabs;
    }

    private Page.Tab tab(String title, String group, String note) {
        Map<Boolean, List<StatementForm>> byHavingPlaces = forms.values().stream()
                .filter(form -> form.spec().group().equals(group))
                .collect(Collectors.groupingBy(form -> form.spec().place().isPresent()));
        List<Topic> topics = new ArrayList<>(above.getOrDefault(group, List.of()));
        Optional.ofNullable(byHavingPlaces.get(false))
                .ifPresent(settings -> topics.add(Subject.topic(
                        "Settings",
                        note,
                        settings.stream().map(StatementForm::fields).toList())));
        byHavingPlaces.getOrDefault(true, List.of()).forEach(form -> topics.add(form.table()));
        topics.addAll(below.getOrDefault(group, List.of()));
        return new Page.Tab(title, List.copyOf(topics));
    }
}
