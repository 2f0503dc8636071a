package org.stenciltck.faults;

import static org.stenciltck.faults.Replacements.computing;
import static org.stenciltck.faults.Replacements.drawingWith;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.StateCall.Kind;

/** Every plain way to keep a number in too few bits, or to count to the wrong top. */
final class GeneralNumberFaults extends FaultGroup {
    /** The change is given the number and 2^n-1. */
    private record Narrowing(String words, boolean saturates, IntBinaryOperator change) {}

    private static final List<Narrowing> NARROWINGS = List.of(
            new Narrowing("cut to a byte", false, (value, max) -> value & 0xFF),
            new Narrowing("cut to a signed byte", false, (value, max) -> (byte) value),
            new Narrowing("cut to 16 bits", false, (value, max) -> value & 0xFFFF),
            new Narrowing("cut to a signed 16-bit number", false, (value, max) -> (short) value),
            new Narrowing(
                    "clamped to 2^n-1 as an unsigned number", true, (value, max) -> (value & ~max) == 0 ? value : max),
            new Narrowing("cut to n bits", false, (value, max) -> value & max),
            new Narrowing("taken for 0 if above 2^n-1", false, (value, max) -> value > max ? 0 : value),
            new Narrowing(
                    "clamped like a signed number to 0 to 2^n-1",
                    true,
                    (value, max) -> Math.max(0, Math.min(value, max))),
            new Narrowing("cut to a byte, then clamped to 2^n-1", true, (value, max) -> Math.min(value & 0xFF, max)));

    GeneralNumberFaults() {
        for (Narrowing how : NARROWINGS) {
            // Some take only a negative ref for another.
            breaking(how.change().applyAsInt(0x100, 0xFF) == 0xFF ? "ref.clamp-low" : "ref.clamp-high");
            if (how.change().applyAsInt(-1, 0xFF) != 0) {
                narrows(Field.REF, how);
            }
            breaking(how.saturates() ? "mask.high-bits" : "mask.applies-to-stored");
            narrows(Field.VALUE_MASK, how);
            breaking(how.saturates() ? "mask.high-bits" : "write-mask.protects");
            narrows(Field.WRITE_MASK, how);
            breaking("clear.value");
            add(
                    "for clears, the clear value is " + how.words(),
                    gl -> gl.clearedValue.changeAnswer(
                            (clear, value) -> how.change().applyAsInt(clear.value(), gl.max()) & gl.max()));
            add(
                    "the clear value is " + how.words() + " when it is set",
                    gl -> gl.store.after(call -> gl.clearValue = call.kind() == Kind.CLEAR_VALUE
                            ? how.change().applyAsInt(gl.clearValue, gl.max())
                            : gl.clearValue));
        }
        breaking("ref.clamp-on-use");
        add("the ref is clamped when it is set", Replacements.CLAMP_WHEN_SET);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            breaking("mask.applies-to-stored");
            stuck(Field.VALUE_MASK, bit);
            breaking("write-mask.protects");
            stuck(Field.WRITE_MASK, bit);
        }
        breaking("test.unsigned");
        add(
                "the stored value is compared as a signed byte",
                gl -> gl.maskedStored.when(f -> gl.max() == 0xFF, f -> (byte) f.stored & f.side.valueMask()));
        add(
                "the comparison reads its operands as signed 16-bit numbers",
                gl -> gl.comparison.changeAnswer(
                        (f, holds) -> f.side.func().holds((short) f.maskedRef, (short) f.maskedStored)));
        breaking("read.stored-values");
        add(
                "a read of stencil values gives only their low byte",
                gl -> gl.readBack.watch((surface, values) -> Arrays.setAll(values, i -> values[i] & 0xFF)));
        breaking("op.unsigned");
        add(
                "INCR stops at 255, whatever the depth of the buffer",
                computing(Action.INCR, (stored, ref, max) -> stored == 0xFF ? stored : stored + 1));
        add(
                "INCR adds one only below 255, whatever the depth of the buffer",
                computing(Action.INCR, (stored, ref, max) -> stored < 0xFF ? stored + 1 : stored));
        add(
                "INCR gives at most 255, whatever the depth of the buffer",
                computing(Action.INCR, (stored, ref, max) -> Math.min(stored + 1, 0xFF)));
    }

    private void stuck(Field mask, int bit) {
        String which = "for draws, bit " + bit + " of the " + words(mask);
        add(which + " is always set", drawingWith(mask, side -> side.get(mask) | 1 << bit));
        add(which + " is never set", drawingWith(mask, side -> side.get(mask) & ~(1 << bit)));
    }

    private void narrows(Field field, Narrowing how) {
        add(
                "the " + words(field) + " is " + how.words() + " when it is set",
                gl -> gl.store.changeInput(call ->
                        call.with(field, value -> how.change().applyAsInt(value, gl.max()))));
        add(
                "for draws, the " + words(field) + " is " + how.words(),
                gl -> drawingWith(field, side -> how.change().applyAsInt(side.get(field), gl.max()))
                        .applyTo(gl));
    }
}
