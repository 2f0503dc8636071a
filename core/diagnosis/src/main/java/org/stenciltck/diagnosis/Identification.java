package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.reference.Replacement;

/** Finds out what can be said of one shrunk experiment: its fault or else its effect, and the clues to its clause. */
final class Identification {
    private final Experiments experiments;
    private final List<Fault> catalogue;
    private final List<Fault> faults;
    private final RunEvidence evidence;

    Identification(Experiments experiments, List<Fault> catalogue, List<Fault> general, RunEvidence evidence) {
        this.experiments = experiments;
        this.catalogue = catalogue;
        this.faults = Stream.concat(catalogue.stream(), general.stream()).toList();
        this.evidence = evidence;
    }

    /** Returns the bug that a shrunk experiment shows beside these others. */
    Bug identify(Reduction reduction, List<Bug> others) {
        Bug bug = identify(reduction, others, fault -> true);
        // Where draws find the right value, a fault that stores a wrong one fits only what was read.
        if (bug.fault != null && bug.suspicion.isInTheRead() && !isOfTheRead(bug.fault)) {
            return identify(reduction, others, Identification::isOfTheRead);
        }
        return bug.fault != null && !bug.fault.isNarrowed()
                ? bug
                : inPlaceOfAnOlder(reduction, others).orElse(bug);
    }

    /** A fault that was found earlier may have fitted by chance, and be in the way of the one that gives both values. */
    private Optional<Bug> inPlaceOfAnOlder(Reduction reduction, List<Bug> others) {
        Experiment smallest = reduction.smallest();
        List<Bug> inTheWay = others.stream()
                .filter(older -> older.replacesRules() && experiments.disturbs(older.replacement(), smallest))
                .toList();
        if (inTheWay.size() != 1 || inTheWay.get(0).catalogued || inTheWay.get(0).ofAnnex != smallest.isOfAnnex()) {
            return Optional.empty();
        }
        Bug older = inTheWay.get(0);
        List<Bug> rest = others.stream().filter(other -> !other.equals(older)).toList();
        Replacement rules = Bug.all(rest.stream().filter(Bug::replacesRules));
        Reduction alone = new Reduction(experiments, rules, smallest, false);
        Set<Experiment> near = reduction.nearest().keySet();
        Stream.of(List.of(smallest), older.failing, older.sound, near)
                .flatMap(Collection::stream)
                .forEach(alone::fails);
        Predicate<Fault> givesOlder = fault -> experiments.reproduces(older.experiment, rules.and(fault.replacement()));
        return Optional.of(identify(alone, rest, givesOlder))
                .filter(bug -> bug.fault != null && givesOlder.test(bug.fault))
                .map(bug -> {
                    bug.replaces = older;
                    return bug;
                });
    }

    private static boolean isOfTheRead(Fault fault) {
        return fault.clause().equals(Suspicion.READ);
    }

    private Bug identify(Reduction reduction, List<Bug> others, Predicate<Fault> allowed) {
        Experiment smallest = reduction.smallest();
        Variations.neighbours(smallest).forEach(reduction::fails);
        Optional<Boolean> actedOn = QueriedState.isActedOn(smallest, experiments, reduction);
        FaultTrials trials = new FaultTrials(experiments, reduction, others);
        Suspects suspects = new Suspects(
                experiments,
                reduction,
                trials,
                possible(smallest, actedOn.orElse(false)).stream()
                        .filter(allowed)
                        .toList());
        FaultSearch search = new FaultSearch(experiments, trials, suspects, evidence);
        Optional<Fault> fault = search.find();
        Bug bug = new Bug(smallest, fault.orElse(null));
        bug.showsInDraws = actedOn.orElse(false);
        bug.inQueryAlone = !actedOn.orElse(true);
        bug.tooWide = fault.filter(trials::isContradicted).isPresent();
        bug.catalogued = !bug.tooWide && fault.filter(catalogue::contains).isPresent();
        bug.failing.addAll(trials.failing);
        bug.sound.addAll(trials.sound);
        if (fault.isEmpty()) {
            bug.effect = search.nearestMiss().orElse(null);
            bug.triggers.add(Trigger.of(smallest, reduction.incidentalFeatures()));
        }
        bug.suspicion.gather(experiments, reduction, suspects.withSameEffect(), bug.fault);
        return bug;
    }

    private List<Fault> possible(Experiment smallest, boolean isWrongState) {
        // After a long history, some fault will fit by chance, and each is dear to try.
        List<Fault> possible = new ArrayList<>(smallest.isLong() ? List.of() : faults);
        // Wrong state is not its query's fault.
        possible.removeIf(fault -> isWrongState && Blame.isOfQuery(fault.clause()) && !catalogue.contains(fault));
        if (smallest.read().command() == Command.GET_INTEGER) {
            possible.addAll(Faults.startingWith(smallest.read().argument(0), (int) experiments.actual(smallest)));
        }
        return possible;
    }

    /** Experiments on an early bug may have failed for a later one, and so misled. They are judged again beside all the others. */
    void reconsider(KnownBugs known) {
        for (Bug bug : known.unsuperseded()) {
            if (!bug.superseded
                    && bug.partOf == null
                    && (bug.fault == null || bug.fault.isNarrowed())
                    && wasMisled(bug, known)) {
                Reduction reduction = new Reduction(experiments, known.rulesWithout(bug), bug.experiment, false);
                if (reduction.shrink()) {
                    Bug again = identify(
                            reduction,
                            known.all.stream()
                                    .filter(other -> !other.equals(bug))
                                    .toList());
                    if (again.fault != null || bug.fault == null) {
                        known.replace(bug, again);
                    }
                }
            }
        }
    }

    private boolean wasMisled(Bug bug, KnownBugs known) {
        Replacement later =
                Bug.all(known.all.stream().skip(known.all.indexOf(bug) + 1L).filter(Bug::replacesRules));
        return bug.failing.stream().anyMatch(each -> experiments.disturbs(later, each));
    }
}
