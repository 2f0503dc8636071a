package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_CW;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_FAN;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_STRIP;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.IncomingFragment.Source;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** A state in which an implementation may take a path of its own, and so have a fault that it has nowhere else. */
@SuppressWarnings("ImmutableEnumChecker") // These predicates hold no state.
public enum Circumstance implements Predicate<ReferenceContext> {
    DRAWS("for draws", drawing(f -> true)),
    CLEARS("for clears", DRAWS.negate()),
    BACK_FACES("for back faces", "face.back-polygons", drawing(f -> f.facing == Facing.BACK)),
    FRONT_FACES("for front faces", "face.front-polygons", drawing(f -> f.facing == Facing.FRONT)),
    POLYGONS("for polygons", drawing(f -> f.source == Source.POLYGON)),
    POINTS("for points", "test.masks-geometry", drawing(f -> f.source == Source.POINT)),
    LINES("for lines", "test.masks-geometry", drawing(f -> f.source == Source.LINE)),
    POINTS_AND_LINES("for points and lines", "test.masks-geometry", POINTS.or(LINES)),
    IMAGES("for images", "test.masks-images", drawing(f -> f.source == Source.IMAGE)),
    BITMAPS("for bitmaps", "test.masks-images", drawing(f -> f.source == Source.BITMAP)),
    PIXEL_RECTANGLES("for images and bitmaps", "test.masks-images", IMAGES.or(BITMAPS)),
    STRIPS("for strips and fans", "face.per-triangle", drawing(f -> f.mode > GL_TRIANGLES)),
    FANS("for fans", "face.per-triangle", drawing(f -> f.mode == GL_TRIANGLE_FAN)),
    TRIANGLE_STRIPS("for triangle strips", "face.per-triangle", drawing(f -> f.mode == GL_TRIANGLE_STRIP)),
    LATER_SURFACES("on a surface other than the first", gl -> !gl.surface.equals(gl.surfaceOf(0))),
    UNFILLED("with unfilled polygons", "face.polygon-mode", gl -> gl.polygonMode != GL_FILL),
    NOT_FILLED("for points, lines and unfilled polygons", POINTS_AND_LINES.or(POLYGONS.and(UNFILLED))),
    SFAIL("when the stencil test fails", "outcome.sfail", drawing(f -> f.outcome == Outcome.SFAIL)),
    DPFAIL("when the depth test fails", "outcome.dpfail", drawing(f -> f.outcome == Outcome.DPFAIL)),
    DPPASS("when both tests pass", "outcome.dppass", drawing(f -> f.outcome == Outcome.DPPASS)),
    HIDDEN("for fragments that the depth test would fail", gl -> gl.drawing != null && !gl.depthPasses(gl.drawing)),
    LATER_PRIMITIVES("after a draw's first primitive", drawing(f -> f.index > 0)),
    TEST_OFF("with the stencil test off", "test.disable", gl -> !gl.enabled.get(GL_STENCIL_TEST)),
    TEST_ON("with the stencil test on", TEST_OFF.negate()),
    DEPTH_TEST_ON("with the depth test on", gl -> gl.enabled.get(GL_DEPTH_TEST)),
    DEPTH_TEST_OFF("with the depth test off", "outcome.depth-disabled", DEPTH_TEST_ON.negate()),
    DEPTH_MASKED("with depth writes off", "outcome.other-write-masks", gl -> !gl.depthWrites),
    WRITING_DEPTH("while depth is tested and written", DEPTH_TEST_ON.and(DEPTH_MASKED.negate())),
    NO_DEPTH_BUFFER("without a depth buffer", "outcome.no-depth-buffer", gl -> !gl.surface.format.depth()),
    OTHER_DEPTH("in a buffer that does not have 8 bits", gl -> gl.max() != 0xFF),
    SCISSORING("with the scissor test on", gl -> gl.enabled.get(GL_SCISSOR_TEST)),
    NOT_SCISSORING("with the scissor test off", SCISSORING.negate()),
    CULL_MODE_FRONT("with a cull mode of FRONT", gl -> gl.culledFace == GL_FRONT),
    CULLING("with culling on", "face.culled", gl -> gl.enabled.get(GL_CULL_FACE)),
    CLOCKWISE("with a front face of CW", "face.winding", gl -> gl.frontWinding == GL_CW),
    COLOR_MASKED("with colour writes off", "outcome.other-write-masks", gl -> gl.colorWrites == 0),
    FULL_WRITE_MASK("with a full write mask", gl -> !gl.narrows(gl.front.writeMask())),
    PARTIAL_WRITE_MASK("with a partial write mask", "write-mask.protects", FULL_WRITE_MASK.negate()),
    ZERO_WRITE_MASK(
            "with a write mask of 0",
            "write-mask.protects",
            gl -> gl.max() > 0 && (gl.front.writeMask() & gl.max()) == 0),
    PARTIAL_VALUE_MASK("with a partial value mask", inUse((gl, side) -> gl.narrows(side.valueMask()))),
    ZERO_VALUE_MASK("with a value mask of 0", inUse((gl, side) -> (side.valueMask() & gl.max()) == 0)),
    ZERO_REF(
            "with a masked ref of 0",
            inUse((gl, side) -> (Math.max(0, Math.min(side.ref(), gl.max())) & side.valueMask()) == 0)),
    ALWAYS("with a func of ALWAYS", inUse((gl, side) -> side.func() == Comparison.ALWAYS)),
    NEVER("with a func of NEVER", inUse((gl, side) -> side.func() == Comparison.NEVER)),
    READ_ONLY(
            "when every action is KEEP",
            inUse((gl, side) -> Stream.of(Outcome.values()).allMatch(each -> side.action(each) == Action.KEEP))),
    WRITING("when some action is not KEEP", DRAWS.and(READ_ONLY.negate())),
    IDLE_DPFAIL("when dpfail is KEEP", inUse((gl, side) -> side.dpfail() == Action.KEEP)),
    IDLE_DPPASS("when dppass is KEEP", inUse((gl, side) -> side.dppass() == Action.KEEP)),
    SAME_FUNCS("when the two sets have one func", inUse((gl, side) -> gl.front.func() == gl.back.func())),
    SIDES_DIFFER("when the two sets differ", gl -> !gl.front.equals(gl.back));

    /** The clause that says how the stage behaves in it; "" if none does. */
    public final String clause;

    final String phrase;
    private final Predicate<ReferenceContext> holds;

    Circumstance(String phrase, Predicate<ReferenceContext> holds) {
        this(phrase, "", holds);
    }

    Circumstance(String phrase, String clause, Predicate<ReferenceContext> holds) {
        this.phrase = phrase;
        this.clause = clause;
        this.holds = holds;
    }

    private static Predicate<ReferenceContext> drawing(Predicate<IncomingFragment> cases) {
        return gl -> gl.drawing != null && cases.test(gl.drawing);
    }

    private static Predicate<ReferenceContext> inUse(BiPredicate<ReferenceContext, Side> cases) {
        return gl -> gl.drawing != null && cases.test(gl, gl.drawing.facing == Facing.BACK ? gl.back : gl.front);
    }

    @Override
    public boolean test(ReferenceContext gl) {
        return holds.test(gl);
    }
}
