package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Recording;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.reference.Replacement;

/** Finds bugs one after another, each from the first value that those before it leave unexplained. */
final class BugSearch {
    /** A token that stands in for one bug's may set off another, and so on in a ring. */
    private static final int MOST_STAND_INS = 3;

    private final Experiments experiments;
    private final RunEvidence evidence;
    private final KnownBugs known;
    private final Identification identification;
    private final Investigation investigation;

    /** For each scenario, wrong values of which the faults found give the very values. */
    private final Map<String, List<Experiment>> reproduced = new LinkedHashMap<>();

    BugSearch(Experiments experiments, List<Fault> catalogue, RunEvidence evidence) {
        this.experiments = experiments;
        this.evidence = evidence;
        this.known = new KnownBugs(experiments, evidence);
        this.identification = new Identification(experiments, catalogue, Faults.general(), evidence);
        this.investigation = new Investigation(experiments, known, identification);
    }

    List<Bug> unsuperseded() {
        return known.unsuperseded();
    }

    boolean hasMet(String scenario) {
        return reproduced.containsKey(scenario) || known.all.stream().anyMatch(bug -> bug.scenarios.contains(scenario));
    }

    /** Returns the bugs, each with the scenarios that it has a hand in. */
    List<Bug> bugs() {
        reproduced.forEach((scenario, values) ->
                values.forEach(value -> known.disturbing(value).forEach(bug -> bug.scenarios.add(scenario))));
        identification.reconsider(known);
        evidence.assume(known.rules());
        known.replacing().forEach(bug -> bug.exact &= evidence.isNoBetterWith(known.rulesWithout(bug)));
        return known.all;
    }

    /** Returns the bugs whose calls or rules a wrong value has, if it has several lawful forms and so cannot be shrunk. */
    List<Bug> likelyBehindOpenValue(Experiment wrong) {
        if (!experiments.isOpenToChoice(wrong, Replacement.NONE) && !experiments.isOpenToChoice(wrong, known.rules())) {
            return List.of();
        }
        Set<String> atWork = new RuleTrace(experiments, wrong).clauses();
        return unsuperseded().stream()
                .filter(bug ->
                        bug.triggerIn(wrong).isPresent() || !Collections.disjoint(bug.suspicion.necessary, atWork))
                .toList();
    }

    /** Returns the bug behind the first of these values that the known faults do not give. */
    Optional<Bug> firstBugBehind(Stream<Experiment> values) {
        Replacement rules = known.rules();
        return values.filter(each -> new Reduction(experiments, rules, each, false).fails(each))
                .findFirst()
                .flatMap(wrong -> known.variantGiving(wrong)
                        .map(KnownBugs.Variant::bug)
                        .or(() -> investigation.bugBehind(wrong))
                        .or(() -> likest(wrong)));
    }

    /** Once no more values are shrunk, the calls are all that there is to go by. */
    private Optional<Bug> likest(Experiment wrong) {
        Set<String> features = Trigger.features(wrong);
        return unsuperseded().stream().filter(bug -> !bug.catalogued).max(Comparator.comparingDouble(bug -> {
            Set<String> its = Trigger.features(bug.experiment);
            return its.stream().filter(features::contains).count() / (its.size() + 1.0);
        }));
    }

    /** Takes a value of which a scenario checks more bits than a replay does. */
    void explainAsChecked(String scenario, Experiment wrong) {
        if (wrong.readsState() && experiments.isFair(wrong) && !experiments.reproduces(wrong, known.rules())) {
            investigation.bugBehind(wrong).ifPresent(bug -> bug.scenarios.add(scenario));
        }
    }

    /** Returns whether each wrong value in a recording is put down to a bug, known or new. */
    boolean explain(String scenario, Observations observations) {
        Observations seen = observations;
        int detours = 0;
        Set<Workaround> applied = EnumSet.noneOf(Workaround.class);
        for (Optional<Experiment> next = seen.firstUnexplained(known.rules());
                next.isPresent();
                next = seen.firstUnexplained(known.rules())) {
            Experiment wrong = next.get();
            Optional<KnownBugs.Variant> variant = known.variantGiving(wrong);
            if (variant.isPresent()) {
                variant.get().bug().scenarios.add(scenario);
                variant.get().bug().exact = false;
                seen.settle(wrong, variant.get().rules());
                continue;
            }
            Bug bug = investigation.bugBehind(wrong).orElse(null);
            if (bug == null) {
                return false;
            }
            bug.scenarios.add(scenario);
            if (bug.fault == null) {
                // Its values cannot be foretold. But if all is right without its calls, it was the only one left.
                List<Call> calls = seen.recording.calls();
                boolean mayStandIn = ++detours <= MOST_STAND_INS;
                List<Call> around = bug.workaround()
                        .filter(applied::add)
                        .map(way -> way.appliedTo(calls, experiments.implementation))
                        .filter(changed -> !changed.equals(calls))
                        .or(() -> bug.triggerIn(wrong).map(trigger -> trigger.avoidedIn(calls, mayStandIn)))
                        .orElse(calls);
                seen = around.equals(calls)
                        ? null
                        : Observations.of(experiments, new Recording(around, seen.recording.samples()))
                                .orElse(null);
                if (seen == null) {
                    // A bug that needs no call at all cannot be avoided.
                    return around.equals(calls);
                }
            }
        }
        seen.firstDeviation()
                .ifPresent(value -> reproduced
                        .computeIfAbsent(scenario, id -> new ArrayList<>())
                        .add(value));
        return true;
    }
}
