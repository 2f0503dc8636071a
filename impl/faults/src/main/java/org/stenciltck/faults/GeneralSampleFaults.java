package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_SAMPLE_MASK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;

/** Every plain way for a draw or a clear to reach the wrong samples, or for one sample to decide for the rest. */
final class GeneralSampleFaults extends FaultGroup {
    GeneralSampleFaults() {
        breaking("multisample.test");
        add(
                "every sample is tested by the stencil value of the first",
                gl -> gl.testedSample.changeInput(index -> index % area(gl)));
        breaking("multisample.actions");
        add("only the first sample gets an action", gl -> gl.updateSample.skipIf(f -> f.pixel >= area(gl)));
        add(
                "the last sample gets no action",
                gl -> gl.updateSample.skipIf(f -> f.pixel / area(gl) == gl.surface.samples - 1));
        add("the depth test of a pixel's first sample picks the action for all", gl -> {
            Map<Integer, Outcome> first = new HashMap<>();
            gl.rules.always(() -> gl.primitive.after(work -> first.clear()));
            gl.action.when(
                    f -> f.outcome != Outcome.SFAIL,
                    f -> f.side.action(first.computeIfAbsent(f.pixel % area(gl), pixel -> f.outcome)));
        });

        add("every sample is tested by the stored depth of its pixel's first", gl -> {
            Map<Integer, Integer> first = new HashMap<>();
            gl.rules.always(() -> gl.primitive.after(work -> first.clear()));
            gl.outcome.changeAnswer((f, outcome) -> {
                int stored = first.computeIfAbsent(f.pixel % area(gl), pixel -> gl.surface.depth[pixel]);
                return outcome == Outcome.SFAIL || !f.depthTested
                        ? outcome
                        : gl.depthFunc.holds(f.depth, stored) ? Outcome.DPPASS : Outcome.DPFAIL;
            });
        });

        breaking("multisample.clear");
        add(
                "a stencil clear obeys the sample mask",
                gl -> gl.clearSamples.around((clear, usual) -> {
                    int[] before = gl.surface.stencil.clone();
                    int[] after = gl.surface.stencil;
                    usual.accept(clear);
                    int reached = gl.enabled.get(GL_SAMPLE_MASK) ? gl.sampleMask : ~0;
                    Arrays.setAll(after, i -> (reached >> (i / area(gl)) & 1) == 0 ? before[i] : after[i]);
                }));

        breaking("multisample.sample-mask");
        add("draws miss glSampleMaski until other state is set", gl -> {
            List<Integer> masks = new ArrayList<>();
            gl.store.after(call -> masks.clear());
            gl.switchTo.after(binding -> masks.clear());
            gl.maskedSamples.changeAnswer((on, mask) -> {
                masks.add(mask);
                return masks.get(0);
            });
        });

        breaking("multisample.coverage");
        add("in a pixel that is partly covered, the other samples get their actions too", uncovered(outcome -> true));
        add(
                "in a pixel that is partly covered, the other samples get sfail too",
                uncovered(outcome -> outcome == Outcome.SFAIL));
        add(
                "an action writes every sample of its pixel",
                gl -> gl.updateSample.after(f -> IntStream.range(0, gl.surface.samples)
                        .filter(sample -> f.action != Action.KEEP)
                        .forEach(sample -> gl.surface.stencil[f.pixel % area(gl) + sample * area(gl)] =
                                gl.surface.stencil[f.pixel])));
    }

    private static Replacement uncovered(Predicate<Outcome> acting) {
        return gl -> {
            BitSet covered = new BitSet();
            List<IncomingFragment> met = new ArrayList<>();
            gl.updateSample.after(f -> {
                covered.set(f.pixel);
                met.add(f);
            });
            gl.primitive.after(work -> {
                IntStream others = covered.stream()
                        .flatMap(index -> IntStream.range(0, gl.surface.samples)
                                .map(sample -> index % area(gl) + sample * area(gl)))
                        .filter(index -> !covered.get(index))
                        .distinct();
                for (int index : others.toArray()) {
                    IncomingFragment f = met.get(0);
                    f.pixel = index;
                    f.stored = gl.surface.stencil[index];
                    f.outcome = gl.outcome.apply(f);
                    if (acting.test(f.outcome)) {
                        gl.update.run(f);
                    }
                }
                covered.clear();
                met.clear();
            });
        };
    }

    private static int area(ReferenceContext gl) {
        return gl.surface.width * gl.surface.height;
    }
}
