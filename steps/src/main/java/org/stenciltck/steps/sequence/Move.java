package org.stenciltck.steps.sequence;

import java.util.List;
import org.stenciltck.calls.Call;
import org.stenciltck.steps.bench.Stroke;

/** One thing that a sequence does. Any move may be taken out, and the rest is still a legal sequence. */
sealed interface Move {
    record Set(Call call) implements Move {}

    /** Over the cells from one to another, both included. */
    record Draw(Stroke stroke, int from, int to) implements Move {}

    /** Moves that make sense only together, such as glBegin, a call and glEnd. */
    record Together(List<Move> moves) implements Move {}

    /** Reads a query, or with STENCIL_TEST, glIsEnabled. */
    record Ask(int query) implements Move {}

    enum Look implements Move {
        COLOURS,
        STENCIL,
        ERRORS,
        OTHER_TYPES
    }

    enum Detour implements Move {
        TO_BARE_SURFACE,
        BACK_TO_FIRST_SURFACE,
        TO_SECOND_CONTEXT,
        BACK_TO_FIRST_CONTEXT
    }
}
