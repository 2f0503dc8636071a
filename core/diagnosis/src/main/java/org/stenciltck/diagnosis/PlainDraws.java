package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.LawfulVariant;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.SurfaceFormat;

/** The draws and clears of an annex's experiment as calls of the core, each with what it meets in the reference engine. */
final class PlainDraws {
    final List<Change> changes = new ArrayList<>();

    /** The calls of the core that set state, in their order. */
    final List<Call> state = new ArrayList<>();

    /** The changes, and then the read, that follow a call of an annex. Like a new surface, such a call may end a pass. */
    final BitSet interrupted = new BitSet();

    final Target window;
    private final Experiment annex;

    /**
     * A draw or a clear.
     *
     * @param stateCalls how many came before it
     * @param stored the values of the first sample, in rows of the framebuffer's width
     */
    record Change(Call call, int stateCalls, Surface surface, List<Integer> stored, List<Met> fragments) {
        Target target() {
            return Target.of(surface);
        }
    }

    /** Framebuffers that share their stencil values count as one, and so do those of one format that have none. */
    record Target(Object values, SurfaceFormat format) {
        static Target of(Surface surface) {
            return new Target(surface.max > 0 ? surface.stencil : surface.format, surface.format);
        }
    }

    /** What a fragment meets. Its pixel is counted as a read counts it. */
    record Met(int pixel, int stored, int depth, Side side, int face, boolean passesDepth, boolean passesFarthest) {}

    PlainDraws(Implementation implementation, Experiment annex) {
        this.annex = annex;
        List<Call> calls = annex.calls();
        List<Met> met = new ArrayList<>();
        // Where a value is undefined, a 0 would hide a draw that stores nothing.
        Engine engine = new Engine(
                implementation,
                LawfulVariant.undefined(~0).and(gl -> gl.arrives.watch((f, arrives) -> met.add(met(gl, f)))));
        calls.subList(0, Variations.setUp(calls)).forEach(engine::make);
        window = Target.of(engine.context().surface);
        for (Call call : calls.subList(Variations.setUp(calls), calls.size())) {
            Surface surface = engine.context().surface;
            List<Integer> stored = Arrays.stream(surface.stencil, 0, surface.width * surface.height)
                    .boxed()
                    .toList();
            met.clear();
            engine.make(call);
            if (Draws.isDraw(call) || Draws.isClear(call)) {
                changes.add(new Change(plain(call, surface, met), state.size(), surface, stored, List.copyOf(met)));
            } else if (call.command().isOfAnnex()) {
                interrupted.set(changes.size());
            } else if (AnnexVariations.isOfTheCore(call) && !call.isRead()) {
                state.add(call);
            }
        }
        if (AnnexVariations.hasSamples(calls)) {
            interrupted.set(changes.size());
        }
    }

    private static Call plain(Call call, Surface surface, List<Met> met) {
        boolean differs = surface.samples > 1 || call.command() == Command.DRAW_SHADED;
        return differs && Draws.isPolygon(call) && !met.isEmpty()
                ? covering(call, met.get(0).depth())
                : call.command().isOfAnnex() ? AnnexVariations.plainDraw(call) : call;
    }

    private Met met(ReferenceContext gl, IncomingFragment f) {
        return new Met(
                annex.pixelOf(f, gl.surface),
                f.stored,
                f.depth,
                f.side,
                f.facing == Facing.BACK ? GL_BACK : GL_FRONT,
                gl.depthFunc.holds(f.depth, gl.surface.depth[f.pixel]),
                gl.depthFunc.holds(f.depth, Surface.FARTHEST));
    }

    /** A polygon may cover samples and no pixel's centre, and its shader may write a depth. */
    private static Call covering(Call polygon, int depth) {
        float[] corners =
                Draws.isClockwise(polygon) ? new float[] {-1, -1, -1, 1, 1, -1} : new float[] {-1, -1, 1, -1, -1, 1};
        return Draws.of(
                Command.DRAW, GL_TRIANGLES, polygon.argument(1), (float) (2 * Surface.windowDepth(depth) - 1), corners);
    }
}
