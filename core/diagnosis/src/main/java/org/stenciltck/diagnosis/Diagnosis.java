package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stenciltck.calls.Recording;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.Replacement;

/** Turns a run's failures into one finding for each bug. docs/diagnosis.md has the method. */
public final class Diagnosis {
    /** About a tenth of a second of replaying. */
    private static final long MOST_WORK_AS_EVIDENCE = 12_000_000;

    private final Run run;
    private final Experiments experiments;
    private final Map<ScenarioResult, List<Recording>> failed = new LinkedHashMap<>();
    private final IdentityHashMap<Recording, Optional<Observations>> small = new IdentityHashMap<>();
    private final Set<String> explained = new HashSet<>();
    private final Optional<Experiment> leak;
    private final CrashSearch crashes;
    private final RunEvidence evidence;
    private final BugSearch search;
    private final Scenarios scenarios;
    private final List<Fault> catalogue;

    private Diagnosis(Run run, Implementation implementation, Scenarios scenarios, List<Fault> faults) {
        this.run = run;
        this.experiments = new Experiments(implementation);
        this.scenarios = scenarios;
        this.catalogue = faults;
        Map<String, List<Recording>> byId = new HashMap<>();
        List<ScenarioResult> failures =
                failures(run).stream().filter(ScenarioResult::isCore).toList();
        leak = failures.stream().anyMatch(scenario -> scenario.status() == ScenarioStatus.FAILED)
                        && failures.stream().noneMatch(scenario -> scenario.status() == ScenarioStatus.TIMED_OUT)
                ? Leaks.find(experiments)
                : Optional.empty();
        crashes = new CrashSearch(experiments);
        failures.stream()
                .filter(scenario -> scenario.status().isCrashOrHang())
                .sorted(Comparator.comparing((ScenarioResult scenario) ->
                                Experiment.callsOf(scenario).isEmpty())
                        .thenComparingInt(
                                scenario -> Experiment.callsOf(scenario).size()))
                .filter(scenario -> crashes.explain(scenario, () -> recordingsOf(scenario)))
                .forEach(scenario -> explained.add(scenario.id()));
        // Behind a crash there may be wrong values. Behind a hang there may be more hangs, which cost too much.
        failures.stream()
                .filter(scenario -> scenario.status() == ScenarioStatus.FAILED
                        || (scenario.status() == ScenarioStatus.CRASHED && explained.contains(scenario.id())))
                .forEach(scenario -> byId.put(
                        scenario.id(),
                        recordingsOf(scenario).stream().map(crashes::avoidedIn).toList()));
        // A short scenario is about one thing, and shows its bug with the fewest others in the way.
        Map<String, Long> work = new HashMap<>();
        byId.forEach((id, recordings) -> work.put(
                id,
                recordings.stream()
                        .mapToLong(each -> Observations.work(each.calls()))
                        .sum()));
        failures.stream()
                .sorted(Comparator.comparingLong(scenario -> work.getOrDefault(scenario.id(), 0L)))
                .forEach(scenario -> failed.put(scenario, byId.getOrDefault(scenario.id(), List.of())));
        List<Observations> failedEvidence = evidence(
                        failed.values().stream().flatMap(List::stream), MOST_WORK_AS_EVIDENCE / 8)
                .flatMap(recording -> observe(recording).stream())
                .toList();
        evidence = new RunEvidence(failedEvidence, passed(scenario -> scenario.isCore() && !failures.isEmpty()));
        search = new BugSearch(experiments, coreFaults(), evidence);
    }

    /** Returns the run with its findings, and with the causes of each failure that they explain. */
    public static Run of(Run run, Supplier<Implementation> implementation, Scenarios scenarios) {
        return failures(run).isEmpty() ? run : of(run, implementation.get(), scenarios, Faults.all());
    }

    /** As the other {@code of}, with this catalogue of faults. */
    public static Run of(Run run, Implementation implementation, Scenarios scenarios, List<Fault> catalogue) {
        return new Diagnosis(run, implementation, scenarios, catalogue).conclude();
    }

    private List<Fault> coreFaults() {
        return catalogue.stream()
                .filter(fault -> Annex.of(fault.clause()).isEmpty())
                .toList();
    }

    private static List<ScenarioResult> failures(Run run) {
        return run.own().stream()
                .filter(scenario -> scenario.countsAgainst(run.catalogue()))
                .toList();
    }

    private static Stream<Recording> evidence(Stream<Recording> recordings, long mostWork) {
        long[] work = {0};
        return recordings
                .filter(Observations::isSmall)
                .map(recording -> Map.entry(Observations.work(recording.calls()), recording))
                .sorted(Map.Entry.comparingByKey())
                .takeWhile(entry -> (work[0] += entry.getKey()) <= mostWork)
                .map(Map.Entry::getValue);
    }

    private List<Observations> passed(Predicate<ScenarioResult> wanted) {
        Stream<Recording> passed = run.own().stream()
                .filter(wanted.and(scenario -> scenario.status() == ScenarioStatus.PASSED))
                .flatMap(scenario -> scenarios.recordingsOf(scenario).stream());
        return evidence(passed, MOST_WORK_AS_EVIDENCE)
                .map(recording -> Observations.ofPassed(experiments, recording))
                .toList();
    }

    /** An annex's scenario stops at its first failure, once it has read what the image really holds. */
    private RunEvidence evidenceOfAnnexes(List<ScenarioResult> failures) {
        Stream<Recording> made = failures.stream()
                .filter(scenario -> scenario.status() == ScenarioStatus.FAILED)
                .flatMap(scenario -> scenarios.recordingsOf(scenario).stream());
        return new RunEvidence(
                evidence(made, MOST_WORK_AS_EVIDENCE / 8)
                        .flatMap(recording -> observe(recording).stream())
                        .toList(),
                passed(scenario -> !scenario.isCore() && !failures.isEmpty()));
    }

    private List<Recording> recordingsOf(ScenarioResult scenario) {
        List<Recording> whole = scenarios
                .playOn(experiments.implementation.engine(Replacement.NONE), scenario)
                .map(Scenarios.Played::recordings)
                .orElse(List.of());
        return whole.isEmpty() ? firstFailureOf(scenario).stream().toList() : whole;
    }

    /** The calls that the scenario really made may differ from those that it makes when nothing fails. */
    private static Optional<Recording> firstFailureOf(ScenarioResult scenario) {
        return Experiment.firstFailureOf(scenario).map(wrong -> {
            BitSet samples = new BitSet();
            samples.set(wrong.index());
            return new Recording(Experiment.callsOf(scenario), samples);
        });
    }

    private Optional<Observations> observe(Recording recording) {
        return Observations.isSmall(recording)
                ? small.computeIfAbsent(recording, key -> Observations.of(experiments, key))
                : Observations.of(experiments, recording);
    }

    /** With a leak, a failure that does not come again in a tidy context was its doing. */
    private void chargeLeak(Bug bug) {
        for (ScenarioResult scenario : failures(run)) {
            if (scenario.status() == ScenarioStatus.FAILED
                    && Experiment.firstFailureOf(scenario)
                            .filter(wrong -> experiments.reproduces(wrong, Replacement.NONE))
                            .isPresent()) {
                bug.scenarios.add(scenario.id());
            }
        }
    }

    private Run conclude() {
        search.firstBugBehind(leak.stream()).ifPresent(this::chargeLeak);
        failed.forEach((scenario, recordings) -> {
            if (scenario.status().isCrashOrHang()) {
                explainsAll(scenario, recordings);
            } else if (explains(scenario, recordings)) {
                explained.add(scenario.id());
            }
        });
        List<Bug> ofTheCore = search.bugs();
        List<ScenarioResult> ofAnnexes =
                failures(run).stream().filter(scenario -> !scenario.isCore()).toList();
        RunEvidence ofImages = evidenceOfAnnexes(ofAnnexes);
        List<Bug> known = Stream.concat(search.unsuperseded().stream(), crashes.bugs.stream())
                .toList();
        List<Bug> inAnnexes =
                new AnnexSearch(experiments, search, known, catalogue, ofImages).explain(ofAnnexes, this::recordingsOf);
        List<Bug> found = Stream.of(ofTheCore, crashes.bugs, inAnnexes)
                .flatMap(List::stream)
                .toList();
        Map<String, Double> shares = new HashMap<>(evidence.sharesAtWork());
        ofImages.sharesAtWork()
                .forEach((clause, share) -> Annex.of(clause).ifPresent(annex -> shares.put(clause, share)));
        ofAnnexes.forEach(scenario -> explained.add(scenario.id()));
        List<Finding> findings = new ArrayList<>();
        List<String> order = run.catalogue().matching("*");
        Grouping.settle(found, new Blame(run, shares), experiments).stream()
                // A bug that only the questions met has no failure to stand on.
                .filter(bug -> !bug.scenarios.isEmpty())
                .sorted(Comparator.comparingInt(bug -> order.indexOf(bug.clause)))
                .forEach(bug -> findings.add(new BugReport(bug, experiments, run).finding()));
        List<ScenarioResult> results = new ArrayList<>();
        Map<String, List<ScenarioResult>> unexplained = new LinkedHashMap<>();
        for (ScenarioResult scenario : run.scenarios()) {
            List<String> causes = findings.stream()
                    .filter(finding -> finding.scenarios().contains(scenario.id()))
                    .map(Finding::clause)
                    .distinct()
                    .toList();
            results.add(explained.contains(scenario.id()) ? scenario.explainedBy(causes) : scenario);
            if (causes.isEmpty() && scenario.outline().own() && scenario.countsAgainst(run.catalogue())) {
                // A drill says too little to be a finding beside another that is as little understood.
                String cited = Finding.of(scenario).clause();
                String under = Blame.COMPOSITE.matcher(cited).matches()
                        ? unexplained.keySet().stream().findFirst().orElse(cited)
                        : cited;
                unexplained.computeIfAbsent(under, clause -> new ArrayList<>()).add(scenario);
            }
        }
        unexplained.forEach((clause, those) -> findings.add(Finding.of(clause, those, null)));
        return run.with(results, findings);
    }

    /** Returns whether every wrong value of the scenario is put down to a bug. */
    private boolean explains(ScenarioResult scenario, List<Recording> recordings) {
        boolean all = explainsAll(scenario, recordings);
        if (all && !search.hasMet(scenario.id())) {
            all = explainsAll(scenario, firstFailureOf(scenario).stream().toList());
        }
        if (all && !search.hasMet(scenario.id())) {
            Experiment.firstFailureOf(scenario).ifPresent(wrong -> search.explainAsChecked(scenario.id(), wrong));
        }
        if (all && !search.hasMet(scenario.id())) {
            // The wrong value has several lawful forms, and so was not compared.
            List<Bug> behind = engines().behind(scenario, search.unsuperseded());
            Stream<Bug> likely = Experiment.firstFailureOf(scenario).stream()
                    .filter(wrong -> behind.isEmpty())
                    .flatMap(wrong -> search.likelyBehindOpenValue(wrong).stream());
            Stream.concat(behind.stream(), likely).forEach(bug -> bug.scenarios.add(scenario.id()));
        }
        return all && search.hasMet(scenario.id());
    }

    private EngineRuns engines() {
        return new EngineRuns(experiments.implementation, scenarios);
    }

    private boolean explainsAll(ScenarioResult scenario, List<Recording> recordings) {
        boolean all = true;
        for (Recording recording : recordings) {
            all &= observe(recording)
                    .map(seen -> search.explain(scenario.id(), seen))
                    .orElse(false);
        }
        return all;
    }
}
