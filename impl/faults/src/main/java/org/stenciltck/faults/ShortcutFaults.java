package org.stenciltck.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;

/** An optimiser takes a state for "nothing to do" when there is something. */
final class ShortcutFaults {
    private ShortcutFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        skippedStage(faults);
        skippedComparison(faults);
        skippedActions(faults);
        oneSided(faults);
        return faults;
    }

    private static void skippedStage(List<Fault> faults) {
        faults.add(new Fault(
                "always-skips-stage",
                "with ALWAYS the stage is skipped, actions too",
                "outcome.dppass",
                skipping(side -> side.func() == Comparison.ALWAYS)));
        faults.add(new Fault(
                "all-keep-skips-stage",
                "with three KEEPs the stage is skipped, test too",
                "test.gates-fragment",
                skipping(side ->
                        side.sfail() == Action.KEEP && side.dpfail() == Action.KEEP && side.dppass() == Action.KEEP)));
        faults.add(new Fault(
                "zero-write-mask-skips-stage",
                "with a write mask of 0 the stage is skipped, test too",
                "test.gates-fragment",
                skipping(side -> side.writeMask() == 0)));
        faults.add(new Fault(
                "always-and-keep-skips-dpfail",
                "with ALWAYS and a dppass of KEEP, dpfail is skipped",
                "outcome.dpfail",
                skipping(side -> side.func() == Comparison.ALWAYS && side.dppass() == Action.KEEP)));
    }

    private static void skippedComparison(List<Fault> faults) {
        faults.add(new Fault(
                "zero-value-mask-passes",
                "a value mask of 0 lets every fragment through",
                "mask.applies-to-stored",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return (side.valueMask() & max()) == 0 || super.stencilPasses(side, stored);
                    }
                }));
        faults.add(new Fault(
                "gequal-zero-passes",
                "GEQUAL with a ref of 0 is taken for ALWAYS",
                "func.gequal",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return (side.func() == Comparison.GEQUAL && side.ref() == 0)
                                || super.stencilPasses(side, stored);
                    }
                }));
    }

    private static void skippedActions(List<Fault> faults) {
        faults.add(new Fault(
                "never-drops-draw",
                "with NEVER the draw is dropped, sfail too",
                "outcome.sfail",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        if (side.func() != Comparison.NEVER) {
                            super.updateStencil(side, outcome, pixel);
                        }
                    }
                }));
        faults.add(new Fault(
                "depth-never-drops-draw",
                "with a depth func of NEVER the draw is dropped, actions too",
                "outcome.dpfail",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        if (!depthActive() || depthFunc != Comparison.NEVER) {
                            super.updateStencil(side, outcome, pixel);
                        }
                    }
                }));
        faults.add(new Fault(
                "color-mask-stops-actions",
                "with colour writes off no action runs",
                "outcome.other-write-masks",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        if (colorWrites != 0) {
                            super.updateStencil(side, outcome, pixel);
                        }
                    }
                }));
        faults.add(new Fault(
                "depth-mask-stops-actions",
                "with depth writes off no action runs",
                "outcome.other-write-masks",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        if (depthWrites) {
                            super.updateStencil(side, outcome, pixel);
                        }
                    }
                }));
        faults.add(new Fault(
                "invisible-draw-dropped",
                "a draw that can write neither colour nor depth is dropped",
                "use.csg",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        if (colorWrites != 0 || (depthActive() && depthWrites)) {
                            super.updateStencil(side, outcome, pixel);
                        }
                    }
                }));
        faults.add(new Fault(
                "front-write-mask-stops-back",
                "a front write mask of 0 stops the actions of back faces too",
                "write-mask.two-sets",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return front.writeMask() == 0 ? super.sideFor(facing).withWriteMask(0) : super.sideFor(facing);
                    }
                }));
    }

    private static void oneSided(List<Fault> faults) {
        faults.add(new Fault(
                "equal-funcs-mean-one-sided",
                "when the two funcs are equal, back faces use the front set",
                "face.back-polygons",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return front.func() == back.func() ? front : super.sideFor(facing);
                    }
                }));
        for (Field field : List.of(Field.REF, Field.VALUE_MASK, Field.DPFAIL, Field.WRITE_MASK)) {
            faults.add(new Fault(
                    "one-sided-despite-" + field.id,
                    "sets that differ in the " + field.words + " alone are taken for one",
                    "face.back-polygons",
                    setup -> new ReferenceContext(setup) {
                        @Override
                        protected Side sideFor(Facing facing) {
                            return field.copy(front, back).equals(front) ? front : super.sideFor(facing);
                        }
                    }));
        }
    }

    private static Function<Setup, ReferenceContext> skipping(Predicate<Side> seemsIdle) {
        return Engines.drawingWith(side -> seemsIdle.test(side) ? Side.INITIAL : side);
    }
}
