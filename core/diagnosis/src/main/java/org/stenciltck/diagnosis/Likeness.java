package org.stenciltck.diagnosis;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What all the forms of a bug have in common, by which it is compared with another. */
final class Likeness {
    final List<Bug> forms;

    /** The forms that the search took for bugs of their own. */
    private final List<Bug> heads;

    private final Map<String, Double> chances;
    private final Set<String> conditions;
    private final Set<String> features;
    private final Set<String> needless;
    private final Set<String> atWork;
    private final Set<String> scenarios = new HashSet<>();

    Likeness(List<Bug> forms, Blame blame) {
        this.forms = forms;
        this.heads = forms.stream().filter(bug -> bug.partOf == null).toList();
        this.chances = blame.chances(forms);
        this.conditions = common(bug -> Trigger.conditions(bug.experiment));
        this.features = common(bug -> Trigger.features(bug.experiment));
        this.needless = common(bug -> bug.suspicion.needless);
        this.atWork = common(bug -> bug.suspicion.atWork);
        forms.forEach(bug -> scenarios.addAll(bug.scenarios));
    }

    private Set<String> common(Function<Bug, Set<String>> marks) {
        Set<String> common = new HashSet<>(marks.apply(heads.get(0)));
        heads.forEach(bug -> common.retainAll(marks.apply(bug)));
        return common;
    }

    /**
     * Returns the logarithm of the odds that the two are one bug. The weights were fitted with those of {@link Clue}.
     *
     * @param found how many bugs the search took for whole; among many, any two are less likely to be one
     */
    double to(Likeness other, int found) {
        Bug one = forms.get(0);
        Bug another = other.forms.get(0);
        if (one.crashes != another.crashes || one.ofAnnex != another.ofAnnex || (isKnown() && other.isKnown())) {
            return Double.NEGATIVE_INFINITY;
        }
        boolean apart = !conditions.containsAll(other.conditions) && !other.conditions.containsAll(conditions);
        double sameScenarios = (double) countIn(scenarios, other.scenarios)
                / Math.max(1, Math.min(scenarios.size(), other.scenarios.size()));
        // Most of an annex's calls only store and probe values, and so are alike in any two.
        double sameCalls =
                one.ofAnnex ? 1.7 : 2.2 * shared(features, other.features) + 2.0 * shared(needless, other.needless);
        return -2.4
                + 4.3 * fitUnderOneClause(other)
                + 0.8 * shared(conditions, other.conditions)
                - 0.7 * (apart ? 1 : 0)
                + sameCalls
                + 1.9 * shared(atWork, other.atWork)
                - 1.2 * (needsMoreThan(other) + other.needsMoreThan(this))
                + 1.0 * sameScenarios
                - 1.0 * (isCatalogued() || other.isCatalogued() ? 1 : 0)
                + 0.8 * Math.log(heads.size() + other.heads.size() - 1.0)
                - 0.95 * Math.log(found);
    }

    private boolean isCatalogued() {
        return heads.stream().anyMatch(bug -> bug.catalogued);
    }

    /** Two faults of the catalogue that each give every value are two bugs. */
    private boolean isKnown() {
        return forms.get(0).catalogued && Bug.isExact(forms);
    }

    /** Returns 1 if one clause is the likeliest for both, and less as the best that they can share is worse. */
    private double fitUnderOneClause(Likeness other) {
        double together = chances.keySet().stream()
                .mapToDouble(clause -> chances.getOrDefault(clause, 0.0) * other.chances.getOrDefault(clause, 0.0))
                .max()
                .orElseThrow();
        return Math.pow(together / Collections.max(chances.values()) / Collections.max(other.chances.values()), 0.25);
    }

    /** Returns how surely this bug needs a rule that the other does without. */
    private double needsMoreThan(Likeness other) {
        return atWork.stream()
                .filter(clause -> !other.atWork.contains(clause))
                .mapToDouble(clause -> heads.stream()
                        .map(bug -> bug.suspicion.clues)
                        .mapToDouble(clues ->
                                clues.strength(clause, Clue.IN_ALL_FAILING) * clues.strength(clause, Clue.NOT_IN_SOUND))
                        .min()
                        .orElseThrow())
                .max()
                .orElse(0);
    }

    private static long countIn(Collection<String> one, Set<String> other) {
        return one.stream().filter(other::contains).count();
    }

    private static double shared(Set<String> one, Set<String> other) {
        long both = countIn(one, other);
        return (double) both / Math.max(1, one.size() + other.size() - both);
    }
}
