package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_COMPILE_AND_EXECUTE;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** Something other than its own call changes a piece of state, or a saved state does not come back. */
final class LostStateFaults {
    private LostStateFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        sideEffects(faults);
        displayLists(faults);
        attributeStack(faults);
        return faults;
    }

    private static void sideEffects(List<Fault> faults) {
        faults.add(new Fault(
                "clear-resets-write-mask",
                "a stencil clear leaves the write masks full",
                "state.persists",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void clearBuffers(int buffers, int stencil) {
                        super.clearBuffers(buffers, stencil);
                        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
                            change(GL_FRONT_AND_BACK, side -> side.withWriteMask(~0));
                        }
                    }
                }));
        faults.add(new Fault(
                "masked-clear-overwrites-ref",
                "a clear under a partial write mask leaves the clear value in the front ref",
                "state.persists",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void clearBuffers(int buffers, int stencil) {
                        super.clearBuffers(buffers, stencil);
                        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0 && (front.writeMask() & max()) != max()) {
                            front = front.withTest(front.func(), stencil, front.valueMask());
                        }
                    }
                }));
        faults.add(new Fault(
                "disable-resets-actions",
                "disabling the test sets the actions back to KEEP",
                "state.persists",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void disable(int cap) {
                        super.disable(cap);
                        if (cap == GL_STENCIL_TEST) {
                            change(GL_FRONT_AND_BACK, side -> side.withActions(Action.KEEP, Action.KEEP, Action.KEEP));
                        }
                    }
                }));
        faults.add(new Fault(
                "lines-overwrite-back-set",
                "drawing points, lines or images copies the front set to the back",
                "state.persists",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Side sideFor(Facing facing) {
                        if (facing == Facing.NONE) {
                            back = front;
                        }
                        return super.sideFor(facing);
                    }
                }));
        faults.add(new Fault(
                "state-leaks-between-contexts",
                "calls in a second context change the first one too",
                "state.persists",
                LeakingContext::new));
    }

    private static void displayLists(List<Fault> faults) {
        faults.add(new Fault(
                "compiling-executes",
                "calls take effect while a list is only being compiled",
                "legacy.display-list",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void newList(int list, int mode) {
                        super.newList(list, GL_COMPILE_AND_EXECUTE);
                    }
                }));
        faults.add(new Fault(
                "list-omits-op-separate",
                "glStencilOpSeparate runs at once instead of going into a list",
                "legacy.display-list",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                        execute(() -> setActions(face, sfail, dpfail, dppass));
                    }
                }));
    }

    private static void attributeStack(List<Fault> faults) {
        faults.add(new Fault(
                "pop-forgets-back-set",
                "glPopAttrib does not restore the back set",
                "legacy.attrib-stack",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void popAttrib() {
                        Side before = back;
                        super.popAttrib();
                        back = before;
                    }
                }));
        faults.add(new Fault(
                "pop-forgets-switch",
                "glPopAttrib does not restore whether the test is on",
                "legacy.attrib-stack",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void popAttrib() {
                        boolean on = isEnabled(GL_STENCIL_TEST);
                        super.popAttrib();
                        enabled.set(GL_STENCIL_TEST, on);
                    }
                }));
        faults.add(new Fault(
                "pop-forgets-clear-value",
                "glPopAttrib does not restore the clear value",
                "legacy.attrib-stack",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void popAttrib() {
                        int before = clearValue;
                        super.popAttrib();
                        clearValue = before;
                    }
                }));
    }
}
