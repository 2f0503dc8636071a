package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Recording;
import org.stenciltck.calls.Reply;
import org.stenciltck.faults.Fault;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.Replacement;

/** Finds the bugs behind the annexes' failures, beside those of the core: first by the value at which each scenario stopped. */
final class AnnexSearch {
    private final Experiments experiments;
    private final KnownBugs known;
    private final AnnexInvestigation investigation;

    AnnexSearch(
            Experiments experiments, BugSearch core, List<Bug> coreBugs, List<Fault> catalogue, RunEvidence evidence) {
        this.experiments = experiments;
        this.known = new KnownBugs(experiments, evidence);
        known.all.addAll(coreBugs);
        this.investigation = new AnnexInvestigation(
                experiments, known, new CoreCauses(experiments, core, known), catalogue, evidence);
    }

    /**
     * Adds the failures that the core's bugs explain to those, and returns the bugs behind the rest.
     *
     * @param whole gives the calls that a scenario makes when nothing fails
     */
    List<Bug> explain(List<ScenarioResult> scenarios, Function<ScenarioResult, List<Recording>> whole) {
        Map<ScenarioResult, List<Bug>> causes = new LinkedHashMap<>();
        scenarios.stream()
                .flatMap(each -> Experiment.firstFailureOf(each).map(wrong -> Map.entry(each, wrong)).stream())
                .filter(entry -> entry.getKey().status().isCrashOrHang() || !isRightNow(entry.getValue()))
                .sorted(Comparator.comparingInt(
                        entry -> entry.getValue().calls().size()))
                .forEach(entry -> causes.put(entry.getKey(), charge(entry.getKey(), entry.getValue())));
        causes.forEach((scenario, first) -> {
            if (scenario.status() == ScenarioStatus.FAILED && first.stream().noneMatch(bug -> isOwn(bug, scenario))) {
                whole.apply(scenario).forEach(recording -> lookPast(first, scenario, recording));
            }
        });
        return known.all.stream().filter(bug -> bug.ofAnnex).toList();
    }

    private boolean isRightNow(Experiment checked) {
        return experiments.implementation.isAvailable() && experiments.reproduces(checked, Replacement.NONE);
    }

    /** Returns whether a bug that cannot be foretold is in the very rules that the scenario is written for. */
    private static boolean isOwn(Bug bug, ScenarioResult scenario) {
        return bug.fault == null
                && !Collections.disjoint(
                        bug.suspicion.atWork, scenario.outline().clauses());
    }

    /** A scenario stops at its first failure, which may come before the calls that it is written for. */
    private void lookPast(List<Bug> first, ScenarioResult scenario, Recording recording) {
        List<Call> calls = recording.calls();
        for (Bug bug : first) {
            calls = bug.fault == null ? avoiding(bug, calls) : calls;
        }
        if (first.stream().allMatch(bug -> bug.fault != null) || !calls.equals(recording.calls())) {
            Recording around = new Recording(calls, recording.samples());
            Observations.of(experiments, around)
                    .flatMap(seen -> seen.firstUnexplained(known.rules()))
                    .filter(wrong -> !experiments.testsGarbage(wrong))
                    .filter(wrong -> new Reduction(experiments, known.rules(), wrong, false).fails(wrong))
                    .ifPresent(wrong -> charge(scenario, wrong));
        }
    }

    private List<Call> avoiding(Bug bug, List<Call> calls) {
        return bug.workaround()
                .map(way -> way.appliedTo(calls, experiments.implementation))
                .or(() -> bug.triggers.stream().findFirst().map(trigger -> trigger.avoidedIn(calls, true)))
                .orElse(calls);
    }

    private List<Bug> charge(ScenarioResult scenario, Experiment checked) {
        List<Bug> causes = causesOf(scenario, checked);
        causes.forEach(bug -> bug.scenarios.add(scenario.id()));
        return causes;
    }

    private List<Bug> causesOf(ScenarioResult scenario, Experiment checked) {
        if (scenario.status().isCrashOrHang()) {
            return List.of(investigation.bugBehindCrash(checked, scenario.status()));
        }
        // A probe says only that a value is wrong. The value says how, even where a known bug has a hand in it.
        Optional<Experiment> stored = storedValueBehind(checked);
        List<Bug> causes = new ArrayList<>();
        if (experiments.reproduces(checked, known.rules())) {
            causes.addAll(known.disturbing(checked));
        } else {
            causes.addAll(known.heedingGarbageIn(checked));
        }
        if (causes.isEmpty() || stored.isPresent()) {
            causes.add(investigation.bugBehind(
                    stored.orElse(checked), checked, scenario.outline().clauses()));
        }
        return causes;
    }

    private Optional<Experiment> storedValueBehind(Experiment checked) {
        List<Call> calls = checked.calls();
        int end = calls.size();
        while (end > 0 && !Draws.isDraw(calls.get(end - 1))) {
            end--;
        }
        return end == 0 || checked.read().command().reply() != Reply.COLORS
                ? Optional.empty()
                : AnnexShrinking.wrongValueAfter(
                        calls.subList(0, end),
                        checked.index(),
                        new Reduction(experiments, known.rules(), checked, false),
                        experiments);
    }
}
