package org.stenciltck.steps.sequence;

import java.util.List;

/** A row of cells with known values, and the moves to make on it. */
record Sequence(List<Integer> stored, List<Move> moves) {
    Sequence with(List<Move> others) {
        return new Sequence(stored, others);
    }
}
