package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;
import org.stenciltck.spi.Profile;

/** Faults in what one version or API promises. */
final class ProfileFaults {
    private ProfileFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        versions(faults);
        webGl(faults);
        return faults;
    }

    private static void versions(List<Fault> faults) {
        faults.add(new Fault(
                "func-separate-missing",
                "glStencilFuncSeparate is a stub that gives INVALID_OPERATION",
                "version.func-separate",
                Profile.parse("gl2.0"),
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilFuncSeparate(int face, int func, int ref, int mask) {
                        raise(GL_INVALID_OPERATION);
                    }
                }));
        faults.add(new Fault(
                "op-separate-missing",
                "glStencilOpSeparate is a stub that gives INVALID_OPERATION",
                "version.op-separate",
                Profile.parse("es2.0"),
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
                        raise(GL_INVALID_OPERATION);
                    }
                }));
    }

    private static void webGl(List<Fault> faults) {
        faults.add(new Fault(
                "webgl-draws-unmatched-sides",
                "WebGL draws though front and back do not match",
                "webgl.matching-sides",
                Profile.parse("webgl2"),
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean sidesDiffer() {
                        return false;
                    }
                }));
        for (Field field : List.of(Field.REF, Field.VALUE_MASK, Field.WRITE_MASK)) {
            faults.add(new Fault(
                    "webgl-overlooks-" + field.id,
                    "WebGL draws though front and back differ in the " + field.words,
                    "webgl.matching-sides",
                    Profile.parse("webgl2"),
                    setup -> new ReferenceContext(setup) {
                        @Override
                        protected boolean sidesDiffer() {
                            Side real = back;
                            back = field.copy(front, back);
                            boolean differ = super.sidesDiffer();
                            back = real;
                            return differ;
                        }
                    }));
        }
        faults.add(new Fault(
                "webgl-matches-raw-values",
                "WebGL refuses sides that differ only beyond the buffer's range",
                "webgl.matching-sides",
                Profile.parse("webgl2"),
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean sidesDiffer() {
                        return front.ref() != back.ref()
                                || front.valueMask() != back.valueMask()
                                || front.writeMask() != back.writeMask();
                    }
                }));
    }
}
