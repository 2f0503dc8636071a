package org.stenciltck.diagnosis;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Fault;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.Field;

/** Weighs the clues to the clause that a bug breaks. It takes the bug in all the forms in which it was found. */
final class Blame {
    /** Clauses about several rules together. They fail in a bug's wake, and are never its cause. */
    static final Pattern COMPOSITE = Pattern.compile("(use|stage)\\..*|.*\\.combinations");

    /** About one scenario of the suite. */
    private static final double LEAST_SHARE = 0.003;

    private final Run run;
    private final Map<String, Double> sharesAtWork;

    /** Takes, for each clause that has rules, the share of the passed scenarios in which they are at work. */
    Blame(Run run, Map<String, Double> sharesAtWork) {
        this.run = run;
        this.sharesAtWork = sharesAtWork;
    }

    String clauseOf(List<Bug> forms) {
        Bug first = forms.get(0);
        Fault fault = first.fault;
        // Which clause a fault breaks may depend on its circumstance.
        if (fault != null
                && !fault.isNarrowed()
                && (Bug.isExact(forms) || (first.exact && !first.tooWide && outweighsTheRest(forms)))
                && candidates(first).contains(fault.clause())) {
            return fault.clause();
        }
        return likeliest(chances(forms, cluesOf(forms)));
    }

    /** A form that was joined to a plain fault may be another bug's. */
    private static boolean outweighsTheRest(List<Bug> forms) {
        return 2 * say(forms.get(0)) > forms.stream().mapToDouble(Blame::say).sum();
    }

    static String likeliest(Map<String, Double> chances) {
        return Collections.max(chances.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Returns the chance that each clause is the one. */
    Map<String, Double> chances(List<Bug> forms, Clues clues) {
        Map<String, Double> chances = new LinkedHashMap<>();
        candidates(forms.get(0)).forEach(clause -> chances.put(clause, Math.exp(clues.weight(clause))));
        double sum = chances.values().stream().mapToDouble(Double::doubleValue).sum();
        chances.replaceAll((clause, chance) -> chance / sum);
        return chances;
    }

    Clues cluesOf(List<Bug> forms) {
        // A call that is wrongly refused, or wrongly taken, leaves wrong state too. The error says more.
        List<Bug> errors =
                forms.stream().filter(bug -> bug.experiment.readsError()).toList();
        boolean inDraws = forms.stream().anyMatch(bug -> bug.showsInDraws);
        List<Bug> telling = errors.isEmpty() ? forms : errors;
        // A form that fails many scenarios says more than one that a single drill has met.
        double all = telling.stream().mapToDouble(Blame::say).sum();
        Clues clues = new Clues();
        telling.forEach(bug -> clues.addShare(cluesOf(bug, forms, inDraws), say(bug) / all));
        for (String clause : telling.get(0).suspicion.atWork) {
            clues.add(
                    clause,
                    Clue.IN_EVERY_FORM,
                    telling.size() > 1 && telling.stream().allMatch(bug -> bug.suspicion.atWork.contains(clause)));
        }
        addCluesOfScenarios(forms, clues);
        return clues;
    }

    private static double say(Bug form) {
        return Math.max(1, form.scenarios.size());
    }

    /** A crash may be charged to an advisory clause too. */
    List<String> candidates(Bug bug) {
        return run.catalogue().clauses().stream()
                .filter(clause -> clause.level() == Clause.Level.REQUIRED
                        || (bug.crashes && clause.level() == Clause.Level.ADVISORY))
                .filter(clause -> clause.appliesTo(run.implementation().profile()))
                .map(Clause::id)
                .filter(id -> Annex.of(id).isPresent() == bug.ofAnnex)
                .filter(id -> !COMPOSITE.matcher(id).matches())
                .filter(id -> !(bug.crashes && isOfInitialState(id)))
                .toList();
    }

    private Clues cluesOf(Bug bug, List<Bug> forms, boolean inDraws) {
        Clues clues = new Clues();
        clues.addShare(bug.suspicion.clues, 1);
        Set<String> atWork = bug.suspicion.atWork;
        atWork.forEach(clause -> clues.add(clause, Clue.SELDOM_AT_WORK, rarity(clause)));
        sharesAtWork
                .keySet()
                .forEach(clause -> clues.add(clause, Clue.IDLE, !atWork.isEmpty() && !atWork.contains(clause)));
        Fault fault = bug.fault;
        if (fault != null) {
            clues.add(fault.clause(), fault.isNarrowed() ? Clue.NARROWED_FAULT : Clue.FAULT, true);
            Set<String> named = new HashSet<>(Set.of(fault.clause()));
            for (Circumstance each : fault.circumstances()) {
                clues.add(each.clause(), Clue.CIRCUMSTANCE, true);
                named.add(each.clause());
            }
            named.retainAll(candidates(bug));
            named.forEach(clause -> clues.add(clause, Clue.ONLY_NAMED, named.size() == 1));
        }
        if (bug.effect != null) {
            clues.add(bug.effect.clause(), Clue.NEAREST_FAULT, true);
            bug.effect.circumstances().forEach(each -> clues.add(each.clause(), Clue.NEAREST_CIRCUMSTANCE, true));
        }
        // A history that another form of the same fault does without is there by chance.
        new CallHistory(bug.experiment)
                .clause()
                .filter(clause -> forms.stream()
                        .filter(other ->
                                other.superseded && other.experiment.readsPicture() == bug.experiment.readsPicture())
                        .allMatch(other ->
                                new CallHistory(other.experiment).clause().equals(Optional.of(clause))))
                .filter(clause -> !bug.inQueryAlone && (bug.crashes ? !bug.experiment.isLong() : !atWork.isEmpty()))
                .ifPresent(clause -> clues.add(
                        clause, bug.experiment.readsState() ? Clue.HISTORY_OF_QUERY : Clue.HISTORY_OF_DRAW, true));
        if (bug.experiment.readsState()) {
            boolean faultMayBeOfQuery = fault != null && (fault.clause().isEmpty() || isOfQuery(fault.clause()));
            boolean inState = inDraws
                    || (!faultMayBeOfQuery && !bug.inQueryAlone && new CallHistory(bug.experiment).disturbsState());
            for (String clause : candidates(bug)) {
                clues.add(
                        clause,
                        inState ? Clue.QUERY_OF_WRONG_STATE : Clue.QUERY_ALONE,
                        (bug.suspicion.ofTheRead.contains(clause) && !isOfInitialState(clause)) || isOfQuery(clause));
            }
        }
        return clues;
    }

    /** Returns 0 for a clause that is always at work, and 1 for one that never is. */
    double rarity(String clause) {
        return Math.log(sharesAtWork.getOrDefault(clause, 0.0) + LEAST_SHARE) / Math.log(LEAST_SHARE);
    }

    static boolean isOfInitialState(String clause) {
        return clause.startsWith("initial.") || clause.equals(Field.WRITE_MASK.initialClause());
    }

    static boolean isOfQuery(String clause) {
        return clause.startsWith("get.");
    }

    /** A scenario that another bug fails says nothing either way. */
    private void addCluesOfScenarios(List<Bug> forms, Clues clues) {
        Set<String> failed = new HashSet<>();
        forms.forEach(bug -> failed.addAll(bug.scenarios));
        Map<String, double[]> counts = new HashMap<>();
        for (ScenarioResult scenario : run.own()) {
            boolean fails = failed.contains(scenario.id());
            if (scenario.isCore() != forms.get(0).ofAnnex && (fails || scenario.status() == ScenarioStatus.PASSED)) {
                scenario.outline()
                        .clauses()
                        .forEach(id -> counts.computeIfAbsent(id, key -> new double[2])[fails ? 0 : 1]++);
            }
        }
        forms.stream()
                .flatMap(bug -> bug.scenarios.stream().limit(1))
                .flatMap(id -> run.scenario(id).stream())
                .flatMap(scenario -> scenario.outline().clauses().stream())
                .forEach(clause -> clues.add(clause, Clue.FIRST_CITED, true));
        counts.forEach((clause, count) -> {
            clues.add(clause, Clue.CITED, count[0] > 0);
            clues.add(clause, Clue.ALL_FAILED, count[1] == 0);
        });
    }
}
