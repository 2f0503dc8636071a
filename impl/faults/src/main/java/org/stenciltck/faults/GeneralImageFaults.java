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

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Attaching;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.spi.ShaderEffects;

/** Every plain way to work on the wrong image or the wrong samples, and for a call of an annex to upset what it should leave. */
final class GeneralImageFaults extends FaultGroup {
    GeneralImageFaults() {
        attachments();
        samples();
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
        breaking("attachment.levels");
        add("level 0 is attached", gl -> gl.attachedImage.changeInput(name -> name.atLevel(0)));
        breaking("attachment.faces");
        add(
                "the first face of a cube map is attached",
                gl -> gl.attachedImage.when(name -> name.target() == GL_TEXTURE_CUBE_MAP, name -> name.atLayer(0)));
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
        breaking("attachment.switch");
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

    private void samples() {
        breaking("multisample.test");
        add(
                "every sample is tested by the stencil value of the first",
                gl -> gl.testedSample.changeInput(index -> index % area(gl)));
        breaking("multisample.actions");
        add("only the first sample gets an action", gl -> gl.updateSample.skipIf(f -> f.pixel >= area(gl)));
        add(
                "the last sample gets no action",
                gl -> gl.updateSample.skipIf(f -> f.pixel / area(gl) == gl.surface.samples - 1));
        breaking("multisample.coverage");
        add("in a pixel that is partly covered, the other samples get their actions too", uncovered(outcome -> true));
        add(
                "in a pixel that is partly covered, the other samples get sfail too",
                uncovered(outcome -> outcome == Outcome.SFAIL));
        add(
                "an action writes every sample of its pixel",
                gl -> gl.updateSample.after(f -> IntStream.range(0, gl.surface.samples)
                        .filter(sample -> f.action != Action.KEEP)
                        .forEach(sample -> gl.surface.stencil[f.pixel % area(gl) + sample * area(gl)] =
                                gl.surface.stencil[f.pixel])));
    }

    private static Replacement uncovered(Predicate<Outcome> acting) {
        return gl -> {
            BitSet covered = new BitSet();
            List<IncomingFragment> met = new ArrayList<>();
            gl.updateSample.after(f -> {
                covered.set(f.pixel);
                met.add(f);
            });
            gl.primitive.after(work -> {
                IntStream others = covered.stream()
                        .flatMap(index -> IntStream.range(0, gl.surface.samples)
                                .map(sample -> index % area(gl) + sample * area(gl)))
                        .filter(index -> !covered.get(index))
                        .distinct();
                for (int index : others.toArray()) {
                    IncomingFragment f = met.get(0);
                    f.pixel = index;
                    f.stored = gl.surface.stencil[index];
                    f.outcome = gl.outcome.apply(f);
                    if (acting.test(f.outcome)) {
                        gl.update.run(f);
                    }
                }
                covered.clear();
                met.clear();
            });
        };
    }

    private static int area(ReferenceContext gl) {
        return gl.surface.width * gl.surface.height;
    }

    private void upsetting(String clause, String call, BiConsumer<ReferenceContext, Runnable> after) {
        breaking(clause);
        BiConsumer<String, Consumer<ReferenceContext>> doing =
                (what, change) -> add(call + what, gl -> after.accept(gl, () -> change.accept(gl)));
        doing.accept(" leaves the stencil test off", gl -> gl.enabled.clear(GL_STENCIL_TEST));
        doing.accept(" leaves the stencil test on", gl -> gl.enabled.set(GL_STENCIL_TEST));
        doing.accept(" leaves the scissor test off", gl -> gl.enabled.clear(GL_SCISSOR_TEST));
        doing.accept(" resets the clear value", gl -> gl.clearValue = 0);
        List<List<Field>> parts = new ArrayList<>(List.of(List.of(Field.values())));
        StateCall.Kind.OF_SIDES.forEach(kind -> parts.addAll(partsOf(kind)));
        for (List<Field> fields : parts) {
            doing.accept(
                    " resets each side's " + words(fields),
                    gl -> gl.change(GL_FRONT_AND_BACK, side -> copy(fields, Side.INITIAL, side)));
            doing.accept(" resets the back " + words(fields), gl -> gl.back = copy(fields, Side.INITIAL, gl.back));
            doing.accept(" gives the back the front " + words(fields), gl -> gl.back = copy(fields, gl.front, gl.back));
        }
    }
}
