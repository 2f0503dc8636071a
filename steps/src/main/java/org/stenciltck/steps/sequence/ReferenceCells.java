package org.stenciltck.steps.sequence;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Drawing;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Setup;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.CellLayout;

/** The reference engine beside an implementation, with the same contexts and surfaces. Its cells are filled directly. */
final class ReferenceCells {
    private final CellGrid leader;
    private final Deque<ReferenceContext> contexts = new ArrayDeque<>();

    /** The implementation moves first, so the reference can be given whatever surface it got. */
    ReferenceCells(CellGrid leader) {
        this.leader = leader;
        open();
    }

    private void open() {
        CellLayout grid = leader.grid();
        ReferenceContext gl = new ReferenceContext(new Setup(
                leader.support().profile(), grid.width(), grid.height(), leader.format(), wanted -> leader.format()));
        // Only the pixels that are read need go down the pipeline, which spares it most of its work.
        gl.fill.changeInput(t -> new Drawing.Triangle(t.a(), t.b(), t.c(), pixel -> {
            if (CellLayout.isRoomySample(pixel, gl.surface.width)) {
                t.pixels().accept(pixel);
            }
        }));
        gl.clear(leader.allBuffers());
        contexts.push(gl);
    }

    void follow(Move.Switch to) {
        switch (to) {
            case TO_SECOND_CONTEXT -> open();
            case BACK_TO_FIRST_CONTEXT -> contexts.pop();
            case BACK_TO_FIRST_SURFACE -> make(Command.BIND_SURFACE.with(0));
            default -> contexts.element().addSurface(leader.format());
        }
    }

    int[] make(Call call) {
        return call.makeOn(contexts.element());
    }

    int[] colours() {
        return leader.grid().samples(contexts.element().surface.color);
    }

    int[] stencil() {
        return leader.grid().samples(contexts.element().surface.stencil);
    }

    void loadStencil(int[] values) {
        load(contexts.element().surface.stencil, values);
    }

    void loadDepth(List<Double> depths) {
        int[] stored = depths.stream()
                .mapToInt(depth -> Drawing.depthOf((float) (2 * depth - 1)))
                .toArray();
        load(contexts.element().surface.depth, stored);
    }

    /** Blackens the cells too, as loading by drawing does. */
    private void load(int[] buffer, int[] values) {
        for (int cell = 0; cell < values.length; cell++) {
            int pixel = leader.grid().sample(cell);
            buffer[pixel] = values[cell];
            contexts.element().surface.color[pixel] = 0;
        }
    }
}
