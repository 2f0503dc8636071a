package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH32F_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_TEXTURE_CUBE_MAP;

import java.util.Arrays;
import java.util.List;
import org.stenciltck.reference.Attaching;

/** A framebuffer object has the wrong stencil buffer, or loses what it holds. */
final class AttachmentFaults extends FaultGroup {
    AttachmentFaults() {
        breaking("attachment.no-colour");
        add(
                "pass-needs-colour",
                "a draw is dropped where there is no colour attachment",
                gl -> gl.reachesObject.when(f -> gl.lacksColor(gl.drawFramebuffer), f -> false));
        breaking("attachment.formats");
        add(
                "float-format-has-no-stencil",
                "the stencil stage is skipped in DEPTH32F_STENCIL8",
                gl -> gl.stencilTested.when(f -> gl.surface.storage == GL_DEPTH32F_STENCIL8, f -> false));
        add(
                "lone-stencil-unused",
                "the stencil stage is skipped in STENCIL_INDEX8 with no depth buffer",
                gl -> gl.stencilTested.when(
                        f -> gl.surface.storage == GL_STENCIL_INDEX8 && !gl.surface.format.depth(), f -> false));
        breaking("attachment.separate");
        add(
                "separate-depth-unused",
                "the depth test is skipped where depth and stencil are two images",
                gl -> gl.depthTested.when(f -> gl.surface.storage == GL_STENCIL_INDEX8, f -> false));
        breaking("attachment.points");
        add(
                "either-point-is-both",
                "an image that is attached for depth or for stencil is attached for both",
                gl -> gl.attachedPoints.when(
                        a -> a.point() != GL_COLOR_ATTACHMENT0
                                && a.image() != null
                                && gl.images.get(a.image()).storage == GL_DEPTH24_STENCIL8,
                        a -> List.of(GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT)));
        breaking("attachment.levels");
        add(
                "only-base-level-drawn",
                "a draw into a higher level of a 2D texture is dropped",
                gl -> gl.reachesObject.when(
                        f -> gl.attached(gl.drawFramebuffer, GL_STENCIL_ATTACHMENT)
                                .filter(name -> name.target() == GL_TEXTURE_2D && name.level() > 0)
                                .isPresent(),
                        f -> false));
        breaking("attachment.layers");
        add(
                "layer-ignored",
                "layer 0 is attached, whichever is named",
                gl -> gl.attachedImage.when(name -> name.target() == GL_TEXTURE_2D_ARRAY, name -> name.atLayer(0)));
        breaking("attachment.faces");
        add(
                "faces-swapped",
                "the opposite face of a cube map is attached",
                gl -> gl.attachedImage.when(
                        name -> name.target() == GL_TEXTURE_CUBE_MAP, name -> name.atLayer(name.layer() ^ 1)));
        breaking("attachment.switch");
        add(
                "read-binding-draws",
                "binding a framebuffer for reading binds it for drawing too",
                gl -> gl.switchTo.changeInput(b -> b.target() == GL_READ_FRAMEBUFFER
                        ? new Attaching.Binding(GL_FRAMEBUFFER, b.framebuffer())
                        : b));
        add(
                "binding-disables-test",
                "binding a framebuffer object switches the stencil test off",
                gl -> gl.switchTo.after(b -> gl.enabled.clear(GL_STENCIL_TEST)));
        breaking("attachment.attach");
        add("detaching-ignored", "an image cannot be detached", gl -> gl.attach.skipIf(a -> a.image() == null));
        breaking("attachment.invalidate");
        add(
                "depth-invalidation-takes-stencil",
                "invalidating depth loses stencil too",
                gl -> gl.invalidate.after(lost -> {
                    if (lost.names(GL_DEPTH_ATTACHMENT)) {
                        lost.surface().forEachIn(lost.box(), i -> lost.surface().stencil[i] = 0);
                    }
                }));
        breaking("attachment.invalidate-part");
        add(
                "invalidation-ignores-box",
                "invalidating a rectangle loses the whole stencil buffer",
                gl -> gl.invalidate.after(lost -> {
                    if (lost.names(GL_STENCIL_ATTACHMENT)) {
                        Arrays.fill(lost.surface().stencil, 0);
                    }
                }));
        breaking("attachment.combinations");
        add(
                "lone-stencil-clear-ignores-write-mask",
                "a clear of STENCIL_INDEX8 ignores the write mask",
                gl -> gl.clearedBits.when(
                        clear -> gl.surface.storage == GL_STENCIL_INDEX8 && gl.surface.samples == 1, clear -> ~0));
        add(
                "colourless-pass-ignores-write-mask",
                "the write mask is ignored where there is no colour attachment",
                gl -> gl.written.when(f -> gl.lacksColor(gl.drawFramebuffer), f -> f.result));
    }
}
