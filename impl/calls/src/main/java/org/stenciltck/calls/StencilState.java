package org.stenciltck.calls;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_KEEP;

import java.util.List;

/** One side's stencil state, as the arguments of the three calls that set it. */
public record StencilState(int func, int ref, int mask, int sfail, int dpfail, int dppass, int writeMask) {
    public static final StencilState INITIAL = new StencilState(GL_ALWAYS, 0, ~0, GL_KEEP, GL_KEEP, GL_KEEP, ~0);

    /** Takes the seven values in the order in which they are declared. */
    public static StencilState of(int[] fields) {
        return new StencilState(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5], fields[6]);
    }

    /** Returns the calls that give it to both sides. */
    public List<Call> calls() {
        return List.of(
                Command.STENCIL_FUNC.with(func, ref, mask),
                Command.STENCIL_OP.with(sfail, dpfail, dppass),
                Command.STENCIL_MASK.with(writeMask));
    }

    public List<Call> separateCalls(int face) {
        return List.of(
                Command.STENCIL_FUNC_SEPARATE.with(face, func, ref, mask),
                Command.STENCIL_OP_SEPARATE.with(face, sfail, dpfail, dppass),
                Command.STENCIL_MASK_SEPARATE.with(face, writeMask));
    }
}
