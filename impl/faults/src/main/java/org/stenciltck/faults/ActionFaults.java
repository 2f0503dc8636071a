package org.stenciltck.faults;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;

/** An action stores the wrong value. */
final class ActionFaults {
    private ActionFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        mistakenActions(faults);
        arithmetic(faults);
        inOnePlace(faults);
        return faults;
    }

    private static void mistakenActions(List<Fault> faults) {
        faults.add(new Fault(
                "incr-wraps", "INCR wraps around", "op.incr-clamps", mistaking(Action.INCR, Action.INCR_WRAP)));
        faults.add(new Fault(
                "decr-wraps", "DECR wraps around", "op.decr-clamps", mistaking(Action.DECR, Action.DECR_WRAP)));
        faults.add(new Fault(
                "incr-wrap-clamps",
                "INCR_WRAP stops at 2^n-1",
                "op.incr-wrap",
                mistaking(Action.INCR_WRAP, Action.INCR)));
        faults.add(new Fault(
                "decr-wrap-clamps", "DECR_WRAP stops at 0", "op.decr-wrap", mistaking(Action.DECR_WRAP, Action.DECR)));
        faults.add(
                new Fault("zero-keeps", "ZERO is taken for no action", "op.zero", mistaking(Action.ZERO, Action.KEEP)));
        faults.add(
                new Fault("keep-replaces", "KEEP stores the ref", "op.keep", mistaking(Action.KEEP, Action.REPLACE)));
        faults.add(new Fault("incr-decrements", "INCR takes one away", "op.incr", mistaking(Action.INCR, Action.DECR)));
        faults.add(new Fault("decr-increments", "DECR adds one", "op.decr", mistaking(Action.DECR, Action.INCR)));
    }

    private static void arithmetic(List<Fault> faults) {
        faults.add(new Fault(
                "replace-ors",
                "REPLACE ORs the ref into the stored value",
                "op.replace",
                computing(Action.REPLACE, (stored, ref, max) -> stored | ref)));
        faults.add(new Fault(
                "invert-negates",
                "INVERT negates instead of flipping bits",
                "op.invert",
                computing(Action.INVERT, (stored, ref, max) -> -stored & max)));
        faults.add(new Fault(
                "invert-spares-top-bit",
                "INVERT leaves the top bit alone",
                "op.invert",
                computing(Action.INVERT, (stored, ref, max) -> stored ^ (max >> 1))));
        faults.add(new Fault(
                "incr-stops-short",
                "INCR stops at 2^n-2",
                "op.incr-clamps",
                computing(Action.INCR, (stored, ref, max) -> stored + 1 < max ? stored + 1 : stored)));
        faults.add(new Fault(
                "decr-stops-at-one",
                "DECR stops at 1",
                "op.decr-clamps",
                computing(Action.DECR, (stored, ref, max) -> stored > 1 ? stored - 1 : stored)));
        faults.add(new Fault(
                "incr-signed",
                "INCR stops at the largest signed value",
                "op.unsigned",
                computing(Action.INCR, (stored, ref, max) -> stored == max >> 1 ? stored : Math.min(stored + 1, max))));
        faults.add(new Fault(
                "decr-signed",
                "DECR takes values with the top bit set for negative, and stores 0",
                "op.unsigned",
                computing(Action.DECR, (stored, ref, max) -> stored > max >> 1 ? 0 : Math.max(stored - 1, 0))));
        faults.add(new Fault(
                "actions-count-in-8-bits",
                "actions count to 255 in a buffer that does not have 8 bits",
                "op.unsigned",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return (action == Action.REPLACE
                                        ? super.apply(action, side, stored)
                                        : action.apply(stored, 0, 0xFF))
                                & max();
                    }
                }));
        faults.add(new Fault(
                "one-action-a-draw",
                "a pixel takes only the first action of a draw",
                "op.each-fragment",
                setup -> new ReferenceContext(setup) {
                    private final BitSet touched = new BitSet();
                    private boolean drawing;

                    @Override
                    public void draw(int mode, int rgb, float[] xyz) {
                        drawing = true;
                        super.draw(mode, rgb, xyz);
                        drawing = false;
                        touched.clear();
                    }

                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        if (!touched.get(pixel)) {
                            super.updateStencil(side, outcome, pixel);
                        }
                        touched.set(pixel, drawing);
                    }
                }));
    }

    private static void inOnePlace(List<Fault> faults) {
        faults.add(new Fault(
                "sfail-incr-wraps",
                "INCR wraps around as sfail only",
                "op.incr-clamps",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Action actionFor(Side side, Outcome outcome) {
                        return outcome == Outcome.SFAIL && side.sfail() == Action.INCR
                                ? Action.INCR_WRAP
                                : super.actionFor(side, outcome);
                    }
                }));
        faults.add(new Fault(
                "back-dpfail-decr-wrap-clamps",
                "DECR_WRAP stops at 0 as the dpfail of back faces only",
                "stage.combinations",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return facing == Facing.BACK && back.dpfail() == Action.DECR_WRAP
                                ? back.withActions(back.sfail(), Action.DECR, back.dppass())
                                : super.sideFor(facing);
                    }
                }));
        faults.add(new Fault(
                "lines-and-points-decr-wraps",
                "DECR wraps around for all but polygons",
                "stage.combinations",
                setup -> new ReferenceContext(setup) {
                    private boolean polygon;

                    @Override
                    protected Side sideFor(Facing facing) {
                        polygon = facing != Facing.NONE;
                        return super.sideFor(facing);
                    }

                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return super.apply(!polygon && action == Action.DECR ? Action.DECR_WRAP : action, side, stored);
                    }
                }));
    }

    private interface Arithmetic {
        int apply(int stored, int ref, int max);
    }

    private static Function<Setup, ReferenceContext> mistaking(Action asked, Action used) {
        return computing(asked, used::apply);
    }

    private static Function<Setup, ReferenceContext> computing(Action asked, Arithmetic wrong) {
        return setup -> new ReferenceContext(setup) {
            @Override
            protected int apply(Action action, Side side, int stored) {
                return action == asked
                        ? wrong.apply(stored, clamp(side.ref()), max())
                        : super.apply(action, side, stored);
            }
        };
    }
}
