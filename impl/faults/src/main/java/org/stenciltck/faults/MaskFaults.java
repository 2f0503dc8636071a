package org.stenciltck.faults;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A mask is missed, misplaced or taken for the other one. */
final class MaskFaults {
    private MaskFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        valueMask(faults);
        confused(faults);
        writeMask(faults);
        return faults;
    }

    private static void valueMask(List<Fault> faults) {
        faults.add(new Fault(
                "mask-skips-ref",
                "the value mask is applied to the stored value only",
                "mask.applies-to-ref",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return compare(side.func(), clamp(side.ref()), stored & side.valueMask());
                    }
                }));
        faults.add(new Fault(
                "mask-skips-stored",
                "the value mask is applied to the ref only",
                "mask.applies-to-stored",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return compare(side.func(), clamp(side.ref()) & side.valueMask(), stored);
                    }
                }));
        faults.add(new Fault(
                "value-mask-bit-4-stuck",
                "bit 4 of the value mask is always set",
                "mask.applies-to-stored",
                Engines.drawingWith(side -> side.withTest(side.func(), side.ref(), side.valueMask() | 0x10))));
        faults.add(new Fault(
                "value-mask-clamped",
                "a value mask above 2^n-1 acts as all ones",
                "mask.high-bits",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        boolean wide = (side.valueMask() & ~max()) != 0;
                        return super.stencilPasses(wide ? side.withTest(side.func(), side.ref(), ~0) : side, stored);
                    }
                }));
        faults.add(new Fault(
                "replace-stores-masked-ref",
                "REPLACE stores the ref narrowed by the value mask",
                "mask.compare-only",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return action.apply(stored, clamp(side.ref()) & side.valueMask(), max());
                    }
                }));
        faults.add(new Fault(
                "actions-see-masked-value",
                "actions start from the stored value narrowed by the value mask",
                "mask.compare-only",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return super.apply(action, side, action == Action.KEEP ? stored : stored & side.valueMask());
                    }
                }));
    }

    private static void confused(List<Fault> faults) {
        faults.add(new Fault(
                "value-mask-limits-writes",
                "the value mask limits writes too",
                "mask.compare-only",
                Engines.drawingWith(side -> side.withWriteMask(side.writeMask() & side.valueMask()))));
        faults.add(new Fault(
                "write-mask-limits-comparison",
                "the write mask narrows the comparison too",
                "stage.combinations",
                Engines.drawingWith(
                        side -> side.withTest(side.func(), side.ref(), side.valueMask() & side.writeMask()))));
    }

    private static void writeMask(List<Fault> faults) {
        faults.add(new Fault(
                "write-mask-ignored",
                "actions ignore the write mask",
                "write-mask.protects",
                Engines.drawingWith(side -> side.withWriteMask(~0))));
        faults.add(new Fault(
                "write-mask-zeroes-the-rest",
                "an action zeroes the bits outside the write mask",
                "write-mask.protects",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        super.updateStencil(side, outcome, pixel);
                        if (actionFor(side, outcome) != Action.KEEP) {
                            surface.stencil[pixel] &= side.writeMask();
                        }
                    }
                }));
        faults.add(new Fault(
                "write-mask-before-action",
                "actions count within the write mask's bits only",
                "write-mask.protects",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int apply(Action action, Side side, int stored) {
                        return super.apply(action, side, stored & side.writeMask());
                    }
                }));
        faults.add(new Fault(
                "sfail-ignores-write-mask",
                "sfail ignores the write mask",
                "write-mask.protects",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        super.updateStencil(outcome == Outcome.SFAIL ? side.withWriteMask(~0) : side, outcome, pixel);
                    }
                }));
        faults.add(new Fault(
                "invert-ignores-write-mask",
                "INVERT ignores the write mask",
                "write-mask.protects",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void updateStencil(Side side, Outcome outcome, int pixel) {
                        super.updateStencil(
                                actionFor(side, outcome) == Action.INVERT ? side.withWriteMask(~0) : side,
                                outcome,
                                pixel);
                    }
                }));
        faults.add(new Fault(
                "write-mask-clamped",
                "a write mask above 2^n-1 acts as all ones",
                "mask.high-bits",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int merge(int stored, int value, int writeMask) {
                        return super.merge(stored, value, (writeMask & ~max()) != 0 ? ~0 : writeMask);
                    }
                }));
    }
}
