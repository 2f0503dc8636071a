package org.stenciltck.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.reference.Replacement;

/** The bugs that have been found so far, and the values that they account for. */
final class KnownBugs {
    /** The share of a bug's failing experiments that may be another bug's doing. */
    private static final double MOST_LOST = 0.1;

    final List<Bug> all = new ArrayList<>();
    private final Experiments experiments;
    private final RunEvidence evidence;

    /** Rules that differ from the known ones in whether one bug strikes. */
    record Variant(Bug bug, Replacement rules) {}

    KnownBugs(Experiments experiments, RunEvidence evidence) {
        this.evidence = evidence;
        this.experiments = experiments;
    }

    List<Bug> replacing() {
        return all.stream().filter(Bug::replacesRules).toList();
    }

    List<Bug> unsuperseded() {
        return all.stream().filter(bug -> !bug.superseded).toList();
    }

    /** Returns all their faults together. */
    Replacement rules() {
        return Bug.all(replacing().stream());
    }

    Replacement rulesWithout(Bug left) {
        return Bug.all(replacing().stream().filter(bug -> !bug.equals(left)));
    }

    /**
     * Returns the variant that gives a value which the known rules do not. A fault may be too wide, and a bug that has
     * none may still have a known effect. Neither is a sign of a new bug.
     */
    Optional<Variant> variantGiving(Experiment wrong) {
        Replacement known = rules();
        Stream<Variant> sparing = replacing().size() < 2
                ? Stream.of()
                : replacing().stream().map(bug -> new Variant(bug, rulesWithout(bug)));
        Stream<Variant> striking = unsuperseded().stream()
                .filter(bug -> bug.effect != null && bug.triggerIn(wrong).isPresent())
                .map(bug ->
                        new Variant(bug, known.and(requireNonNull(bug.effect).replacement())));
        return Stream.concat(striking, sparing)
                .filter(variant -> experiments.reproduces(wrong, variant.rules()))
                .findFirst();
    }

    /** Returns whether a wrong value stays wrong where a bug is worked round, and so is not that bug's alone. */
    boolean outlasts(Bug bug, Experiment wrong) {
        return bug.workaround()
                .flatMap(way -> way.mends(wrong, experiments, rules()))
                .equals(Optional.of(false));
    }

    /** Returns a test for the values that a workaround mends which this one outlasts. Its shrinking must not stray to those. */
    Predicate<Experiment> workedRoundAs(Experiment wrong) {
        List<Workaround> ways = unsuperseded().stream()
                .filter(bug -> outlasts(bug, wrong))
                .flatMap(bug -> bug.workaround().stream())
                .distinct()
                .toList();
        Replacement known = rules();
        return each -> ways.stream()
                .anyMatch(way -> way.mends(each, experiments, known).orElse(false));
    }

    /** Returns the faults without which a value would be another, or else those that make it wrong alone. */
    List<Bug> behind(Experiment experiment) {
        List<Bug> faults = replacing();
        if (faults.size() < 2) {
            return faults;
        }
        Experiment cropped = Draws.onOneCell(experiment);
        boolean shows = experiments.predicted(cropped, rules()) != experiments.expected(cropped);
        Experiment value = shows ? cropped : experiment;
        long together = experiments.predicted(value, rules());
        long expected = experiments.expected(value);
        List<Bug> needed = faults.stream()
                .filter(bug -> experiments.predicted(value, rulesWithout(bug)) != together)
                .toList();
        return needed.isEmpty()
                ? faults.stream()
                        .filter(bug -> experiments.predicted(value, bug.replacement()) != expected)
                        .toList()
                : needed;
    }

    /** As {@link #behind}, or else the bugs whose faults, superseded ones too, change the read pixel at any time. */
    List<Bug> disturbing(Experiment experiment) {
        List<Bug> behind = behind(experiment);
        return behind.isEmpty()
                ? all.stream()
                        .filter(bug -> experiments.disturbs(bug.replacement(), experiment))
                        .map(Bug::whole)
                        .distinct()
                        .toList()
                : behind;
    }

    /** Returns the bugs whose faults let an undefined value have a say, so that the engine cannot foretell theirs. */
    List<Bug> heedingGarbageIn(Experiment wrong) {
        return experiments.isOpenToChoice(wrong, Replacement.NONE)
                ? List.of()
                : replacing().stream()
                        .filter(bug -> experiments.isOpenToChoice(wrong, bug.replacement()))
                        .toList();
    }

    /** A call may be needed only to keep a known fault from giving the wrong value. Then that fault is too narrow. */
    Optional<Bug> inSimplerForm(Reduction reduction) {
        Experiment smallest = reduction.smallest();
        Set<String> atWork = new RuleTrace(experiments, smallest).clauses();
        Predicate<Experiment> isKnown =
                each -> reduction.canAsk(each) && reduction.isMixed(each) && experiments.reproduces(each, rules());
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
                // To set a field that starts wrong is the way round that bug, and no new form of it.
                .filter(bug -> !Blame.isOfInitialState(requireNonNull(bug.fault).clause()))
                .findFirst();
    }

    void add(Bug newest) {
        all.add(newest);
        supersedeWith(newest);
    }

    /** Puts a better account of a bug in its place. */
    void replace(Bug old, Bug better) {
        better.scenarios.addAll(old.scenarios);
        better.showsInDraws |= old.showsInDraws;
        better.ofAnnex = old.ofAnnex;
        all.set(all.indexOf(old), better);
        all.stream().filter(bug -> old.equals(bug.partOf)).forEach(bug -> bug.partOf = better);
        supersedeWith(better);
    }

    /** Keeps the set of faults as small as it can be: a new one may explain what an older one was taken for. */
    private void supersedeWith(Bug newest) {
        for (Bug older : newest.fault == null ? List.<Bug>of() : unsuperseded()) {
            if (!older.equals(newest)
                    && older.ofAnnex == newest.ofAnnex
                    && (older.equals(newest.replaces) || isNeedless(older))) {
                older.superseded = true;
                older.partOf = newest;
                older.triggers.clear();
                newest.partOf = null;
                if (older.simplest.acting().size() < newest.simplest.acting().size()
                        && older.simplest.readsPicture() == newest.simplest.readsPicture()
                        && experiments.reproduces(older.simplest, newest.replacement())) {
                    newest.simplest = older.simplest;
                }
            }
        }
    }

    /** The others must give what the bug's own fault does, and not by chance in its smallest experiment alone. */
    private boolean isNeedless(Bug bug) {
        Replacement others = rulesWithout(bug);
        if (!experiments.reproduces(bug.experiment, others)) {
            return false;
        }
        long lost = bug.failing.stream()
                .filter(each -> experiments.reproduces(each, rules()) && !experiments.reproduces(each, others))
                .count();
        return lost <= MOST_LOST * bug.failing.size() && (bug.fault == null || evidence.losesNothing(others, rules()));
    }
}
