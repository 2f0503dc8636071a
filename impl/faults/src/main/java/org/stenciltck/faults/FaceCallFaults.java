package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A call writes to the wrong set, or to only one of two. */
final class FaceCallFaults {
    private FaceCallFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        plainCalls(faults);
        separateCalls(faults);
        return faults;
    }

    private static void plainCalls(List<Fault> faults) {
        faults.add(new Fault(
                "func-sets-front-only",
                "glStencilFunc sets the front only",
                "face.func-sets-both",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        stencilFuncSeparate(GL_FRONT, func, ref, mask);
                    }
                }));
        faults.add(new Fault(
                "func-keeps-back-mask",
                "glStencilFunc leaves the back value mask as it was",
                "face.func-equals-separate",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        submit(() -> {
                            Side before = back;
                            setTest(GL_FRONT_AND_BACK, func, ref, mask);
                            back = Field.VALUE_MASK.copy(before, back);
                        });
                    }
                }));
        faults.add(new Fault(
                "op-sets-front-only",
                "glStencilOp sets the front only",
                "face.op-equals-separate",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOp(int sfail, int dpfail, int dppass) {
                        stencilOpSeparate(GL_FRONT, sfail, dpfail, dppass);
                    }
                }));
        faults.add(new Fault(
                "op-follows-last-face",
                "glStencilOp sets the face that glStencilOpSeparate last named",
                "face.op-equals-separate",
                setup -> new ReferenceContext(setup) {
                    private int lastFace = GL_FRONT_AND_BACK;

                    @Override
                    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                        lastFace = face == GL_FRONT || face == GL_BACK ? face : GL_FRONT_AND_BACK;
                        super.stencilOpSeparate(face, sfail, dpfail, dppass);
                    }

                    @Override
                    public void stencilOp(int sfail, int dpfail, int dppass) {
                        stencilOpSeparate(lastFace, sfail, dpfail, dppass);
                    }
                }));
        faults.add(new Fault(
                "mask-sets-front-only",
                "glStencilMask sets the front only",
                "write-mask.two-sets",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilMask(int mask) {
                        stencilMaskSeparate(GL_FRONT, mask);
                    }
                }));
    }

    private static void separateCalls(List<Fault> faults) {
        for (Misread misread : List.of(
                new Misread("front", GL_FRONT, GL_FRONT_AND_BACK, "sets-both", "FRONT sets the back too"),
                new Misread("back", GL_BACK, GL_FRONT_AND_BACK, "sets-both", "BACK sets the front too"),
                new Misread("both", GL_FRONT_AND_BACK, GL_FRONT, "sets-front", "FRONT_AND_BACK sets the front only"))) {
            faults.add(new Fault(
                    "func-separate-" + misread.id + "-" + misread.effect,
                    "glStencilFuncSeparate with " + misread.words,
                    "face.func-" + misread.id,
                    setup -> new ReferenceContext(setup) {
                        @Override
                        public void stencilFuncSeparate(int face, int func, int ref, int mask) {
                            super.stencilFuncSeparate(misread.of(face), func, ref, mask);
                        }
                    }));
            faults.add(new Fault(
                    "op-separate-" + misread.id + "-" + misread.effect,
                    "glStencilOpSeparate with " + misread.words,
                    "face.op-" + misread.id,
                    setup -> new ReferenceContext(setup) {
                        @Override
                        public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                            super.stencilOpSeparate(misread.of(face), sfail, dpfail, dppass);
                        }
                    }));
            faults.add(new Fault(
                    "mask-separate-" + misread.id + "-" + misread.effect,
                    "glStencilMaskSeparate with " + misread.words,
                    "write-mask.two-sets",
                    setup -> new ReferenceContext(setup) {
                        @Override
                        public void stencilMaskSeparate(int face, int mask) {
                            super.stencilMaskSeparate(misread.of(face), mask);
                        }
                    }));
        }
    }

    /** A face that is taken for another. */
    private record Misread(String id, int given, int taken, String effect, String words) {
        int of(int face) {
            return face == given ? taken : face;
        }
    }
}
