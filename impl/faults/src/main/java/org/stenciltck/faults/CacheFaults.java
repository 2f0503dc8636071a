package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A cache that is keyed on too little drops a call, or draws with stale state. */
final class CacheFaults {
    private CacheFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        droppedCalls(faults);
        staleDraws(faults);
        return faults;
    }

    private static void droppedCalls(List<Fault> faults) {
        faults.add(new Fault(
                "func-cache-ignores-mask",
                "glStencilFunc is dropped when only the mask is new",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        if (!front.equals(back) || func != front.func().token() || ref != front.ref()) {
                            super.stencilFunc(func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "func-cache-checks-front",
                "glStencilFunc is dropped when the front set already has its values",
                "face.func-sets-both",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        if (func != front.func().token() || ref != front.ref() || mask != front.valueMask()) {
                            super.stencilFunc(func, ref, mask);
                        }
                    }
                }));
        faults.add(new Fault(
                "func-cache-keeps-low-byte",
                "a new ref is dropped when its low byte is that of the old one",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        int old = (face == GL_BACK ? back : front).ref();
                        super.setTest(face, func, (byte) ref == (byte) old ? old : ref, mask);
                    }
                }));
        faults.add(new Fault(
                "op-cache-checks-front",
                "glStencilOp is dropped when the front set already has its actions",
                "face.op-equals-separate",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOp(int sfail, int dpfail, int dppass) {
                        if (sfail != front.sfail().token()
                                || dpfail != front.dpfail().token()
                                || dppass != front.dppass().token()) {
                            super.stencilOp(sfail, dpfail, dppass);
                        }
                    }
                }));
        faults.add(new Fault(
                "op-cache-ignores-face",
                "glStencilOpSeparate is dropped when it repeats the actions for another face",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    private List<Integer> last = List.of();

                    @Override
                    public void stencilOp(int sfail, int dpfail, int dppass) {
                        last = List.of();
                        super.stencilOp(sfail, dpfail, dppass);
                    }

                    @Override
                    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                        List<Integer> actions = List.of(sfail, dpfail, dppass);
                        if (!actions.equals(last)) {
                            super.stencilOpSeparate(face, sfail, dpfail, dppass);
                        }
                        last = actions;
                    }
                }));
        faults.add(new Fault(
                "mask-cache-misses-separate",
                "glStencilMask is dropped when it repeats its last value, even after glStencilMaskSeparate",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    private int last = ~0;

                    @Override
                    public void stencilMask(int mask) {
                        if (mask != last) {
                            super.stencilMask(mask);
                        }
                        last = mask;
                    }
                }));
    }

    private static void staleDraws(List<Fault> faults) {
        for (Field field : Field.values()) {
            faults.add(new Fault(
                    "stale-" + field.id,
                    "a draw keeps the old " + field.words + " when nothing else in the set has changed",
                    "state.takes-effect",
                    setup -> new ReferenceContext(setup) {
                        private final Map<Boolean, Side> built = new HashMap<>();

                        @Override
                        protected Side sideFor(Facing facing) {
                            return built.merge(
                                    facing == Facing.BACK,
                                    super.sideFor(facing),
                                    (old, now) -> field.copy(old, now).equals(old) ? old : now);
                        }
                    }));
        }
        faults.add(new Fault(
                "stale-back-set",
                "draws keep the old back set until the front set changes",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    private List<Side> built = List.of();

                    @Override
                    protected Side sideFor(Facing facing) {
                        if (built.isEmpty() || !built.get(0).equals(front)) {
                            built = List.of(front, back);
                        }
                        return built.get(facing == Facing.BACK ? 1 : 0);
                    }
                }));
        faults.add(new Fault(
                "stale-switch",
                "draws notice that the test went on or off only when a set changes too",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    private List<Side> built = List.of();
                    private boolean on;

                    @Override
                    protected Side sideFor(Facing facing) {
                        if (!built.equals(List.of(front, back))) {
                            built = List.of(front, back);
                            on = isEnabled(GL_STENCIL_TEST);
                        }
                        return super.sideFor(facing);
                    }

                    @Override
                    protected boolean stencilActive() {
                        return on && max() > 0;
                    }
                }));
        faults.add(new Fault(
                "changes-while-off-unseen",
                "state set while the test is off reaches draws only with the next change",
                "state.takes-effect",
                setup -> new ReferenceContext(setup) {
                    private List<Side> built = List.of(front, back);

                    @Override
                    protected void change(int face, UnaryOperator<Side> change) {
                        super.change(face, change);
                        if (isEnabled(GL_STENCIL_TEST)) {
                            built = List.of(front, back);
                        }
                    }

                    @Override
                    protected Side sideFor(Facing facing) {
                        return built.get(facing == Facing.BACK ? 1 : 0);
                    }
                }));
        faults.add(new Fault(
                "refusal-drops-pending-change",
                "a refused call makes draws miss the changes made since the last draw",
                "stage.sequences",
                setup -> new ReferenceContext(setup) {
                    private List<Side> built = List.of(front, back);
                    private boolean dirty;

                    @Override
                    protected void change(int face, UnaryOperator<Side> change) {
                        dirty = true;
                        super.change(face, change);
                    }

                    @Override
                    protected void raise(int code) {
                        dirty = false;
                        super.raise(code);
                    }

                    @Override
                    protected Side sideFor(Facing facing) {
                        if (dirty) {
                            built = List.of(front, back);
                        }
                        dirty = false;
                        return built.get(facing == Facing.BACK ? 1 : 0);
                    }
                }));
    }
}
