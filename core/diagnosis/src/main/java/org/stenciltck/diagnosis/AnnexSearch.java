package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Recording;
import org.stenciltck.calls.Reply;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.Replacement;

/**
 * Finds the bugs behind the annexes' failures, beside those of the core. Only a scenario knows which of its values are
 * open to choice, so each is explained by the image or the answer that failed first.
 */
final class AnnexSearch {
    private static final int MOST_SHRUNK = 100;
    private static final int MOST_FORMS = 80;

    /** How often a failure is shrunk though it has all that a bug without a fault needs, and leads to that bug again. */
    private static final int MOST_DOUBTS = 3;

    /** The clauses of the core that an implementation may break for some images alone. */
    private static final Pattern ON_ANOTHER_PATH =
            Pattern.compile("|(clear|write-mask|mask|outcome)\\..*|face\\.\\w+-two-sets");

    private static final Pattern COMPARING = Pattern.compile("func\\.(?!always|never).*");

    private final Experiments experiments;
    private final KnownBugs known;
    private final Identification identification;
    private final BugSearch core;
    private final Map<Experiment, Set<String>> needs = new HashMap<>();

    /** Counted apart from {@link Bug#doubts}, which the search of the core has already used up. */
    private final Map<Bug, Integer> doubts = new HashMap<>();

    /** A bug of the core that no fault gives, by which pixels are tested with their neighbours' values. */
    private final Optional<Bug> spoilingProbes;

    /** The clauses of the scenarios that have been looked into. A failure under any other is always shrunk. */
    private final Set<String> lookedInto = new HashSet<>();

    private int investigations;

    AnnexSearch(
            Experiments experiments, BugSearch core, List<Bug> coreBugs, List<Fault> catalogue, RunEvidence evidence) {
        this.experiments = experiments;
        this.core = core;
        this.known = new KnownBugs(experiments, evidence);
        this.identification = new Identification(
                experiments,
                possible(catalogue.stream()),
                possible(Stream.concat(Faults.generalOfAnnexes().stream(), Faults.general().stream())),
                evidence);
        known.all.addAll(coreBugs);
        this.spoilingProbes = coreBugs.stream()
                .filter(bug -> Neighbours.haveASayIn(bug.suspicion.clues))
                .findFirst()
                .filter(bug -> !Neighbours.areToldApart(experiments, known.rules()));
    }

    private static List<Fault> possible(Stream<Fault> faults) {
        return faults.filter(fault -> Annex.of(fault.clause()).isPresent()
                        || ON_ANOTHER_PATH.matcher(fault.clause()).matches())
                .toList();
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
                .filter(entry -> entry.getKey().status().isCrashOrHang()
                        || !experiments.implementation.isAvailable()
                        || !experiments.reproduces(entry.getValue(), Replacement.NONE))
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

    private static List<Call> avoiding(Bug bug, List<Call> calls) {
        return bug.triggers.stream()
                .findFirst()
                .map(trigger -> trigger.avoidedIn(calls, true))
                .orElse(calls);
    }

    private List<Bug> charge(ScenarioResult scenario, Experiment checked) {
        List<Bug> causes = causesOf(scenario, checked);
        causes.forEach(bug -> bug.scenarios.add(scenario.id()));
        return causes;
    }

    private List<Bug> causesOf(ScenarioResult scenario, Experiment checked) {
        if (scenario.status().isCrashOrHang()) {
            return List.of(bugWithTheNeedsOf(checked, true).orElseGet(() -> crash(checked, scenario.status())));
        }
        // A scenario's probe says only that a value is wrong. The value says how, even where a known bug has a hand in
        // it.
        Optional<Experiment> stored = storedValueBehind(checked);
        List<Bug> causes = new ArrayList<>();
        if (experiments.reproduces(checked, known.rules())) {
            causes.addAll(known.disturbing(checked));
        } else {
            causes.addAll(heedingGarbageIn(checked));
        }
        if (causes.isEmpty() || stored.isPresent()) {
            causes.add(bugBehind(
                    stored.orElse(checked), checked, scenario.outline().clauses()));
        }
        return causes;
    }

    /** Returns the bugs whose faults let an undefined value have a say, so that the engine cannot foretell theirs. */
    private List<Bug> heedingGarbageIn(Experiment wrong) {
        return experiments.isOpenToChoice(wrong, Replacement.NONE)
                ? List.of()
                : known.replacing().stream()
                        .filter(bug -> experiments.isOpenToChoice(wrong, bug.replacement()))
                        .toList();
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

    private Bug bugBehind(Experiment wrong, Experiment checked, List<String> cited) {
        if (spoilingProbes.isPresent() && comparesStoredValues(checked)) {
            return spoilingProbes.get();
        }
        Optional<Bug> likely = bugWithTheNeedsOf(wrong, false);
        if (!lookedInto.addAll(cited)) {
            boolean coreIsKnown = doubts.keySet().stream().anyMatch(bug -> !bug.ofAnnex && isBeyondDoubt(bug));
            Optional<Bug> sure = likely.or(() -> coreIsKnown ? bugOfTheCoreIn(wrong) : Optional.empty())
                    .filter(this::isBeyondDoubt);
            if (sure.isPresent()) {
                return sure.get();
            }
        }
        Reduction reduction = new Reduction(experiments, known.rules(), wrong, false);
        if (++investigations > MOST_SHRUNK || !reduction.shrink()) {
            return bugOfTheCoreIn(checked)
                    .or(() -> likely)
                    .or(() -> known.disturbing(checked).stream().findFirst())
                    .orElseGet(() -> add(unshrunk(checked, false)));
        }
        Experiment smallest = reduction.smallest();
        Optional<Bug> same = bugOfTheCoreIn(smallest)
                .or(() -> coreEffectIn(smallest))
                .or(() -> heedingGarbageIn(smallest).stream()
                        .filter(bug -> !bug.ofAnnex)
                        .findFirst())
                .or(() -> bugWithTheNeedsOf(smallest, false));
        if (same.isPresent() && !same.get().ofAnnex) {
            return doubted(same.get());
        }
        if (same.isEmpty()) {
            Optional<Experiment> query = QueriedState.wrongBefore(smallest, experiments, reduction);
            if (query.isPresent()) {
                return bugBehind(query.get(), checked, cited);
            }
        }
        Bug bug = identification.identify(reduction, known.all);
        if (bug.fault == null && same.isPresent()) {
            return doubted(same.get());
        }
        if (bug.fault == null && reduction.isMixed(smallest)) {
            // Where two bugs meet, the fault found for one may not give the very value.
            bug.partOf = known.disturbing(smallest).stream().findFirst().orElse(null);
        }
        if (bug.fault == null && bug.partOf == null) {
            bug.partOf = known.inSimplerForm(reduction).orElse(null);
        }
        return add(bug);
    }

    private boolean isBeyondDoubt(Bug bug) {
        return doubts.getOrDefault(bug, 0) >= MOST_DOUBTS;
    }

    private Bug doubted(Bug bug) {
        doubts.merge(bug, 1, Integer::sum);
        return bug;
    }

    private boolean comparesStoredValues(Experiment experiment) {
        return experiment.readsPicture()
                && new RuleTrace(experiments, experiment).clauses().stream().anyMatch(COMPARING.asMatchPredicate());
    }

    private Bug add(Bug bug) {
        bug.ofAnnex = true;
        bug.triggers.clear();
        known.add(bug);
        return bug;
    }

    private Bug crash(Experiment lost, ScenarioStatus status) {
        Optional<Bug> shrunk = status == ScenarioStatus.CRASHED
                ? shrunkCrash(lost)
                : experiments.implementation.withShortWaits(() -> shrunkCrash(lost));
        return add(shrunk.orElseGet(() -> unshrunk(lost, true)));
    }

    private Optional<Bug> shrunkCrash(Experiment lost) {
        Reduction reduction = new Reduction(experiments, Replacement.NONE, lost, true);
        if (++investigations > MOST_SHRUNK || !reduction.shrinkCrash()) {
            return Optional.empty();
        }
        Bug bug = unshrunk(reduction.smallest(), true);
        bug.suspicion.gather(experiments, reduction, List.of(), null);
        return Optional.of(bug);
    }

    private Bug unshrunk(Experiment experiment, boolean crashes) {
        Bug bug = new Bug(experiment, null);
        bug.crashes = crashes;
        bug.suspicion.atWork.addAll(new RuleTrace(experiments, experiment).clauses());
        return bug;
    }

    /** Returns a bug without a fault, of whose needs the calls lack none. */
    private Optional<Bug> bugWithTheNeedsOf(Experiment wrong, boolean crashes) {
        return known.unsuperseded().stream()
                .filter(bug -> bug.fault == null && bug.crashes == crashes)
                .filter(bug -> bug.ofAnnex
                        ? needsOf(wrong).containsAll(needsOf(bug.experiment))
                        : (crashes || !wrong.isOfAnnex())
                                && bug.triggerIn(wrong).isPresent())
                .max(Comparator.comparingInt(bug -> needsOf(bug.experiment).size()));
    }

    /** Returns the rules and the calls of the annexes that an experiment has. */
    private Set<String> needsOf(Experiment experiment) {
        return needs.computeIfAbsent(experiment, key -> {
            Set<String> all = new HashSet<>(new RuleTrace(experiments, key).clauses());
            all.removeIf(clause -> Annex.of(clause).isEmpty() && key.readsPicture());
            all.addAll(Trigger.conditions(key));
            return all;
        });
    }

    /** Returns a bug of the core that has no fault, but whose calls are there and whose effect gives the value. */
    private Optional<Bug> coreEffectIn(Experiment wrong) {
        return known.variantGiving(wrong).map(KnownBugs.Variant::bug).filter(bug -> !bug.ofAnnex && bug.fault == null);
    }

    /** Returns the bug of the core by which the draws and clears go wrong even without the calls of the annex. */
    private Optional<Bug> bugOfTheCoreIn(Experiment wrong) {
        Optional<Bug> bug =
                core.firstBugBehind(new CoreForms(experiments, wrong).all().limit(MOST_FORMS));
        bug.filter(each -> !known.all.contains(each)).ifPresent(known.all::add);
        return bug;
    }
}
