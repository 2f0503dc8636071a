package org.stenciltck.reference;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL;
import static org.stenciltck.spi.Gl.GL_PACK_ALIGNMENT;
import static org.stenciltck.spi.Gl.GL_PACK_ROW_LENGTH;
import static org.stenciltck.spi.Gl.GL_RASTERIZER_DISCARD;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves stencil values between client memory, textures and framebuffers. No test has a say. */
public abstract class Transferring extends Blitting {
    /** A stencil value, and the stored depth that goes with it, if one does. */
    public record Texel(int stencil, @Nullable Integer depth) {}

    /** The values for a box of pixels, the bottom row first, and where they go. */
    public record Transfer(List<Texel> texels, Surface to, Box box) {
        public Transfer movedTo(int x, int y) {
            return new Transfer(texels, to, new Box(x, y, box.width(), box.height()));
        }

        public Transfer map(UnaryOperator<Texel> change) {
            return new Transfer(texels.stream().map(change).toList(), to, box);
        }
    }

    /**
     * A call that moves stencil values.
     *
     * @param clause the one that describes it
     * @param type that of its client memory, if it has any
     * @param image the one that it names; of two, the one that it writes
     */
    public record Move(
            String clause,
            @Nullable PixelType type,
            @Nullable ImageName image) {}

    /** The call that is under way, if it is one of these. */
    public @Nullable Move moving;

    public PixelStore unpack = PixelStore.INITIAL;
    public PixelStore pack = PixelStore.INITIAL;
    private int rasterX;
    private int rasterY;

    public final Rule<PixelStore, PixelStore> unpacking =
            rules.rule("unpacking", store -> store.equals(PixelStore.INITIAL) ? "" : "transfer.unpack", store -> store);

    public final Rule<PixelStore, PixelStore> packing =
            rules.rule("packing", store -> store.equals(PixelStore.INITIAL) ? "" : "transfer.pack", store -> store);

    /** The stencil value of a pixel in client memory is where its type says. */
    public final Rule<Long, Integer> unpackedStencil = rules.rule(
            "unpacked stencil",
            pixel -> "",
            pixel -> requireNonNull(requireNonNull(moving).type()).stencil(pixel));

    /** A call works on the level, layer and face that it names. */
    public final Rule<ImageName, ImageName> namedImage = rules.rule("named image", name -> "", name -> name);

    /** A copy or a read takes the rectangle that it names. */
    public final Rule<Box, Box> sourceBox = rules.rule("source box", box -> "", box -> box);

    // No write mask and no scissor box applies to a texture.
    public final Step<Transfer> upload = transfer("upload", "transfer.upload", Transferring::store);
    public final Step<Transfer> uploadPart = transfer("upload part", "transfer.upload-part", Transferring::store);
    public final Step<Transfer> copyTexture = transfer("copy texture", "transfer.copy-texture", Transferring::store);
    public final Step<Transfer> copyImage = transfer("copy image", "transfer.copy-image", Transferring::store);

    /** Pixels that are drawn or copied go through the front write mask. */
    public final Rule<Overwrite, Integer> pixelValue = rules.rule(
            "pixel value",
            w -> narrows(front.writeMask() & back.writeMask()) ? "transfer.write-mask" : "",
            w -> merge(w.stored(), w.value(), front.writeMask()));

    /** They obey the scissor box too. */
    public final Rule<Transfer, Box> pixelBox =
            rules.rule("pixel box", t -> enabled.get(GL_SCISSOR_TEST) ? "transfer.scissor" : "", t -> box());

    public final Step<Transfer> drawStencil = transfer("draw stencil", "transfer.draw-pixels", this::write);
    public final Step<Transfer> copyStencil = transfer("copy stencil", "transfer.copy-pixels", this::write);

    /** Sampling gives the stored value as a whole number. */
    public final Rule<Surface, int[]> sampled =
            rules.rule("sampled", image -> "transfer.sampling", image -> image.stencil.clone());

    /** So does a read, in every type. */
    public final Rule<Texel, Texel> readTexel = rules.rule("read texel", texel -> "transfer.read", texel -> texel);

    /** A texture is read in the type that is named, whatever it is stored in. */
    public final Rule<PixelType, PixelType> textureType = rules.rule(
            "texture type",
            type -> type.hasDepth() || type.bytes == 1 ? "" : "transfer.read-texture-type",
            type -> type);

    Transferring(Setup setup) {
        super(setup);
        unpacking.touches("transfer.unpack", store -> padsRows());
        packing.touches("transfer.pack", store -> padsRows());
    }

    /** Even the initial alignment pads the rows of a narrow type. */
    private boolean padsRows() {
        return moving != null && moving.type() != null && moving.type().bytes < PixelStore.INITIAL.alignment();
    }

    private Step<Transfer> transfer(String name, String clause, Consumer<Transfer> body) {
        Step<Transfer> step = rules.step(name, t -> clause, body);
        step.statedBy(clause);
        return step;
    }

    private static void forEach(Transfer t, Box limit, BiConsumer<Integer, Texel> action) {
        for (int i = 0; i < t.texels().size(); i++) {
            int x = t.box().x() + i % t.box().width();
            int y = t.box().y() + i / t.box().width();
            if (limit.contains(x, y) && t.to().whole().contains(x, y)) {
                action.accept(t.to().index(x, y, 0), t.texels().get(i));
            }
        }
    }

    private static void store(Transfer t) {
        forEach(t, t.box(), (index, texel) -> {
            t.to().stencil[index] = texel.stencil() & t.to().max;
            if (texel.depth() != null) {
                t.to().depth[index] = texel.depth();
            }
        });
    }

    private void write(Transfer t) {
        forEach(t, pixelBox.apply(t), (index, texel) -> {
            t.to().stencil[index] = pixelValue.apply(new Overwrite(t.to().stencil[index], texel.stencil() & max()));
            if (texel.depth() != null && depthWrites) {
                t.to().depth[index] = texel.depth();
            }
        });
    }

    private <T> T during(Move move, Supplier<T> work) {
        moving = move;
        T result = work.get();
        moving = null;
        return result;
    }

    private void run(
            Step<Transfer> step, @Nullable PixelType type, @Nullable ImageName image, Supplier<Transfer> transfer) {
        Transfer unused = during(new Move(step.statedBy(), type, image), () -> step.apply(transfer.get()));
    }

    private Surface named(ImageName name) {
        return images.get(namedImage.apply(name));
    }

    private List<Texel> texels(Surface from, Box box, boolean withDepth) {
        List<Texel> texels = new ArrayList<>();
        from.forEachIn(
                sourceBox.apply(box), i -> texels.add(new Texel(from.stencil[i], withDepth ? from.depth[i] : null)));
        ImageStore.require(texels.size() == box.width() * box.height() && from.max > 0, "there are no such pixels");
        return texels;
    }

    private Transfer unpacked(int[] memory, int typeToken, int layer, Surface to, Box box) {
        PixelType type = PixelType.of(typeToken);
        PixelStore given = unpacking.apply(unpack);
        PixelStore store = layer < 0 ? given : given.forLayer(layer, box.height());
        List<Texel> texels = new ArrayList<>();
        for (int i = 0; i < box.width() * box.height(); i++) {
            long pixel = type.get(memory, store.offset(type, box, i % box.width(), i / box.width()));
            texels.add(new Texel(
                    unpackedStencil.apply(pixel), type.hasDepth() ? Surface.storedDepth(type.depth(pixel)) : null));
        }
        return new Transfer(texels, to, box);
    }

    private int[] packed(Surface from, Box box, int typeToken) {
        PixelType type = PixelType.of(typeToken);
        PixelStore store = packing.apply(pack);
        int[] memory = new int[surfaceOf(0).color.length];
        Arrays.fill(memory, (int) (UNTOUCHED * 0x01010101L));
        List<Texel> texels = texels(from, box, true);
        for (int i = 0; i < texels.size(); i++) {
            Texel texel = readTexel.apply(texels.get(i));
            long pixel = type.pack(texel.stencil(), Surface.windowDepth(requireNonNull(texel.depth())));
            type.put(memory, store.offset(type, box, i % box.width(), i / box.width()), pixel);
        }
        return memory;
    }

    /** Reads of a whole surface are defined for the initial pack state only. */
    @Override
    final int[] padded(int[] values, Surface from) {
        ImageStore.require(pack.equals(PixelStore.INITIAL), "a whole surface cannot be read under pack state");
        return super.padded(values, from);
    }

    @Override
    public void pixelStorei(int setting, int value) {
        if (setting >= GL_PACK_ROW_LENGTH && setting <= GL_PACK_ALIGNMENT) {
            pack = pack.with(setting, value);
        } else {
            unpack = unpack.with(setting, value);
        }
    }

    @Override
    public void texImage2D(
            int target, int level, int storage, int width, int height, int border, int format, int type, int[] memory) {
        defineTexture(images.bound(target, level, 0), Surface.image(storage, 1, width, height), -1, type, memory);
    }

    @Override
    public void texImage3D(
            int target,
            int level,
            int storage,
            int width,
            int height,
            int layers,
            int border,
            int format,
            int type,
            int[] memory) {
        for (int layer = 0; layer < layers; layer++) {
            defineTexture(
                    images.bound(target, level, layer), Surface.image(storage, 1, width, height), layer, type, memory);
        }
    }

    private void defineTexture(ImageName name, Surface image, int layer, int type, int[] memory) {
        define(name, image);
        if (memory.length > 0) {
            run(upload, PixelType.of(type), name, () -> unpacked(memory, type, layer, named(name), image.whole()));
        }
    }

    @Override
    public void texSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, int[] memory) {
        uploadPart(images.bound(target, level, 0), -1, new Box(x, y, width, height), type, memory);
    }

    private void uploadPart(ImageName name, int layer, Box box, int type, int[] memory) {
        run(uploadPart, PixelType.of(type), name, () -> unpacked(memory, type, layer, named(name), box));
    }

    @Override
    public void texSubImage3D(
            int target,
            int level,
            int x,
            int y,
            int layer,
            int width,
            int height,
            int layers,
            int format,
            int type,
            int[] memory) {
        for (int i = 0; i < layers; i++) {
            uploadPart(images.bound(target, level, layer + i), i, new Box(x, y, width, height), type, memory);
        }
    }

    @Override
    public void copyTexImage2D(int target, int level, int storage, int x, int y, int width, int height, int border) {
        define(images.bound(target, level, 0), Surface.image(storage, 1, width, height));
        copyTexSubImage2D(target, level, 0, 0, x, y, width, height);
    }

    @Override
    public void copyTexSubImage2D(int target, int level, int dstX, int dstY, int x, int y, int width, int height) {
        ImageName name = images.bound(target, level, 0);
        run(
                copyTexture,
                null,
                name,
                () -> new Transfer(
                        texels(source(), new Box(x, y, width, height), true),
                        named(name),
                        new Box(dstX, dstY, width, height)));
    }

    @Override
    public void copyImageSubData(
            int srcName,
            int srcTarget,
            int srcLevel,
            int srcX,
            int srcY,
            int srcZ,
            int dstName,
            int dstTarget,
            int dstLevel,
            int dstX,
            int dstY,
            int dstZ,
            int width,
            int height,
            int layers) {
        for (int i = 0; i < layers; i++) {
            ImageName from = new ImageName(srcName, srcTarget, srcLevel, srcZ + i);
            ImageName to = new ImageName(dstName, dstTarget, dstLevel, dstZ + i);
            run(
                    copyImage,
                    null,
                    to,
                    () -> new Transfer(
                            texels(images.complete(namedImage.apply(from)), new Box(srcX, srcY, width, height), true),
                            images.complete(namedImage.apply(to)),
                            new Box(dstX, dstY, width, height)));
        }
    }

    @Override
    public void windowPos2i(int x, int y) {
        rasterX = x;
        rasterY = y;
    }

    @Override
    public void drawStencilPixels(int width, int height, int format, int type, int[] memory) {
        if (!enabled.get(GL_RASTERIZER_DISCARD)) {
            run(
                    drawStencil,
                    PixelType.of(type),
                    null,
                    () -> unpacked(memory, type, -1, whole(surface), new Box(rasterX, rasterY, width, height)));
        }
    }

    @Override
    public void copyPixels(int x, int y, int width, int height, int what) {
        if (!enabled.get(GL_RASTERIZER_DISCARD)) {
            run(
                    copyStencil,
                    null,
                    null,
                    () -> new Transfer(
                            texels(source(), new Box(x, y, width, height), what == GL_DEPTH_STENCIL),
                            whole(surface),
                            new Box(rasterX, rasterY, width, height)));
        }
    }

    @Override
    public int[] sampleStencil(int level) {
        ImageName name = images.bound(GL_TEXTURE_2D, level, 0);
        return during(new Move("transfer.sampling", null, name), () -> {
            Surface image = images.complete(namedImage.apply(name));
            return padded(sampled.apply(image), image);
        });
    }

    @Override
    public int[] readStencilPixels(int x, int y, int width, int height, int format, int type) {
        return during(
                new Move("transfer.read", PixelType.of(type), null),
                () -> packed(source(), new Box(x, y, width, height), type));
    }

    @Override
    public int[] getTexImage(int target, int level, int format, int type) {
        ImageName name = images.bound(target, level, 0);
        return during(
                new Move("transfer.read", PixelType.of(type), name),
                () -> packed(named(name), images.get(name).whole(), textureType.apply(PixelType.of(type)).token));
    }
}
