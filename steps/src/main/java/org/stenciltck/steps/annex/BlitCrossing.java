package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_RASTERIZER_DISCARD;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Blit;
import org.stenciltck.reference.ImageName;
import org.stenciltck.spi.Capability;

/** Blits between renderbuffers and textures: moved, flipped, scaled and clipped. */
final class BlitCrossing extends AnnexCrossing {
    private enum Fit {
        INSIDE,
        OVERHANGING,
        STRETCHED,
        SHRUNK
    }

    private final List<ImageName> all = new ArrayList<>();

    BlitCrossing(Images images, int storage, boolean favoured) {
        super(images, storage, favoured, 4, 4);
        all.addAll(twoFramebuffers());
        all.addAll(textures());
    }

    @Override
    void round() {
        bindPair(all, choose.of("target", all));
        if (choose.oneIn(8, "clear")) {
            clearWhole();
        }
        int both = GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT;
        int buffers = storage == GL_STENCIL_INDEX8
                ? GL_STENCIL_BUFFER_BIT
                : choose.of(
                        "buffers", List.of(GL_STENCIL_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, both, GL_DEPTH_BUFFER_BIT));
        // RASTERIZER_DISCARD stops draws and clears, and not blits.
        boolean discards = gl.support.has(Capability.SHADER) && choose.oneIn(6, "discard");
        gl.turn(GL_RASTERIZER_DISCARD, discards);
        Fit fit = choose.of("fit", List.of(Fit.values()));
        boolean across = choose.oneIn(2, "axis");
        blit(span(across ? fit : Fit.INSIDE, "across"), span(across ? Fit.INSIDE : fit, "up"), buffers);
        gl.turn(GL_RASTERIZER_DISCARD, false);
        draw();
        check();
    }

    /** Scales by 2 or by a third, so that no pixel's centre falls on an edge. */
    private Blit.Span span(Fit fit, String axis) {
        int size = whole.width();
        int from = fit == Fit.STRETCHED ? 2 : fit == Fit.SHRUNK ? 3 : 2 + choose.below(2);
        int to = fit == Fit.STRETCHED ? 4 : fit == Fit.SHRUNK ? 1 : from;
        int fromStart = choose.below(size - from + 1);
        int toStart = fit == Fit.OVERHANGING
                ? choose.of("edge " + axis, List.of(-1, size - to + 1))
                : choose.below(size - to + 1);
        int flipFrom = choose.oneIn(3, "flip source " + axis) ? from : 0;
        int flipTo = choose.oneIn(3, "flip destination " + axis) ? to : 0;
        return new Blit.Span(
                fromStart + flipFrom, fromStart + from - flipFrom, toStart + flipTo, toStart + to - flipTo);
    }
}
