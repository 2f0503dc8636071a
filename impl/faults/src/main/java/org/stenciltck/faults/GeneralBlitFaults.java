package org.stenciltck.faults;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stenciltck.reference.Blit;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Clearing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Rule;
import org.stenciltck.reference.Surface;

/** Every plain way for a blit to copy the wrong buffers, from the wrong place, or as if it were a draw. */
final class GeneralBlitFaults extends FaultGroup {
    GeneralBlitFaults() {
        buffers();
        for (String axes : List.of("", " across", " upwards")) {
            places(axes);
        }
        breaking("blit.offsets");
        add(
                "a blit takes its source's x for its y",
                gl -> gl.clipped.changeAnswer(
                        (given, b) -> b.with(b.across(), movedBy(b.across().from0() - b.up().from0(), b.up()))));

        breaking("blit.scissor");
        add("blits and resolves ignore the scissor box", gl -> gl.blitBox.changeAnswer((b, box) -> b.to().whole()));
        add(
                "a blit obeys the scissor box while the test is off",
                gl -> gl.blitBox.changeAnswer((b, box) -> gl.scissorBox));
        add(
                "a blit measures the scissor box from the top",
                gl -> gl.blitBox.changeAnswer((b, box) -> fromTheTop(box, b.to())));
        breaking("blit.no-write-mask");
        for (Field mask : List.of(Field.WRITE_MASK, Field.VALUE_MASK)) {
            add(
                    "a blit changes only the bits in the front " + words(mask),
                    gl -> gl.blittedValue.changeAnswer(
                            (w, value) -> Clearing.merge(w.stored(), value, gl.front.get(mask))));
        }
        add(
                "a blit changes only the bits in the back write mask",
                gl -> gl.blittedValue.changeAnswer(
                        (w, value) -> Clearing.merge(w.stored(), value, gl.back.writeMask())));
        add(
                "a blit obeys the depth mask",
                gl -> gl.blittedBuffers.changeAnswer(
                        (b, buffers) -> gl.depthWrites ? buffers : buffers & ~GL_DEPTH_BUFFER_BIT));
        breaking("blit.no-test");
        add(
                "a blit writes only where the stencil test passes",
                gl -> gl.blitPasses.changeAnswer((w, passes) -> passes(gl, w.stored())));
        breaking("multisample.resolve-value");
        add(
                "a resolve takes the bits that any sample has",
                gl -> gl.resolvedValue.changeAnswer(
                        (samples, value) -> IntStream.of(samples).reduce(0, (a, b) -> a | b)));
        add(
                "a resolve takes the mean of the stencil values, rounded to the nearest",
                gl -> gl.resolvedValue.changeAnswer(
                        (samples, value) -> (IntStream.of(samples).sum() + samples.length / 2) / samples.length));

        breaking("multisample.resolve-source");
        add(
                "a resolve leaves the first sample's stencil value in all of its source's",
                gl -> gl.afterResolve.after(b -> {
                    int[] samples = b.from().stencil;
                    if (b.names(GL_STENCIL_BUFFER_BIT)) {
                        Arrays.setAll(samples, i -> samples[i % (b.from().width * b.from().height)]);
                    }
                }));
        breaking("multisample.copy");
        add("a blit into samples writes only the first", gl -> {
            int[] sample = {0};
            gl.copiedSample.watch((to, from) -> sample[0] = to);
            gl.blitPasses.when(w -> gl.surface.samples > 1 && sample[0] > 0, w -> false);
        });
        breaking("blit.linear");
        refusal("with LINEAR", gl -> gl.refusesFilter);
        breaking("blit.formats");
        refusal("between unequal formats", gl -> gl.refusesFormats);
        breaking("multisample.resolve-size");
        refusal("that scales samples", gl -> gl.refusesSize);
        add(
                "a resolve checks only that the widths are equal",
                gl -> gl.refusesSize.when(b -> !b.across().scales(), b -> false));
        add(
                "a resolve checks only that the heights are equal",
                gl -> gl.refusesSize.when(b -> !b.up().scales(), b -> false));

        breaking("blit.state");
        GeneralStaleFaults.leavingBehind(
                this,
                "after a blit, draws use its own ",
                (gl, leave) -> gl.afterBlit.after(b -> leave.accept(GeneralStaleFaults.replacing(0, ~0))));
    }

    /** Which clause these break depends on the buffers that the blit names. */
    private void buffers() {
        breaking("");
        add("a blit copies nothing", copying((b, buffers) -> 0));
        add("a blit copies no stencil values", copying((b, buffers) -> buffers & ~GL_STENCIL_BUFFER_BIT));
        add("a blit copies no depth", copying((b, buffers) -> buffers & ~GL_DEPTH_BUFFER_BIT));
        add(
                "a blit copies stencil though it does not name it",
                copying((b, buffers) -> buffers | GL_STENCIL_BUFFER_BIT));
        add("a blit copies depth though it does not name it", copying((b, buffers) -> buffers | GL_DEPTH_BUFFER_BIT));
        int packed = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        add(
                "a blit of depth or stencil copies both",
                copying((b, buffers) -> (buffers & packed) == 0 ? buffers : buffers | packed));
        add(
                "a blit of stencil copies depth too",
                copying((b, buffers) -> (buffers & GL_STENCIL_BUFFER_BIT) == 0 ? buffers : buffers | packed));
        add(
                "a blit of depth copies stencil too",
                copying((b, buffers) -> (buffers & GL_DEPTH_BUFFER_BIT) == 0 ? buffers : buffers | packed));
        add("a blit is refused", gl -> gl.refusesFilter.changeAnswer((b, refuses) -> true));
        add(
                "a blit that does not name stencil zeroes it",
                copying((b, buffers) -> buffers | GL_STENCIL_BUFFER_BIT)
                        .and(gl -> gl.blittedValue.when(
                                w -> !requireNonNull(gl.blitting).names(GL_STENCIL_BUFFER_BIT), w -> 0)));
        add("a blit stores 0", gl -> gl.blittedValue.changeAnswer((w, value) -> 0));
        add("a blit loses the top bit", gl -> gl.blittedValue.changeAnswer((w, value) -> value & 0x7F));
        add("a blit sets bits and clears none", gl -> gl.blittedValue.changeAnswer((w, value) -> value | w.stored()));
    }

    private static Replacement copying(BiFunction<Blit, Integer, Integer> buffers) {
        return gl -> gl.blittedBuffers.changeAnswer(buffers);
    }

    private void places(String axes) {
        breaking("blit.offsets");
        taking("a blit's source starts at 0", axes, s -> {
            int start = Math.min(s.from0(), s.from1());
            return new Blit.Span(s.from0() - start, s.from1() - start, s.to0(), s.to1());
        });
        taking("a blit reads where it writes", axes, s -> new Blit.Span(s.to0(), s.to1(), s.to0(), s.to1()));
        breaking("blit.clipped");
        taking(
                "a blit is clipped without moving its source's start",
                axes,
                s -> movedBy(Math.min(0, Math.min(s.to0(), s.to1())), s));
        taking(
                "a blit is squeezed into its destination instead of being clipped",
                axes,
                s -> new Blit.Span(s.from0(), s.from1(), Math.max(0, s.to0()), Math.max(0, s.to1())));

        breaking("blit.flip");
        taking("a blit is mirrored", axes, s -> new Blit.Span(s.from1(), s.from0(), s.to0(), s.to1()));
        taking("a blit puts its source's edges in order", axes, s -> inOrder(s, true, false));
        taking("a blit puts its destination's edges in order", axes, s -> inOrder(s, false, true));
        taking("a blit puts all its edges in order", axes, s -> inOrder(s, true, true));
        breaking("blit.scale");
        add(
                "a blit samples at the corner of each pixel" + axes,
                gl -> gl.blitSource.when(
                        s -> s.scales() && isAlong(axes, s, gl),
                        s -> pixel -> Math.floorDiv((pixel - s.to0()) * (s.from1() - s.from0()), s.to1() - s.to0())
                                + s.from0()));
    }

    private void taking(String what, String axes, UnaryOperator<Blit.Span> change) {
        add(what + axes, gl -> gl.blitSource.changeInput(s -> isAlong(axes, s, gl) ? change.apply(s) : s));
    }

    @SuppressWarnings("ReferenceEquality") // The two spans of a blit may be equal.
    private static boolean isAlong(String axes, Blit.Span span, ReferenceContext gl) {
        return axes.isEmpty() || (requireNonNull(gl.blitting).across() == span) == axes.equals(" across");
    }

    private static Blit.Span movedBy(int step, Blit.Span s) {
        return new Blit.Span(s.from0() + step, s.from1() + step, s.to0(), s.to1());
    }

    private static Blit.Span inOrder(Blit.Span s, boolean source, boolean destination) {
        boolean from = source && s.from0() > s.from1();
        boolean to = destination && s.to0() > s.to1();
        return new Blit.Span(
                from ? s.from1() : s.from0(),
                from ? s.from0() : s.from1(),
                to ? s.to1() : s.to0(),
                to ? s.to0() : s.to1());
    }

    private void refusal(String which, Function<ReferenceContext, Rule<Blit, Boolean>> rule) {
        add(
                "a blit " + which + " raises no error, and copies",
                gl -> rule.apply(gl).changeAnswer((b, refuses) -> false));
        add(
                "a blit " + which + " raises its error, and still copies",
                gl -> rule.apply(gl).watch((b, refuses) -> {
                    if (refuses) {
                        gl.blit.run(b);
                    }
                }));
    }

    static Box fromTheTop(Box box, Surface surface) {
        return new Box(box.x(), surface.height - box.y() - box.height(), box.width(), box.height());
    }

    /** Returns whether the front set would let a fragment through. */
    static boolean passes(ReferenceContext gl, int stored) {
        int mask = gl.front.valueMask();
        return !gl.enabled.get(GL_STENCIL_TEST)
                || gl.front.func().holds(gl.clamp.apply(gl.front.ref()) & mask, stored & mask);
    }
}
