package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.Recording;
import org.stenciltck.spi.ShaderEffects;

/** The changes by which the calls of an annex come down to the few that matter, on the plainest images that show the bug. */
final class AnnexShrinking {
    private static final int MOST_EARLIER_READS = 12;

    private final Reduction reduction;
    private final Experiments experiments;
    private final Shrinking calls;

    AnnexShrinking(Reduction reduction, Experiments experiments) {
        this.reduction = reduction;
        this.experiments = experiments;
        this.calls = new Shrinking(reduction, experiments);
    }

    private Experiment smallest() {
        return reduction.smallest();
    }

    void shrink() {
        calls.removeReads();
        removeObjects();
        calls.removeCalls();
        for (Experiment before = null; !smallest().equals(before) && smallest().isOfAnnex(); ) {
            before = smallest();
            removeObjects();
            readEarlier();
            PlainerImages.all(experiments.implementation)
                    .forEach(change -> reduction.attempt(
                            smallest().with(change.apply(smallest().calls()))));
            calls.simplifyCalls();
            if (!smallest().equals(before)) {
                removeObjects();
                calls.removeEach(1);
            }
        }
        if (!smallest().isOfAnnex()) {
            calls.dropAndSimplifyCalls();
        }
    }

    private void removeObjects() {
        for (int object : AnnexVariations.objects(smallest().calls())) {
            reduction.attempt(
                    smallest().with(AnnexVariations.withoutObject(smallest().calls(), object)));
        }
    }

    /** The last calls may only carry a value that was wrong before, or show it. */
    private void readEarlier() {
        Experiment whole = smallest();
        List<Call> all = whole.calls();
        boolean unused = IntStream.rangeClosed(Variations.setUp(all) + 1, all.size())
                .filter(end -> end == all.size() ? !whole.readsStored() : Draws.changesPixels(all.get(end - 1)))
                .limit(whole.readsPicture() ? MOST_EARLIER_READS : 0)
                .anyMatch(end -> wrongValueAfter(all.subList(0, end), whole.index(), reduction, experiments)
                        .filter(reduction::attempt)
                        .isPresent());
    }

    /** Returns a stored value of the draw framebuffer that is wrong after the calls, in a way that no known fault explains. */
    static Optional<Experiment> wrongValueAfter(
            List<Call> calls, int pixel, Reduction reduction, Experiments experiments) {
        List<Call> bound = new ArrayList<>(calls);
        bound.removeIf(Call::isRead);
        if (calls.stream().anyMatch(call -> call.command() == Command.BIND_FRAMEBUFFER)) {
            bound.add(Command.BIND_FRAMEBUFFER.with(GL_FRAMEBUFFER, AnnexVariations.drawFramebuffer(calls)));
        }
        Experiment read = new Experiment(bound, Command.READ_STENCIL.with(), pixel, 0);
        Function<Experiment, Experiment> probing = each -> each.reading(each.read(), Experiment.USUAL.stencilBits());
        if (!reduction.canMake(read)) {
            return Optional.of(probing.apply(read)).filter(reduction::showsAnotherValue);
        }
        return Observations.of(experiments, new Recording(read.allCalls(), new BitSet()))
                .flatMap(seen -> seen.firstUnexplained(reduction.known))
                .filter(reduction::showsAnotherValue)
                // The read may have a bug of its own.
                .filter(wrong -> !reduction.canAsk(probing.apply(wrong))
                        || reduction.isMixed(probing.apply(wrong))
                        || experiments.actual(probing.apply(wrong)) == experiments.actual(wrong));
    }

    /** Returns calls of an annex that ask less of GL than this one. */
    static List<Call> simpler(Call call) {
        List<Call> simpler = new ArrayList<>();
        if (call.command().isOfAnnex() && call.command().takesVertices()) {
            simpler.add(AnnexVariations.plainDraw(call));
        }
        if (call.command() == Command.DRAW_SHADED) {
            IntStream.of(
                            ShaderEffects.WRITES_DEPTH,
                            ShaderEffects.DISCARDS,
                            ShaderEffects.EARLY_TESTS,
                            ShaderEffects.EXPORTS_REF)
                    .forEach(effect -> simpler.add(Variations.with(call, 2, call.argument(2) & ~effect)));
            simpler.add(Variations.with(call, 4, call.argument(4) & 0x7F));
        } else if (call.command() == Command.BLIT_FRAMEBUFFER) {
            Parameter.BUFFERS.tokens().forEach(bit -> simpler.add(Variations.with(call, 8, call.argument(8) & ~bit)));
            IntStream.of(0, 1).forEach(axis -> simpler.addAll(plainerSpans(call, axis)));
        } else if (call.command() == Command.INVALIDATE_SUB_FRAMEBUFFER) {
            simpler.add(Command.INVALIDATE_FRAMEBUFFER.with(IntStream.range(0, call.size())
                    .filter(i -> i == 0 || i > 4)
                    .map(call::argument)
                    .toArray()));
        } else if (call.command() == Command.CLEAR_BUFFER_FI) {
            simpler.add(Command.CLEAR_BUFFER_IV.with(call.argument(0)));
        }
        return simpler;
    }

    /** Along one axis, a blit may copy in place, or else neither flip nor scale. */
    private static List<Call> plainerSpans(Call blit, int axis) {
        int from = Math.min(blit.argument(axis), blit.argument(axis + 2));
        int to = Math.min(blit.argument(axis + 4), blit.argument(axis + 6));
        int length = Math.abs(blit.argument(axis + 6) - blit.argument(axis + 4));
        int sourceLength = Math.abs(blit.argument(axis + 2) - blit.argument(axis));
        return Stream.of(new int[] {to, length}, new int[] {from, length}, new int[] {from, sourceLength})
                .map(source -> {
                    int[] edges = blit.arguments();
                    edges[axis] = source[0];
                    edges[axis + 2] = source[0] + source[1];
                    edges[axis + 4] = to;
                    edges[axis + 6] = to + length;
                    return blit.command().with(edges);
                })
                .filter(each -> blit.argument(axis) != to || sourceLength != length || blit.argument(axis + 4) != to)
                .toList();
    }
}
