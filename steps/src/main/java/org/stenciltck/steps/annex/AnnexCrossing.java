package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH32F_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_GEQUAL;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_LEQUAL;
import static org.stenciltck.spi.Gl.GL_NEAREST;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_TEXTURE_CUBE_MAP;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.List;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.reference.Blit;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ImageName;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Trait;

/**
 * Random calls of one annex in one format, crossed with refs, masks, scissor boxes, faces, draws and clears, and held
 * against the reference engine. It keeps to few funcs and sets of actions, since a driver may compile code for each.
 */
public abstract class AnnexCrossing {
    /** No two draws that write depth have one depth, so that rounding never decides the depth test. */
    private static final int DEPTHS = 67;

    final AnnexContext gl;
    final Images images;
    final Choices choose;
    final int storage;
    final boolean favoured;

    /** The size of every image that a round works on. */
    final Box whole;

    private int depthsTaken;
    private boolean clearsFirst;

    AnnexCrossing(Images images, int storage, boolean favoured, int width, int height) {
        this.gl = images.gl;
        this.images = images;
        this.choose = new Choices(31 * gl.scenario.request().seed() + storage);
        this.storage = storage;
        this.favoured = favoured;
        this.whole = new Box(0, 0, width, height);
    }

    /**
     * Takes an internal format, such as "GL_STENCIL_INDEX8".
     *
     * @param favoured whether each round takes the state of a {@link Technique}, and may meet images that were just cleared
     */
    public static void run(Images images, int rounds, String annex, String format, boolean favoured) {
        int storage = CallSource.value(format);
        if (rounds > DEPTHS / 2
                || !List.of(GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8, GL_STENCIL_INDEX8)
                        .contains(storage)) {
            throw new IllegalArgumentException(
                    "A crossing has at most " + DEPTHS / 2 + " rounds, and a format with stencil bits.");
        }
        AnnexCrossing crossing = switch (annex) {
            case "blit" -> new BlitCrossing(images, storage, favoured);
            case "multisample" -> new MultisampleCrossing(images, storage, favoured);
            case "attachment" -> new AttachmentCrossing(images, storage, favoured);
            case "transfer" -> new TransferCrossing(images, storage, favoured);
            case "shader" -> new ShaderCrossing(images, storage, favoured);
            default -> throw new IllegalArgumentException("There is no annex '" + annex + "'.");
        };
        images.gl.call(Command.ENABLE, GL_STENCIL_TEST);
        images.gl.call(Command.ENABLE, GL_DEPTH_TEST);
        images.gl.call(Command.STENCIL_OP_SEPARATE, GL_FRONT, GL_INCR, GL_INVERT, GL_REPLACE);
        images.gl.call(Command.STENCIL_OP_SEPARATE, GL_BACK, GL_DECR, GL_REPLACE, GL_INVERT);
        for (int round = 0; round < rounds; round++) {
            crossing.choose.startRound();
            crossing.setState();
            if (favoured) {
                crossing.setFavouredState();
            }
            crossing.round();
        }
        images.othersAreUnchanged();
    }

    /** Makes calls of the annex among draws and clears, and checks the image that they were meant to change. */
    abstract void round();

    private void setState() {
        // WebGL lets the sides differ in func and actions only.
        boolean alike = gl.model.profile.has(Trait.WEBGL);
        int ref = choose.oneIn(3, "ref too high") ? 256 + choose.below(64) : choose.below(256);
        gl.call(Command.STENCIL_FUNC_SEPARATE, GL_FRONT, GL_GEQUAL, ref, 0x7D);
        gl.call(
                Command.STENCIL_FUNC_SEPARATE,
                GL_BACK,
                GL_LEQUAL,
                alike ? ref : choose.below(128),
                alike ? 0x7D : 0xBE);
        gl.call(Command.STENCIL_MASK_SEPARATE, GL_FRONT, 0xDB);
        gl.call(Command.STENCIL_MASK_SEPARATE, GL_BACK, alike ? 0xDB : 0xED);
        scissor(choose.boxIn(whole));
        turn(GL_SCISSOR_TEST, choose.oneIn(2, "scissor"));
    }

    private void setFavouredState() {
        choose.of("technique", List.of(Technique.values())).set(gl, choose.below(256));
        if (gl.support.has(Capability.CULLING)) {
            turn(GL_CULL_FACE, choose.oneIn(3, "culling"));
        }
        clearsFirst = choose.oneIn(2, "just cleared");
    }

    final void scissor(Box box) {
        gl.call(Command.SCISSOR, box.x(), box.y(), box.width(), box.height());
    }

    final void turn(int cap, boolean on) {
        gl.call(on ? Command.ENABLE : Command.DISABLE, cap);
    }

    final double depth() {
        return 0.0125 * (5 + depthsTaken++ * 29 % DEPTHS) + 0.00625;
    }

    final void draw() {
        draw(Command.DRAW.with(GL_TRIANGLES, 0xFFFFFF));
    }

    /** Covers some columns with a polygon that faces one way, and the rest with one that faces the other. */
    final void draw(Call head) {
        int left = 1 + choose.below(whole.width() - 1);
        boolean back = choose.below(2) == 0;
        double depth = depth();
        Polygons.draw(gl, head, List.of(new Box(0, 0, left, whole.height())), back, depth);
        Polygons.draw(gl, head, List.of(new Box(left, 0, whole.width() - left, whole.height())), !back, depth);
    }

    /** Clears stencil, alone or with depth, by any call that can. */
    final void clear() {
        int value = choose.below(512);
        boolean withDepth = choose.oneIn(2, "clear depth");
        if (gl.model.enabled.get(GL_SCISSOR_TEST) && choose.oneIn(3, "clear all bits")) {
            gl.call(Command.STENCIL_MASK, ~0);
        }
        if (gl.support.has(Capability.CLEAR_BUFFER) && choose.oneIn(2, "clear by buffer")) {
            gl.call(withDepth ? Command.CLEAR_BUFFER_FI : Command.CLEAR_BUFFER_IV, value);
        } else {
            gl.call(Command.CLEAR_STENCIL, value);
            gl.call(Command.CLEAR, GL_STENCIL_BUFFER_BIT | (withDepth ? GL_DEPTH_BUFFER_BIT : 0));
        }
    }

    /** A driver may put such a clear off, and must then make it before it writes part of the image. */
    final void clearWhole() {
        gl.inPlainState(true, () -> {
            gl.send(Command.STENCIL_MASK, ~0);
            gl.send(Command.CLEAR_STENCIL, choose.below(256));
            clearUnmasked(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        });
    }

    /** For use in the plain state, which leaves the depth mask as it is. */
    final void clearUnmasked(int buffers) {
        if (!gl.model.depthWrites) {
            gl.send(Command.DEPTH_MASK, 1);
        }
        gl.send(Command.CLEAR, buffers);
    }

    /** One value in three is where INCR or DECR stops. */
    final PixelValue pixel(List<Double> depths) {
        int value = choose.below(3) == 0 ? 255 * choose.below(2) : choose.below(256);
        return new PixelValue(PixelValue.Kind.EXACT, List.of(value), depths);
    }

    /** The favoured states write no depth. There every other row starts at depths of its own, so that a draw's depth matters. */
    final ImageName fill(ImageName image) {
        images.fill(
                Holder.of(image),
                PixelTable.of(
                        whole.width(),
                        whole.height(),
                        (x, y) -> pixel(favoured && y % 2 == 1 ? List.of(0.05 + 0.2 * x) : List.of())));
        return image;
    }

    /** Makes a framebuffer, binds it, and returns its stencil image. */
    final ImageName framebuffer(int name, String... options) {
        images.maker.framebuffer(
                name,
                whole.width(),
                whole.height(),
                Stream.concat(Stream.of(Parameter.STORAGE.source(storage)), Stream.of(options))
                        .toList());
        return fill(stencilImage());
    }

    /** Makes framebuffers 1 and 2, of which the second has no colour buffer if that is offered. Returns their images. */
    final List<ImageName> twoFramebuffers() {
        return List.of(
                framebuffer(1),
                gl.support.has(Capability.ATTACHMENT) ? framebuffer(2, "no colour buffer") : framebuffer(2));
    }

    /**
     * Returns images of textures, if such are offered: a base level, and in the usual format a later level, a layer and
     * a face too. A driver may compile code for each pair of format and kind.
     */
    final List<ImageName> textures() {
        if (!gl.support.has(Capability.TEXTURES)
                || (storage == GL_STENCIL_INDEX8 && !gl.support.has(Capability.STENCIL_TEXTURES))) {
            return List.of();
        }
        String format = Parameter.STORAGE.source(storage);
        int size = whole.width();
        images.texture(5, "GL_TEXTURE_2D", size, size, format);
        ImageName base = fill(new ImageName(5, GL_TEXTURE_2D, 0, 0));
        if (storage != GL_DEPTH24_STENCIL8) {
            return List.of(base);
        }
        images.texture(6, "GL_TEXTURE_2D", 2 * size, 2 * size, format + " and 2 levels");
        images.texture(7, "GL_TEXTURE_2D_ARRAY", size, size, format + " and 3 layers");
        images.texture(8, "GL_TEXTURE_CUBE_MAP", size, size, format);
        return List.of(
                base,
                fill(new ImageName(6, GL_TEXTURE_2D, 1, 0)),
                fill(new ImageName(7, GL_TEXTURE_2D_ARRAY, 0, 1 + choose.below(2))),
                fill(new ImageName(8, GL_TEXTURE_CUBE_MAP, 0, 1 + choose.below(5))));
    }

    /** Picks two images, attaches one to each of framebuffers 1 and 2, and binds them. Returns the source. */
    final ImageName bindPair(List<ImageName> sources, ImageName target) {
        ImageName source = choose.of("source", sources);
        while (source.equals(target)) {
            source = choose.of("source", sources);
        }
        int read = choose.of("read framebuffer", List.of(1, 2));
        bind(read, source);
        bind(3 - read, target);
        gl.call(Command.BIND_FRAMEBUFFER, GL_READ_FRAMEBUFFER, read);
        return source;
    }

    final void bind(int framebuffer, ImageName image) {
        gl.call(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, framebuffer);
        images.maker.attach(image);
        if (clearsFirst && choose.oneIn(2, "clear framebuffer " + framebuffer)) {
            clearWhole();
        }
    }

    final void blit(Blit.Span x, Blit.Span y, int buffers) {
        gl.call(
                Command.BLIT_FRAMEBUFFER,
                x.from0(),
                y.from0(),
                x.from1(),
                y.from1(),
                x.to0(),
                y.to0(),
                x.to1(),
                y.to1(),
                buffers,
                GL_NEAREST);
    }

    /** Returns the stencil image of the draw framebuffer. */
    final ImageName stencilImage() {
        return gl.model
                .attached(gl.model.drawFramebuffer, GL_STENCIL_ATTACHMENT)
                .orElseThrow();
    }

    final void check() {
        images.holdsAsModel(Holder.of(stencilImage()));
    }
}
