package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_GREATER;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.Replacement;

/** Shrinks a failing experiment, on the live implementation, to the few calls that matter. */
final class Reduction {
    private static final int MOST_TRIES = 500;

    /** Each fault that is weighed makes these fragments again. */
    private static final int MOST_WORK_NEAREST = 150_000;

    /** After each crash the implementation must start again. */
    private static final int MOST_CRASHES = 40;

    /** Each experiment that was made, and whether it failed in a way that the known faults do not explain. */
    final Map<Experiment, Boolean> tried = new LinkedHashMap<>();

    private final Experiments experiments;
    private final Replacement known;
    private final boolean crashes;
    private Experiment smallest;
    private Experiment unchanged;
    private int crashesSeen;

    Reduction(Experiments experiments, Replacement known, Experiment failing, boolean crashes) {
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

    /** Makes a fair experiment, and returns whether it fails. A crash is another matter than a wrong value. */
    boolean fails(Experiment experiment) {
        Boolean before = tried.get(experiment);
        if (before != null) {
            return before;
        }
        if (tried.size() >= MOST_TRIES || crashesSeen >= MOST_CRASHES || !canAsk(experiment)) {
            return false;
        }
        int hangs = experiments.implementation.hangs();
        boolean lost = experiments.actual(experiment) == Experiments.LOST;
        boolean fails =
                !experiments.reproduces(experiment, Replacement.NONE) && !experiments.reproduces(experiment, known);
        crashesSeen += experiments.implementation.hangs() > hangs ? MOST_CRASHES : lost ? 1 : 0;
        if (fails && lost != crashes) {
            return false;
        }
        tried.put(experiment, fails);
        return fails;
    }

    boolean showsAnotherValue(Experiment query) {
        return canAsk(query)
                && !experiments.reproduces(query, Replacement.NONE)
                && !experiments.reproduces(query, known);
    }

    boolean canAsk(Experiment experiment) {
        return experiment.allCalls().stream().allMatch(experiments.implementation::offers)
                && experiments.isFair(experiment)
                && !(isMixed(experiment) && experiments.isOpenToChoice(experiment, known));
    }

    /** Returns whether a known fault has a hand in the value. */
    boolean isMixed(Experiment experiment) {
        return experiment.differ(experiments.expected(experiment), experiments.predicted(experiment, known));
    }

    private boolean attempt(Experiment candidate) {
        boolean better = !candidate.equals(smallest)
                && (!meetsGarbage(candidate) || meetsGarbage(smallest))
                && (!isMixed(candidate) || isMixed(smallest))
                && (smallest.isOfAnnex() ? hasSameValues(candidate) : fails(candidate));
        smallest = better ? candidate : smallest;
        return better;
    }

    /** A large change may set off another bug, which would seldom give the same value. */
    private void attemptWithSameValues(Experiment candidate) {
        if (hasSameValues(candidate)) {
            attempt(candidate);
        }
    }

    private boolean hasSameValues(Experiment other) {
        return experiments.expected(other) == experiments.expected(smallest)
                && fails(other)
                && !other.differ(experiments.actual(other), experiments.actual(smallest));
    }

    /** A bug may show on a surface that was never cleared only by the luck of what that holds. */
    private static boolean meetsGarbage(Experiment experiment) {
        return experiment.readsPicture()
                && experiment.calls().stream()
                        .filter(call -> call.command() == Command.ADD_SURFACE
                                || (call.command() == Command.CLEAR && (call.argument(0) & GL_STENCIL_BUFFER_BIT) != 0))
                        .reduce((earlier, later) -> later)
                        .filter(last -> last.command() == Command.ADD_SURFACE)
                        .isPresent();
    }

    private boolean attemptWithout(IntPredicate unwanted) {
        List<Call> calls = smallest.calls();
        return attempt(smallest.with(
                Variations.without(calls, unwanted.and(position -> !AnnexVariations.makesObject(calls, position)))));
    }

    /** Returns false if the experiment does not fail when it is made again. */
    boolean shrink() {
        if (!fails(smallest)) {
            return false;
        }
        List<Call> all = smallest.calls();
        attemptWithout(position -> all.get(position).isRead());
        narrowToOneCell();
        if (smallest.read().command() == Command.READ_PIXELS) {
            experiments.readingStencil(smallest).ifPresent(this::attempt);
        }
        removeCalls();
        unchanged = smallest;
        // The colour depends on fewer rules than the stored value does.
        if (smallest.read().command() == Command.READ_STENCIL) {
            attempt(smallest.reading(Command.READ_PIXELS.with(), 0));
        }
        smallest.readingInteger().ifPresent(this::attempt);
        attempt(smallest.with(Variations.withPlainClears(smallest.calls())));
        for (Experiment before = null; !smallest.equals(before); removeEach(1)) {
            before = smallest;
            narrowToOneCell();
            if (smallest.width() * smallest.height() > Draws.CELL * Draws.CELL) {
                attempt(Draws.aroundPixel(Draws.gathered(smallest), true));
            }
            loadByClearing();
            failDepthByFunc();
            Outcomes.movedTo(Outcome.DPPASS, smallest).forEach(this::attemptWithSameValues);
            attemptWithSameValues(smallest.with(Variations.onOneSurface(smallest.calls())));
            simplifyCalls();
            if (isMixed(smallest) && !crashes) {
                avoidKnownFaults();
            }
            attempt(smallest.with(0, smallest.calls().get(0).askingFor(Experiment.USUAL)));
        }
        return true;
    }

    /** As {@link #shrink}, for calls of an annex. Both values must stay as they are, and no call is changed. */
    boolean shrinkAnnex() {
        if (!fails(smallest)) {
            return false;
        }
        // Each try opens a context and builds its objects, which is dear, so the calls are gone through only twice.
        removeObjects();
        removeCalls();
        if (removeObjects()) {
            removeEach(1);
        }
        return true;
    }

    private boolean removeObjects() {
        Experiment before = smallest;
        for (int object : AnnexVariations.objects(smallest.calls())) {
            attempt(smallest.with(AnnexVariations.withoutObject(smallest.calls(), object)));
        }
        return !smallest.equals(before);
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

    /** Where two bugs meet, another token may leave the unknown one alone. */
    private void avoidKnownFaults() {
        boolean unused = Variations.neighbours(smallest).stream()
                .filter(neighbour -> !isMixed(neighbour))
                .anyMatch(this::attempt);
    }

    private void narrowToOneCell() {
        if (!attempt(Draws.aroundPixel(smallest, true))) {
            attempt(Draws.aroundPixel(smallest, false));
        }
    }

    private void removeCalls() {
        for (int chunk = smallest.calls().size() / 2; chunk > 0; chunk /= 2) {
            removeEach(chunk);
        }
    }

    private void removeEach(int chunk) {
        for (int end = smallest.calls().size();
                end > 1;
                end = Math.min(end - chunk, smallest.calls().size())) {
            int last = end;
            attemptWithout(position -> position >= last - chunk && position < last);
        }
    }

    /** Draws that only store a value for a later one make way for a clear, which leans on fewer rules. */
    private void loadByClearing() {
        List<Call> calls = smallest.calls();
        for (int end = calls.size() - 1; end > 0 && smallest.readsPicture(); end--) {
            List<Call> before = calls.subList(0, end);
            if (Draws.changesPixels(calls.get(end)) && before.stream().anyMatch(Draws::isDraw)) {
                long stored = experiments.expected(smallest.with(before).reading(Command.READ_STENCIL.with(), 0));
                List<Call> shorter = Variations.without(
                        calls, position -> position < before.size() && Draws.changesPixels(calls.get(position)));
                if (attempt(smallest.with(Variations.storing((int) stored, shorter)))) {
                    return;
                }
            }
        }
    }

    /** A draw that only puts a depth in a later one's way makes way for a depth func that fails. */
    private void failDepthByFunc() {
        List<Call> calls = smallest.calls();
        int[] draws = IntStream.range(0, calls.size())
                .filter(position -> Draws.isDraw(calls.get(position)))
                .toArray();
        if (draws.length < 2 || !calls.contains(Command.ENABLE.with(GL_DEPTH_TEST))) {
            return;
        }
        for (int position : draws) {
            if (attempt(smallest.with(position, Command.DEPTH_FUNC.with(GL_GREATER)))) {
                return;
            }
        }
    }

    private void simplifyCalls() {
        for (int position = Variations.setUp(smallest.calls());
                position < smallest.calls().size();
                position++) {
            int at = position;
            boolean simplified;
            do {
                Experiment from = smallest;
                simplified = Variations.simpler(from, from.calls().get(at)).stream()
                        .anyMatch(call -> attempt(from.with(at, call)));
            } while (simplified);
        }
    }
}
