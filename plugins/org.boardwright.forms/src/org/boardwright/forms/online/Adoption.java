package org.boardwright.forms.online;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Route;
import org.boardwright.dsl.edit.BlockDraft;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.content.Target;
import org.boardwright.forms.online.BoardValues.Difference;
import org.boardwright.model.StatementKey;

/**
 * A board's values, put into its own block. A template is overridden, never changed, and the project stays valid.
 *
 * @param file the board's file before the replacements
 * @param taken the differences that are gone afterwards
 * @param left those that remain, each with the reason
 */
public record Adoption(
        SourceFile file, List<Replacement> replacements, List<Difference> taken, Map<Difference, String> left) {
    private record Trial(List<Replacement> replacements, BoardValues after) {}

    /** @throws EditException if the project would not be valid with this value */
    public static List<Replacement> ofOne(Project project, BoardValues values, Target target) {
        return attempt(project, values, List.of(target)).replacements();
    }

    /** All values that differ, as far as the language can state them. The project must be valid. */
    public static Adoption ofAll(Project project, BoardValues values) {
        Map<String, List<Target>> targets = values.differingTargets();
        List<String> keys = values.differences().stream()
                .map(difference -> difference.setting().key())
                .filter(targets::containsKey)
                .toList();
        Map<String, String> refusals = new HashMap<>();
        Trial result;
        try {
            result = attempt(project, values, targetsOf(keys, targets));
        } catch (EditException together) {
            result = oneByOne(project, values, keys, targets, refusals);
        }
        Set<String> remaining = result.after().differences().stream()
                .map(difference -> difference.setting().key())
                .collect(Collectors.toSet());
        Map<Difference, String> left = new LinkedHashMap<>();
        result.after()
                .differences()
                .forEach(difference -> left.put(
                        difference, refusals.getOrDefault(difference.setting().key(), whyLeft(difference))));
        return new Adoption(
                fileOf(project, values).source(),
                result.replacements(),
                values.differences().stream()
                        .filter(difference ->
                                !remaining.contains(difference.setting().key()))
                        .toList(),
                left);
    }

    /** One value can be the condition for another, so it goes round again after each success. */
    private static Trial oneByOne(
            Project project,
            BoardValues values,
            List<String> keys,
            Map<String, List<Target>> targets,
            Map<String, String> refusals) {
        Trial best = new Trial(List.of(), values);
        List<String> accepted = new ArrayList<>();
        for (int before = -1; before < accepted.size(); ) {
            before = accepted.size();
            for (String key :
                    keys.stream().filter(each -> !accepted.contains(each)).toList()) {
                accepted.add(key);
                try {
                    best = attempt(project, values, targetsOf(accepted, targets));
                    refusals.remove(key);
                } catch (EditException refusal) {
                    accepted.remove(key);
                    refusals.put(key, refusal.getMessage());
                }
            }
        }
        return best;
    }

    private static Trial attempt(Project project, BoardValues values, List<Target> targets) {
        Map<StatementKey, StatementText> edited = new LinkedHashMap<>();
        for (Target target : targets) {
            values.taken(target, Optional.ofNullable(edited.get(target.statement())))
                    .ifPresent(statement -> edited.put(target.statement(), statement));
        }
        String name = values.reading().board().name();
        ParsedFile file = fileOf(project, values);
        Draft draft = Draft.of(file.model());
        BlockDraft block = draft.block(name).orElseThrow();
        edited.values().forEach(block::put);
        Project after = project.with(file.source().apply(draft.replacements()));
        Optional<Problem> error =
                after.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            throw new EditException(
                    "the file would have an error: " + error.get().message());
        }
        return new Trial(
                draft.replacements(),
                values.against(after.site().flatMap(site -> site.board(name)).orElseThrow()));
    }

    private static List<Target> targetsOf(List<String> keys, Map<String, List<Target>> targets) {
        return keys.stream().flatMap(key -> targets.get(key).stream()).toList();
    }

    private static String whyLeft(Difference difference) {
        Route route = difference.setting().route();
        return route instanceof Route.ByHand || route instanceof Route.Fitted
                ? "the board does not reveal enough of it; correct the file by hand"
                : "the file cannot state that value; a download replaces it";
    }

    private static ParsedFile fileOf(Project project, BoardValues values) {
        return project.fileOf(project.block(values.reading().board().name()).orElseThrow());
    }
}
