package org.stenciltck.faults;

import static org.stenciltck.faults.Replacements.changingOnly;
import static org.stenciltck.faults.Replacements.plain;
import static org.stenciltck.faults.Replacements.reading;
import static org.stenciltck.faults.Replacements.separate;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.StateCall.Kind;

/** Every plain way for a call to lose, misplace or disturb state. */
final class GeneralStateFaults extends FaultGroup {
    private static final Map<Integer, String> FACES =
            new TreeMap<>(Map.of(GL_FRONT, "FRONT", GL_BACK, "BACK", GL_FRONT_AND_BACK, "FRONT_AND_BACK"));

    GeneralStateFaults() {
        for (Kind kind : Kind.values()) {
            sideEffects(kind, kind.glName, plain(kind));
        }
        for (Kind kind : Kind.OF_SIDES) {
            sideEffects(kind, kind.glName + "Separate", separate(kind));
            sideEffects(kind, "either form of " + kind.glName, call -> call.kind() == kind);
            faces(kind);
        }
        partsOfASet().forEach(this::resets);
    }

    private void sideEffects(Kind kind, String name, Predicate<StateCall> calls) {
        breaking("state.persists");
        for (Kind other : Kind.OF_SIDES) {
            for (List<Field> fields : other == kind ? List.<List<Field>>of() : partsOf(other)) {
                add(name + " resets the " + words(fields), CallFaults.resetting(calls, fields));
            }
        }
        add(
                name + " switches the stencil test on",
                gl -> gl.store.after(
                        call -> gl.enabled.set(GL_STENCIL_TEST, calls.test(call) || gl.enabled.get(GL_STENCIL_TEST))));
        add(
                name + " switches the stencil test off",
                gl -> gl.store.after(
                        call -> gl.enabled.set(GL_STENCIL_TEST, !calls.test(call) && gl.enabled.get(GL_STENCIL_TEST))));
        breaking(kind == Kind.DEPTH_FUNC ? "outcome.dpfail" : "");
        add(name + " has no effect", gl -> gl.store.skipIf(calls));
    }

    private void faces(Kind kind) {
        breaking(
                kind == Kind.MASK
                        ? "write-mask.two-sets"
                        : kind == Kind.OP ? "face.op-equals-separate" : "face.func-sets-both");
        add(kind.glName + " sets the front only", reading(plain(kind), call -> call.withFace(GL_FRONT)));
        misplaces(kind, kind.glName, plain(kind));
        caches(kind, kind.glName, plain(kind));
        caches(kind, kind.glName + "Separate", separate(kind));
        caches(kind, "either form of " + kind.glName, call -> call.kind() == kind);
        String name = kind.glName + "Separate";
        FACES.forEach((given, word) -> {
            String face = given == GL_FRONT_AND_BACK ? "both" : word.toLowerCase(Locale.ROOT);
            breaking(kind == Kind.MASK ? "write-mask.two-sets" : "face." + id(kind) + "-" + face);
            Predicate<StateCall> calls = separate(kind).and(call -> call.face() == given);
            FACES.forEach((taken, other) -> {
                if (!taken.equals(given)) {
                    add(name + " takes " + word + " for " + other, reading(calls, call -> call.withFace(taken)));
                }
            });
            add(name + " with " + word + " has no effect", gl -> gl.store.skipIf(calls));
            for (boolean front : new boolean[] {true, false}) {
                if (given != (front ? GL_FRONT : GL_BACK)) {
                    add(
                            name + " with " + word + " is dropped when the " + (front ? "front" : "back")
                                    + " set already has its values",
                            gl -> gl.store.skipIf(calls.and(call -> {
                                Side checked = front ? gl.front : gl.back;
                                return call.applyTo(checked).equals(checked);
                            })));
                }
            }
            misplaces(kind, name + " with " + word, calls);
        });
        breaking(kind == Kind.MASK ? "write-mask.two-sets" : "face." + id(kind) + "-back");
        Predicate<StateCall> oneFace = separate(kind).and(call -> call.face() == GL_FRONT || call.face() == GL_BACK);
        add(name + " swaps FRONT and BACK", reading(oneFace, call -> call.withFace(GL_FRONT + GL_BACK - call.face())));
        add(name + " sets both sides, whatever the face", reading(oneFace, call -> call.withFace(GL_FRONT_AND_BACK)));
    }

    /** A check for redundant calls that leaves one field out. */
    private void caches(Kind kind, String name, Predicate<StateCall> calls) {
        breaking("state.takes-effect");
        for (Field field : kind.fields()) {
            BiPredicate<ReferenceContext, StateCall> seemsOld = changingOnly(field, true);
            add(
                    name + " is dropped when it changes the " + words(field) + " alone",
                    gl -> gl.store.skipIf(calls.and(call -> seemsOld.test(gl, call))));
        }
    }

    private void misplaces(Kind kind, String name, Predicate<StateCall> calls) {
        for (Field field : kind == Kind.MASK ? List.<Field>of() : kind.fields()) {
            add(name + " leaves the " + words(field) + " as it was", leaving(field, calls, true));
            add(name + " leaves the back " + words(field) + " as it was", leaving(field, calls, false));
            add(
                    name + " sets the " + words(field) + " of both sides",
                    gl -> gl.store.after(call -> {
                        if (calls.test(call)) {
                            gl.change(GL_FRONT_AND_BACK, side -> field.copy(call.applyTo(side), side));
                        }
                    }));
            add(
                    name + " puts the " + words(field) + " into the other set",
                    leaving(field, calls, true)
                            .and(gl -> gl.store.after(call -> {
                                if (calls.test(call) && call.face() != GL_FRONT_AND_BACK) {
                                    gl.change(
                                            GL_FRONT + GL_BACK - call.face(),
                                            side -> field.copy(call.applyTo(side), side));
                                }
                            })));
            for (Field other : kind.fields()) {
                if (field.compareTo(other) < 0 && field != Field.FUNC) {
                    UnaryOperator<StateCall> swapped = call -> call.with(
                                    field, value -> call.value(kind.fields().indexOf(other)))
                            .with(other, value -> call.value(kind.fields().indexOf(field)));
                    String swaps = name + " swaps the " + words(field) + " and the " + words(other);
                    add(swaps, reading(calls, swapped));
                    add(
                            swaps + " in the back set",
                            gl -> gl.store.after(call -> gl.back = calls.test(call) && call.face() != GL_FRONT
                                    ? swapped.apply(call).applyTo(gl.back)
                                    : gl.back));
                }
            }
        }
    }

    private static Replacement leaving(Field field, Predicate<StateCall> calls, boolean frontToo) {
        return gl -> gl.store.around((call, usual) -> {
            Side front = gl.front;
            Side back = gl.back;
            usual.accept(call);
            gl.front = calls.test(call) && frontToo ? field.copy(front, gl.front) : gl.front;
            gl.back = calls.test(call) ? field.copy(back, gl.back) : gl.back;
        });
    }

    static Map<String, Integer> tokensOf(Field field) {
        Map<String, Integer> tokens = new LinkedHashMap<>();
        if (field == Field.FUNC) {
            Stream.of(Comparison.values()).forEach(func -> tokens.put(func.name(), func.token()));
        } else if (field.isAction()) {
            Stream.of(Action.values()).forEach(action -> tokens.put(action.name(), action.token()));
        }
        return tokens;
    }

    private void resets(List<Field> fields) {
        Consumer<ReferenceContext> reset = gl -> gl.change(GL_FRONT_AND_BACK, side -> copy(fields, Side.INITIAL, side));
        breaking("state.persists");
        add("a clear resets the " + words(fields), gl -> gl.clear.after(clear -> reset.accept(gl)));
        add(
                "a clear copies the front " + words(fields) + " to the back",
                gl -> gl.clear.after(clear -> gl.back = copy(fields, gl.front, gl.back)));
        add("a draw resets the " + words(fields), gl -> gl.side.watch((f, side) -> reset.accept(gl)));
        add(
                "a draw copies the front " + words(fields) + " to the back",
                gl -> gl.side.watch((f, side) -> gl.back = copy(fields, gl.front, gl.back)));
        add("binding a surface resets the " + words(fields), gl -> gl.bind.after(surface -> reset.accept(gl)));
    }
}
