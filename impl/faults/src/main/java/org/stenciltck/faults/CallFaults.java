package org.stenciltck.faults;

import static org.stenciltck.faults.Circumstance.TEST_OFF;
import static org.stenciltck.faults.Replacements.plain;
import static org.stenciltck.faults.Replacements.reading;
import static org.stenciltck.faults.Replacements.separate;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_ZERO;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceContext.Attributes;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.StateCall.Kind;

/** State starts wrong, or a call writes to the wrong set, or something other than its own call changes it. */
final class CallFaults extends FaultGroup {
    /** Nothing flows to a newer context, so a new context is always fresh, whatever ran before it or runs beside it. */
    private static final ThreadLocal<WeakReference<ReferenceContext>> NEWEST =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    CallFaults() {
        initialState();
        faces();
        sideEffects();
        savedState();
    }

    private void initialState() {
        breaking("initial.disabled");
        add("starts-enabled", "a new context has the test on", gl -> gl.enabled.set(GL_STENCIL_TEST));
        breaking("get.clear-value");
        add("starts-with-clear-value-one", "a new context has a clear value of 1", gl -> gl.clearValue = 1);
        starting("initial.func", GL_FRONT_AND_BACK, Field.FUNC, GL_NEVER, "never");
        starting("initial.ref", GL_FRONT_AND_BACK, Field.REF, 1, "one");
        starting("initial.mask", GL_FRONT_AND_BACK, Field.VALUE_MASK, 1, "one");
        starting("initial.sfail", GL_FRONT_AND_BACK, Field.SFAIL, GL_ZERO, "zero");
        starting("initial.dpfail", GL_BACK, Field.DPFAIL, GL_ZERO, "zero");
        starting("initial.dppass", GL_FRONT_AND_BACK, Field.DPPASS, GL_REPLACE, "replace");
        starting("write-mask.initial", GL_BACK, Field.WRITE_MASK, 0, "zero");
    }

    private void starting(String clause, int face, Field field, int value, String word) {
        String what = (face == GL_BACK ? "back " : "") + words(field);
        breaking(clause);
        add(
                "starts-with-" + what.replace(' ', '-') + "-" + word,
                "a new context has a " + what + " of "
                        + (field == Field.FUNC || field.isAction() ? word.toUpperCase(Locale.ROOT) : value),
                gl -> gl.change(face, side -> side.with(field, value)));
    }

    private void faces() {
        frontOnly("face.func-sets-both", Kind.FUNC);
        frontOnly("face.op-equals-separate", Kind.OP);
        frontOnly("write-mask.two-sets", Kind.MASK);

        breaking("face.func-equals-separate");
        add(
                "func-keeps-back-mask",
                "glStencilFunc leaves the back value mask as it was",
                gl -> gl.store.around((call, usual) -> {
                    Side before = gl.back;
                    usual.accept(call);
                    gl.back = plain(Kind.FUNC).test(call) ? Field.VALUE_MASK.copy(before, gl.back) : gl.back;
                }));

        breaking("face.op-equals-separate");
        add("op-follows-last-face", "glStencilOp sets the face that glStencilOpSeparate last named", gl -> {
            AtomicInteger last = new AtomicInteger(GL_FRONT_AND_BACK);
            gl.store.changeInput(call -> call.kind() != Kind.OP
                    ? call
                    : call.withFace(last.updateAndGet(face -> call.separate() ? call.face() : face)));
        });

        for (Kind kind : Kind.OF_SIDES) {
            misread(kind, "front", GL_FRONT, GL_FRONT_AND_BACK, "FRONT sets the back too");
            misread(kind, "back", GL_BACK, GL_FRONT_AND_BACK, "BACK sets the front too");
            misread(kind, "both", GL_FRONT_AND_BACK, GL_FRONT, "FRONT_AND_BACK sets the front only");
        }
    }

    private void frontOnly(String clause, Kind kind) {
        breaking(clause);
        add(
                id(kind) + "-sets-front-only",
                kind.glName + " sets the front only",
                reading(plain(kind), call -> call.withFace(GL_FRONT)));
    }

    private void misread(Kind kind, String face, int given, int taken, String effect) {
        breaking(kind == Kind.MASK ? "write-mask.two-sets" : "face." + id(kind) + "-" + face);
        add(
                id(kind) + "-separate-" + face + (taken == GL_FRONT ? "-sets-front" : "-sets-both"),
                kind.glName + "Separate with " + effect,
                reading(separate(kind).and(call -> call.face() == given), call -> call.withFace(taken)));
    }

    private void sideEffects() {
        breaking("state.persists");
        add(
                "clear-resets-write-mask",
                "a stencil clear leaves the write masks full",
                gl -> gl.clearedBits.watch(
                        (clear, bits) -> gl.change(GL_FRONT_AND_BACK, side -> side.with(Field.WRITE_MASK, ~0))));
        add(
                "masked-clear-overwrites-ref",
                "a clear under a partial write mask leaves the clear value in the front ref",
                gl -> gl.clearedBits.watch((clear, bits) ->
                        gl.front = gl.narrows(bits) ? gl.front.with(Field.REF, clear.value()) : gl.front));
        add(
                "disable-resets-actions",
                "disabling the test sets the actions back to KEEP",
                resetting(call -> call.kind() == Kind.DISABLE && call.value(0) == GL_STENCIL_TEST, Kind.OP.fields()));
        add(
                "op-separate-resets-write-mask",
                "glStencilOpSeparate resets the write mask",
                resetting(separate(Kind.OP), Kind.MASK.fields()));
        add(
                "lines-overwrite-back-set",
                "drawing points, lines or images copies the front set to the back",
                gl -> gl.side.watch((f, side) -> gl.back = f.facing == Facing.NONE ? gl.front : gl.back));
        add(
                "state-leaks-between-contexts",
                "calls in a second context change the first one too",
                leaking((call, other) -> other.change(call.face(), call::applyTo)));
        add(
                "clear-value-leaks-between-contexts",
                "glClearStencil in a second context changes the first one too",
                leaking((call, other) ->
                        other.clearValue = call.kind() == Kind.CLEAR_VALUE ? call.value(0) : other.clearValue));
    }

    private static Replacement leaking(BiConsumer<StateCall, ReferenceContext> leak) {
        return gl -> {
            WeakReference<ReferenceContext> earlier = NEWEST.get();
            NEWEST.set(new WeakReference<>(gl));
            gl.close.after(closed -> NEWEST.set(earlier));
            gl.store.after(call -> Optional.ofNullable(earlier.get()).ifPresent(other -> leak.accept(call, other)));
        };
    }

    /** Some calls also put fields back to their initial values, in the sets that they name. */
    static Replacement resetting(Predicate<StateCall> calls, List<Field> fields) {
        return gl -> gl.store.after(call -> {
            if (calls.test(call)) {
                fields.forEach(field -> gl.change(call.face(), side -> field.copy(Side.INITIAL, side)));
            }
        });
    }

    private void savedState() {
        breaking("legacy.display-list");
        add(
                "compiling-executes",
                "calls take effect while a list is only being compiled",
                gl -> gl.compile.after(gl.execute::run));
        add(
                "list-omits-op-separate",
                "glStencilOpSeparate runs at once instead of going into a list",
                gl -> gl.compile.when(separate(Kind.OP), gl.execute::apply));

        breaking("legacy.attrib-stack");
        add(
                "pop-forgets-back-set",
                "glPopAttrib does not restore the back set",
                gl -> gl.restore.changeInput(
                        old -> new Attributes(old.enabled(), old.front(), gl.back, old.clearValue())));
        add(
                "pop-forgets-switch",
                "glPopAttrib does not restore whether the test is on",
                gl -> gl.restore.changeInput(
                        old -> new Attributes(!TEST_OFF.test(gl), old.front(), old.back(), old.clearValue())));
        add(
                "pop-forgets-clear-value",
                "glPopAttrib does not restore the clear value",
                gl -> gl.restore.changeInput(
                        old -> new Attributes(old.enabled(), old.front(), old.back(), gl.clearValue)));
    }
}
