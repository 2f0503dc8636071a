package org.stenciltck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_UNPACK_ALIGNMENT;
import static org.stenciltck.spi.Gl.GL_UNPACK_IMAGE_HEIGHT;
import static org.stenciltck.spi.Gl.GL_UNPACK_ROW_LENGTH;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_IMAGES;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_PIXELS;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_ROWS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Clearing;
import org.stenciltck.reference.PixelStore;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Rule;
import org.stenciltck.reference.Step;
import org.stenciltck.reference.Surface;
import org.stenciltck.reference.Transferring.Texel;
import org.stenciltck.reference.Transferring.Transfer;

/** Every plain way for an upload, a copy or a read to lose values, to misplace them, or to treat them as a draw would. */
final class GeneralTransferFaults extends FaultGroup {
    /** The calls, by their clauses. */
    static final Map<String, String> CALLS = new TreeMap<>(Map.of(
            "transfer.upload", "a whole upload",
            "transfer.upload-part", "a partial upload",
            "transfer.copy-texture", "a copy into a texture",
            "transfer.copy-image", "glCopyImageSubData",
            "transfer.draw-pixels", "glDrawPixels",
            "transfer.copy-pixels", "glCopyPixels",
            "transfer.sampling", "sampling",
            "transfer.read", "a read"));

    GeneralTransferFaults() {
        writes("transfer.upload", gl -> gl.upload);
        writes("transfer.upload-part", gl -> gl.uploadPart);
        writes("transfer.copy-texture", gl -> gl.copyTexture);
        writes("transfer.copy-image", gl -> gl.copyImage);
        writes("transfer.draw-pixels", gl -> gl.drawStencil);
        writes("transfer.copy-pixels", gl -> gl.copyStencil);
        CALLS.forEach(this::sources);
        breaking("transfer.upload");
        for (int place = 0; place < Long.BYTES; place++) {
            int shift = place * Byte.SIZE;
            add(
                    "an upload takes the stencil value from byte " + place + " of each pixel",
                    gl -> gl.unpackedStencil.changeAnswer((pixel, value) -> (int) (pixel >> shift) & 0xFF));
        }
        layouts("transfer.unpack", "uploads and glDrawPixels", gl -> gl.unpacking);
        add("uploads follow the pack state", gl -> gl.unpacking.changeInput(store -> gl.pack));
        layouts("transfer.pack", "reads", gl -> gl.packing);
        add("reads follow the unpack state", gl -> gl.packing.changeInput(store -> gl.unpack));
        breaking("transfer.write-mask");
        add("stencil pixels change every bit", gl -> gl.pixelValue.changeAnswer((w, value) -> w.value()));
        add(
                "stencil pixels zero the bits outside the write mask",
                gl -> gl.pixelValue.changeAnswer((w, value) -> value & gl.front.writeMask()));
        add(
                "stencil pixels go through the value mask",
                gl -> gl.pixelValue.changeAnswer(
                        (w, value) -> Clearing.merge(w.stored(), w.value(), gl.front.valueMask())));
        breaking("transfer.scissor");
        add(
                "stencil pixels land outside the scissor box too",
                gl -> gl.pixelBox.changeAnswer((t, box) -> t.to().whole()));
        add(
                "stencil pixels obey the scissor box while the test is off",
                gl -> gl.pixelBox.changeAnswer((t, box) -> gl.scissorBox));
        breaking("transfer.read");
        add(
                "a read gives 0 for each stencil value",
                gl -> gl.readTexel.changeInput(texel -> new Texel(0, texel.depth())));
        breaking("transfer.sampling");
        add("sampling gives 0", gl -> gl.sampled.watch((image, values) -> Arrays.fill(values, 0)));
    }

    private void writes(String clause, Function<ReferenceContext, Step<Transfer>> step) {
        breaking(clause);
        String call = requireNonNull(CALLS.get(clause));
        add(call + " is lost", gl -> step.apply(gl).skipIf(t -> true));
        BiConsumer<String, UnaryOperator<Transfer>> taking =
                (what, change) -> add(call + what, gl -> step.apply(gl).changeInput(change));
        taking.accept(" writes no depth", t -> t.map(texel -> new Texel(texel.stencil(), null)));
        taking.accept(" stores 0 for each stencil value", t -> t.map(texel -> new Texel(0, texel.depth())));
        taking.accept(
                " of stencil alone zeroes depth",
                t -> t.map(texel -> new Texel(texel.stencil(), requireNonNullElse(texel.depth(), -Surface.FARTHEST))));
        taking.accept(
                " clamps each index", t -> t.map(texel -> new Texel(Math.min(texel.stencil(), 0xFF), texel.depth())));
        taking.accept(" lands at the corner", t -> t.movedTo(0, 0));
        taking.accept(" lands at the left edge", t -> t.movedTo(0, t.box().y()));
        taking.accept(" lands at the bottom edge", t -> t.movedTo(t.box().x(), 0));
        taking.accept(
                " swaps its two offsets", t -> t.movedTo(t.box().y(), t.box().x()));
        taking.accept(
                " counts rows from the top",
                t -> t.movedTo(
                        t.box().x(),
                        GeneralBlitFaults.fromTheTop(t.box(), t.to()).y()));
        taking.accept(" is upside down", t -> new Transfer(upsideDown(t), t.to(), t.box()));
        BiConsumer<String, Sparing> sparing = (what, bits) -> add(
                call + what,
                gl -> step.apply(gl).around((t, usual) -> {
                    int[] before = t.to().stencil.clone();
                    usual.accept(t);
                    Arrays.setAll(
                            t.to().stencil,
                            i -> Clearing.merge(
                                    before[i],
                                    t.to().stencil[i],
                                    bits.written(gl, before[i], i % t.to().width, i / t.to().width)));
                }));
        sparing.accept(" leaves the stencil values", (gl, stored, x, y) -> 0);
        sparing.accept(" goes through the write mask", (gl, stored, x, y) -> gl.front.writeMask());
        sparing.accept(
                " is subject to the stencil test", (gl, stored, x, y) -> GeneralBlitFaults.passes(gl, stored) ? ~0 : 0);
        sparing.accept(
                " obeys the scissor box",
                (gl, stored, x, y) -> !gl.enabled.get(GL_SCISSOR_TEST) || gl.scissorBox.contains(x, y) ? ~0 : 0);
    }

    private interface Sparing {
        int written(ReferenceContext gl, int stored, int x, int y);
    }

    private static List<Texel> upsideDown(Transfer t) {
        int width = t.box().width();
        return IntStream.range(0, t.texels().size())
                .mapToObj(i -> t.texels().get((t.box().height() - 1 - i / width) * width + i % width))
                .toList();
    }

    private void sources(String clause, String call) {
        breaking(clause);
        BiConsumer<String, Replacement> only =
                (what, fault) -> add(call + what, fault.onlyWhile(AnnexCircumstances.moving(clause)));
        only.accept(" takes level 0", gl -> gl.namedImage.changeInput(name -> name.atLevel(0)));
        only.accept(" takes the first layer or face", gl -> gl.namedImage.changeInput(name -> name.atLayer(0)));
        only.accept(
                " takes values from the corner",
                gl -> gl.sourceBox.changeInput(box -> new Box(0, 0, box.width(), box.height())));
    }

    private void layouts(String clause, String calls, Function<ReferenceContext, Rule<PixelStore, PixelStore>> rule) {
        breaking(clause);
        BiConsumer<String, UnaryOperator<PixelStore>> taking =
                (what, change) -> add(calls + what, gl -> rule.apply(gl).changeInput(change));
        taking.accept(" ignore glPixelStorei", store -> PixelStore.INITIAL);
        taking.accept(" take rows to be as long as the rectangle", store -> store.with(GL_UNPACK_ROW_LENGTH, 0));
        taking.accept(" skip no rows", store -> store.with(GL_UNPACK_SKIP_ROWS, 0));
        taking.accept(" skip no pixels", store -> store.with(GL_UNPACK_SKIP_PIXELS, 0));
        taking.accept(" skip no images", store -> store.with(GL_UNPACK_SKIP_IMAGES, 0));
        taking.accept(" ignore the image height", store -> store.with(GL_UNPACK_IMAGE_HEIGHT, 0));
        taking.accept(" take the alignment for 1", store -> store.with(GL_UNPACK_ALIGNMENT, 1));
        taking.accept(" take the alignment for 4", store -> store.with(GL_UNPACK_ALIGNMENT, 4));
    }
}
