package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import org.stenciltck.reference.Blit;
import org.stenciltck.reference.Clearing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Replacement;

/** A blit copies too much or too little, to the wrong place, or as if it were a draw. */
final class BlitFaults extends FaultGroup {
    BlitFaults() {
        breaking("blit.stencil-alone");
        add(
                "stencil-blit-takes-depth",
                "a blit of stencil alone copies depth too",
                copies(GL_STENCIL_BUFFER_BIT, GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT));
        add("stencil-blit-lost", "a blit of stencil alone copies nothing", copies(GL_STENCIL_BUFFER_BIT, 0));
        breaking("blit.depth-alone");
        add(
                "depth-blit-takes-stencil",
                "a blit of depth alone copies stencil too",
                copies(GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT));
        breaking("blit.named-buffers");
        add(
                "packed-blit-leaves-stencil",
                "a blit of depth and stencil copies only depth",
                copies(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_DEPTH_BUFFER_BIT));
        breaking("blit.missing-buffer");
        add(
                "missing-buffer-stops-blit",
                "a blit copies nothing if one side lacks a buffer that it names",
                gl -> gl.blittedBuffers.changeAnswer((b, buffers) -> buffers == b.buffers() ? buffers : 0));
        breaking("blit.offsets");
        add(
                "blit-ignores-source-offset",
                "a blit reads from the corner of its source",
                gl -> gl.blitSource.when(
                        s -> !s.flips() && !s.scales(), s -> pixel -> pixel - Math.min(s.to0(), s.to1())));
        breaking("blit.flip");
        add(
                "blit-never-flips",
                "a blit does not flip",
                gl -> gl.blitSource.changeInput(
                        s -> s.flips() ? new Blit.Span(s.from1(), s.from0(), s.to0(), s.to1()) : s));
        breaking("blit.scale");
        add(
                "blit-never-scales",
                "a blit neither stretches nor shrinks",
                gl -> gl.blitSource.changeInput(s -> new Blit.Span(
                        s.from0(),
                        s.from0() + Integer.signum(s.from1() - s.from0()) * Math.abs(s.to1() - s.to0()),
                        s.to0(),
                        s.to1())));
        breaking("blit.clipped");
        add(
                "clipped-blit-moves",
                "a blit that hangs over the left or bottom edge is moved inside",
                gl -> gl.clipped.changeAnswer((given, b) -> b.with(inside(b.across()), inside(b.up()))));
        breaking("blit.scissor");
        add(
                "blit-ignores-scissor",
                "a blit ignores the scissor box",
                gl -> gl.blitBox.when(b -> !b.resolves(), b -> b.to().whole()));
        breaking("blit.no-test");
        add(
                "blit-is-tested",
                "a blit is subject to the stencil test",
                gl -> gl.blitPasses.when(
                        w -> gl.enabled.get(GL_STENCIL_TEST),
                        w -> gl.front
                                .func()
                                .holds(
                                        gl.clamp.apply(gl.front.ref()) & gl.front.valueMask(),
                                        w.stored() & gl.front.valueMask())));
        breaking("blit.no-write-mask");
        add(
                "blit-obeys-write-mask",
                "a blit goes through the write mask",
                gl -> gl.blittedValue.changeAnswer(
                        (w, value) -> Clearing.merge(w.stored(), value, gl.front.writeMask())));
        breaking("blit.linear");
        add(
                "linear-blit-accepted",
                "a blit of stencil with LINEAR is carried out",
                gl -> gl.refusesFilter.changeAnswer((b, refuses) -> false));
        breaking("blit.formats");
        add(
                "unequal-blit-accepted",
                "a blit of stencil between unequal formats is carried out",
                gl -> gl.refusesFormats.changeAnswer((b, refuses) -> false));
        breaking("blit.state");
        add(
                "blit-opens-write-mask",
                "a blit resets the write mask",
                gl -> gl.afterBlit.after(b -> {
                    if (!b.resolves()) {
                        gl.change(GL_FRONT_AND_BACK, side -> side.with(Field.WRITE_MASK, ~0));
                    }
                }));
        breaking("blit.combinations");
        add(
                "blit-misses-layers",
                "a blit into a layer other than 0 copies nothing",
                gl -> gl.blittedBuffers.when(
                        b -> !b.resolves()
                                && gl.attached(gl.drawFramebuffer, GL_STENCIL_ATTACHMENT)
                                        .filter(image -> image.layer() > 0)
                                        .isPresent(),
                        b -> 0));
        add(
                "lone-stencil-ignores-scissor",
                "a blit of STENCIL_INDEX8 ignores the scissor box",
                gl -> gl.blitBox.when(b -> !b.resolves() && b.to().storage == GL_STENCIL_INDEX8, b -> b.to().whole()));
    }

    private static Replacement copies(int named, int copied) {
        return gl -> gl.blittedBuffers.when(
                b -> b.buffers() == named && b.from().samples == 1 && b.to().samples == 1, b -> copied);
    }

    private static Blit.Span inside(Blit.Span s) {
        int by = Math.max(0, -Math.min(s.to0(), s.to1()));
        return new Blit.Span(s.from0(), s.from1(), s.to0() + by, s.to1() + by);
    }
}
