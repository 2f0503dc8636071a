package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_SAMPLE_COVERAGE;
import static org.stenciltck.spi.Gl.GL_SAMPLE_MASK;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Blit;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ImageName;
import org.stenciltck.spi.Capability;

/** Draws and clears under sample masks and coverages, and resolves into renderbuffers and textures. */
final class MultisampleCrossing extends AnnexCrossing {
    private final List<ImageName> targets = new ArrayList<>();

    MultisampleCrossing(Images images, int storage, boolean favoured) {
        super(images, storage, favoured, 2, 2);
        targets.add(framebuffer(2));
        targets.addAll(textures());
        framebuffer(1, "4 samples");
    }

    @Override
    void round() {
        if (gl.support.has(Capability.SAMPLE_MASK)) {
            turn(GL_SAMPLE_MASK, !choose.oneIn(4, "no sample mask"));
            gl.call(Command.SAMPLE_MASK, 0, 1 + choose.below(14));
        }
        turn(GL_SAMPLE_COVERAGE, choose.oneIn(4, "coverage"));
        gl.call(Command.SAMPLE_COVERAGE, Float.floatToIntBits(choose.below(2)), choose.below(2));
        if (choose.oneIn(2, "clear")) {
            clear();
        }
        Runnable checkResolve = choose.oneIn(2, "resolve") ? resolve() : () -> {};
        // The box's left and bottom edges have a scenario of their own, so that a bug there hides no other.
        scissor(new Box(0, 0, gl.model.scissorBox.width(), gl.model.scissorBox.height()));
        draw();
        images.holdsAsModel(Holder.of(1));
        checkResolve.run();
    }

    /** Returns its check, which must wait: it sets state that the resolve might have lost. */
    private Runnable resolve() {
        ImageName target = choose.of("target", targets);
        int both = GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT;
        int buffers = choose.of(
                "buffers",
                List.of(
                        GL_STENCIL_BUFFER_BIT,
                        GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT,
                        both,
                        both | GL_COLOR_BUFFER_BIT));
        Box box = choose.oneIn(3, "part") ? choose.boxIn(whole) : whole;
        bind(2, target);
        gl.call(Command.BIND_FRAMEBUFFER, GL_READ_FRAMEBUFFER, 1);
        blit(span(box.x(), box.width()), span(box.y(), box.height()), buffers);
        gl.call(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, 1);
        Box reach = gl.model.enabled.get(GL_SCISSOR_TEST) ? gl.model.scissorBox : whole;
        PixelTable<PixelValue> lawful = PixelTable.of(whole.width(), whole.height(), (x, y) -> {
            PixelValue model = PixelValue.in(gl.model.images.get(target), x, y);
            PixelValue samples = PixelValue.in(gl.model.surfaceOf(1), x, y);
            boolean freeDepth =
                    (buffers & GL_DEPTH_BUFFER_BIT) != 0 && samples.depths().size() > 1;
            return box.contains(x, y) && reach.contains(x, y)
                    ? new PixelValue(
                            PixelValue.Kind.EITHER,
                            samples.stencils(),
                            freeDepth ? List.of(Double.NaN) : model.depths())
                    : model;
        });
        return () -> {
            images.holdsAsModel(Holder.of(target), lawful::at);
            // The engine may have picked other samples.
            fill(target);
        };
    }

    private static Blit.Span span(int start, int length) {
        return new Blit.Span(start, start + length, start, start + length);
    }
}
