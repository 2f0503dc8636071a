package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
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
    private static final int MOST_SHRUNK = 40;

    /** How often a failure is shrunk though it has all that a bug without a fault needs, and leads to that bug again. */
    private static final int MOST_DOUBTS = 3;

    /** The clauses of the core that an implementation may break for some images alone. */
    private static final Pattern ON_ANOTHER_PATH =
            Pattern.compile("|(clear|write-mask|mask|outcome)\\..*|face\\.\\w+-two-sets");

    private static final Pattern COMPARING = Pattern.compile("func\\.(?!always|never).*");

    private final Experiments experiments;
    private final KnownBugs known;
    private final Identification identification;
    private final List<Bug> coreBugs;
    private final Map<Experiment, Set<String>> needs = new HashMap<>();

    /** Counted apart from {@link Bug#doubts}, which the search of the core has already used up. */
    private final Map<Bug, Integer> doubts = new HashMap<>();

    /** A bug of the core that no fault gives, by which pixels are tested with their neighbours' values. */
    private final Optional<Bug> spoilingProbes;

    private int investigations;

    AnnexSearch(Experiments experiments, List<Bug> coreBugs, List<Fault> catalogue, RunEvidence evidence) {
        this.experiments = experiments;
        this.coreBugs = coreBugs;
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

    /** Adds the failures that the core's bugs explain to those, and returns the bugs behind the rest. */
    List<Bug> explain(List<ScenarioResult> scenarios) {
        scenarios.stream()
                .flatMap(each -> Experiment.firstFailureOf(each).map(wrong -> Map.entry(each, wrong)).stream())
                .sorted(Comparator.comparingInt(
                        entry -> entry.getValue().calls().size()))
                .forEach(entry -> causesOf(entry.getKey(), entry.getValue())
                        .forEach(bug -> bug.scenarios.add(entry.getKey().id())));
        return known.all.stream().filter(bug -> bug.ofAnnex).toList();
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
        }
        if (causes.isEmpty() || stored.isPresent()) {
            causes.add(bugBehind(stored.orElse(checked), checked));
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

    private Bug bugBehind(Experiment wrong, Experiment checked) {
        if (spoilingProbes.isPresent() && comparesStoredValues(checked)) {
            return spoilingProbes.get();
        }
        Optional<Bug> likely = bugWithTheNeedsOf(wrong, false).or(() -> bugOfTheCoreIn(checked));
        if (likely.isPresent() && doubts.getOrDefault(likely.get(), 0) >= MOST_DOUBTS) {
            return likely.get();
        }
        Reduction reduction = new Reduction(experiments, known.rules(), wrong, false);
        if (++investigations > MOST_SHRUNK || !reduction.shrink()) {
            return likely.or(() -> known.disturbing(checked).stream().findFirst())
                    .orElseGet(() -> add(unshrunk(checked, false)));
        }
        Experiment smallest = reduction.smallest();
        Optional<Bug> same = bugWithTheNeedsOf(smallest, false).or(() -> bugOfTheCoreIn(smallest));
        if (same.isPresent() && !same.get().ofAnnex) {
            return doubted(same.get());
        }
        if (same.isEmpty()) {
            Optional<Experiment> query = QueriedState.wrongBefore(smallest, experiments, reduction);
            if (query.isPresent()) {
                return bugBehind(query.get(), checked);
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

    /** Returns the bug of the core that is likeliest, if the calls go wrong even without those of the annex. */
    private Optional<Bug> bugOfTheCoreIn(Experiment wrong) {
        List<Bug> inexact = coreBugs.stream()
                .filter(bug -> !bug.crashes && !bug.catalogued && experiments.implementation.isAvailable())
                .toList();
        if (inexact.isEmpty()) {
            return Optional.empty();
        }
        List<Call> reads = Stream.of(Command.READ_PIXELS.with(), Command.READ_STENCIL.with())
                .filter(experiments.implementation::offers)
                .toList();
        return AnnexVariations.inTheCore(wrong.allCalls(), reads).stream()
                .flatMap(calls -> Observations.of(experiments, new Recording(calls, new BitSet())).stream())
                .flatMap(seen -> seen.firstUnexplained(Bug.all(coreBugs.stream())).stream())
                .findFirst()
                .map(Trigger::features)
                .flatMap(features -> inexact.stream().max(Comparator.comparingDouble(bug -> {
                    Set<String> its = Trigger.features(bug.experiment);
                    return its.stream().filter(features::contains).count() / (its.size() + 1.0);
                })));
    }
}
