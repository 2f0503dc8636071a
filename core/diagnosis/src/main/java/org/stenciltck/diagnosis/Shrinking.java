package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_GREATER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;

/** The changes by which a reduction comes down to the few calls that matter. */
final class Shrinking {
    private final Reduction reduction;
    private final Experiments experiments;

    Shrinking(Reduction reduction, Experiments experiments) {
        this.reduction = reduction;
        this.experiments = experiments;
    }

    private Experiment smallest() {
        return reduction.smallest();
    }

    private boolean attemptWithout(IntPredicate unwanted) {
        List<Call> calls = smallest().calls();
        return reduction.attempt(smallest()
                .with(Variations.without(
                        calls, unwanted.and(position -> !AnnexVariations.makesImage(calls.get(position))))));
    }

    void removeReads() {
        List<Call> all = smallest().calls();
        attemptWithout(position -> all.get(position).isRead());
    }

    void dropAndSimplifyCalls() {
        removeReads();
        narrowToOneCell();
        if (smallest().read().command() == Command.READ_PIXELS) {
            experiments.readingStencil(smallest()).ifPresent(reduction::attempt);
        }
        removeCalls();
        reduction.noteUnchanged();
        // The colour depends on fewer rules than the stored value does.
        if (smallest().read().command() == Command.READ_STENCIL) {
            reduction.attempt(smallest().reading(Command.READ_PIXELS.with(), 0));
        }
        smallest().readingInteger().ifPresent(reduction::attempt);
        simplifyUntilNothingHelps();
        if (!reduction.crashes && setStateAsKnownFaultsLeaveIt()) {
            simplifyUntilNothingHelps();
        }
    }

    private void simplifyUntilNothingHelps() {
        for (Experiment before = null; !smallest().equals(before) && !reduction.isSpent(); removeEach(1)) {
            before = smallest();
            narrowToOneCell();
            if (smallest().width() * smallest().height() > Draws.CELL * Draws.CELL) {
                reduction.attempt(Draws.aroundPixel(Draws.gathered(smallest()), true));
            }
            reduction.attempt(
                    smallest().with(PlainerCalls.withPlainClears(smallest().calls())));
            readBeforeTheLastDraw();
            loadByClearing();
            failDepthByFunc();
            Outcomes.movedTo(Outcome.DPPASS, smallest()).forEach(reduction::attemptWithSameValues);
            reduction.attemptWithSameValues(
                    smallest().with(PlainerCalls.onOneSurface(smallest().calls())));
            reduction.attemptWithSameValues(
                    smallest().with(PlainerCalls.withoutLists(smallest().calls())));
            reduction.attemptWithSameValues(
                    smallest().with(PlainerCalls.withoutPops(smallest().calls(), experiments.implementation)));
            simplifyCalls();
            if (reduction.isMixed(smallest()) && !reduction.crashes) {
                avoidKnownFaults();
            }
            reduction.attempt(smallest().with(0, smallest().calls().get(0).askingFor(Experiment.USUAL)));
        }
    }

    /** A known fault may only be how the last draw comes by the state that sets this bug off. Plain calls can do that. */
    private boolean setStateAsKnownFaultsLeaveIt() {
        Call last = Trigger.last(smallest());
        Side used = sideLastUsed(reduction.known);
        return Draws.isDraw(last)
                && !used.equals(sideLastUsed(Replacement.NONE))
                && reduction.attempt(smallest()
                        .inserting(
                                smallest().calls().lastIndexOf(last),
                                Command.STENCIL_FUNC.with(used.func().token(), used.ref(), used.valueMask()),
                                Command.STENCIL_OP.with(
                                        used.sfail().token(),
                                        used.dpfail().token(),
                                        used.dppass().token()),
                                Command.STENCIL_MASK.with(used.writeMask())));
    }

    private Side sideLastUsed(Replacement rules) {
        Side[] used = {Side.INITIAL};
        long unused = experiments.predicted(
                smallest().reading(Command.GET_ERROR.with(), 0),
                rules.and(gl -> gl.side.watch((f, side) -> used[0] = side)));
        return used[0];
    }

    /** The last draw may only show what an earlier one stored. */
    private void readBeforeTheLastDraw() {
        List<Call> before =
                smallest().calls().subList(0, Math.max(1, smallest().calls().lastIndexOf(Trigger.last(smallest()))));
        if (smallest().readsPicture() && before.stream().anyMatch(Draws::isDraw)) {
            experiments.readingStencil(smallest().with(before)).ifPresent(reduction::attempt);
        }
    }

    /** Where two bugs meet, another token may leave the unknown one alone. */
    private void avoidKnownFaults() {
        boolean unused = Variations.neighbours(smallest()).stream()
                .takeWhile(neighbour -> !reduction.isSpent())
                .filter(neighbour -> !reduction.isMixed(neighbour))
                .anyMatch(reduction::attempt);
    }

    private void narrowToOneCell() {
        if (!reduction.attempt(Draws.aroundPixel(smallest(), true))) {
            reduction.attempt(Draws.aroundPixel(smallest(), false));
        }
    }

    void removeCalls() {
        for (int chunk = smallest().calls().size() / 2; chunk > 0; chunk /= 2) {
            removeEach(chunk);
        }
    }

    void removeEach(int chunk) {
        for (int end = smallest().calls().size();
                end > 1;
                end = Math.min(end - chunk, smallest().calls().size())) {
            int last = end;
            attemptWithout(position -> position >= last - chunk && position < last);
        }
    }

    /** Draws that only store a value for a later one make way for a clear, which leans on fewer rules. */
    private void loadByClearing() {
        List<Call> calls = smallest().calls();
        for (int end = calls.size() - 1; end > 0 && smallest().readsPicture() && !reduction.isSpent(); end--) {
            List<Call> before = calls.subList(0, end);
            if (Draws.changesPixels(calls.get(end)) && before.stream().anyMatch(Draws::isDraw)) {
                long stored = storedAfter(before);
                List<Call> shorter = Variations.without(
                        calls, position -> position < before.size() && Draws.changesPixels(calls.get(position)));
                // Those draws may also have put a depth in the way.
                List<Call> hidden = new ArrayList<>(shorter);
                hidden.add(shorter.size() - (calls.size() - end), Command.DEPTH_FUNC.with(GL_GREATER));
                if (reduction.attempt(smallest().with(Variations.storingOnLastSurface((int) stored, shorter)))
                        || reduction.attempt(smallest().with(Variations.storing((int) stored, shorter)))
                        || (calls.contains(Outcomes.DEPTH_TEST)
                                && reduction.attempt(smallest().with(Variations.storing((int) stored, hidden))))) {
                    return;
                }
            }
        }
    }

    /** Another bug may have stored another value than it should, and this one may need just that. */
    private long storedAfter(List<Call> calls) {
        Experiment before = smallest().with(calls);
        return experiments
                .readingStencil(before)
                .filter(each -> !reduction.crashes && reduction.canAsk(each))
                .map(experiments::actual)
                .filter(value -> value != Experiments.LOST)
                .orElseGet(() -> experiments.expected(before.reading(Command.READ_STENCIL.with(), 0)));
    }

    /** A draw that only puts a depth in a later one's way makes way for a depth func that fails. */
    private void failDepthByFunc() {
        List<Call> calls = smallest().calls();
        int[] draws = IntStream.range(0, calls.size())
                .filter(position -> Draws.isDraw(calls.get(position)))
                .toArray();
        if (draws.length < 2 || !calls.contains(Outcomes.DEPTH_TEST)) {
            return;
        }
        for (int position : draws) {
            if (reduction.attempt(smallest().with(position, Command.DEPTH_FUNC.with(GL_GREATER)))) {
                return;
            }
        }
    }

    void simplifyCalls() {
        for (int position = Variations.setUp(smallest().calls());
                position < smallest().calls().size();
                position++) {
            int at = position;
            boolean simplified;
            do {
                Experiment from = smallest();
                simplified = Variations.simpler(from, from.calls().get(at)).stream()
                        .anyMatch(call -> reduction.attempt(from.with(at, call)));
            } while (simplified);
        }
    }
}
