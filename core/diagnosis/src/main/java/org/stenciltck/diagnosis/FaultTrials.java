package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.LawfulVariant;
import org.stenciltck.reference.Replacement;

/** Holds faults, beside those found so far, against the experiments that were made on one bug. */
final class FaultTrials {
    private static final int MOST_READ_TWICE = 12;
    private static final int FIRST_SAMPLE = 14;

    final Experiment smallest;
    final Replacement known;

    /** Whether a known fault has a hand in the smallest experiment. */
    final boolean isMixed;

    final List<Experiment> failing = new ArrayList<>();
    final List<Experiment> sound = new ArrayList<>();
    private final Experiments experiments;
    private final Reduction reduction;
    private final List<Bug> found;
    private final Set<String> taken = new HashSet<>();
    private final IdentityHashMap<Fault, IdentityHashMap<Experiment, Boolean>> given = new IdentityHashMap<>();

    private final IdentityHashMap<Fault, IdentityHashMap<Experiment, Boolean>> bare = new IdentityHashMap<>();

    FaultTrials(Experiments experiments, Reduction reduction, List<Bug> bugs) {
        this.found = bugs.stream().filter(bug -> !bug.superseded).toList();
        this.experiments = experiments;
        this.reduction = reduction;
        this.known = Bug.all(found.stream());
        this.smallest = reduction.smallest();
        this.isMixed = reduction.isMixed(smallest);
        bugs.forEach(bug -> taken.add(bug.fault == null ? "" : bug.fault.name()));
        reduction.nearest().forEach(this::add);
        // The colour and the stored value together tell a wrong test from a wrong action.
        List.copyOf(failing).stream()
                .limit(MOST_READ_TWICE)
                .flatMap(each -> experiments.readingTheOtherPicture(each).stream())
                .filter(each -> reduction.canAsk(each) && experiments.actual(each) != Experiments.LOST)
                .forEach(each -> add(each, reduction.showsAnotherValue(each)));
    }

    private void add(Experiment experiment, boolean fails) {
        if (experiments.reproduces(experiment, known)) {
            sound.add(experiment);
        } else if (fails) {
            failing.add(experiment);
        }
    }

    /** Adds a value from elsewhere that contradicts a fault, on one cell if it does so there too. */
    void addCounterexample(Fault fault, Experiment elsewhere) {
        Stream.of(Draws.onOneCell(elsewhere), elsewhere)
                .filter(each ->
                        each.differ(experiments.predicted(each, known), experiments.predicted(each, with(fault))))
                .filter(each -> reduction.canAsk(each) && experiments.reproduces(each, known))
                .findFirst()
                .ifPresent(each -> sound.add(0, each));
    }

    Replacement with(Fault fault) {
        return known.and(fault.replacement());
    }

    void play(Experiment experiment, Replacement more) {
        long unused = experiments.predicted(experiment, known.and(more));
    }

    boolean gives(Fault fault, Experiment experiment) {
        return given.computeIfAbsent(fault, key -> new IdentityHashMap<>())
                .computeIfAbsent(experiment, key -> experiments.reproduces(key, with(fault)));
    }

    boolean canAsk(Experiment experiment) {
        return reduction.canAsk(experiment);
    }

    /** A fault that is applied twice may undo itself, and so seem to fit again. */
    boolean isTaken(Fault fault) {
        return taken.contains(fault.name());
    }

    List<Bug> supersededBy(Fault fault) {
        return found.stream().filter(bug -> standsInFor(fault, bug)).toList();
    }

    /** Returns whether the fault gives an older bug's value, in place of that bug's own. */
    boolean standsInFor(Fault fault, Bug older) {
        return experiments.reproduces(older.experiment, inPlaceOf(older, fault))
                && !experiments.reproduces(older.experiment, without(older));
    }

    Replacement inPlaceOf(Bug older, Fault fault) {
        return without(older).and(fault.replacement());
    }

    private Replacement without(Bug older) {
        return Bug.all(found.stream().filter(bug -> !bug.equals(older)));
    }

    /** Returns an experiment on an older bug that contradicts the fault. */
    Optional<Experiment> againstElsewhere(Fault fault) {
        return found.stream()
                .flatMap(bug -> bug.sound.stream())
                .filter(each -> !gives(fault, each) && experiments.reproduces(each, known))
                .findFirst();
    }

    List<Experiment> explained(Fault fault) {
        return failing.stream().filter(each -> explains(fault, each)).toList();
    }

    /** A fault may lay bare what an image held before anything was written to it, and then any value is its doing. */
    private boolean explains(Fault fault, Experiment wrong) {
        return gives(fault, wrong)
                || (wrong.isOfAnnex()
                        && !wrong.equals(smallest)
                        && bare.computeIfAbsent(fault, key -> new IdentityHashMap<>())
                                .computeIfAbsent(
                                        wrong,
                                        key -> key.differ(
                                                experiments.predicted(
                                                        key,
                                                        LawfulVariant.undefined(0)
                                                                .and(with(fault))),
                                                experiments.predicted(
                                                        key,
                                                        LawfulVariant.undefined(~0)
                                                                .and(with(fault))))));
    }

    /** Returns whether the fault explains at least this share of the failing experiments. */
    boolean explains(Fault fault, double share) {
        long mayMiss = (long) ((1 - share) * failing.size());
        return failing.stream()
                        .filter(each -> !explains(fault, each))
                        .limit(mayMiss + 1)
                        .count()
                <= mayMiss;
    }

    /** Returns the faults that explain most. Most of the rest are put out by a few experiments. */
    List<Fault> explainingMost(List<Fault> faults, int count) {
        int step = 1 + failing.size() / FIRST_SAMPLE;
        IdentityHashMap<Fault, Long> inSample = new IdentityHashMap<>();
        faults.forEach(fault -> inSample.put(
                fault,
                IntStream.range(0, failing.size())
                        .filter(i -> i % step == 0 && gives(fault, failing.get(i)))
                        .count()));
        return faults.stream()
                .sorted(Comparator.comparingLong(fault -> -inSample.getOrDefault(fault, 0L)))
                .limit(count)
                .sorted(Comparator.comparingInt(fault -> -explained(fault).size()))
                .toList();
    }

    List<Experiment> contradictions(Fault fault) {
        return sound.stream().filter(each -> !gives(fault, each)).toList();
    }

    boolean isContradicted(Fault fault) {
        for (int i = 0; i < sound.size(); i++) {
            if (!gives(fault, sound.get(i))) {
                // What refutes one fault is likely to refute the next.
                sound.add(0, sound.remove(i));
                return true;
            }
        }
        return false;
    }

    /** A fault must give the value on the whole surface too. One that changes state must show in the queries. */
    boolean isBorneOut(Fault fault) {
        Replacement rules = with(fault);
        // An error shrinks to a call whose arguments would change nothing.
        return !smallest.differ(experiments.actual(smallest), experiments.onWholeSurface(smallest, rules))
                && Stream.concat(
                                Stream.of(smallest),
                                failing.stream().limit(smallest.readsError() ? MOST_READ_TWICE : 0))
                        .flatMap(each -> Stream.concat(
                                Variations.queries(each, Command.GET_INTEGER).stream(),
                                Stream.of(each.reading(Command.IS_ENABLED.with(GL_STENCIL_TEST), 0))))
                        .filter(query ->
                                query.differ(experiments.predicted(query, rules), experiments.predicted(query, known)))
                        .noneMatch(query -> reduction.canAsk(query) && experiments.reproduces(query, known));
    }
}
