package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_RENDERBUFFER;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.ImageName;
import org.stenciltck.spi.Capability;

/** Draws and clears on every kind of image, each just after a change of binding or attachment. */
final class AttachmentCrossing extends AnnexCrossing {
    private final List<ImageName> all = new ArrayList<>();

    AttachmentCrossing(Images images, int storage, boolean favoured) {
        super(images, storage, favoured, 3, 3);
        all.addAll(twoFramebuffers());
        all.addAll(textures());
    }

    @Override
    void round() {
        ImageName image = choose.of("image", all);
        int framebuffer = choose.of("framebuffer", List.of(1, 2));
        bind(framebuffer, image);
        if (!choose.oneIn(4, "no clear")) {
            clear();
        }
        choose.<Runnable>of("change", List.of(() -> {}, this::leaveAndReturn, this::detachAndAttach, this::invalidate))
                .run();
        draw();
        check();
    }

    private void leaveAndReturn() {
        int framebuffer = gl.model.drawFramebuffer;
        gl.call(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, 3 - framebuffer);
        draw();
        gl.call(Command.BIND_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, framebuffer);
    }

    private void detachAndAttach() {
        ImageName image = stencilImage();
        gl.call(Command.FRAMEBUFFER_RENDERBUFFER, GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
        // With no colour buffer either, the framebuffer is now incomplete.
        if (gl.model.surface.width > 0) {
            draw();
        }
        images.maker.attach(image);
    }

    /** What was given up is cleared at once. */
    private void invalidate() {
        if (gl.support.has(Capability.INVALIDATE)) {
            boolean depth = !choose.oneIn(3, "colour");
            gl.call(Command.INVALIDATE_FRAMEBUFFER, GL_FRAMEBUFFER, depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0);
            turn(GL_SCISSOR_TEST, false);
            gl.inPlainState(true, () -> clearUnmasked(depth ? GL_DEPTH_BUFFER_BIT : GL_COLOR_BUFFER_BIT));
        }
    }
}
