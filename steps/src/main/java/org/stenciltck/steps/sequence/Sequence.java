package org.stenciltck.steps.sequence;

import java.util.List;
import org.stenciltck.reports.result.Survey;

/** A row of cells with known values, on a surface, and the moves to make on it. */
record Sequence(Survey.Grant surface, List<Integer> stored, List<Move> moves) {
    Sequence with(List<Move> others) {
        return new Sequence(surface, stored, others);
    }
}
