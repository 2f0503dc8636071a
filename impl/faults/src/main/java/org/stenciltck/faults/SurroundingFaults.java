package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;

import java.util.EnumSet;
import java.util.List;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.StateCall.Kind;
import org.stenciltck.reference.Surface;

/**
 * Faults in the parts of GL round the stencil stage, on which its scenarios lean. Each is charged to the clause that says
 * how the stage meets that part.
 */
final class SurroundingFaults extends FaultGroup {
    SurroundingFaults() {
        breaking("outcome.depth-disabled");
        add(
                "depth is written while the depth test is off",
                gl -> gl.writesDepth.when(
                        f -> !gl.enabled.get(GL_DEPTH_TEST) && gl.surface.format.depth(),
                        f -> f.outcome == Outcome.DPPASS && gl.depthWrites));
        add("the depth test is always on", gl -> gl.depthTested.changeAnswer((f, on) -> gl.surface.format.depth()));

        add("with the depth test off, depth is still compared, though not written", gl -> {
            gl.depthTested.changeAnswer((f, on) -> gl.surface.format.depth());
            gl.writesDepth.changeAnswer((f, writes) -> writes && gl.enabled.get(GL_DEPTH_TEST));
        });
        add("a new context has the depth test on", gl -> gl.enabled.set(GL_DEPTH_TEST));

        breaking("outcome.no-depth-buffer");
        add(
                "with no depth buffer, depth is compared with that of the near plane",
                gl -> gl.outcome.changeAnswer((f, outcome) -> outcome == Outcome.DPPASS
                                && gl.enabled.get(GL_DEPTH_TEST)
                                && !gl.surface.format.depth()
                                && !gl.depthFunc.holds(f.depth, -Surface.FARTHEST)
                        ? Outcome.DPFAIL
                        : outcome));

        breaking("outcome.dpfail");
        Replacement noDepthTest = gl -> gl.depthTested.changeAnswer((f, on) -> false);
        add("there is no depth test", noDepthTest);
        add("draws never write depth", gl -> gl.writesDepth.changeAnswer((f, writes) -> false));
        add("a new context has depth writes off", gl -> gl.depthWrites = false);
        for (Comparison func : Comparison.values()) {
            add("a new context has a depth func of " + func, gl -> gl.depthFunc = func);
            for (Comparison used : EnumSet.complementOf(EnumSet.of(func))) {
                add(
                        "a depth func of " + func + " acts as " + used,
                        taking(Kind.DEPTH_FUNC, func.token(), used.token()));
            }
        }

        breaking("outcome.other-write-masks");
        add(
                "draws ignore the depth mask",
                gl -> gl.writesDepth.changeAnswer((f, writes) -> f.outcome == Outcome.DPPASS && f.depthTested));
        Replacement noColorMask = gl -> gl.writesColor.watch(
                (f, writes) -> gl.surface.color[f.pixel] = writes ? f.rgb : gl.surface.color[f.pixel]);
        add("draws ignore the colour mask", noColorMask);

        add(
                "draws write black where the colour mask is off",
                gl -> gl.writesColor.watch((f, writes) -> gl.surface.color[f.pixel] &= writes ? gl.colorWrites : ~0));

        breaking("face.culled");
        add("no polygon is culled", gl -> gl.culled.changeAnswer((f, culled) -> false));
        add("a cull mode of FRONT_AND_BACK acts as BACK", taking(Kind.CULL_FACE, GL_FRONT_AND_BACK, GL_BACK));
        add("a cull mode of FRONT_AND_BACK acts as FRONT", taking(Kind.CULL_FACE, GL_FRONT_AND_BACK, GL_FRONT));
        breaking("face.culling-off");
        add(
                "polygons are culled though culling is off",
                gl -> gl.culled.changeAnswer((f, culled) -> gl.cullModeNames(f.facing)));

        breaking("test.masks-images");
        add(
                "images and bitmaps lie on the near plane",
                gl -> gl.facing.watch((f, facing) -> f.depth = f.isPixelRectangle() ? -Surface.FARTHEST : f.depth));
        Replacement straight = Replacements.SKIP_STAGE
                .and(noDepthTest)
                .and(noColorMask)
                .and(gl -> gl.arrives.changeAnswer((f, arrives) -> true));
        add("glDrawPixels goes round every test and mask", straight.onlyWhile(Circumstance.IMAGES));
        add(
                "glDrawPixels and glBitmap go round every test and mask",
                straight.onlyWhile(Circumstance.PIXEL_RECTANGLES));

        breaking("outcome.discarded");
        add("no fragment is discarded", gl -> gl.arrives.changeAnswer((f, arrives) -> gl.isInBox(f)));
        add("a new context has an empty scissor box", gl -> gl.scissorBox = new Box(0, 0, 0, 0));
        breaking("clear.scissor");
        add("clears ignore the scissor box", gl -> gl.scissor.when(on -> gl.drawing == null, on -> gl.surface.whole()));
        add(
                "a scissor box that starts outside the surface is moved onto it",
                gl -> gl.scissor.changeAnswer(
                        (on, box) -> new Box(Math.max(0, box.x()), Math.max(0, box.y()), box.width(), box.height())));
    }

    private static Replacement taking(Kind kind, int given, int taken) {
        return Replacements.reading(
                call -> call.kind() == kind && call.value(0) == given,
                call -> new StateCall(kind, false, call.face(), List.of(taken)));
    }
}
