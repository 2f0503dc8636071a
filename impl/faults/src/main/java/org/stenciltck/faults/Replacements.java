package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Rule;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.Step;
import org.stenciltck.reference.Surface;

/** The replacements that many faults share. */
final class Replacements {
    static final Replacement SKIP_STAGE = gl -> gl.stencilTested.changeAnswer((f, tested) -> false);
    static final Replacement SKIP_ACTION = gl -> gl.update.skipIf(f -> true);
    static final Replacement ALWAYS_PASS = gl -> gl.comparison.changeAnswer((f, holds) -> true);
    static final Replacement USE_FRONT_SET = gl -> gl.side.changeAnswer((f, side) -> gl.front);
    static final Replacement USE_BACK_SET = gl -> gl.side.changeAnswer((f, side) -> gl.back);
    static final Replacement IGNORE_WRITE_MASK = drawingWith(Field.WRITE_MASK, side -> ~0);
    static final Replacement SWAP_OPERANDS =
            gl -> gl.comparison.changeAnswer((f, holds) -> f.side.func().holds(f.maskedStored, f.maskedRef));

    /** An action's arithmetic. */
    interface Arithmetic {
        int apply(int stored, int ref, int max);
    }

    private Replacements() {}

    /** Draws with another value in one field, so that the queries stay right. */
    static Replacement drawingWith(Field field, ToIntFunction<Side> value) {
        // The write mask is changed only where it is used, so that the fault can be narrowed to an outcome or an
        // action.
        return field == Field.WRITE_MASK
                ? gl -> gl.written.replace((f, usual) -> {
                    Side set = f.side;
                    f.side = set.with(field, value.applyAsInt(set));
                    int written = usual.apply(f);
                    f.side = set;
                    return written;
                })
                : gl -> gl.side.changeAnswer((f, side) -> side.with(field, value.applyAsInt(side)));
    }

    static Replacement comparing(Comparison asked, Comparison used) {
        return gl -> gl.comparison.when(f -> f.side.func() == asked, f -> used.holds(f.maskedRef, f.maskedStored));
    }

    static Replacement computing(Action asked, Arithmetic wrong) {
        return gl -> gl.result.when(
                f -> f.action == asked, f -> wrong.apply(f.stored, gl.replacement.apply(f), gl.max()) & gl.max());
    }

    static Replacement skippingStageIf(Predicate<Side> seemsIdle) {
        return gl -> gl.stencilTested.when(f -> seemsIdle.test(f.side), f -> false);
    }

    /** Lets fragments that a rule should stop go on as far as their actions, and no further. */
    static void actAnyway(
            ReferenceContext gl,
            Rule<IncomingFragment, Boolean> rule,
            boolean stops,
            Predicate<IncomingFragment> cases) {
        AtomicBoolean stopped = new AtomicBoolean();
        gl.rules.always(() -> {
            rule.changeAnswer((f, answer) -> {
                stopped.set(answer == stops && cases.test(f));
                return answer != stopped.get();
            });
            gl.writesDepth.when(f -> stopped.get(), f -> false);
            gl.writesColor.when(f -> stopped.get(), f -> false);
        });
        unlessInForce(gl, gl.update, () -> gl.update.skipIf(f -> stopped.get()));
    }

    /** Makes a replacement of a step that holds only outside the fault's circumstances. */
    static <I> void unlessInForce(ReferenceContext gl, Step<I> step, Runnable replacing) {
        AtomicBoolean inForce = new AtomicBoolean();
        gl.rules.always(() -> gl.rules.onlyWhile(() -> !inForce.get(), replacing));
        step.around((input, usual) -> {
            inForce.set(true);
            usual.accept(input);
            inForce.set(false);
        });
    }

    /** Changes each surface once, before its first use. */
    static Replacement onEachSurface(Consumer<Surface> change) {
        return gl -> {
            Set<Surface> seen = new HashSet<>(Set.of(gl.surface));
            change.accept(gl.surface);
            gl.bind.after(surface -> {
                if (seen.add(surface)) {
                    change.accept(surface);
                }
            });
        };
    }

    /** Changes the arguments of one kind of call, before they are checked. */
    static Replacement reading(Predicate<StateCall> calls, UnaryOperator<StateCall> misread) {
        return gl -> gl.execute.changeInput(call -> calls.test(call) ? misread.apply(call) : call);
    }

    /** Tells the calls that would change nothing but one field: of the back set, or of either. */
    static BiPredicate<ReferenceContext, StateCall> changingOnly(Field field, boolean frontToo) {
        return (gl, call) -> {
            Side front = call.face() == GL_BACK ? gl.front : call.applyTo(gl.front);
            Side back = call.face() == GL_FRONT ? gl.back : call.applyTo(gl.back);
            return (frontToo ? field.copy(gl.front, front) : front).equals(gl.front)
                    && field.copy(gl.back, back).equals(gl.back);
        };
    }

    static Predicate<StateCall> plain(StateCall.Kind kind) {
        return call -> call.kind() == kind && !call.separate();
    }

    static Predicate<StateCall> separate(StateCall.Kind kind) {
        return call -> call.kind() == kind && call.separate();
    }

    static final Replacement CLAMP_WHEN_SET = gl -> gl.store.changeInput(call -> call.with(Field.REF, gl.clamp::apply));
    static final Replacement READ_REF_UNCLAMPED = gl -> gl.queriedRef.changeAnswer((ref, clamped) -> ref);
}
