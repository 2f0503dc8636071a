package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A refused call raises the right error, and takes effect all the same, in part or in whole. */
final class RefusalFaults {
    private RefusalFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        badTokens(faults);
        beginEnd(faults);
        return faults;
    }

    private static void badTokens(List<Fault> faults) {
        faults.add(new Fault(
                "refused-func-sets-ref",
                "a call with an unknown func still sets the ref",
                "error.no-effect",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setTest(int face, int func, int ref, int mask) {
                        super.setTest(face, func, ref, mask);
                        change(face, side -> side.withTest(side.func(), ref, side.valueMask()));
                    }
                }));
        faults.add(new Fault(
                "refused-op-sets-sfail",
                "a call with an unknown dpfail or dppass still sets sfail",
                "error.no-effect",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void setActions(int face, int sfail, int dpfail, int dppass) {
                        super.setActions(face, sfail, dpfail, dppass);
                        action(sfail)
                                .ifPresent(known ->
                                        change(face, side -> side.withActions(known, side.dpfail(), side.dppass())));
                    }
                }));
        faults.add(new Fault(
                "refused-face-sets-back",
                "a call with an unknown face still changes the back set",
                "error.no-effect",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void change(int face, UnaryOperator<Side> change) {
                        super.change(face, change);
                        if (face != GL_FRONT && face != GL_BACK && face != GL_FRONT_AND_BACK) {
                            back = change.apply(back);
                        }
                    }
                }));
    }

    private static void beginEnd(List<Fault> faults) {
        faults.add(new Fault(
                "refused-in-begin-end-applies",
                "a call refused between glBegin and glEnd still takes effect",
                "error.no-effect",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void execute(Runnable call) {
                        super.execute(call);
                        if (insideBeginEnd) {
                            call.run();
                        }
                    }
                }));
    }
}
