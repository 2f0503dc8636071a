package org.stenciltck.faults;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Side;

/** Shapes that many faults share. */
final class Engines {
    private Engines() {}

    /** Draws with a bent copy of the right set, so that the queries stay right. */
    static Function<Setup, ReferenceContext> drawingWith(UnaryOperator<Side> bend) {
        return setup -> new ReferenceContext(setup) {
            @Override
            protected Side sideFor(Facing facing) {
                return bend.apply(super.sideFor(facing));
            }
        };
    }

    /** Starts with other values in the sets that {@code face} names. */
    static Function<Setup, ReferenceContext> startingWith(int face, UnaryOperator<Side> start) {
        return setup -> new ReferenceContext(setup) {
            {
                change(face, start);
            }
        };
    }

    /** Answers one query with the value of another, and draws rightly. */
    static Function<Setup, ReferenceContext> answering(int asked, int answered) {
        return setup -> new ReferenceContext(setup) {
            @Override
            protected int query(int name) {
                return super.query(name == asked ? answered : name);
            }
        };
    }
}
