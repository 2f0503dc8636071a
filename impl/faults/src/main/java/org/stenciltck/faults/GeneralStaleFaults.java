package org.stenciltck.faults;

import static org.stenciltck.faults.Replacements.changingOnly;
import static org.stenciltck.faults.Replacements.plain;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.StateCall.Kind;

/** Every plain way for draws to work from a copy of some state, which one kind of change does not mark as dirty. */
final class GeneralStaleFaults extends FaultGroup {
    private static final Predicate<StateCall> SETS_A_SIDE = call -> Kind.OF_SIDES.contains(call.kind());
    private static final Predicate<StateCall> STENCIL_CALL = SETS_A_SIDE.or(switching(GL_STENCIL_TEST));

    /** Some of the state. */
    private interface Part {
        /** Returns the way to put it back as it is now. */
        Runnable saved(ReferenceContext gl);
    }

    /** What draws keep of a part. It counts as dirty until the first draw. */
    private static final class Copy {
        private @Nullable Runnable kept;

        Copy(ReferenceContext gl, Part part) {
            gl.primitive.around((work, usual) -> {
                Runnable real = part.saved(gl);
                kept = kept == null ? real : kept;
                kept.run();
                usual.accept(work);
                real.run();
            });
        }

        void markDirty() {
            kept = null;
        }
    }

    GeneralStaleFaults() {
        breaking("state.takes-effect");
        for (Kind kind : Kind.OF_SIDES) {
            Part part = sides(kind.fields());
            Predicate<StateCall> own = call -> call.kind() == kind;
            missing("either form of " + kind.glName, part, own, (gl, call) -> true);
            missing(kind.glName, part, own, (gl, call) -> !call.separate());
            missing(kind.glName + "Separate", part, own, (gl, call) -> call.separate());
            missing(kind.glName + "Separate with FRONT", part, own, (gl, call) -> call.face() == GL_FRONT);
            missing(kind.glName + "Separate with BACK", part, own, (gl, call) -> call.face() == GL_BACK);
            for (Field field : kind.fields()) {
                missing("a change of the " + words(field) + " alone", part, own, changingOnly(field, true));
                missing("a change of the back " + words(field) + " alone", part, own, changingOnly(field, false));
            }
        }
        for (Kind kind : EnumSet.range(Kind.DEPTH_FUNC, Kind.POLYGON_MODE)) {
            missing(kind.glName, setting(kind), plain(kind), (gl, call) -> true);
        }
        switches("the stencil test", GL_STENCIL_TEST);
        switches("the depth test", GL_DEPTH_TEST);
        switches("the scissor test", GL_SCISSOR_TEST);
        switches("culling", GL_CULL_FACE);
        for (Field field : Field.values()) {
            String reuse = "a draw takes the state of an earlier one that differs only in the ";
            add(reuse + words(field), cachingWithout(field, true));
            add(reuse + "back " + words(field), cachingWithout(field, false));
        }
        add("draws miss that the bound surface has a stencil buffer, or has none, until stencil state is set", gl -> {
            List<Boolean> tested = new ArrayList<>();
            gl.store.after(call -> tested.removeIf(old -> STENCIL_CALL.test(call)));
            gl.restore.after(saved -> tested.clear());
            gl.stencilTested.changeAnswer((f, now) -> {
                tested.add(now);
                return tested.get(0);
            });
        });
        for (boolean keeps : new boolean[] {true, false}) {
            add(
                    "after a draw with the depth test off, dpfail acts as " + (keeps ? "KEEP" : "dppass")
                            + " until stencil state is set",
                    foldingDpfail(keeps));
        }

        breaking("state.persists");
        leavingBehind(
                this,
                "after a stencil clear, draws use its own ",
                (gl, leave) ->
                        gl.clearedValue.watch((clear, value) -> leave.accept(replacing(value, gl.front.writeMask()))));
        leavingBehind(this, "after a read, draws use the initial ", (gl, leave) -> {
            gl.readColors.watch((from, values) -> leave.accept(Side.INITIAL));
            gl.readBack.watch((from, values) -> leave.accept(Side.INITIAL));
        });

        breaking("op.each-fragment");
        add("each fragment meets the value that was stored before the draw", gl -> {
            Map<Integer, Integer> before = new HashMap<>();
            gl.rules.always(() -> gl.facing.watch((f, facing) -> before.keySet().removeIf(pixel -> f.index == 0)));
            gl.outcome.changeInput(f -> {
                f.stored = before.computeIfAbsent(f.pixel, pixel -> f.stored);
                return f;
            });
        });
        breaking("ref.clamp-on-use");
        add(
                "draws keep the ref as clamped for an earlier surface until a func is set",
                keepingClamp(call -> call.kind() == Kind.FUNC));
        add(
                "draws keep the ref as clamped for an earlier surface until stencil state is set",
                keepingClamp(STENCIL_CALL));
        breaking("legacy.attrib-stack");
        for (List<Field> fields : partsOfASet()) {
            add("draws miss what glPopAttrib does to the " + words(fields) + " until that is set", gl -> {
                Copy copy = new Copy(gl, sides(fields));
                gl.store.after(call -> {
                    if (!Collections.disjoint(call.kind().fields(), fields)) {
                        copy.markDirty();
                    }
                });
            });
        }
        add("draws miss glPopAttrib until the next stencil call", gl -> {
            List<Copy> copies =
                    List.of(new Copy(gl, sides(List.of(Field.values()))), new Copy(gl, enabled(GL_STENCIL_TEST)));
            gl.store.after(call ->
                    copies.stream().filter(copy -> STENCIL_CALL.test(call)).forEach(Copy::markDirty));
        });
    }

    /** A driver may clear or blit by drawing a rectangle that replaces every value. */
    static Side replacing(int ref, int writeMask) {
        return new Side(Comparison.ALWAYS, ref, ~0, Action.REPLACE, Action.REPLACE, Action.REPLACE, writeMask);
    }

    /** Adds the faults by which some call leaves a set behind, from which draws take a part until that is set again. */
    static void leavingBehind(FaultGroup group, String after, BiConsumer<ReferenceContext, Consumer<Side>> leaving) {
        for (List<Field> fields : partsOfASet()) {
            group.add(
                    after + words(fields) + " until that is set again",
                    gl -> leaving.accept(gl, leftOver(gl, fields, false)));
            group.add(
                    after + words(fields) + " unless that was set since the draw before",
                    gl -> leaving.accept(gl, leftOver(gl, fields, true)));
        }
    }

    /** State that is sent only with the next draw takes the place of what was left, if it is still waiting. */
    private static Consumer<Side> leftOver(ReferenceContext gl, List<Field> fields, boolean sentWithDraws) {
        List<Side> left = new ArrayList<>();
        AtomicBoolean waiting = new AtomicBoolean(sentWithDraws);
        gl.rules.always(() -> {
            gl.store.after(call -> {
                if (!Collections.disjoint(call.kind().fields(), fields)) {
                    left.clear();
                    waiting.set(sentWithDraws);
                }
            });
            gl.side.changeAnswer((f, side) -> {
                waiting.set(false);
                return left.isEmpty() ? side : copy(fields, left.get(0), side);
            });
        });
        return side -> left.addAll(0, waiting.get() ? List.of() : List.of(side));
    }

    /** A cache of whole pipelines, whose key lacks one field. */
    private static Replacement cachingWithout(Field field, boolean frontToo) {
        return gl -> {
            Map<List<Object>, List<Side>> built = new HashMap<>();
            gl.side.changeAnswer((f, side) -> {
                Side front = frontToo ? field.copy(Side.INITIAL, gl.front) : gl.front;
                List<Object> key = List.of(front, field.copy(Side.INITIAL, gl.back), gl.enabled.clone(), gl.depthFunc);
                List<Side> first = built.computeIfAbsent(key, same -> List.of(gl.front, gl.back));
                return field.copy(first.get(f.facing == Facing.BACK ? 1 : 0), side);
            });
        };
    }

    private static Replacement foldingDpfail(boolean keeps) {
        return gl -> {
            List<Boolean> tested = new ArrayList<>();
            gl.rules.always(() -> {
                gl.store.after(call -> tested.removeIf(old -> STENCIL_CALL.test(call)));
                gl.depthTested.watch((f, on) -> tested.add(on));
            });
            gl.action.when(
                    f -> f.outcome == Outcome.DPFAIL && !tested.get(0), f -> keeps ? Action.KEEP : f.side.dppass());
        };
    }

    private static Replacement keepingClamp(Predicate<StateCall> noticed) {
        return gl -> {
            int[] max = {-1};
            gl.rules.always(() -> {
                gl.store.after(call -> max[0] = noticed.test(call) ? -1 : max[0]);
                gl.facing.watch((f, facing) -> max[0] = max[0] < 0 ? gl.max() : max[0]);
            });
            gl.clamp.when(ref -> gl.drawing != null, ref -> Math.max(0, Math.min(ref, max[0])) & gl.max());
        };
    }

    private void switches(String what, int cap) {
        missing("the enabling of " + what, enabled(cap), switching(cap), (gl, call) -> call.kind() == Kind.ENABLE);
        missing("the disabling of " + what, enabled(cap), switching(cap), (gl, call) -> call.kind() == Kind.DISABLE);
        missing("the switching of " + what, enabled(cap), switching(cap), (gl, call) -> true);
    }

    /**
     * Which later calls make up for a missed one depends on how much state shares a dirty flag.
     *
     * @param own the calls that set the part
     * @param missed is asked of each of those, before it takes effect
     */
    private void missing(
            String change, Part part, Predicate<StateCall> own, BiPredicate<ReferenceContext, StateCall> missed) {
        BiConsumer<String, Predicate<StateCall>> until =
                (next, sharers) -> add("draws miss " + change + " until " + next, gl -> {
                    Copy copy = new Copy(gl, part);
                    gl.rules.always(() -> {
                        gl.restore.after(saved -> copy.markDirty());
                        gl.store.changeInput(call -> {
                            if (own.test(call) ? !missed.test(gl, call) : sharers.test(call)) {
                                copy.markDirty();
                            }
                            return call;
                        });
                    });
                });
        until.accept("other state is set", call -> true);
        until.accept("other stencil state is set", STENCIL_CALL);
        until.accept("a func or an action is set", call -> call.kind() == Kind.FUNC || call.kind() == Kind.OP);
        until.accept("that state is set in another way", call -> false);
    }

    private static Predicate<StateCall> switching(int cap) {
        return plain(Kind.ENABLE).or(plain(Kind.DISABLE)).and(call -> call.value(0) == cap);
    }

    private static Part sides(List<Field> fields) {
        return part(gl -> List.of(gl.front, gl.back), (gl, old) -> {
            gl.front = copy(fields, old.get(0), gl.front);
            gl.back = copy(fields, old.get(1), gl.back);
        });
    }

    private static Part enabled(int cap) {
        return part(gl -> gl.enabled.get(cap), (gl, on) -> gl.enabled.set(cap, on));
    }

    private static Part setting(Kind kind) {
        return switch (kind) {
            case DEPTH_FUNC -> part(gl -> gl.depthFunc, (gl, old) -> gl.depthFunc = old);
            case DEPTH_MASK -> part(gl -> gl.depthWrites, (gl, old) -> gl.depthWrites = old);
            case COLOR_MASK -> part(gl -> gl.colorWrites, (gl, old) -> gl.colorWrites = old);
            case SCISSOR -> part(gl -> gl.scissorBox, (gl, old) -> gl.scissorBox = old);
            case CULL_FACE -> part(gl -> gl.culledFace, (gl, old) -> gl.culledFace = old);
            case FRONT_FACE -> part(gl -> gl.frontWinding, (gl, old) -> gl.frontWinding = old);
            default -> part(gl -> gl.polygonMode, (gl, old) -> gl.polygonMode = old);
        };
    }

    private static <T> Part part(Function<ReferenceContext, T> get, BiConsumer<ReferenceContext, T> set) {
        return gl -> {
            T old = get.apply(gl);
            return () -> set.accept(gl, old);
        };
    }
}
