package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_GEQUAL;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_REPLACE;

import java.util.List;
import org.stenciltck.calls.Command;
import org.stenciltck.spi.Capability;

/** The states in which programs use the stencil buffer. A driver may have a short cut for each. */
enum Technique {
    SHADOW_VOLUME(GL_ALWAYS, List.of(GL_KEEP, GL_DECR, GL_KEEP), List.of(GL_KEEP, GL_INCR, GL_KEEP), false, true),
    MASK_BY_ALWAYS(
            GL_ALWAYS, List.of(GL_KEEP, GL_KEEP, GL_REPLACE), List.of(GL_KEEP, GL_KEEP, GL_REPLACE), false, false),
    MASK_BY_NEVER(GL_NEVER, List.of(GL_REPLACE, GL_KEEP, GL_KEEP), List.of(GL_REPLACE, GL_KEEP, GL_KEEP), false, false),
    FRONT_COUNTS(GL_GEQUAL, List.of(GL_KEEP, GL_KEEP, GL_INCR), List.of(GL_KEEP, GL_KEEP, GL_KEEP), true, false),
    BACK_COUNTS(GL_GEQUAL, List.of(GL_KEEP, GL_KEEP, GL_KEEP), List.of(GL_DECR, GL_INVERT, GL_INCR), true, true);

    private final int func;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives immutable lists.
    private final List<List<Integer>> actions;

    private final int colors;
    private final boolean testsDepth;

    Technique(int func, List<Integer> front, List<Integer> back, boolean writesColor, boolean testsDepth) {
        this.func = func;
        this.actions = List.of(front, back);
        this.colors = writesColor ? 1 : 0;
        this.testsDepth = testsDepth;
    }

    /** Programs seldom narrow a mask. None of these writes depth, which lets a driver test early. */
    void set(AnnexContext gl, int ref) {
        gl.call(Command.STENCIL_FUNC, func, ref, ~0);
        gl.call(Command.STENCIL_MASK, ~0);
        for (int side = 0; side < 2; side++) {
            List<Integer> own = actions.get(side);
            gl.call(Command.STENCIL_OP_SEPARATE, side == 0 ? GL_FRONT : GL_BACK, own.get(0), own.get(1), own.get(2));
        }
        gl.call(testsDepth ? Command.ENABLE : Command.DISABLE, GL_DEPTH_TEST);
        gl.call(Command.DEPTH_MASK, 0);
        if (gl.support.has(Capability.COLOR_MASK)) {
            gl.call(Command.COLOR_MASK, colors, colors, colors, colors);
        }
    }
}
