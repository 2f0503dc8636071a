package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL;
import static org.stenciltck.spi.Gl.GL_PACK_ALIGNMENT;
import static org.stenciltck.spi.Gl.GL_PACK_ROW_LENGTH;
import static org.stenciltck.spi.Gl.GL_PACK_SKIP_PIXELS;
import static org.stenciltck.spi.Gl.GL_PACK_SKIP_ROWS;
import static org.stenciltck.spi.Gl.GL_STENCIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_UNPACK_ALIGNMENT;
import static org.stenciltck.spi.Gl.GL_UNPACK_IMAGE_HEIGHT;
import static org.stenciltck.spi.Gl.GL_UNPACK_ROW_LENGTH;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_IMAGES;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_PIXELS;
import static org.stenciltck.spi.Gl.GL_UNPACK_SKIP_ROWS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ImageName;
import org.stenciltck.reference.PixelType;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Trait;

/** Uploads, drawn pixels and copies into attached images, in each type and under any pixel-store state; then reads. */
final class TransferCrossing extends AnnexCrossing {
    private static final List<PixelType> INDEX_TYPES =
            List.of(PixelType.UNSIGNED_BYTE, PixelType.UNSIGNED_SHORT, PixelType.UNSIGNED_INT, PixelType.FLOAT);
    private static final List<PixelType> PACKED_TYPES =
            List.of(PixelType.UNSIGNED_INT_24_8, PixelType.FLOAT_32_UNSIGNED_INT_24_8_REV);

    private final List<ImageName> textures;
    private final List<ImageName> all = new ArrayList<>();
    private final boolean packed = storage != GL_STENCIL_INDEX8;

    TransferCrossing(Images images, int storage, boolean favoured) {
        super(images, storage, favoured, 3, 3);
        if (!packed) {
            gl.support.require(Set.of(Capability.STENCIL_TEXTURES));
        }
        all.addAll(twoFramebuffers());
        textures = textures();
        all.addAll(textures);
    }

    @Override
    void round() {
        ImageName texture = choose.of("texture", textures);
        ImageName source = bindPair(all, texture);
        gl.call(Command.BIND_TEXTURE, texture.target(), texture.object());
        if (choose.oneIn(8, "clear")) {
            clearWhole();
        }
        upload(texture, choose.oneIn(3, "whole"));
        draw();
        check();
        Box to = choose.placeIn(whole, new Box(0, 0, 2, 1 + choose.below(2)));
        Box from = choose.placeIn(whole, to);
        List<Runnable> moves = new ArrayList<>();
        if (gl.support.has(Capability.STENCIL_PIXELS)) {
            Collections.addAll(moves, () -> drawPixels(to), () -> copyPixels(from, to), () -> drawPixels(to));
        }
        if (gl.support.has(Capability.COPY_IMAGE)) {
            moves.add(() -> copyImage(source, from, texture, to));
        }
        if (gl.support.has(Capability.COPY_TEXTURE) && packed && texture.target() != GL_TEXTURE_2D_ARRAY) {
            moves.add(() -> gl.call(
                    Command.COPY_TEX_SUB_IMAGE_2D,
                    Holder.target2D(texture),
                    texture.level(),
                    to.x(),
                    to.y(),
                    from.x(),
                    from.y(),
                    to.width(),
                    to.height()));
        }
        if (!moves.isEmpty()) {
            choose.of("copy", moves).run();
            draw();
            check();
        }
        read(texture, from);
    }

    private void upload(ImageName image, boolean entire) {
        // Only desktop GL converts between types.
        PixelType type = gl.model.profile.has(Trait.DESKTOP)
                ? choose.of("uploaded", packed ? PACKED_TYPES : INDEX_TYPES)
                : packed ? PACKED_TYPES.get(storage == GL_DEPTH24_STENCIL8 ? 0 : 1) : PixelType.UNSIGNED_BYTE;
        Box box = entire ? whole : choose.placeIn(whole, new Box(0, 0, 1 + choose.below(2), 2));
        int target = Holder.target2D(image);
        int level = image.level();
        int x = box.x();
        int y = box.y();
        int width = box.width();
        int height = box.height();
        int format = formatOf(type);
        if (target != GL_TEXTURE_2D_ARRAY) {
            pass(
                    entire
                            ? Command.TEX_IMAGE_2D.with(target, level, storage, width, height, 0, format, type.token)
                            : Command.TEX_SUB_IMAGE_2D.with(target, level, x, y, width, height, format, type.token),
                    type,
                    box,
                    1);
        } else if (entire) {
            pass(
                    Command.TEX_IMAGE_3D.with(target, level, storage, width, height, 3, 0, format, type.token),
                    type,
                    box,
                    3);
        } else {
            pass(
                    Command.TEX_SUB_IMAGE_3D.with(
                            target, level, x, y, image.layer() - 1, width, height, 2, format, type.token),
                    type,
                    box,
                    2);
        }
    }

    private void drawPixels(Box to) {
        PixelType type = anyType("drawn");
        gl.call(Command.WINDOW_POS, to.x(), to.y());
        pass(Command.DRAW_STENCIL_PIXELS.with(to.width(), to.height(), formatOf(type), type.token), type, to, 1);
    }

    private void copyPixels(Box from, Box to) {
        gl.call(Command.WINDOW_POS, to.x(), to.y());
        int what = packed && choose.oneIn(2, "copy depth") ? GL_DEPTH_STENCIL : GL_STENCIL;
        gl.call(Command.COPY_PIXELS, from.x(), from.y(), to.width(), to.height(), what);
    }

    private void copyImage(ImageName source, Box from, ImageName target, Box to) {
        gl.call(
                Command.COPY_IMAGE_SUB_DATA,
                Stream.of(corner(source, from), corner(target, to), IntStream.of(to.width(), to.height(), 1))
                        .flatMapToInt(part -> part)
                        .toArray());
    }

    private static IntStream corner(ImageName image, Box box) {
        return IntStream.of(image.object(), image.target(), image.level(), box.x(), box.y(), image.layer());
    }

    private void read(ImageName texture, Box box) {
        if (gl.support.has(Capability.STENCIL_SAMPLING) && texture.target() == GL_TEXTURE_2D) {
            Surface image = gl.model.images.get(texture);
            images.sample(
                    Holder.of(texture),
                    PixelTable.of(image.width, image.height, (x, y) -> image.stencil[image.index(x, y, 0)]));
        }
        if (!gl.support.has(Capability.READ_FORMATS)) {
            return;
        }
        place(GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_ALIGNMENT, whole);
        PixelType type = anyType("read");
        ClientMemory.fillsAsModel(
                gl,
                Command.READ_STENCIL_PIXELS.with(
                        box.x(), box.y(), box.width(), box.height(), formatOf(type), type.token));
        if (texture.target() != GL_TEXTURE_2D_ARRAY) {
            // STENCIL_INDEX came to glGetTexImage with stencil textures. Its wider types have a scenario of their own.
            boolean index = !packed || (gl.support.has(Capability.STENCIL_TEXTURES) && choose.oneIn(3, "got alone"));
            type = index ? PixelType.UNSIGNED_BYTE : choose.of("got", PACKED_TYPES);
            ClientMemory.fillsAsModel(
                    gl,
                    Command.GET_TEX_IMAGE.with(Holder.target2D(texture), texture.level(), formatOf(type), type.token));
        }
    }

    private PixelType anyType(String use) {
        return choose.of(use, packed && choose.oneIn(2, use + " with depth") ? PACKED_TYPES : INDEX_TYPES);
    }

    private static int formatOf(PixelType type) {
        return type.hasDepth() ? GL_DEPTH_STENCIL : GL_STENCIL_INDEX;
    }

    /** The gaps are small, so that the memory of three layers fits one call. */
    private void place(int rowLength, int skipPixels, int skipRows, int alignment, Box box) {
        boolean plain = choose.oneIn(4, "plain " + rowLength);
        int skipped = plain ? 0 : 1 + choose.below(2);
        gl.call(Command.PIXEL_STORE, rowLength, plain ? 0 : box.width() + skipped + choose.below(2));
        gl.call(Command.PIXEL_STORE, skipPixels, skipped);
        gl.call(Command.PIXEL_STORE, skipRows, plain ? 0 : 1);
        gl.call(Command.PIXEL_STORE, alignment, choose.of("alignment", List.of(1, 2, 4, 8)));
    }

    private void pass(Call call, PixelType type, Box box, int layers) {
        place(GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_ALIGNMENT, box);
        // A call with one layer must not heed these two.
        int height = gl.model.unpack.skipRows() + box.height() + choose.below(2);
        int skipped = choose.below(2);
        gl.call(Command.PIXEL_STORE, GL_UNPACK_IMAGE_HEIGHT, height);
        gl.call(Command.PIXEL_STORE, GL_UNPACK_SKIP_IMAGES, skipped);
        int bytes = gl.model.unpack.offset(type, box, 0, layers == 1 ? box.height() : (skipped + layers) * height);
        ClientMemory.pass(
                gl,
                call,
                Stream.generate(() -> pixel(List.of(0.1 * (1 + choose.below(9)))))
                        .limit(bytes / type.bytes)
                        .toList());
    }
}
