package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_WRITEMASK;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.ReferenceContext;

/** A query is wrong while the drawing stays right. */
final class QueryFaults {
    private QueryFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        otherSet(faults);
        otherValue(faults);
        otherTypes(faults);
        return faults;
    }

    private static void otherSet(List<Fault> faults) {
        for (Field field : Field.values()) {
            String backClause = field == Field.WRITE_MASK ? "write-mask.two-sets" : "get.back-" + field.id;
            faults.add(new Fault(
                    "get-" + field.id + "-reads-back",
                    "the query of the front " + field.words + " gives the back one",
                    "get." + field.id,
                    Engines.answering(field.frontQuery, field.backQuery)));
            faults.add(new Fault(
                    "get-back-" + field.id + "-reads-front",
                    "the query of the back " + field.words + " gives the front one",
                    backClause,
                    Engines.answering(field.backQuery, field.frontQuery)));
        }
    }

    private static void otherValue(List<Fault> faults) {
        faults.add(new Fault(
                "get-value-mask-reads-write-mask",
                "the query of the value mask gives the write mask",
                "get.value-mask",
                Engines.answering(GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK)));
        faults.add(new Fault(
                "get-clear-value-reads-ref",
                "the query of the clear value gives the ref",
                "get.clear-value",
                Engines.answering(GL_STENCIL_CLEAR_VALUE, GL_STENCIL_REF)));
        faults.add(new Fault(
                "get-ref-unclamped",
                "a query gives the ref as it was set, unclamped",
                "ref.query-clamped",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int query(int name) {
                        return Field.REF.isReadBy(name)
                                ? (name == GL_STENCIL_REF ? front : back).ref()
                                : super.query(name);
                    }
                }));
        faults.add(new Fault(
                "get-bits-one-short",
                "STENCIL_BITS is one less than the buffer has",
                "get.bits",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int query(int name) {
                        return name == GL_STENCIL_BITS ? Math.max(super.query(name) - 1, 0) : super.query(name);
                    }
                }));
        faults.add(new Fault(
                "get-bits-of-first-surface",
                "STENCIL_BITS does not follow the bound surface",
                "get.bits",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int query(int name) {
                        return name == GL_STENCIL_BITS ? format().stencilBits() : super.query(name);
                    }
                }));
        faults.add(new Fault(
                "is-enabled-reads-depth-test",
                "glIsEnabled answers for the depth test",
                "get.enabled",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public boolean isEnabled(int cap) {
                        return super.isEnabled(cap == GL_STENCIL_TEST ? GL_DEPTH_TEST : cap);
                    }
                }));
    }

    private static void otherTypes(List<Fault> faults) {
        faults.add(new Fault(
                "float-ref-unclamped",
                "only the float query gives the ref unclamped",
                "get.other-types",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public float getFloat(int name) {
                        return name == GL_STENCIL_REF ? (float) front.ref() : super.getFloat(name);
                    }
                }));
        faults.add(new Fault(
                "boolean-reads-low-bit",
                "a boolean query gives the lowest bit of the value",
                "get.other-types",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public boolean getBoolean(int name) {
                        return (query(name) & 1) != 0;
                    }
                }));
    }
}
