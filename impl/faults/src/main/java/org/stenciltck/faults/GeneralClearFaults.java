package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Surface;

/** Every plain way for a clear to store the wrong value, to reach the wrong bits or buffers, or to be lost. */
final class GeneralClearFaults extends FaultGroup {
    private static final Map<String, Integer> PLANES = new TreeMap<>(
            Map.of("the near plane", -Surface.FARTHEST, "a depth of 0.5", 0, "the far plane", Surface.FARTHEST));

    GeneralClearFaults() {
        // Which clause these break depends on when they strike.
        breaking("");
        add("a stencil clear is lost", ClearFaults.LOST);
        add("a stencil clear stores 0", gl -> gl.clearedValue.changeAnswer((clear, value) -> 0));

        breaking("clear.value");
        add(
                "a stencil clear stores the ref",
                gl -> gl.clearedValue.changeAnswer((clear, value) -> gl.clamp.apply(gl.front.ref())));
        breaking("clear.write-mask");
        add("a clear obeys the value mask", gl -> gl.clearedBits.changeAnswer((clear, bits) -> gl.front.valueMask()));
        add(
                "a clear takes a partial write mask for a full one",
                gl -> gl.clearedBits.changeAnswer((clear, bits) -> (bits & gl.max()) == 0 ? 0 : ~0));
        add(
                "a clear under a partial write mask is lost",
                ClearFaults.LOST.onlyWhile(Circumstance.FULL_WRITE_MASK.negate()));
        Replacement zeroing = ClearFaults.unmasked(clear -> true)
                .and(gl -> gl.clearedValue.changeAnswer((clear, value) -> value & gl.front.writeMask()));
        add("a clear zeroes the bits outside the write mask", zeroing);
        breaking("write-mask.protects");
        Replacement inActions = Faults.named("write-mask-zeroes-the-rest").replacement();
        add("actions and clears zero the bits outside the write mask", zeroing.and(inActions));
        add(
                "actions and clears zero the bits outside a write mask other than 0",
                zeroing.onlyWhile(gl -> (gl.front.writeMask() & gl.max()) != 0).and(inActions));
        breaking("clear.buffer-calls");
        add(
                "glClearBufferiv and glClearBufferfi overwrite the clear value",
                gl -> gl.clear.after(clear -> gl.clearValue = clear.value()));
        breaking("clear.other-masks");
        add("a clear ignores the colour and depth masks", gl -> gl.otherClearedBits.changeAnswer((buffer, bits) -> ~0));
        breaking("clear.named-buffers");
        add(
                "a clear that does not name stencil stores 0 in it",
                gl -> gl.clear.after(clear -> {
                    if (!clear.names(GL_STENCIL_BUFFER_BIT)) {
                        gl.surface.forEachIn(gl.clearedBox.apply(clear), pixel -> gl.surface.stencil[pixel] = 0);
                    }
                }));
        add(
                "a colour clear also clears the stencil buffer",
                ClearFaults.alsoClearing(GL_COLOR_BUFFER_BIT, GL_STENCIL_BUFFER_BIT));
        add(
                "a stencil clear also clears the colour buffer",
                ClearFaults.alsoClearing(GL_STENCIL_BUFFER_BIT, GL_COLOR_BUFFER_BIT));

        breaking("clear.ignores-draw-state");
        PLANES.forEach((plane, depth) -> add("a stencil clear is depth-tested at " + plane, testedAt(depth)));

        breaking("clear.value");
        add(
                "a draw goes unnoticed, so that a second clear to the same value is skipped",
                GeneralClearFaults::missingDraws);

        breaking("clear.scissor");
        add(
                "a clear takes a scissor box as large as the surface to cover it, wherever it starts",
                gl -> gl.clearedBox.changeAnswer(
                        (clear, box) -> box.width() >= gl.surface.width && box.height() >= gl.surface.height
                                ? gl.surface.whole()
                                : box));
        add(
                "a clear takes an empty scissor box for none",
                gl -> gl.clearedBox.changeAnswer(
                        (clear, box) -> box.width() == 0 || box.height() == 0 ? gl.surface.whole() : box));
    }

    /** A driver may clear by drawing a rectangle. */
    private static Replacement testedAt(int depth) {
        return gl -> gl.clear.around((clear, usual) -> {
            int[] before = gl.surface.stencil.clone();
            int[] after = gl.surface.stencil;
            usual.accept(clear);
            if (gl.enabled.get(GL_DEPTH_TEST) && gl.surface.format.depth()) {
                Arrays.setAll(after, i -> gl.depthFunc.holds(depth, gl.surface.depth[i]) ? after[i] : before[i]);
            }
        });
    }

    private static void missingDraws(ReferenceContext gl) {
        Map<Surface, Integer> holds = new HashMap<>();
        gl.rules.always(() -> gl.clearsStencil.when(
                clear -> {
                    Integer last = holds.remove(gl.surface);
                    if (Circumstance.WHOLE_CLEARS.test(gl)) {
                        holds.put(gl.surface, clear.value() & gl.max());
                    }
                    return last != null && last.equals(holds.get(gl.surface));
                },
                clear -> false));
        Replacements.unlessInForce(
                gl, gl.update, () -> gl.update.after(f -> holds.keySet().removeIf(surface -> f.action != Action.KEEP)));
    }
}
