package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Recording;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.reference.Replacement;

/** Finds bugs one after another, each from the first value that those before it leave unexplained. */
final class BugSearch {
    private static final int MOST_INVESTIGATIONS = 120;

    /** A token that stands in for one bug's may set off another, and so on in a ring. */
    private static final int MOST_STAND_INS = 3;

    private final Experiments experiments;
    private final List<Fault> catalogue;
    private final List<Fault> faults;
    private final List<Observations> failed;
    private final List<Observations> passed;
    private final List<Bug> bugs = new ArrayList<>();

    /** For each scenario, wrong values of which the faults found give the very values. */
    private final Map<String, List<Experiment>> reproduced = new LinkedHashMap<>();

    private int investigations;

    BugSearch(Experiments experiments, List<Fault> catalogue, List<Observations> failed, List<Observations> passed) {
        this.experiments = experiments;
        this.catalogue = catalogue;
        this.faults =
                Stream.concat(catalogue.stream(), Faults.general().stream()).toList();
        this.failed = failed;
        this.passed = new ArrayList<>(passed);
    }

    private List<Bug> replacing() {
        return bugs.stream().filter(Bug::replacesRules).toList();
    }

    List<Bug> unsuperseded() {
        return bugs.stream().filter(bug -> !bug.superseded).toList();
    }

    private Replacement known() {
        return Bug.all(replacing().stream());
    }

    /** Returns, for each clause that a rule has named, the share of the passed recordings in which it is at work. */
    Map<String, Double> sharesAtWork() {
        Map<String, Double> shares = new HashMap<>();
        for (Observations seen : passed) {
            seen.clausesAtWork().forEach(clause -> shares.merge(clause, 1.0 / passed.size(), Double::sum));
        }
        failed.forEach(seen -> seen.clausesAtWork().forEach(clause -> shares.putIfAbsent(clause, 0.0)));
        return shares;
    }

    boolean hasMet(String scenario) {
        return reproduced.containsKey(scenario) || bugs.stream().anyMatch(bug -> bug.scenarios.contains(scenario));
    }

    /** Returns the bugs, each with the scenarios that it has a hand in. */
    List<Bug> bugs() {
        reproduced.forEach((scenario, values) ->
                values.forEach(value -> behind(value).forEach(bug -> bug.scenarios.add(scenario))));
        Map<Observations, Long> withAll = new HashMap<>();
        for (Bug bug : replacing()) {
            Replacement others = Bug.all(replacing().stream().filter(other -> !other.equals(bug)));
            bug.exact = failed.stream()
                    .noneMatch(seen ->
                            withAll.computeIfAbsent(seen, key -> key.agreement(known())) < seen.agreement(others));
        }
        return bugs;
    }

    /** Returns the faults without which a value would be another, or else those that make it wrong alone. */
    private List<Bug> behind(Experiment experiment) {
        List<Bug> all = replacing();
        if (all.size() < 2) {
            return all;
        }
        Experiment cropped = Draws.aroundPixel(experiment, true);
        boolean shows = experiments.predicted(cropped, known()) != experiments.expected(cropped);
        Experiment value = shows ? cropped : experiment;
        long together = experiments.predicted(value, known());
        long expected = experiments.expected(value);
        List<Bug> needed = all.stream()
                .filter(bug -> experiments.predicted(value, Bug.all(all.stream().filter(other -> !other.equals(bug))))
                        != together)
                .toList();
        return needed.isEmpty()
                ? all.stream()
                        .filter(bug -> experiments.predicted(value, bug.replacement()) != expected)
                        .toList()
                : needed;
    }

    /** Returns the bugs whose calls or rules a wrong value has, if it has several lawful forms and so cannot be shrunk. */
    List<Bug> likelyBehindOpenValue(Experiment wrong) {
        if (!experiments.isOpenToChoice(wrong, Replacement.NONE) && !experiments.isOpenToChoice(wrong, known())) {
            return List.of();
        }
        Set<String> atWork = new RuleTrace(experiments, wrong).clauses();
        return unsuperseded().stream()
                .filter(bug ->
                        bug.triggerIn(wrong).isPresent() || !Collections.disjoint(bug.suspicion.necessary, atWork))
                .toList();
    }

    /** Returns whether each wrong value in a recording is put down to a bug, known or new. */
    boolean explain(String scenario, Observations observations) {
        Observations seen = observations;
        int detours = 0;
        for (Optional<Experiment> next = seen.firstUnexplained(known());
                next.isPresent();
                next = seen.firstUnexplained(known())) {
            Experiment wrong = next.get();
            Bug bug = triggeredIn(wrong)
                    .filter(known -> isBeyondDoubt(known, wrong))
                    .or(() -> investigate(wrong))
                    .orElse(null);
            if (bug == null) {
                return false;
            }
            bug.scenarios.add(scenario);
            if (bug.fault == null) {
                // Its values cannot be foretold. But if all is right without its calls, it was the only one left.
                List<Call> calls = seen.recording.calls();
                boolean mayStandIn = ++detours <= MOST_STAND_INS;
                List<Call> around = bug.triggerIn(wrong)
                        .map(trigger -> trigger.avoidedIn(calls, mayStandIn))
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

    private Optional<Bug> triggeredIn(Experiment experiment) {
        List<Bug> triggered = bugs.stream()
                .filter(bug -> bug.triggerIn(experiment).isPresent())
                .toList();
        if (triggered.isEmpty() || investigations > MOST_INVESTIGATIONS / 3) {
            return triggered.stream().findFirst();
        }
        // While questions are plenty, the rules that a bug needs must be at work on this very pixel too.
        Set<String> atWork = new RuleTrace(experiments, experiment).clauses();
        return triggered.stream()
                .filter(bug -> !bug.experiment.readsPicture() || atWork.containsAll(bug.suspicion.necessary))
                .findFirst();
    }

    /**
     * A bug's calls may be there by chance, and hide another bug. So a value is looked at again if it has rules at work
     * that are new to the bug, unless the bug's effect gives that very value.
     */
    private boolean isBeyondDoubt(Bug bug, Experiment wrong) {
        return investigations > MOST_INVESTIGATIONS / 3
                || !wrong.readsPicture()
                || bug.suspicion.sameEffect.stream()
                        .limit(1)
                        .anyMatch(effect -> experiments.reproduces(wrong, known().and(effect.replacement())))
                || !bug.metAtWork.addAll(new RuleTrace(experiments, wrong).clauses());
    }

    private Optional<Bug> investigate(Experiment wrong) {
        Reduction reduction = new Reduction(experiments, known(), wrong, false);
        if (++investigations > MOST_INVESTIGATIONS || !reduction.shrink()) {
            return Optional.empty();
        }
        Bug bug = triggeredIn(reduction.smallest()).orElseGet(() -> identify(reduction));
        if (bug.fault == null) {
            bug.triggers.add(Trigger.of(reduction.unchanged(), Set.of()));
            bug.metAtWork.addAll(new RuleTrace(experiments, wrong).clauses());
        }
        return Optional.of(bug);
    }

    private Bug identify(Reduction reduction) {
        Experiment smallest = reduction.smallest();
        Variations.neighbours(smallest).forEach(reduction::fails);
        Optional<Boolean> actedOn = QueriedState.isActedOn(smallest, experiments, reduction);
        // Wrong state is not its query's fault.
        List<Fault> possible = faults.stream()
                .filter(fault ->
                        !actedOn.orElse(false) || !Blame.isOfQuery(fault.clause()) || catalogue.contains(fault))
                .toList();
        FaultSearch search = new FaultSearch(experiments, bugs, reduction, possible, failed, passed);
        Optional<Fault> fault = search.find(1, List.of());
        if (fault.map(Fault::clause).orElse("").isEmpty()) {
            // Some neighbours may fail for other bugs.
            fault = search.find(0.5, search.narrowed())
                    .or(() -> search.find(FaultSearch.NEARLY_ALL, search.narrowedTwice()));
        }
        Optional<Bug> inState = fault.isPresent()
                ? Optional.empty()
                : QueriedState.wrongBefore(smallest, experiments, reduction)
                        .flatMap(query -> triggeredIn(query).or(() -> investigate(query)))
                        .filter(bug -> bug.fault == null || experiments.reproduces(smallest, known()));
        if (inState.isPresent()) {
            inState.get().showsInDraws = true;
            if (inState.get().fault == null) {
                inState.get().triggers.add(Trigger.of(smallest, reduction.incidentalFeatures()));
            }
            return inState.get();
        }
        Bug bug = new Bug(smallest, fault.orElse(null));
        bug.showsInDraws = actedOn.orElse(false);
        bug.inQueryAlone = !actedOn.orElse(true);
        bug.suspicion.gather(experiments, reduction, search, bug.fault);
        bug.catalogued = fault.filter(catalogue::contains).isPresent();
        if (fault.isEmpty()) {
            bug.triggers.add(Trigger.of(smallest, reduction.incidentalFeatures()));
            // Where two bugs meet, the fault found for one may not give the very value.
            bug.partOf = reduction.isMixed(smallest)
                    ? behind(smallest).stream().findFirst().orElse(null)
                    : null;
        }
        if (bug.partOf == null && !(fault.isPresent() && smallest.readsPicture())) {
            bug.partOf = knownInSimplerForm(reduction)
                    .or(() -> behindWrongError(reduction))
                    .orElse(null);
        }
        bugs.add(bug);
        supersedeWith(bug);
        return bug;
    }

    /** A call may be needed only to keep a known fault from giving the wrong value. Then that fault is too narrow. */
    private Optional<Bug> knownInSimplerForm(Reduction reduction) {
        Experiment smallest = reduction.smallest();
        Set<String> atWork = new RuleTrace(experiments, smallest).clauses();
        Predicate<Experiment> isKnown =
                each -> reduction.canAsk(each) && reduction.isMixed(each) && experiments.reproduces(each, known());
        return Stream.concat(
                        smallest.readingInteger().stream().filter(isKnown),
                        Variations.oneStepSimpler(smallest).stream()
                                .filter(isKnown)
                                .filter(each -> experiments.expected(each) == experiments.expected(smallest)
                                        && experiments.actual(each) == experiments.actual(smallest))
                                // A call that takes the fragment another way, such as culling, has a bug of its own.
                                .filter(each -> !each.readsPicture()
                                        || atWork.containsAll(new RuleTrace(experiments, each).clauses())))
                .flatMap(each -> behind(each).stream())
                .findFirst();
    }

    /** A call that is wrongly refused, or wrongly taken, leaves wrong state too. That is one bug, in the error. */
    private Optional<Bug> behindWrongError(Reduction reduction) {
        Experiment error = reduction.smallest().reading(Command.GET_ERROR.with(), 0);
        if (reduction.smallest().readsError()
                || !reduction.canAsk(error)
                || (experiments.actual(error) == GL_NO_ERROR) == (experiments.expected(error) == GL_NO_ERROR)) {
            return Optional.empty();
        }
        return experiments.reproduces(error, known())
                ? behind(error).stream().findFirst()
                : triggeredIn(error).or(() -> investigate(error));
    }

    /** Keeps the set of faults as small as it can be: a new one may explain what an older one was taken for. */
    private void supersedeWith(Bug newest) {
        for (Bug older : newest.fault == null ? List.<Bug>of() : unsuperseded()) {
            Replacement rest = Bug.all(replacing().stream().filter(bug -> !bug.equals(older)));
            if (!older.equals(newest) && experiments.reproduces(older.experiment, rest)) {
                older.superseded = true;
                older.partOf = newest;
                older.triggers.clear();
                newest.partOf = null;
            }
        }
    }
}
