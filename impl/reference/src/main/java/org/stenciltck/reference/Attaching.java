package org.stenciltck.reference;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH32F_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER_COMPLETE;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER_UNSUPPORTED;
import static org.stenciltck.spi.Gl.GL_NONE;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_RGBA8;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_TEXTURE_CUBE_MAP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Framebuffer objects, and the images that are attached to them. */
public abstract class Attaching extends Drawing {
    /** An image, or none, for one attachment point of a framebuffer object. */
    public record Attachment(
            int framebuffer, int point, @Nullable ImageName image) {}

    /** A choice of the framebuffer for drawing, for reading or for both. */
    public record Binding(int target, int framebuffer) {}

    /** Leave to forget what some attachments hold in a box. */
    public record Invalidation(Surface surface, List<Integer> attachments, Box box) {
        public boolean names(int point) {
            return attachments.contains(point)
                    || (point != GL_COLOR_ATTACHMENT0 && attachments.contains(GL_DEPTH_STENCIL_ATTACHMENT));
        }
    }

    public final ImageStore images = new ImageStore();

    /** The names of the framebuffers that are bound; 0 for a surface of the context's. */
    public int drawFramebuffer;

    public int readFramebuffer;

    private final Map<Integer, Map<Integer, ImageName>> framebuffers = new HashMap<>();
    private final Surface first = surface;

    /** What a new image holds is undefined. */
    public final Step<Surface> allocate = rules.step("allocate", image -> "", image -> {});

    /** Each level, layer and face of a texture is an image of its own. */
    public final Rule<ImageName, ImageName> attachedImage =
            rules.rule("attached image", Attaching::imageClause, name -> name);

    /** DEPTH_STENCIL_ATTACHMENT stands for two points. Either alone takes only its own half of a packed image. */
    public final Rule<Attachment, List<Integer>> attachedPoints = rules.rule(
            "attached points",
            a -> a.point() == GL_DEPTH_ATTACHMENT || a.point() == GL_STENCIL_ATTACHMENT ? "attachment.points" : "",
            a -> a.point() == GL_DEPTH_STENCIL_ATTACHMENT
                    ? List.of(GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT)
                    : List.of(a.point()));

    /** Attaching and detaching take effect at once, and change no image. */
    public final Step<Attachment> attach =
            rules.step("attach", a -> displaces(a) ? "attachment.attach" : "", this::setAttachment);

    /** So does binding. State stays with the context, and values stay with the images. */
    public final Step<Binding> switchTo =
            rules.step("switch to", binding -> switches(binding) ? "attachment.switch" : "", binding -> {
                drawFramebuffer = binding.target() == GL_READ_FRAMEBUFFER ? drawFramebuffer : binding.framebuffer();
                readFramebuffer = binding.target() == GL_DRAW_FRAMEBUFFER ? readFramebuffer : binding.framebuffer();
                refresh();
            });

    /** The stage runs in a framebuffer object as in any other, whatever its formats, and with no colour buffer too. */
    public final Rule<IncomingFragment, Boolean> reachesObject =
            rules.rule("reaches object", f -> objectClause(), f -> true);

    /** Whether depth and stencil may be two images is up to the implementation. */
    public final Rule<Surface, Boolean> supported = rules.rule("supported", framebuffer -> "", framebuffer -> true);

    /** Only what is named, and only inside the box, may be lost. This engine loses nothing. */
    public final Step<Invalidation> invalidate = rules.step(
            "invalidate",
            lost -> lost.box().equals(lost.surface().whole()) ? "attachment.invalidate" : "attachment.invalidate-part",
            lost -> {});

    Attaching(Setup setup) {
        super(setup);
        attachedImage.touches("attachment.levels", name -> name.level() > 0);
        reachesObject.touches("attachment.formats", f -> hasRareFormat());
        query.touches("attachment.formats", name -> name == GL_STENCIL_BITS && hasRareFormat());
        clear.touches("attachment.formats", request -> hasRareFormat());
        clear.touches("attachment.no-colour", request -> lacksColor(drawFramebuffer));
    }

    /** Returns the image at one point of a framebuffer object. */
    public Optional<ImageName> attached(int framebuffer, int point) {
        return Optional.ofNullable(
                framebuffers.getOrDefault(framebuffer, Map.of()).get(point));
    }

    public boolean lacksColor(int framebuffer) {
        return framebuffer != 0 && attached(framebuffer, GL_COLOR_ATTACHMENT0).isEmpty();
    }

    private Map<Integer, ImageName> attachmentsOf(int framebuffer) {
        return requireNonNull(framebuffers.get(framebuffer), "no framebuffer object has that name");
    }

    /** Returns what a framebuffer is made of now. One that is incomplete, or of mixed sizes, has no pixels. */
    public Surface surfaceOf(int framebuffer) {
        if (framebuffer == 0) {
            return first;
        }
        List<Surface> parts =
                attachmentsOf(framebuffer).values().stream().map(images::get).toList();
        Surface any = parts.isEmpty() ? first : parts.get(0);
        if (parts.isEmpty()
                || parts.stream()
                        .anyMatch(part ->
                                part.samples != any.samples || !part.whole().equals(any.whole()))) {
            return Surface.image(GL_RGBA8, 1, 0, 0);
        }
        Surface absent = Surface.image(GL_RGBA8, any.samples, any.width, any.height);
        IntFunction<Surface> at =
                point -> attached(framebuffer, point).map(images::get).orElse(absent);
        return new Surface(
                at.apply(GL_COLOR_ATTACHMENT0), at.apply(GL_DEPTH_ATTACHMENT), at.apply(GL_STENCIL_ATTACHMENT));
    }

    /** Returns the surface that reads and copies take from. */
    public Surface source() {
        return whole(readFramebuffer == drawFramebuffer ? surface : surfaceOf(readFramebuffer));
    }

    static Surface whole(Surface framebuffer) {
        ImageStore.require(framebuffer.width > 0, "the framebuffer is not complete");
        return framebuffer;
    }

    /** Lays the values of a smaller surface out as a read returns them. */
    int[] padded(int[] values, Surface from) {
        ImageStore.require(from.samples == 1, "a framebuffer with samples cannot be read");
        if (from.width == first.width && from.height == first.height) {
            return values;
        }
        int[] read = new int[first.color.length];
        for (int row = 0; row < from.height; row++) {
            System.arraycopy(values, row * from.width, read, row * first.width, from.width);
        }
        return read;
    }

    private void refresh() {
        surface = surfaceOf(drawFramebuffer);
    }

    private int boundTo(int target) {
        return target == GL_READ_FRAMEBUFFER ? readFramebuffer : drawFramebuffer;
    }

    private void setAttachment(Attachment a) {
        Map<Integer, ImageName> attachments = attachmentsOf(a.framebuffer());
        ImageName image = a.image() == null ? null : attachedImage.apply(a.image());
        attachedPoints.apply(a).forEach(point -> attachments.compute(point, (same, old) -> image));
        refresh();
    }

    private void attach(int target, int point, ImageName image) {
        if (image.object() != 0) {
            images.complete(image);
        }
        attach.run(new Attachment(boundTo(target), point, image.object() == 0 ? null : image));
    }

    /** Gives a texture or a renderbuffer a new image, which takes the old one's place wherever that is attached. */
    final void define(ImageName name, Surface image) {
        allocate.run(image);
        images.put(name, image);
        if (drawFramebuffer != 0) {
            refresh();
        }
    }

    /** To bind a new framebuffer and give it its first images is how any object is made. */
    private boolean switches(Binding binding) {
        return binding.framebuffer() != boundTo(binding.target())
                && (binding.framebuffer() == 0
                        || !attachmentsOf(binding.framebuffer()).isEmpty());
    }

    private boolean displaces(Attachment a) {
        return attached(a.framebuffer(), a.point() == GL_DEPTH_STENCIL_ATTACHMENT ? GL_STENCIL_ATTACHMENT : a.point())
                .isPresent();
    }

    private static String imageClause(ImageName name) {
        return switch (name.target()) {
            case GL_TEXTURE_2D_ARRAY -> "attachment.layers";
            case GL_TEXTURE_CUBE_MAP -> "attachment.faces";
            default -> name.level() > 0 ? "attachment.levels" : "";
        };
    }

    private String objectClause() {
        if (lacksColor(drawFramebuffer)) {
            return "attachment.no-colour";
        }
        boolean separate = surface.format.depth() && surface.storage == GL_STENCIL_INDEX8;
        return separate ? "attachment.separate" : hasRareFormat() ? "attachment.formats" : "";
    }

    private boolean hasRareFormat() {
        return surface.storage == GL_DEPTH32F_STENCIL8 || surface.storage == GL_STENCIL_INDEX8;
    }

    @Override
    void cover(IncomingFragment f, List<Vertex> corners, IntConsumer pixels) {
        if (drawFramebuffer == 0) {
            super.cover(f, corners, pixels);
        } else if (reachesObject.apply(f)) {
            // The viewport stays that of the first surface.
            Box box = whole(surface).whole();
            super.cover(f, corners, pixel -> {
                int column = pixel % first.width;
                int row = pixel / first.width;
                if (box.contains(column, row)) {
                    pixels.accept(surface.index(column, row, 0));
                }
            });
        }
    }

    @Override
    public void genFramebuffer(int name) {
        framebuffers.put(name, new HashMap<>());
    }

    @Override
    public void genRenderbuffer(int name) {
        images.generate(name);
    }

    @Override
    public void genTexture(int name) {
        images.generate(name);
    }

    @Override
    public void bindFramebuffer(int target, int name) {
        ImageStore.require(name == 0 || framebuffers.containsKey(name), "no framebuffer object has that name");
        switchTo.run(new Binding(target, name));
    }

    @Override
    public void bindRenderbuffer(int target, int name) {
        images.bind(target, name);
    }

    @Override
    public void bindTexture(int target, int name) {
        images.bind(target, name);
    }

    @Override
    public void texParameteri(int target, int setting, int value) {
        images.set(target, setting, value);
    }

    @Override
    public void renderbufferStorage(int target, int storage, int width, int height) {
        define(images.bound(target, 0, 0), Surface.image(storage, 1, width, height));
    }

    @Override
    public void framebufferRenderbuffer(int target, int attachment, int renderbufferTarget, int name) {
        attach(target, attachment, ImageName.of(name, renderbufferTarget, 0, 0));
    }

    @Override
    public void framebufferTexture2D(int target, int attachment, int textureTarget, int name, int level) {
        attach(target, attachment, ImageName.of(name, textureTarget, level, 0));
    }

    @Override
    public void framebufferTextureLayer(int target, int attachment, int name, int level, int layer) {
        attach(target, attachment, ImageName.of(name, GL_TEXTURE_2D_ARRAY, level, layer));
    }

    @Override
    public int checkFramebufferStatus(int target) {
        Surface framebuffer = surfaceOf(boundTo(target));
        return framebuffer.width > 0 && supported.apply(framebuffer)
                ? GL_FRAMEBUFFER_COMPLETE
                : GL_FRAMEBUFFER_UNSUPPORTED;
    }

    /** The kit selects no buffer only where none is attached, which changes nothing that it can see. */
    @Override
    public void selectColorBuffer(int attachment) {
        ImageStore.require(
                lacksColor(drawFramebuffer) == (attachment == GL_NONE),
                "the colour buffer must be selected if, and only if, one is attached");
    }

    @Override
    public void invalidateFramebuffer(int target, int[] attachments) {
        Surface invalid = surfaceOf(boundTo(target));
        invalidateSubFramebuffer(target, 0, 0, invalid.width, invalid.height, attachments);
    }

    @Override
    public void invalidateSubFramebuffer(int target, int x, int y, int width, int height, int[] attachments) {
        invalidate.run(new Invalidation(
                surfaceOf(boundTo(target)), IntStream.of(attachments).boxed().toList(), new Box(x, y, width, height)));
    }
}
