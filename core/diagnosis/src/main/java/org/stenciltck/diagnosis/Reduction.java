package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Reply;
import org.stenciltck.reference.Replacement;

/** The experiments that are made on the live implementation for one wrong value, and the smallest that fails. */
final class Reduction {
    private static final int MOST_TRIES = 500;
    private static final int MOST_PASSES = 16;

    /** Each fault that is weighed makes these fragments again. */
    private static final int MOST_WORK_NEAREST = 150_000;

    /** After each crash the implementation must start again. */
    private static final int MOST_CRASHES = 40;

    /** Each experiment that was made, and whether it failed in a way that the known faults do not explain. */
    final Map<Experiment, Boolean> tried = new LinkedHashMap<>();

    private final Experiments experiments;
    final Replacement known;
    private final Predicate<Experiment> isOfKnownBug;
    final boolean crashes;
    private final Map<Experiment, Boolean> mixed = new HashMap<>();
    private Experiment smallest;
    private Experiment unchanged;
    private int crashesSeen;
    private long callsLeft = Long.MAX_VALUE;

    Reduction(Experiments experiments, Replacement known, Experiment failing, boolean crashes) {
        this(experiments, known, each -> false, failing, crashes);
    }

    /** Takes a test for the values that known bugs give though their faults do not, so that shrinking does not stray to those. */
    Reduction(
            Experiments experiments,
            Replacement known,
            Predicate<Experiment> isOfKnownBug,
            Experiment failing,
            boolean crashes) {
        this.isOfKnownBug = isOfKnownBug;
        this.experiments = experiments;
        this.known = known;
        this.smallest = failing;
        this.unchanged = failing;
        this.crashes = crashes;
    }

    Experiment smallest() {
        return smallest;
    }

    /** Returns the last that were tried on a surface as small as the smallest experiment's. The rest cost most, and say least. */
    Map<Experiment, Boolean> nearest() {
        Map<Experiment, Boolean> nearest =
                new LinkedHashMap<>(tried.containsKey(smallest) ? Map.of(smallest, true) : Map.of());
        List<Experiment> all = new ArrayList<>(tried.keySet());
        Collections.reverse(all);
        long[] work = {0};
        all.stream()
                .filter(each -> each.width() * each.height() <= smallest.width() * smallest.height())
                .takeWhile(each -> (work[0] += Observations.work(each.calls())) <= MOST_WORK_NEAREST)
                .forEach(each -> nearest.put(each, tried.getOrDefault(each, false)));
        return nearest;
    }

    /** Returns the experiment as it was when calls had been left out, but none changed. */
    Experiment unchanged() {
        return unchanged;
    }

    /** A bug that needs few calls is down to them in a few passes. */
    void giveUpIfLong() {
        callsLeft = MOST_PASSES * (smallest.calls().size() + (long) MOST_TRIES);
    }

    void noteUnchanged() {
        unchanged = smallest;
    }

    /** Returns false if the experiment does not fail when it is made again. */
    boolean shrink() {
        if (!fails(smallest)) {
            return false;
        }
        if (smallest.isOfAnnex()) {
            new AnnexShrinking(this, experiments).shrink();
        } else {
            new Shrinking(this, experiments).dropAndSimplifyCalls();
        }
        return true;
    }

    /** Returns false if the crash or hang does not come again, or the smallest experiment is only slow. */
    boolean shrinkCrash() {
        return shrink() && !experiments.implementation.isOnlySlow(smallest.allCalls());
    }

    /** Makes a fair experiment, and returns whether it fails. A crash is another matter than a wrong value. */
    boolean fails(Experiment experiment) {
        Boolean before = tried.get(experiment);
        if (before != null) {
            return before;
        }
        if (isSpent() || !canAsk(experiment)) {
            return false;
        }
        callsLeft -= experiment.calls().size();
        int hangs = experiments.implementation.hangs();
        boolean lost = experiments.actual(experiment) == Experiments.LOST;
        boolean fails =
                !experiments.reproduces(experiment, Replacement.NONE) && !experiments.reproduces(experiment, known);
        crashesSeen += experiments.implementation.hangs() > hangs ? MOST_CRASHES : lost ? 1 : 0;
        if (fails && (lost != crashes || isOfKnownBug.test(experiment))) {
            return false;
        }
        tried.put(experiment, fails);
        return fails;
    }

    /** Returns whether no more experiments are made. To weigh one on the engines is then a waste. */
    boolean isSpent() {
        return tried.size() >= MOST_TRIES
                || crashesSeen >= MOST_CRASHES
                || (callsLeft < 0 && smallest.isLong())
                || !experiments.implementation.isAvailable();
    }

    boolean showsAnotherValue(Experiment query) {
        return canAsk(query)
                && !experiments.reproduces(query, Replacement.NONE)
                && !experiments.reproduces(query, known);
    }

    boolean canMake(Experiment experiment) {
        return experiment.allCalls().stream().allMatch(experiments.implementation::offers)
                && (experiment.isOfAnnex()
                        ? experiments.expected(experiment) != Experiments.LOST
                                && Completeness.holds(experiments.implementation, experiment)
                        : !readsMissingBuffer(experiment));
    }

    /** GL refuses to read stencil values from a surface that has none. */
    private boolean readsMissingBuffer(Experiment experiment) {
        List<Call> calls = experiment.allCalls();
        return calls.stream()
                        .anyMatch(call -> call.command().reply() == Reply.FORMAT
                                && experiments.implementation.grant(call).stencilBits() == 0)
                && IntStream.range(0, calls.size())
                        .filter(position -> calls.get(position).command() == Command.READ_STENCIL)
                        .mapToObj(position -> new Experiment(
                                calls.subList(0, position), Command.GET_INTEGER.with(GL_STENCIL_BITS), 0, 0))
                        .anyMatch(bits -> experiments.expected(bits) == 0);
    }

    boolean canAsk(Experiment experiment) {
        return canMake(experiment)
                && experiments.isFair(experiment)
                && !(isMixed(experiment) && experiments.isOpenToChoice(experiment, known));
    }

    /** Returns whether a known fault has a hand in the value. */
    boolean isMixed(Experiment experiment) {
        return mixed.computeIfAbsent(experiment, key -> experiments.disturbs(known, key));
    }

    /** Takes the candidate for the smallest, if it fails and brings no other bug in. */
    boolean attempt(Experiment candidate) {
        boolean better = !candidate.equals(smallest)
                && tried.getOrDefault(candidate, !isSpent())
                && (!meetsGarbage(candidate) || meetsGarbage(smallest))
                && (!isMixed(candidate) || isMixed(smallest))
                && fails(candidate)
                && (!smallest.isOfAnnex() || crashes || showsTheSameBug(candidate));
        smallest = better ? candidate : smallest;
        return better;
    }

    /**
     * A call that changes only the wrong value has supplied it, and garbage would take its place. A new error means that GL
     * asks more of an object than the engine knows.
     */
    private boolean showsTheSameBug(Experiment candidate) {
        boolean sameRead = candidate.read().equals(smallest.read()) && candidate.index() == smallest.index();
        return !(sameRead
                        && experiments.expected(candidate) == experiments.expected(smallest)
                        && !hasSameValues(candidate))
                && (!hasWrongError(candidate) || hasWrongError(smallest));
    }

    private boolean hasWrongError(Experiment experiment) {
        return !experiments.implementation.description().noError()
                && !experiments.reproduces(
                        experiment.readsError() ? experiment : experiment.errorAfter(), Replacement.NONE);
    }

    /** A large change may set off another bug, which would seldom give the same value. */
    void attemptWithSameValues(Experiment candidate) {
        if (hasSameValues(candidate)) {
            attempt(candidate);
        }
    }

    private boolean hasSameValues(Experiment other) {
        return experiments.expected(other) == experiments.expected(smallest)
                && fails(other)
                && !other.differ(experiments.actual(other), experiments.actual(smallest));
    }

    /** On a pixel that nothing has written, a bug shows or hides by the luck of what that holds. */
    boolean meetsGarbage(Experiment experiment) {
        return experiment.readsPicture()
                && (experiment.isOfAnnex()
                        ? experiments.testsGarbage(experiment)
                        : experiment.calls().stream().anyMatch(call -> call.command() == Command.ADD_SURFACE)
                                && experiments.isOpenToChoice(
                                        experiment.storedBeforeTheLastChange(), Replacement.NONE));
    }

    /** Returns the tokens of the smallest experiment that others can stand in for, going by its neighbours. */
    Set<String> incidentalFeatures() {
        Map<String, int[]> counts = new HashMap<>();
        for (Experiment neighbour : Variations.neighbours(smallest)) {
            Set<String> lost = Trigger.features(smallest);
            lost.removeAll(Trigger.features(neighbour));
            Boolean fails = tried.get(neighbour);
            if (fails != null) {
                lost.forEach(feature -> counts.computeIfAbsent(feature, key -> new int[2])[fails ? 0 : 1]++);
            }
        }
        // One failing neighbour may be another bug's doing.
        counts.values().removeIf(count -> count[0] < 2 || 2 * count[0] < count[1]);
        return counts.keySet();
    }

    /** Returns whether a draw comes out right once a call is made earlier, where that changes no right answer. */
    boolean dependsOnOrder() {
        List<Call> calls = smallest.calls();
        int first = Trigger.loadedAt(calls);
        return smallest.readsPicture()
                && calls.stream()
                        .skip(first)
                        .allMatch(call -> Draws.changesPixels(call) || Trigger.setsStencilOrDepth(call))
                && IntStream.range(first + 1, calls.size())
                        .filter(position -> !Draws.changesPixels(calls.get(position)))
                        .mapToObj(position -> {
                            List<Call> moved = new ArrayList<>(calls);
                            moved.add(first, moved.remove(position));
                            return smallest.with(moved);
                        })
                        .anyMatch(moved -> experiments.expected(moved) == experiments.expected(smallest)
                                && canAsk(moved)
                                && experiments.reproduces(moved, Replacement.NONE));
    }
}
