package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_RASTERIZER_DISCARD;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.calls.Command;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.ShaderEffects;

/** Shaders that write depth, test early or export a ref, with RASTERIZER_DISCARD now and then. */
final class ShaderCrossing extends AnnexCrossing {
    private final List<Integer> effects = new ArrayList<>();

    ShaderCrossing(Images images, int storage, boolean favoured) {
        super(images, storage, favoured, 4, 2);
        twoFramebuffers();
        // Each effect comes alone in the usual format. Elsewhere they come together, which takes fewer shaders.
        int others = storage == GL_DEPTH24_STENCIL8 ? 0 : ShaderEffects.WRITES_DEPTH | ShaderEffects.DISCARDS;
        effects.add(others | ShaderEffects.WRITES_DEPTH);
        if (favoured) {
            effects.add(ShaderEffects.DISCARDS);
        }
        if (gl.support.has(Capability.EARLY_TESTS)) {
            effects.add(others | ShaderEffects.EARLY_TESTS | ShaderEffects.DISCARDS);
        }
        if (gl.support.has(Capability.STENCIL_EXPORT)) {
            effects.add(others | ShaderEffects.EXPORTS_REF);
        }
    }

    @Override
    void round() {
        // A short cut may forget any one effect, so a favoured state meets them all.
        List<Integer> shaders = favoured ? effects : List.of(choose.of("shader", effects));
        gl.call(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, choose.of("framebuffer", List.of(1, 2)));
        boolean discards = choose.oneIn(6, "discard");
        turn(GL_RASTERIZER_DISCARD, discards);
        if (discards) {
            clear();
        }
        for (int shader : shaders) {
            draw(Command.DRAW_SHADED.with(
                    GL_TRIANGLES, 0xFFFFFF, shader, Float.floatToIntBits((float) depth()), choose.below(512)));
            check();
        }
        // Depths only fall, and dppass would die out.
        if (choose.oneIn(3, "start afresh")) {
            fill(stencilImage());
        }
    }
}
