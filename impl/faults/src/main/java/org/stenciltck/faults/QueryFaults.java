package org.stenciltck.faults;

import static org.stenciltck.faults.Replacements.READ_REF_UNCLAMPED;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_WRITEMASK;

import java.util.Arrays;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Queries;

/** A query is wrong while the drawing stays right. */
final class QueryFaults extends FaultGroup {
    QueryFaults() {
        for (Field field : Field.values()) {
            answering(
                    field.frontQuery,
                    field.backQuery,
                    "get-" + id(field) + "-reads-back",
                    "the query of the front " + words(field) + " gives the back one");
            answering(
                    field.backQuery,
                    field.frontQuery,
                    "get-back-" + id(field) + "-reads-front",
                    "the query of the back " + words(field) + " gives the front one");
        }
        answering(
                GL_STENCIL_VALUE_MASK,
                GL_STENCIL_WRITEMASK,
                "get-value-mask-reads-write-mask",
                "the query of the value mask gives the write mask");
        answering(
                GL_STENCIL_CLEAR_VALUE,
                GL_STENCIL_REF,
                "get-clear-value-reads-ref",
                "the query of the clear value gives the ref");

        breaking("get.dppass");
        add(
                "get-dppass-loses-wrap",
                "the query of the front dppass gives INCR for INCR_WRAP",
                gl -> gl.query.changeAnswer(
                        (name, value) -> name == Field.DPPASS.frontQuery && value == GL_INCR_WRAP ? GL_INCR : value));

        breaking("ref.query-clamped");
        add("get-ref-unclamped", "a query gives the ref as it was set, unclamped", READ_REF_UNCLAMPED);

        breaking("get.bits");
        add(
                "get-bits-one-short",
                "STENCIL_BITS is one less than the buffer has",
                gl -> gl.query.changeAnswer((name, value) -> name == GL_STENCIL_BITS ? Math.max(value - 1, 0) : value));
        add(
                "get-bits-of-first-surface",
                "STENCIL_BITS does not follow the bound surface",
                gl -> gl.query.when(
                        name -> name == GL_STENCIL_BITS, name -> gl.format().stencilBits()));

        breaking("get.enabled");
        add(
                "is-enabled-reads-depth-test",
                "glIsEnabled answers for the depth test",
                gl -> gl.enabledQuery.changeInput(cap -> cap == GL_STENCIL_TEST ? GL_DEPTH_TEST : cap));

        breaking("get.other-types");
        add(
                "float-ref-unclamped",
                "only the float query gives the ref unclamped",
                gl -> gl.floatQuery.when(name -> name == GL_STENCIL_REF, name -> (float) gl.front.ref()));
        add(
                "boolean-reads-low-bit",
                "a boolean query gives the lowest bit of the value",
                gl -> gl.booleanQuery.changeAnswer((name, truth) -> (gl.query.apply(name) & 1) != 0));

        breaking("read.stored-values");
        add(
                "read-back-drops-top-bit",
                "reading the stencil buffer back drops the top bit",
                gl -> gl.readBack.watch(
                        (surface, values) -> Arrays.setAll(values, i -> values[i] & (surface.max >> 1))));
    }

    private void answering(int asked, int answered, String name, String description) {
        breaking(Queries.queryClause(asked));
        add(name, description, gl -> gl.query.changeInput(query -> query == asked ? answered : query));
    }
}
