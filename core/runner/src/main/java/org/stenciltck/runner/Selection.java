package org.stenciltck.runner;

import static java.util.stream.Collectors.toSet;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.calls.Spelling;
import org.stenciltck.model.catalogue.Catalogue;
import org.stenciltck.model.result.ScenarioInfo;
import org.stenciltck.model.result.Skip;
import org.stenciltck.runner.scenarios.RunnableScenario;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.steps.check.Applicability;
import org.stenciltck.tables.KitCatalogue;

/**
 * Which scenarios a run is for. A scenario must pass each kind of filter that is given, by any one of its values.
 *
 * @param only ids, globs of ids, or the addresses of rows
 * @param shard from 1
 */
public record Selection(
        List<String> clauseGlobs,
        List<String> tagExpressions,
        List<String> only,
        boolean exhaustive,
        int shard,
        int shards,
        boolean annexes) {
    public static final Selection ALL = new Selection(List.of(), List.of(), List.of(), false, 1, 1, true);

    /**
     * What the run holds.
     *
     * @param listed every scenario that the result names
     * @param chosen those of them to run here
     * @param leftOut why each of the rest is not, by id
     */
    public record Plan(List<RunnableScenario> listed, List<RunnableScenario> chosen, Map<String, Skip> leftOut) {}

    /** Refuses a filter that matches nothing. */
    public Plan plan(List<RunnableScenario> entries) {
        for (String address : only) {
            if (entries.stream().noneMatch(entry -> matches(address, entry))) {
                throw miss(
                        "There is no scenario",
                        address,
                        entries.stream().map(RunnableScenario::id).toList());
            }
        }
        List<RunnableScenario> listed = entries.stream()
                .filter(entry -> exhaustive || !entry.isExhaustive() || only.contains(entry.id()))
                .toList();
        Predicate<RunnableScenario> filter = filter();
        List<RunnableScenario> chosen = new ArrayList<>();
        Map<String, Skip> leftOut = new HashMap<>();
        int matched = 0;
        for (RunnableScenario entry : listed) {
            if (!annexes && entry.outline().annex().isPresent()) {
                leftOut.put(entry.id(), new Skip(Skip.Kind.FILTER, "left out by --no-annexes"));
                continue;
            }
            if (!filter.test(entry)) {
                leftOut.put(entry.id(), new Skip(Skip.Kind.FILTER, "left out by a filter"));
                continue;
            }
            int owner = matched++ % shards + 1;
            if (owner == shard) {
                chosen.add(entry);
            } else {
                leftOut.put(entry.id(), new Skip(Skip.Kind.SHARD, "belongs to shard " + owner + " of " + shards));
            }
        }
        if (chosen.isEmpty()) {
            throw new CannotRunException(
                    matched == 0
                            ? "No scenario passes all the filters. Loosen one, or add --exhaustive for the full sweeps; 'stencil-tck clauses' lists the scenarios."
                            : "Shard " + shard + " of " + shards + " is empty, as there are only " + matched
                                    + " scenarios. Use fewer shards.");
        }
        return new Plan(listed, chosen, leftOut);
    }

    /** Returns the rows of a scenario to run; none stands for all. */
    public Set<String> rowsOf(RunnableScenario entry) {
        String prefix = entry.id() + "#";
        return only.stream().anyMatch(id -> !id.contains("#") && matches(id, entry))
                ? Set.of()
                : only.stream()
                        .filter(id -> id.startsWith(prefix))
                        .map(id -> id.substring(prefix.length()))
                        .collect(toSet());
    }

    private Predicate<RunnableScenario> filter() {
        List<String> clauses =
                clauseGlobs.stream().flatMap(glob -> clauses(glob).stream()).toList();
        List<Expression> expressions =
                tagExpressions.stream().map(Selection::parse).toList();
        return entry -> (clauseGlobs.isEmpty() || touches(entry.outline(), clauses))
                && passesAny(expressions, each -> each.evaluate(entry.outline().tags()))
                && passesAny(only, id -> matches(id, entry));
    }

    private static boolean touches(ScenarioInfo outline, List<String> clauses) {
        return Stream.concat(outline.clauses().stream(), Applicability.tried(outline).stream())
                .anyMatch(clauses::contains);
    }

    private static <T> boolean passesAny(List<T> values, Predicate<T> test) {
        return values.isEmpty() || values.stream().anyMatch(test);
    }

    private static boolean matches(String address, RunnableScenario entry) {
        return (address.contains("*") && !address.contains("#"))
                ? Catalogue.matches(address, entry.id())
                : (address + "#").startsWith(entry.id() + "#");
    }

    /** Returns the ids of the clauses that match a glob, which must match one. */
    public static List<String> clauses(String glob) {
        List<String> ids = KitCatalogue.load().matching(glob);
        if (ids.isEmpty()) {
            throw miss("No clause matches", glob, KitCatalogue.load().matching("*"));
        }
        return ids;
    }

    private static CannotRunException miss(String cause, String word, List<String> known) {
        return new CannotRunException(
                cause + " '" + word + "'." + Spelling.hint(word, known) + " 'stencil-tck clauses' lists them.");
    }

    private static Expression parse(String expression) {
        try {
            return TagExpressionParser.parse(expression);
        } catch (TagExpressionException e) {
            throw new CannotRunException(e.getMessage() + " Write it as in --tags '@table and not @lesson'.", e);
        }
    }
}
