package org.stenciltck.faults;

import static org.stenciltck.faults.Replacements.ALWAYS_PASS;
import static org.stenciltck.faults.Replacements.READ_REF_UNCLAMPED;
import static org.stenciltck.faults.Replacements.SKIP_ACTION;
import static org.stenciltck.faults.Replacements.SKIP_STAGE;
import static org.stenciltck.faults.Replacements.SWAP_OPERANDS;
import static org.stenciltck.faults.Replacements.USE_BACK_SET;
import static org.stenciltck.faults.Replacements.USE_FRONT_SET;
import static org.stenciltck.faults.Replacements.comparing;
import static org.stenciltck.faults.Replacements.computing;
import static org.stenciltck.faults.Replacements.drawingWith;

import java.util.Arrays;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Clearing;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall.Kind;

/** Every plain way for a draw to take one thing for another, or to leave one out. */
final class GeneralDrawFaults extends FaultGroup {
    GeneralDrawFaults() {
        comparisons();
        actions();
        outcomes();
        fields();
        refs();
        facing();

        // Which clause these break depends on when they strike.
        breaking("");
        add("the stencil stage is skipped", SKIP_STAGE);
        add("no action runs", SKIP_ACTION);
        add("every fragment passes the stencil test", ALWAYS_PASS);
        add("every fragment fails the stencil test", gl -> gl.comparison.changeAnswer((f, holds) -> false));
        add("the comparison takes the stored value for 0", gl -> gl.maskedStored.changeAnswer((f, stored) -> 0));
        add(
                "every fragment fails the depth test",
                gl -> gl.outcome.changeAnswer((f, outcome) -> outcome == Outcome.DPPASS ? Outcome.DPFAIL : outcome));
        add("no colour is written", gl -> gl.writesColor.changeAnswer((f, writes) -> false));
        add("the comparison's answer is inverted", gl -> gl.comparison.changeAnswer((f, holds) -> !holds));
        add("the front set is used", USE_FRONT_SET);
        add("the back set is used", USE_BACK_SET);
        add(
                "the other side's set is used",
                gl -> gl.side.changeAnswer((f, side) -> f.facing == Facing.BACK ? gl.front : gl.back));
        add(
                "polygons face the other way",
                gl -> gl.facing.changeAnswer(
                        (f, way) -> way == Facing.NONE ? way : way == Facing.BACK ? Facing.FRONT : Facing.BACK));
        add("the draw is dropped", gl -> gl.culled.changeAnswer((f, culled) -> true));
        breaking("test.gates-fragment");
        add(
                "a fragment that fails the stencil test is drawn if it passes the depth test",
                gl -> gl.writesColor.when(f -> f.outcome == Outcome.SFAIL, gl::depthPasses));
        add(
                "a fragment that fails the stencil test is drawn if it would pass on the value that sfail has stored",
                gl -> gl.writesColor.when(
                        f -> f.outcome == Outcome.SFAIL,
                        f -> gl.depthPasses(f)
                                && f.side.func().holds(f.maskedRef, gl.surface.stencil[f.pixel] & f.side.valueMask())));

        breaking("op.each-fragment");
        add(
                "each action runs twice",
                gl -> gl.update.around((f, usual) -> {
                    usual.accept(f);
                    f.stored = gl.surface.stencil[f.pixel];
                    usual.accept(f);
                }));
        breaking("test.masks-geometry");
        add(
                "points, lines and unfilled polygons go round the stencil stage",
                SKIP_STAGE.onlyWhile(Circumstance.NOT_FILLED));
        breaking("test.disable");
        Replacement alwaysOn = gl -> gl.stencilTested.when(f -> gl.max() > 0, f -> true);
        add("the stage runs though the test is off", alwaysOn);
        add(
                "with the test off, every fragment passes it and runs an action",
                alwaysOn.and(ALWAYS_PASS.onlyWhile(Circumstance.TEST_OFF)));
        breaking("scissor.disabled");
        add(
                "draws obey a new scissor box at once, until the scissor test is next disabled",
                SwitchFaults.boxAtOnce(Circumstance.DRAWS));
        breaking("outcome.discarded");
        add("draws ignore the scissor box", gl -> gl.arrives.changeAnswer((f, arrives) -> !f.discarded));
        breaking("clear.scissor");
        add("draws and clears ignore the scissor box", gl -> gl.scissor.changeAnswer((on, box) -> gl.surface.whole()));
        add(
                "the scissor box is measured from the top",
                gl -> gl.scissor.changeAnswer((on, box) ->
                        new Box(box.x(), gl.surface.height - box.y() - box.height(), box.width(), box.height())));
    }

    private void comparisons() {
        breaking("func.less");
        add("the stored value is the left operand", SWAP_OPERANDS);
        for (Comparison asked : Comparison.values()) {
            breaking("func." + id(asked));
            for (Comparison used : Comparison.values()) {
                if (asked != used) {
                    add(asked + " acts as " + used, comparing(asked, used));
                }
                if (asked.compareTo(used) < 0) {
                    add(
                            asked + " and " + used + " are swapped",
                            comparing(asked, used).and(comparing(used, asked)));
                }
            }
        }
    }

    private void actions() {
        for (Action asked : Action.values()) {
            for (Action used : Action.values()) {
                boolean wrapsInstead = used.name().equals(asked + "_WRAP");
                breaking("op." + id(asked) + (wrapsInstead ? "-clamps" : ""));
                if (asked != used) {
                    add(asked + " acts as " + used, running(asked, used));
                }
                if (asked.compareTo(used) < 0) {
                    add(
                            asked + " and " + used + " are swapped",
                            running(asked, used).and(running(used, asked)));
                }
            }
        }
        for (Action action : List.of(Action.ZERO, Action.REPLACE, Action.INVERT)) {
            breaking("op." + id(action));
            add(action + " stores 1", computing(action, (stored, ref, max) -> 1));
            add(action + " stores 2^n-1", computing(action, (stored, ref, max) -> max));
        }
        add("INVERT is a logical not", computing(Action.INVERT, (stored, ref, max) -> stored == 0 ? 1 : 0));
        add("INVERT flips the low 8 bits", computing(Action.INVERT, (stored, ref, max) -> stored ^ 0xFF));
        breaking("op.incr-wrap");
        add(
                "INCR_WRAP counts modulo 2^n-1",
                computing(Action.INCR_WRAP, (stored, ref, max) -> (stored + 1) % Math.max(1, max)));
        breaking("op.decr-wrap");
        add(
                "DECR_WRAP counts modulo 2^n-1",
                computing(Action.DECR_WRAP, (stored, ref, max) -> Math.floorMod(stored - 1, Math.max(1, max))));
        Replacement wrap = running(Action.INCR, Action.INCR_WRAP).and(running(Action.DECR, Action.DECR_WRAP));
        Replacement clamp = running(Action.INCR_WRAP, Action.INCR).and(running(Action.DECR_WRAP, Action.DECR));
        breaking("op.replace");
        add(
                "REPLACE changes only the bits in the value mask",
                gl -> gl.result.changeAnswer((f, value) ->
                        f.action == Action.REPLACE ? Clearing.merge(f.stored, value, f.side.valueMask()) : value));
        breaking("op.incr-clamps");
        add("INCR and DECR wrap around", wrap);
        add("the wrapping and the clamping actions are swapped", wrap.and(clamp));
        breaking("op.incr-wrap");
        add("INCR_WRAP and DECR_WRAP stop at the ends", clamp);
        add(
                "INCR_WRAP and DECR_WRAP act as KEEP",
                running(Action.INCR_WRAP, Action.KEEP).and(running(Action.DECR_WRAP, Action.KEEP)));
    }

    private static Replacement running(Action asked, Action used) {
        return computing(asked, used::apply);
    }

    private void outcomes() {
        for (Outcome outcome : Outcome.values()) {
            breaking("outcome." + id(outcome));
            add(id(outcome) + " does not run", gl -> gl.update.skipIf(f -> f.outcome == outcome));
            for (Outcome other : Outcome.values()) {
                Replacement instead = OutcomeFaults.running(outcome, other);
                if (outcome != other) {
                    add(id(other) + " runs in place of " + id(outcome), instead);
                    add(
                            "after " + id(outcome) + " has run, " + id(other) + " runs as well",
                            gl -> gl.update.after(f -> runAlso(gl, f, outcome, other)));
                }
                if (outcome.compareTo(other) < 0) {
                    add(
                            id(outcome) + " and " + id(other) + " are swapped",
                            instead.and(OutcomeFaults.running(other, outcome)));
                }
            }
        }
    }

    private static void runAlso(ReferenceContext gl, IncomingFragment f, Outcome outcome, Outcome other) {
        if (f.outcome == outcome) {
            int stored = gl.surface.stencil[f.pixel];
            int result = f.side.action(other).apply(stored, gl.clamp.apply(f.side.ref()), gl.max());
            gl.surface.stencil[f.pixel] = Clearing.merge(stored, result, f.side.writeMask());
        }
    }

    private void fields() {
        for (Kind kind : Kind.OF_SIDES) {
            breaking(kind == Kind.MASK ? "write-mask.two-sets" : "face." + id(kind) + "-two-sets");
            for (List<Field> fields : partsOf(kind)) {
                add(
                        "back faces use the front " + words(fields),
                        gl -> gl.side.changeAnswer((f, side) -> copy(fields, gl.front, side)));
                add(
                        "front faces use the back " + words(fields),
                        gl -> gl.side.changeAnswer((f, side) -> copy(fields, gl.back, side)));
            }
        }
        breaking("mask.applies-to-stored");
        add("the value mask is ignored", drawingWith(Field.VALUE_MASK, side -> ~0));
        add("the comparison uses the write mask", drawingWith(Field.VALUE_MASK, Side::writeMask));
        add(
                "the value mask and the write mask are swapped",
                gl -> gl.side.changeAnswer((f, side) ->
                        side.with(Field.VALUE_MASK, side.writeMask()).with(Field.WRITE_MASK, side.valueMask())));
        breaking("read.stored-values");
        for (Field mask : List.of(Field.VALUE_MASK, Field.WRITE_MASK)) {
            add(
                    "a read of stencil values goes through the " + words(mask),
                    gl -> gl.readBack.watch(
                            (surface, values) -> Arrays.setAll(values, i -> values[i] & gl.front.get(mask))));
        }
        breaking("mask.compare-only");
        add(
                "an action narrows the stored value by the value mask, even where the write mask protects it",
                gl -> gl.update.changeInput(f -> {
                    f.stored &= f.side.action(f.outcome) == Action.KEEP ? ~0 : f.side.valueMask();
                    return f;
                }));
        breaking("write-mask.protects");
        add("the write mask narrows the ref", gl -> gl.maskedRef.changeAnswer((f, ref) -> ref & f.side.writeMask()));
        add(
                "the write mask narrows the stored value that is compared",
                gl -> gl.maskedStored.changeAnswer((f, stored) -> stored & f.side.writeMask()));
        add(
                "the ref is masked by the write mask in place of the value mask",
                gl -> gl.maskedRef.changeAnswer((f, ref) -> gl.clamp.apply(f.side.ref()) & f.side.writeMask()));
        add("actions write through the value mask", drawingWith(Field.WRITE_MASK, Side::valueMask));
        add(
                "a partial write mask is taken for a full one",
                drawingWith(Field.WRITE_MASK, side -> side.writeMask() == 0 ? 0 : ~0));
        add(
                "every fragment zeroes the bits outside the write mask",
                gl -> gl.written.changeAnswer((f, value) -> value & f.side.writeMask()));
    }

    /** A ref that is never clamped shows in three places, and each shows it in its own way. */
    private void refs() {
        breaking("ref.clamp-high");
        Replacement stored = gl -> gl.replacement.changeAnswer((f, ref) -> f.side.ref() & gl.max());
        Replacement signed = gl -> gl.maskedRef.changeAnswer((f, ref) -> f.side.ref() & f.side.valueMask());
        Replacement unsigned = gl -> gl.maskedRef.changeAnswer((f, ref) ->
                (int) Math.min(Integer.MAX_VALUE, Integer.toUnsignedLong(f.side.ref() & f.side.valueMask())));
        Replacement cut = gl -> gl.maskedRef.changeAnswer((f, ref) -> f.side.ref() & f.side.valueMask() & gl.max());
        for (boolean queries : new boolean[] {false, true}) {
            Replacement rest = queries ? stored.and(READ_REF_UNCLAMPED) : stored;
            String how = queries ? "the ref is never clamped: draws " : "draws do not clamp the ref: they ";
            add(how + "compare it as a signed number, and store its low bits", signed.and(rest));
            add(how + "compare it as an unsigned number, and store its low bits", unsigned.and(rest));
            add(how + "use its low bits", cut.and(rest));
        }
        breaking("ref.clamp-then-mask");
        add(
                "a ref above 2^n-1 is masked first and clamped second",
                gl -> gl.maskedRef.when(f -> f.side.ref() > 0, f -> gl.clamp.apply(f.side.ref() & f.side.valueMask())));
        add(
                "the ref is masked first, and then clamped as an unsigned number",
                gl -> gl.maskedRef.changeAnswer((f, ref) ->
                        (int) Math.min(gl.max(), Integer.toUnsignedLong(f.side.ref() & f.side.valueMask()))));
        add(
                "the ref is masked first, and then clamped and masked again",
                gl -> gl.maskedRef.changeAnswer(
                        (f, ref) -> gl.clamp.apply(f.side.ref() & f.side.valueMask()) & f.side.valueMask()));
        breaking("ref.range-follows-bits");
        Replacement toAByte = drawingWith(Field.REF, side -> Math.max(0, Math.min(side.ref(), 0xFF)));
        add(
                "draws clamp the ref to 255, and use its low n bits",
                toAByte.and(cut).and(stored));
        add(
                "draws clamp the ref to 255, and compare all 8 bits",
                toAByte.and(signed).and(stored));
        add(
                "draws clamp the ref to the largest signed value",
                gl -> gl.clamp.changeAnswer(
                        (ref, clamped) -> gl.drawing == null ? clamped : Math.min(clamped, gl.max() / 2)));
    }

    private void facing() {
        for (Circumstance unsided : List.of(Circumstance.POINTS_AND_LINES, Circumstance.PIXEL_RECTANGLES)) {
            breaking(unsided.equals(Circumstance.POINTS_AND_LINES) ? "face.non-polygon-front" : "face.images-front");
            for (Facing first : List.of(Facing.FRONT, Facing.BACK)) {
                String fault = unsided.phrase() + ", the facing is that of the last polygon ";
                add(
                        fault + "given, or else " + id(first),
                        inheritingFacing(first, true).onlyWhile(unsided));
                add(
                        fault + "not culled, or else " + id(first),
                        inheritingFacing(first, false).onlyWhile(unsided));
            }
        }
    }

    private static Replacement inheritingFacing(Facing first, boolean culledToo) {
        return gl -> {
            Facing[] last = {first};
            gl.rules.always(() -> gl.culled.watch(
                    (f, culled) -> last[0] = f.facing == Facing.NONE || (culled && !culledToo) ? last[0] : f.facing));
            gl.side.changeAnswer((f, side) -> last[0] == Facing.BACK ? gl.back : gl.front);
        };
    }
}
