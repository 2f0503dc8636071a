package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_TEXTURE_CUBE_MAP;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.stenciltck.reference.Attaching;
import org.stenciltck.reference.Attaching.Attachment;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.ShaderEffects;

/** Every plain way to work on the wrong image, and for a call of an annex to upset what it should leave. */
final class GeneralImageFaults extends FaultGroup {
    GeneralImageFaults() {
        attachments();
        breaking("shader.ref-test");
        add("the ref that a shader exports is ignored", gl -> gl.takesRef.changeAnswer((shader, takes) -> false));

        breaking("shader.early-discard");
        Replacement late = gl -> {
            gl.takesDepth.changeAnswer((shader, takes) -> true);
            gl.takesRef.changeAnswer((shader, takes) -> true);
            gl.testsDiscarded.changeAnswer((shader, tests) -> false);
        };
        add("a shader that asks for early tests gets late ones", late);
        add(
                "a shader that discards gets late tests, though it asks for early ones",
                late.onlyWhile(gl -> gl.shader != null && gl.shader.has(ShaderEffects.DISCARDS)));
        upsetting("blit.state", "a blit", (gl, more) -> gl.afterBlit.after(b -> runIf(!b.resolves(), more)));
        upsetting("multisample.resolve-state", "a resolve", (gl, more) -> gl.afterResolve.after(b -> more.run()));
        upsetting("blit.state", "a blit or a resolve", (gl, more) -> gl.afterBlit.after(b -> more.run()));
        upsetting("attachment.switch", "binding a framebuffer", (gl, more) -> gl.switchTo.after(b -> more.run()));
        upsetting("attachment.attach", "attaching an image", (gl, more) -> gl.attach.after(a -> more.run()));
        upsetting(
                "transfer.draw-pixels", "glDrawPixels of stencil", (gl, more) -> gl.drawStencil.after(t -> more.run()));
        upsetting(
                "transfer.copy-pixels", "glCopyPixels of stencil", (gl, more) -> gl.copyStencil.after(t -> more.run()));
    }

    private static void runIf(boolean wanted, Runnable work) {
        if (wanted) {
            work.run();
        }
    }

    private void attachments() {
        breaking("attachment.layers");
        add(
                "the first layer of an array is attached",
                gl -> gl.attachedImage.when(name -> name.target() == GL_TEXTURE_2D_ARRAY, name -> name.atLayer(0)));
        add(
                "a stencil clear reaches every layer of an array",
                gl -> gl.clearedValue.watch((clear, value) -> gl.attached(gl.drawFramebuffer, GL_STENCIL_ATTACHMENT)
                        .filter(name -> name.target() == GL_TEXTURE_2D_ARRAY)
                        .ifPresent(name -> gl.images.all().forEach((other, image) -> {
                            if (other.atLayer(name.layer()).equals(name) && !other.equals(name)) {
                                Arrays.fill(image.stencil, value);
                            }
                        }))));

        breaking("attachment.levels");
        add("level 0 is attached", gl -> gl.attachedImage.changeInput(name -> name.atLevel(0)));
        breaking("attachment.faces");
        add(
                "the first face of a cube map is attached",
                gl -> gl.attachedImage.when(name -> name.target() == GL_TEXTURE_CUBE_MAP, name -> name.atLayer(0)));
        add(
                "the last face of a cube map is taken for the one before it",
                gl -> gl.attachedImage.when(
                        name -> name.target() == GL_TEXTURE_CUBE_MAP, name -> name.atLayer(Math.min(name.layer(), 4))));

        breaking("attachment.attach");
        add(
                "an image does not take the place of one that is attached",
                gl -> gl.attach.skipIf(a -> a.image() != null
                        && a.point() != GL_COLOR_ATTACHMENT0
                        && gl.attached(a.framebuffer(), GL_STENCIL_ATTACHMENT).isPresent()));
        add(
                "another level, layer or face of the texture that is attached does not take its place",
                gl -> gl.attach.skipIf(a -> a.point() != GL_COLOR_ATTACHMENT0
                        && gl.attached(a.framebuffer(), GL_STENCIL_ATTACHMENT)
                                .filter(old -> a.image() != null
                                        && old.object() == a.image().object())
                                .isPresent()));
        add(
                "detaching DEPTH_STENCIL leaves the stencil buffer",
                gl -> gl.attachedPoints.when(
                        a -> a.image() == null && a.point() == GL_DEPTH_STENCIL_ATTACHMENT,
                        a -> List.of(GL_DEPTH_ATTACHMENT)));
        breaking("attachment.points");
        add(
                "detaching depth or stencil detaches both",
                gl -> gl.attachedPoints.when(
                        a -> a.image() == null && a.point() != GL_COLOR_ATTACHMENT0,
                        a -> List.of(GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT)));
        add(
                "a packed image that is attached for depth alone is the stencil buffer too",
                servingToo(GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT));
        add(
                "a packed image that is attached for stencil alone is the depth buffer too",
                servingToo(GL_STENCIL_ATTACHMENT, GL_DEPTH_ATTACHMENT));

        breaking("attachment.switch");
        Replacement drawsAstray = gl -> gl.primitive.around((work, usual) -> onTheSource(gl, () -> usual.accept(work)));
        Replacement clearsAstray = gl -> gl.clear.around((clear, usual) -> onTheSource(gl, () -> usual.accept(clear)));
        add("draws go to the framebuffer that is bound for reading", drawsAstray);
        add("clears go to the framebuffer that is bound for reading", clearsAstray);
        add("draws and clears go to the framebuffer that is bound for reading", drawsAstray.and(clearsAstray));
        for (int target : new int[] {GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER}) {
            add(
                    "a framebuffer that is bound for "
                            + (target == GL_READ_FRAMEBUFFER ? "reading is drawn on" : "drawing is read from"),
                    gl -> gl.switchTo.changeInput(
                            b -> b.target() == target ? new Attaching.Binding(GL_FRAMEBUFFER, b.framebuffer()) : b));
        }
        breaking("");
        add(
                "invalidating anything zeroes the stencil values in its rectangle",
                gl -> gl.invalidate.after(lost ->
                        lost.surface().forEachIn(lost.box(), i -> lost.surface().stencil[i] = 0)));
    }

    private static Replacement servingToo(int given, int other) {
        return gl -> {
            Set<Integer> lent = new HashSet<>();
            gl.attach.around((a, usual) -> {
                if (lent.remove(a.framebuffer())) {
                    usual.accept(new Attachment(a.framebuffer(), other, null));
                }
                usual.accept(a);
                gl.attached(a.framebuffer(), given)
                        .filter(name -> gl.images.get(name).max > 0
                                && gl.images.get(name).format.depth())
                        .filter(name -> gl.attached(a.framebuffer(), other).isEmpty() && lent.add(a.framebuffer()))
                        .ifPresent(name -> usual.accept(new Attachment(a.framebuffer(), other, name)));
            });
        };
    }

    private static void onTheSource(ReferenceContext gl, Runnable work) {
        Surface bound = gl.surface;
        gl.surface = gl.readFramebuffer == gl.drawFramebuffer ? bound : gl.surfaceOf(gl.readFramebuffer);
        work.run();
        gl.surface = bound;
    }

    private void upsetting(String clause, String call, BiConsumer<ReferenceContext, Runnable> after) {
        breaking(clause);
        BiConsumer<String, Consumer<ReferenceContext>> doing =
                (what, change) -> add(call + what, gl -> after.accept(gl, () -> change.accept(gl)));
        doing.accept(" leaves the stencil test off", gl -> gl.enabled.clear(GL_STENCIL_TEST));
        doing.accept(" leaves the stencil test on", gl -> gl.enabled.set(GL_STENCIL_TEST));
        doing.accept(" leaves the scissor test off", gl -> gl.enabled.clear(GL_SCISSOR_TEST));
        doing.accept(" resets the clear value", gl -> gl.clearValue = 0);
        for (List<Field> fields : partsOfASet()) {
            doing.accept(
                    " resets each side's " + words(fields),
                    gl -> gl.change(GL_FRONT_AND_BACK, side -> copy(fields, Side.INITIAL, side)));
            doing.accept(" resets the back " + words(fields), gl -> gl.back = copy(fields, Side.INITIAL, gl.back));
            doing.accept(" gives the back the front " + words(fields), gl -> gl.back = copy(fields, gl.front, gl.back));
        }
    }
}
