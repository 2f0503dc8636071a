package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_CCW;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_CW;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_LINE;
import static org.stenciltck.spi.Gl.GL_LINE_LOOP;
import static org.stenciltck.spi.Gl.GL_LINE_STRIP;
import static org.stenciltck.spi.Gl.GL_POINT;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_FAN;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_STRIP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Clear;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.IncomingFragment.Source;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Rules;
import org.stenciltck.reference.Side;

/**
 * A state in which an implementation may take a path of its own, and so have a fault that it has nowhere else.
 *
 * @param phrase reads after "but only"
 * @param clause the one that says how the stage behaves in it; "" if none does
 */
public record Circumstance(String phrase, String clause, Predicate<ReferenceContext> holds)
        implements Predicate<ReferenceContext> {
    private static final List<Circumstance> ALL = new ArrayList<>();

    public static final Circumstance DRAWS = add("for draws", drawing(f -> true));
    public static final Circumstance BACK_FACES =
            add("for back faces", "face.back-polygons", drawing(f -> f.facing == Facing.BACK));
    public static final Circumstance POINTS = add("for points", "test.masks-geometry", from(Source.POINT));
    public static final Circumstance LINES = add("for lines", "test.masks-geometry", from(Source.LINE));
    public static final Circumstance POINTS_AND_LINES =
            add("for points and lines", "test.masks-geometry", POINTS.or(LINES));
    public static final Circumstance IMAGES = add("for images", "test.masks-images", from(Source.IMAGE));
    public static final Circumstance BITMAPS = add("for bitmaps", "test.masks-images", from(Source.BITMAP));
    public static final Circumstance PIXEL_RECTANGLES =
            add("for images and bitmaps", "test.masks-images", IMAGES.or(BITMAPS));
    public static final Circumstance UNFILLED =
            add("with unfilled polygons", "face.polygon-mode", gl -> gl.polygonMode != GL_FILL);
    public static final Circumstance NOT_FILLED = add(
            "for points, lines and unfilled polygons",
            "test.masks-geometry",
            POINTS_AND_LINES.or(from(Source.POLYGON).and(UNFILLED)));
    public static final Circumstance TEST_OFF =
            add("with the stencil test off", "test.disable", on(GL_STENCIL_TEST).negate());
    public static final Circumstance DEPTH_TEST_ON = add("with the depth test on", on(GL_DEPTH_TEST));
    public static final Circumstance DEPTH_TEST_OFF =
            add("with the depth test off", "outcome.depth-disabled", DEPTH_TEST_ON.negate());
    public static final Circumstance DEPTH_MASKED =
            add("with depth writes off", "outcome.other-write-masks", gl -> !gl.depthWrites);
    public static final Circumstance COLOR_MASKED =
            add("with colour writes off", "outcome.other-write-masks", gl -> gl.colorWrites == 0);
    public static final Circumstance SCISSORING = add("with the scissor test on", on(GL_SCISSOR_TEST));
    public static final Circumstance CULLING = add("with culling on", "face.culled", on(GL_CULL_FACE));
    public static final Circumstance FULL_WRITE_MASK =
            add("with a full write mask", inUse((gl, side) -> !gl.narrows(side.writeMask())));
    public static final Circumstance WHOLE_CLEARS = add(
            "for a clear that is neither scissored nor masked",
            clearing(clear -> true).and(FULL_WRITE_MASK).and(SCISSORING.negate()));
    public static final Circumstance READ_ONLY = add("when every action is KEEP", inUse((gl, side) -> onlyKeeps(side)));

    static {
        primitives();
        surroundings();
        masksAndRefs();
        funcsAndActions();
        storedValues();
        clears();
    }

    /** Returns them all, always in the same order. */
    public static List<Circumstance> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static void primitives() {
        add("for front faces", "face.front-polygons", drawing(f -> f.facing == Facing.FRONT));
        add("for polygons", from(Source.POLYGON));
        add("for all but polygons", POINTS_AND_LINES.or(PIXEL_RECTANGLES));
        add("for separate triangles", drawing(f -> f.mode == GL_TRIANGLES));
        add("for strips and fans", "face.per-triangle", drawing(f -> f.mode > GL_TRIANGLES));
        add("for fans", "face.per-triangle", drawing(f -> f.mode == GL_TRIANGLE_FAN));
        add("for triangle strips", "face.per-triangle", drawing(f -> f.mode == GL_TRIANGLE_STRIP));
        add("for line strips and loops", drawing(f -> f.mode == GL_LINE_STRIP || f.mode == GL_LINE_LOOP));
        add("after a draw's first primitive", drawing(f -> f.index > 0));
        add("for every other primitive of a draw", "face.per-triangle", drawing(f -> f.index % 2 == 1));
        add("for discarded fragments", "outcome.discarded", drawing(f -> f.discarded));
        add("with a polygon mode of LINE", "face.polygon-mode", gl -> gl.polygonMode == GL_LINE);
        add("with a polygon mode of POINT", "face.polygon-mode", gl -> gl.polygonMode == GL_POINT);
        add("for lines, those of polygons too", LINES.or(from(Source.POLYGON).and(gl -> gl.polygonMode == GL_LINE)));
        add("for points, those of polygons too", POINTS.or(from(Source.POLYGON).and(gl -> gl.polygonMode == GL_POINT)));
        add("with filled polygons", UNFILLED.negate());
        add("with culling off", CULLING.negate());
        add("with a cull mode of FRONT", gl -> gl.culledFace == GL_FRONT);
        add("with a cull mode of FRONT_AND_BACK", gl -> gl.culledFace == GL_FRONT_AND_BACK);
        add("while counterclockwise polygons are culled", culling(GL_CCW));
        add("while clockwise polygons are culled", culling(GL_CW));
        add("with a front face of CW", "face.winding", gl -> gl.frontWinding == GL_CW);
    }

    private static void surroundings() {
        add("with the stencil test on", TEST_OFF.negate());
        add("when the stencil test fails", "outcome.sfail", drawing(f -> f.outcome == Outcome.SFAIL));
        add("when the depth test fails", "outcome.dpfail", drawing(f -> f.outcome == Outcome.DPFAIL));
        add("when both tests pass", "outcome.dppass", drawing(f -> f.outcome == Outcome.DPPASS));
        add(
                "for fragments that the depth test would fail",
                "outcome.dpfail",
                gl -> gl.drawing != null && !gl.depthPasses(gl.drawing));
        add(
                "for fragments that would fail the depth test if it were on",
                "outcome.depth-disabled",
                DEPTH_TEST_OFF.and(gl -> gl.drawing != null
                        && gl.surface.format.depth()
                        && !gl.depthFunc.holds(gl.drawing.depth, gl.surface.depth[gl.drawing.pixel])));
        add("with a depth func other than LESS", gl -> gl.depthFunc != Comparison.LESS);
        add("while depth is tested and written", DEPTH_TEST_ON.and(DEPTH_MASKED.negate()));
        add("with depth writes on", DEPTH_MASKED.negate());
        add("with colour writes on", COLOR_MASKED.negate());
        add("with the scissor test off", SCISSORING.negate());
        add("with a scissor box as wide as the surface", gl -> gl.scissorBox.width() >= gl.surface.width);
        add("with an empty scissor box", gl -> gl.scissorBox.width() == 0 || gl.scissorBox.height() == 0);
        add("on a surface other than the first", gl -> !gl.surface.equals(gl.surfaceOf(0)));
        add("with a depth buffer", gl -> gl.surface.format.depth());
        add("without a depth buffer", "outcome.no-depth-buffer", gl -> !gl.surface.format.depth());
        add("without a stencil buffer", "no-buffer.passes", gl -> gl.max() == 0);
        add("in a buffer that has 8 bits", gl -> gl.max() == 0xFF);
        add("in a buffer that does not have 8 bits", gl -> gl.max() != 0xFF);
    }

    private static void masksAndRefs() {
        add("with a partial write mask", "write-mask.protects", DRAWS.and(FULL_WRITE_MASK.negate()));
        add(
                "with a write mask of 0",
                "write-mask.protects",
                inUse((gl, side) -> gl.max() > 0 && (side.writeMask() & gl.max()) == 0));
        add("with a write mask other than 0", inUse((gl, side) -> (side.writeMask() & gl.max()) != 0));
        add(
                "when both write masks are 0",
                "write-mask.protects",
                gl -> gl.max() > 0 && ((gl.front.writeMask() | gl.back.writeMask()) & gl.max()) == 0);
        add("with a full value mask", inUse((gl, side) -> !gl.narrows(side.valueMask())));
        add("with a partial value mask", inUse((gl, side) -> gl.narrows(side.valueMask())));
        add(
                "with a value mask of 0",
                "mask.applies-to-stored",
                inUse((gl, side) -> (side.valueMask() & gl.max()) == 0));
        add("with a masked ref of 0", inUse((gl, side) -> maskedRef(gl, side) == 0));
        add("with the largest masked ref", inUse((gl, side) -> maskedRef(gl, side) == (side.valueMask() & gl.max())));
        add("with a negative ref", "ref.clamp-low", inUse((gl, side) -> side.ref() < 0));
        add("with a ref of 2^n", "ref.clamp-high", inUse((gl, side) -> side.ref() == gl.max() + 1));
        add("with a ref above 2^n-1", "ref.clamp-high", inUse((gl, side) -> side.ref() > gl.max()));
    }

    private static void funcsAndActions() {
        for (Comparison func : Comparison.values()) {
            add("with a func of " + func, "func." + Rules.id(func), inUse((gl, side) -> side.func() == func));
        }
        for (Comparison func : List.of(Comparison.ALWAYS, Comparison.NEVER)) {
            add("with a func other than " + func, inUse((gl, side) -> side.func() != func));
        }
        for (Action action : Action.values()) {
            add(
                    "for " + action,
                    "op." + Rules.id(action),
                    inUse((gl, side) -> gl.drawing != null && side.action(gl.drawing.outcome) == action));
        }
        for (Outcome outcome : Outcome.values()) {
            add("when " + Rules.id(outcome) + " is KEEP", inUse((gl, side) -> side.action(outcome) == Action.KEEP));
        }
        add("when dppass is REPLACE", inUse((gl, side) -> side.dppass() == Action.REPLACE));
        add("when some action is not KEEP", inUse((gl, side) -> !onlyKeeps(side)));
        add("when the set can change no value", inUse((gl, side) -> changesNothing(gl, side)));
        add("when the set can change a value", inUse((gl, side) -> !changesNothing(gl, side)));
        add("when the front set can change no value", gl -> changesNothing(gl, gl.front));
        add("when the back set can change no value", gl -> changesNothing(gl, gl.back));
        add("when the front func is ALWAYS", gl -> gl.front.func() == Comparison.ALWAYS);
        add("when the front set neither tests nor writes", gl -> isIdle(gl, gl.front));
        add("when no value can pass either set", gl -> isSure(gl, gl.front, false) && isSure(gl, gl.back, false));
        add("when no value can fail the set", inUse((gl, side) -> isSure(gl, side, true)));
        add("when the two sets have one func", gl -> gl.front.func() == gl.back.func());
        add("when the two sets differ", gl -> !gl.front.equals(gl.back));
    }

    private static void storedValues() {
        add("for a stored 0", stored((value, max) -> value == 0));
        add("for a stored 1", "op.decr-clamps", stored((value, max) -> value == 1));
        add("for a stored 2^n-2", "op.incr-clamps", stored((value, max) -> value == max - 1));
        add("for a stored 2^n-1", stored(Integer::equals));
        add("for a stored value whose top bit is set", "op.unsigned", stored((value, max) -> value > max / 2));
    }

    private static void clears() {
        add("for clears", clearing(clear -> true));
        add("for a clear that names depth", clearing(clear -> clear.names(GL_DEPTH_BUFFER_BIT)));
        add("for a clear that names colour", clearing(clear -> clear.names(GL_COLOR_BUFFER_BIT)));
        add("for a clear that names stencil", clearing(clear -> clear.names(GL_STENCIL_BUFFER_BIT)));
        add("for a clear that does not name depth", clearing(clear -> !clear.names(GL_DEPTH_BUFFER_BIT)));
        add(
                "for a clear under a partial write mask",
                "clear.write-mask",
                clearing(clear -> true).and(FULL_WRITE_MASK.negate()));
        add("for a clear that is scissored or masked", clearing(clear -> true).and(WHOLE_CLEARS.negate()));
        add(
                "for a clear that fills the whole depth buffer",
                clearing(clear -> clear.names(GL_DEPTH_BUFFER_BIT))
                        .and(SCISSORING.negate())
                        .and(gl -> gl.depthWrites && gl.surface.format.depth()));
        add("for a clear to 0", clearing(clear -> clear.value() == 0));
        add("for glClear", clearing(clear -> !clear.direct()));
        add("for glClearBufferiv and glClearBufferfi", "clear.buffer-calls", clearing(Clear::direct));
    }

    private static Circumstance add(String phrase, Predicate<ReferenceContext> holds) {
        return add(phrase, "", holds);
    }

    private static Circumstance add(String phrase, String clause, Predicate<ReferenceContext> holds) {
        Circumstance circumstance = new Circumstance(phrase, clause, holds);
        ALL.add(circumstance);
        return circumstance;
    }

    private static Predicate<ReferenceContext> on(int cap) {
        return gl -> gl.enabled.get(cap);
    }

    private static Predicate<ReferenceContext> culling(int winding) {
        return CULLING.and(gl -> gl.cullModeNames(gl.frontWinding == winding ? Facing.FRONT : Facing.BACK));
    }

    private static Predicate<ReferenceContext> drawing(Predicate<IncomingFragment> cases) {
        return gl -> gl.drawing != null && cases.test(gl.drawing);
    }

    private static Predicate<ReferenceContext> from(Source source) {
        return drawing(f -> f.source == source);
    }

    private static Predicate<ReferenceContext> clearing(Predicate<Clear> cases) {
        return gl -> gl.clearing != null && cases.test(gl.clearing);
    }

    /** All but a back face use the front set, clears too. */
    private static Predicate<ReferenceContext> inUse(BiPredicate<ReferenceContext, Side> cases) {
        return gl ->
                (gl.drawing != null || gl.clearing != null) && cases.test(gl, BACK_FACES.test(gl) ? gl.back : gl.front);
    }

    private static Predicate<ReferenceContext> stored(BiPredicate<Integer, Integer> valueAndMax) {
        return gl -> gl.drawing != null && valueAndMax.test(gl.drawing.stored, gl.max());
    }

    private static int maskedRef(ReferenceContext gl, Side side) {
        return Math.max(0, Math.min(side.ref(), gl.max())) & side.valueMask();
    }

    /** Returns whether the comparison has this answer for every stored value. */
    private static boolean isSure(ReferenceContext gl, Side side, boolean answer) {
        int ref = maskedRef(gl, side);
        return IntStream.of(0, ref, side.valueMask() & gl.max())
                .allMatch(stored -> side.func().holds(ref, stored) == answer);
    }

    private static boolean isIdle(ReferenceContext gl, Side side) {
        return side.func() == Comparison.ALWAYS && changesNothing(gl, side);
    }

    private static boolean onlyKeeps(Side side) {
        return side.sfail() == Action.KEEP && side.dpfail() == Action.KEEP && side.dppass() == Action.KEEP;
    }

    private static boolean changesNothing(ReferenceContext gl, Side side) {
        return onlyKeeps(side) || (side.writeMask() & gl.max()) == 0;
    }

    @Override
    public boolean test(ReferenceContext gl) {
        return holds.test(gl);
    }
}
