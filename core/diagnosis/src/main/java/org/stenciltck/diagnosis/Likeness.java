package org.stenciltck.diagnosis;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Fault;
import org.stenciltck.model.catalogue.Annex;

/** What all the forms of a bug have in common, by which it is compared with another. */
final class Likeness {
    /** The weights were fitted to runs that had about so many at most. */
    private static final int MOST_BUGS_FITTED = 8;

    final List<Bug> forms;

    /** Whether it fails a scenario that is written for its likeliest clause. */
    final boolean isCited;

    /** The forms that the search took for bugs of their own. */
    private final List<Bug> heads;

    private final Experiments experiments;
    private final Blame blame;

    private final Map<String, Double> chances;

    private final Set<String> conditions;
    private final Set<String> features;
    private final Set<String> needless;
    private final Set<String> atWork;
    private final Set<String> history;
    private final Set<Workaround> mending;
    private final Set<Workaround> inVain;
    private final Set<String> effects = new HashSet<>();
    private final Set<Circumstance> circumstances = new HashSet<>();
    private final Set<String> scenarios = new HashSet<>();

    Likeness(List<Bug> forms, Blame blame, Experiments experiments) {
        this.experiments = experiments;
        this.forms = forms;
        this.blame = blame;
        this.heads = forms.stream().filter(bug -> bug.partOf == null).toList();
        Clues clues = blame.cluesOf(forms);
        this.chances = blame.chances(forms, clues);
        this.isCited = clues.strength(likeliest(), Clue.CITED) > 0;
        this.conditions = common(bug -> Trigger.conditions(bug.experiment));
        this.features = common(
                bug -> bug.ofAnnex ? AnnexVariations.rareTokens(bug.experiment) : Trigger.features(bug.experiment));

        this.needless = common(bug -> bug.suspicion.needless);
        this.atWork = common(bug -> bug.suspicion.atWork);
        this.history =
                common(bug -> Set.of(new CallHistory(bug.experiment).clause().orElse("")));
        this.mending = workarounds(true);
        this.inVain = workarounds(false);
        forms.forEach(bug -> bug.suspicion.sameEffect.forEach(fault -> effects.add(fault.name())));
        heads.stream()
                .flatMap(bug -> Stream.ofNullable(bug.fault))
                .flatMap(fault -> fault.circumstances().stream())
                .filter(each -> !each.clause().isEmpty())
                .forEach(circumstances::add);
        forms.forEach(bug -> scenarios.addAll(bug.scenarios));
    }

    /** Returns the workarounds that gave this answer for some form, and the other for none. */
    private Set<Workaround> workarounds(boolean mends) {
        return Stream.of(Workaround.values())
                .filter(way -> heads.stream()
                        .flatMap(bug -> Stream.ofNullable(bug.suspicion.mendedBy.get(way)))
                        .distinct()
                        .toList()
                        .equals(List.of(mends)))
                .collect(Collectors.toSet());
    }

    private Set<String> common(Function<Bug, Set<String>> marks) {
        Set<String> common = new HashSet<>(marks.apply(heads.get(0)));
        heads.forEach(bug -> common.retainAll(marks.apply(bug)));
        return common;
    }

    /**
     * Returns the logarithm of the odds that the two are one bug.
     *
     * @param found how many clauses the bugs were first charged to
     */
    double to(Likeness other, int found) {
        Bug one = forms.get(0);
        Bug another = other.forms.get(0);
        if (one.crashes != another.crashes
                || one.ofAnnex != another.ofAnnex
                || (isKnown() && other.isKnown())
                || hasAnotherFault(other)) {
            return Double.NEGATIVE_INFINITY;
        }
        return signs(other, found).entrySet().stream()
                .mapToDouble(sign -> sign.getKey().weight(one.ofAnnex) * sign.getValue())
                .sum();
    }

    Map<Sign, Double> signs(Likeness other, int found) {
        Map<Sign, Double> signs = new EnumMap<>(Sign.class);
        BiConsumer<Sign, Boolean> flag = (sign, present) -> signs.put(sign, present ? 1.0 : 0);
        flag.accept(Sign.ANY_TWO, true);
        signs.put(Sign.MANY_BUGS, Math.log(Math.min(found, MOST_BUGS_FITTED)));
        signs.put(Sign.ONE_CLAUSE, fitUnderOneClause(other));
        signs.put(Sign.OTHER_RULES, needsMoreThan(other) + other.needsMoreThan(this));
        signs.put(Sign.SAME_CONDITIONS, shared(conditions, other.conditions));
        signs.put(Sign.SAME_RARE_RULE, raritiesIn(other).max().orElse(0));
        signs.put(Sign.SAME_RULES, Math.min(shareOfRulesIn(other), other.shareOfRulesIn(this)));

        signs.put(Sign.RULES_WITHIN, Math.max(shareOfRulesIn(other), other.shareOfRulesIn(this)));
        flag.accept(Sign.CALLS_WITHIN, hasNeedsOf(other) || other.hasNeedsOf(this));
        boolean sameFault = !Collections.disjoint(wideFaults(), other.wideFaults());
        boolean givesValue = givesValueOf(other) || other.givesValueOf(this);
        flag.accept(Sign.SAME_WIDE_FAULT, sameFault);
        flag.accept(
                Sign.OTHER_FAULTS,
                !sameFault
                        && !givesValue
                        && !wideFaults().isEmpty()
                        && !other.wideFaults().isEmpty());
        signs.put(Sign.SAME_CALLS, shared(features, other.features));
        signs.put(Sign.SAME_NEEDLESS_CALLS, shared(needless, other.needless));
        boolean samePart = other.likeliest().startsWith(likeliest().replaceFirst("\\..*", "."));
        flag.accept(Sign.SAME_PART, samePart);
        flag.accept(Sign.SAME_CIRCUMSTANCE, samePart && !Collections.disjoint(circumstances, other.circumstances));
        flag.accept(Sign.SAME_WORKAROUND, sharesWorkaround(other));
        flag.accept(Sign.OTHER_WORKAROUND, differsInWorkaround(other));
        flag.accept(Sign.SELDOM_SEEN, Math.min(scenarios.size(), other.scenarios.size()) <= 1);
        flag.accept(Sign.OTHER_HISTORY, !history.equals(other.history));
        flag.accept(Sign.SAME_EFFECT, !Collections.disjoint(effects, other.effects));
        flag.accept(Sign.ONE_EXPLAINED, isExplained() || other.isExplained());
        flag.accept(Sign.EFFECT_GIVES_OTHER, givesValue);
        flag.accept(Sign.ONE_PLAIN, isPlain() || other.isPlain());
        flag.accept(Sign.SAME_CLAUSE, likeliest().equals(other.likeliest()));
        flag.accept(Sign.CITED_APART, isCited && other.isCited && !likeliest().equals(other.likeliest()));
        flag.accept(Sign.UNCITED, !isCited || !other.isCited);
        signs.put(
                Sign.SAME_SCENARIOS,
                (double) countIn(scenarios, other.scenarios)
                        / Math.max(1, Math.min(scenarios.size(), other.scenarios.size())));
        return signs;
    }

    private boolean sharesWorkaround(Likeness other) {
        return !Collections.disjoint(mending, other.mending);
    }

    private boolean differsInWorkaround(Likeness other) {
        return !Collections.disjoint(mending, other.inVain) || !Collections.disjoint(inVain, other.mending);
    }

    /** Returns whether some workaround puts both right, and none only one. */
    boolean isWorkedRoundAs(Likeness other) {
        return sharesWorkaround(other) && !differsInWorkaround(other);
    }

    /** Returns the rarity of each rule that both need. An annex's bug needs the core's only to store and see values. */
    private DoubleStream raritiesIn(Likeness other) {
        return atWork.stream()
                .filter(clause -> Annex.of(clause).isPresent() == forms.get(0).ofAnnex && other.atWork.contains(clause))
                .mapToDouble(blame::rarity);
    }

    private double shareOfRulesIn(Likeness other) {
        double all = raritiesIn(this).sum();
        return all > 0 ? raritiesIn(other).sum() / all : 0;
    }

    private boolean hasNeedsOf(Likeness other) {
        return features.containsAll(other.features) && conditions.containsAll(other.conditions);
    }

    private Set<String> wideFaults() {
        return heads.stream()
                .flatMap(Bug::nearestFault)
                .map(fault -> fault.description().replaceFirst(", but only .*", ""))
                .collect(Collectors.toSet());
    }

    String likeliest() {
        return Blame.likeliest(chances);
    }

    private boolean givesValueOf(Likeness other) {
        return heads.stream()
                .flatMap(Bug::nearestFault)
                .anyMatch(fault -> experiments.reproduces(other.heads.get(0).experiment, fault.replacement()));
    }

    boolean isPlain() {
        Fault fault = forms.get(0).fault;
        return fault != null && !fault.isNarrowed() && isExplained();
    }

    private boolean isExplained() {
        // Circumstances that fit only a scenario or two may fit by chance.
        Fault fault = forms.get(0).fault;
        return fault != null
                && forms.get(0).exact
                && scenarios.size() > fault.circumstances().size();
    }

    /** Two faults that break different clauses, and fit without being narrowed, are two bugs. */
    private boolean hasAnotherFault(Likeness other) {
        Set<String> own = clausesOfPlainFaults();
        Set<String> others = other.clausesOfPlainFaults();
        return !own.isEmpty() && !others.isEmpty() && Collections.disjoint(own, others);
    }

    private Set<String> clausesOfPlainFaults() {
        return heads.stream()
                .flatMap(bug -> Stream.ofNullable(bug.fault))
                .filter(fault -> !fault.isNarrowed() && !fault.clause().isEmpty())
                .map(Fault::clause)
                .collect(Collectors.toSet());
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
