package org.stenciltck.faults;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A ref outside the buffer's range is brought into it wrongly, or at the wrong time. */
final class RefFaults {
    private RefFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        everywhere(faults);
        inDrawsOnly(faults);
        return faults;
    }

    private static void everywhere(List<Fault> faults) {
        faults.add(new Fault(
                "ref-truncated",
                "the ref is cut to n bits instead of clamped",
                "ref.clamp-high",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int clamp(int ref) {
                        return ref & max();
                    }
                }));
        faults.add(new Fault(
                "ref-unsigned", "a negative ref acts as 2^n-1", "ref.clamp-low", setup -> new ReferenceContext(setup) {
                    @Override
                    protected int clamp(int ref) {
                        return ref < 0 ? max() : super.clamp(ref);
                    }
                }));
        faults.add(new Fault(
                "ref-range-of-8-bits",
                "the ref is clamped to 255 in a buffer that does not have 8 bits",
                "ref.range-follows-bits",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int clamp(int ref) {
                        return max() == 0 ? 0 : Math.max(0, Math.min(ref, 0xFF));
                    }

                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return super.apply(action, side, stored) & max();
                    }
                }));
        faults.add(new Fault(
                "ref-clamped-when-set",
                "the ref is clamped for the buffer that is bound when it is set",
                "ref.clamp-on-use",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        super.setTest(face, func, clamp(ref), mask);
                    }
                }));
    }

    private static void inDrawsOnly(List<Fault> faults) {
        faults.add(new Fault(
                "ref-kept-in-16-bits",
                "draws keep the ref in a signed 16-bit number",
                "ref.clamp-high",
                Engines.drawingWith(side -> side.withTest(side.func(), (short) side.ref(), side.valueMask()))));
        faults.add(new Fault(
                "comparison-ref-unclamped",
                "the comparison takes a ref above 2^n-1 as it is",
                "ref.clamp-high",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return compare(
                                side.func(), Math.max(side.ref(), 0) & side.valueMask(), stored & side.valueMask());
                    }
                }));
        faults.add(new Fault(
                "comparison-ref-negative",
                "the comparison takes the low bits of a negative ref",
                "ref.clamp-low",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        int ref = Math.min(side.ref(), max()) & max();
                        return compare(side.func(), ref & side.valueMask(), stored & side.valueMask());
                    }
                }));
        faults.add(new Fault(
                "ref-masked-then-clamped",
                "the ref is masked first and clamped second",
                "ref.clamp-then-mask",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return compare(
                                side.func(),
                                clamp(Math.max(side.ref(), 0) & side.valueMask()),
                                stored & side.valueMask());
                    }
                }));
        faults.add(new Fault(
                "back-ref-truncated",
                "back faces cut the ref to n bits instead of clamping it",
                "ref.clamp-high",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        return facing == Facing.BACK
                                ? back.withTest(back.func(), back.ref() & max(), back.valueMask())
                                : front;
                    }
                }));
        faults.add(new Fault(
                "replace-truncates",
                "REPLACE stores the low bits of the ref instead of the clamped ref",
                "op.replace-clamped",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return action.apply(stored, side.ref() & max(), max());
                    }
                }));
        faults.add(new Fault(
                "ref-clamped-for-first-surface",
                "draws clamp the ref for the context's first surface as well as the bound one",
                "ref.clamp-on-use",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        Side side = super.sideFor(facing);
                        return side.withTest(side.func(), Math.min(side.ref(), format().max()), side.valueMask());
                    }
                }));
    }
}
