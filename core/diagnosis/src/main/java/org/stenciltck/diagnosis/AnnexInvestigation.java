package org.stenciltck.diagnosis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.Replacement;

/** Takes a wrong value or a crash of an annex to its bug, as {@link Investigation} does in the core. */
final class AnnexInvestigation {
    private static final int MOST_SHRUNK = 100;

    /** How often a failure is shrunk though it has all that a bug without a fault needs, and leads to that bug again. */
    private static final int MOST_DOUBTS = 3;

    /** The clauses of the core that an implementation may break for some images alone. */
    private static final Pattern ON_ANOTHER_PATH =
            Pattern.compile("|(clear|write-mask|mask|outcome)\\..*|face\\.\\w+-two-sets");

    private final Experiments experiments;
    private final KnownBugs known;
    private final CoreCauses core;
    private final Identification identification;
    private final Map<Experiment, Set<String>> needs = new HashMap<>();

    /** Counted apart from {@link Bug#doubts}, which the search of the core has already used up. */
    private final Map<Bug, Integer> doubts = new HashMap<>();

    /** The clauses of the scenarios that have been looked into. A failure under any other is always shrunk. */
    private final Set<String> lookedInto = new HashSet<>();

    private int investigations;

    AnnexInvestigation(
            Experiments experiments, KnownBugs known, CoreCauses core, List<Fault> catalogue, RunEvidence evidence) {
        this.experiments = experiments;
        this.known = known;
        this.core = core;
        this.identification = new Identification(
                experiments,
                possible(catalogue.stream()),
                possible(Stream.concat(Faults.generalOfAnnexes().stream(), Faults.general().stream())),
                evidence);
    }

    private static List<Fault> possible(Stream<Fault> faults) {
        return faults.filter(fault -> Annex.of(fault.clause()).isPresent()
                        || ON_ANOTHER_PATH.matcher(fault.clause()).matches())
                .toList();
    }

    /**
     * Takes a wrong value, and the one that the scenario checked, which may only show it.
     *
     * @param cited the clauses of the scenario
     */
    Bug bugBehind(Experiment wrong, Experiment checked, List<String> cited) {
        Optional<Bug> spoiling = core.spoilingTheProbe(checked).filter(bug -> !known.outlasts(bug, wrong));
        if (spoiling.isPresent()) {
            return spoiling.get();
        }
        Optional<Bug> likely = bugWithTheNeedsOf(wrong, false);
        if (!lookedInto.addAll(cited)) {
            boolean coreIsKnown = doubts.keySet().stream().anyMatch(bug -> !bug.ofAnnex && isBeyondDoubt(bug));
            Optional<Bug> sure = likely.or(() -> coreIsKnown ? core.withoutTheAnnex(wrong) : Optional.empty())
                    .filter(bug -> isBeyondDoubt(bug) && !known.outlasts(bug, wrong));
            if (sure.isPresent()) {
                return sure.get();
            }
        }
        Reduction reduction = new Reduction(experiments, known.rules(), known.workedRoundAs(wrong), wrong, false);
        if (++investigations > MOST_SHRUNK || !reduction.shrink()) {
            return core.withoutTheAnnex(checked)
                    .or(() -> likely)
                    .or(() -> known.disturbing(checked).stream().findFirst())
                    .orElseGet(() -> add(unshrunk(checked, false)));
        }
        Experiment smallest = reduction.smallest();
        Optional<Bug> same = core.behindShrunk(smallest).or(() -> bugWithTheNeedsOf(smallest, false));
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

    private Bug add(Bug bug) {
        bug.ofAnnex = true;
        bug.triggers.clear();
        known.add(bug);
        return bug;
    }

    Bug bugBehindCrash(Experiment lost, ScenarioStatus status) {
        return bugWithTheNeedsOf(lost, true).orElseGet(() -> crash(lost, status));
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
                .filter(bug -> !known.outlasts(bug, wrong))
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
}
