package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_DEPTH_COMPONENT16;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL;
import static org.stenciltck.spi.Gl.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER_UNSUPPORTED;
import static org.stenciltck.spi.Gl.GL_NEAREST;
import static org.stenciltck.spi.Gl.GL_NEAREST_MIPMAP_NEAREST;
import static org.stenciltck.spi.Gl.GL_NONE;
import static org.stenciltck.spi.Gl.GL_RENDERBUFFER;
import static org.stenciltck.spi.Gl.GL_RGBA8;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_TEXTURE_CUBE_MAP;
import static org.stenciltck.spi.Gl.GL_TEXTURE_MAG_FILTER;
import static org.stenciltck.spi.Gl.GL_TEXTURE_MAX_LEVEL;
import static org.stenciltck.spi.Gl.GL_TEXTURE_MIN_FILTER;
import static org.stenciltck.spi.Gl.GL_UNSIGNED_BYTE;
import static org.stenciltck.spi.Gl.GL_UNSIGNED_INT_24_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ImageName;
import org.stenciltck.reference.Multisampling;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.spi.Trait;
import org.stenciltck.steps.grid.Skipped;
import org.stenciltck.steps.grid.Support;

/** Makes framebuffer objects and textures, and attaches images. */
final class ImageMaker {
    /** Framebuffer 1 has renderbuffer 11 for stencil, 21 for colour and, if it has one apart, 31 for depth. */
    private static final int STENCIL_NAMES = 10;

    private static final int COLOR_NAMES = 20;
    private static final int DEPTH_NAMES = 30;

    /** The kit's own framebuffers: one to draw on a lone image, and one to resolve into. Their colours follow. */
    private static final int WORK = 60;

    private static final int RESOLVED = 62;

    private final AnnexContext gl;
    private final Set<Integer> made = new HashSet<>();

    ImageMaker(AnnexContext gl) {
        this.gl = gl;
    }

    boolean exists(int framebuffer) {
        return framebuffer == 0 || made.contains(framebuffer);
    }

    private void generate(Command command, int name) {
        if (made.add(name)) {
            gl.send(command, name);
        }
    }

    private static void checkNew(int name, int width, int height) {
        if (name < 1 || name >= STENCIL_NAMES || Math.max(width, height) > AnnexContext.SIZE) {
            throw new IllegalArgumentException("A framebuffer or texture has a name from 1 to 9, and at most "
                    + AnnexContext.SIZE + " pixels each way.");
        }
    }

    /** Makes a framebuffer and binds it. The options are internal formats, "4 samples" and "no colour buffer". */
    void framebuffer(int name, int width, int height, List<String> options) {
        checkNew(name, width, height);
        int samples = options.contains("4 samples") ? Multisampling.SAMPLES : 1;
        List<Integer> storages = options.stream()
                .filter(option -> !option.equals("4 samples") && !option.equals("no colour buffer"))
                .map(CallSource::value)
                .toList();
        generate(Command.GEN_FRAMEBUFFER, name);
        gl.send(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, name);
        if (options.contains("no colour buffer")) {
            gl.send(Command.SELECT_COLOR_BUFFER, GL_NONE);
        } else {
            attach(renderbuffer(COLOR_NAMES + name, GL_RGBA8, samples, width, height));
        }
        for (int storage : storages.isEmpty() ? List.of(GL_DEPTH24_STENCIL8) : storages) {
            int first = storage == GL_DEPTH_COMPONENT16 ? DEPTH_NAMES : STENCIL_NAMES;
            attach(renderbuffer(first + name, storage, samples, width, height));
        }
        if (samples > 1 && gl.ask(Command.GET_SAMPLES)[0] > samples) {
            throw new Skipped(Support.notOffered("exactly 4 samples"));
        }
        boolean optional = storages.contains(GL_STENCIL_INDEX8) && (storages.size() > 1 || !hasStencilAlone());
        if (optional && gl.ask(Command.CHECK_FRAMEBUFFER_STATUS, GL_FRAMEBUFFER)[0] == GL_FRAMEBUFFER_UNSUPPORTED) {
            throw AnnexContext.lawfullyAbsent("a stencil buffer apart from the depth buffer");
        }
    }

    /** ES 3.0 requires STENCIL_INDEX8 of renderbuffers, and desktop GL does from 4.4 on. */
    private boolean hasStencilAlone() {
        return !gl.model.profile.has(Trait.DESKTOP) || gl.support.has(Capability.STENCIL_TEXTURES);
    }

    private ImageName renderbuffer(int name, int storage, int samples, int width, int height) {
        generate(Command.GEN_RENDERBUFFER, name);
        gl.send(Command.BIND_RENDERBUFFER, GL_RENDERBUFFER, name);
        if (samples > 1) {
            gl.send(Command.RENDERBUFFER_STORAGE_MULTISAMPLE, GL_RENDERBUFFER, samples, storage, width, height);
        } else {
            gl.send(Command.RENDERBUFFER_STORAGE, GL_RENDERBUFFER, storage, width, height);
        }
        return new ImageName(name, GL_RENDERBUFFER, 0, 0);
    }

    /** Makes a complete texture, binds it and returns its images. The options are a format, "2 levels" and "3 layers". */
    List<ImageName> texture(int name, int target, int width, int height, List<String> options) {
        checkNew(name, width, height);
        int storage = GL_DEPTH24_STENCIL8;
        int levels = 1;
        int layers = target == GL_TEXTURE_CUBE_MAP ? 6 : 1;
        for (String option : options) {
            if (option.matches("[1-5] levels")) {
                levels = option.charAt(0) - '0';
            } else if (option.matches("[1-9] layers") && target == GL_TEXTURE_2D_ARRAY) {
                layers = option.charAt(0) - '0';
            } else {
                storage = CallSource.value(option);
            }
        }
        int format = storage == GL_STENCIL_INDEX8 ? GL_STENCIL_INDEX : GL_DEPTH_STENCIL;
        int type = storage == GL_STENCIL_INDEX8
                ? GL_UNSIGNED_BYTE
                : storage == GL_DEPTH24_STENCIL8 ? GL_UNSIGNED_INT_24_8 : GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
        generate(Command.GEN_TEXTURE, name);
        gl.send(Command.BIND_TEXTURE, target, name);
        gl.send(Command.TEX_PARAMETER, target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        gl.send(Command.TEX_PARAMETER, target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        gl.send(Command.TEX_PARAMETER, target, GL_TEXTURE_MAX_LEVEL, levels - 1);
        List<ImageName> images = new ArrayList<>();
        for (int i = 0; i < levels * layers; i++) {
            ImageName image = new ImageName(name, target, i / layers, i % layers);
            int across = Math.max(1, width >> image.level());
            int up = Math.max(1, height >> image.level());
            if (target != GL_TEXTURE_2D_ARRAY) {
                gl.send(
                        Command.TEX_IMAGE_2D,
                        Holder.target2D(image),
                        image.level(),
                        storage,
                        across,
                        up,
                        0,
                        format,
                        type);
            } else if (image.layer() == 0) {
                gl.send(Command.TEX_IMAGE_3D, target, image.level(), storage, across, up, layers, 0, format, type);
            }
            images.add(image);
        }
        return images;
    }

    /** Attaches an image to the bound framebuffer, at the points that its format is for. */
    void attach(ImageName image) {
        SurfaceFormat format = gl.model.images.get(image).format;
        int point = format.stencilBits() > 0
                ? (format.depth() ? GL_DEPTH_STENCIL_ATTACHMENT : GL_STENCIL_ATTACHMENT)
                : (format.depth() ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0);
        switch (image.target()) {
            case GL_RENDERBUFFER ->
                gl.send(Command.FRAMEBUFFER_RENDERBUFFER, GL_FRAMEBUFFER, point, GL_RENDERBUFFER, image.object());
            case GL_TEXTURE_2D_ARRAY ->
                gl.send(
                        Command.FRAMEBUFFER_TEXTURE_LAYER,
                        GL_FRAMEBUFFER,
                        point,
                        image.object(),
                        image.level(),
                        image.layer());
            default ->
                gl.send(
                        Command.FRAMEBUFFER_TEXTURE_2D,
                        GL_FRAMEBUFFER,
                        point,
                        Holder.target2D(image),
                        image.object(),
                        image.level());
        }
    }

    /** Binds a framebuffer that has the holder's depth and stencil buffers, and a colour buffer to see them by. */
    void bindFor(Holder holder) {
        ImageName image = holder.image();
        int name = holder.framebuffer();
        if (image == null
                && name != 0
                && gl.model.attached(name, GL_COLOR_ATTACHMENT0).isEmpty()) {
            image = gl.model.attached(name, GL_STENCIL_ATTACHMENT).orElseThrow();
        }
        if (image == null) {
            gl.send(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, name);
            return;
        }
        Surface surface = gl.model.images.get(image);
        bindOwn(WORK, GL_FRAMEBUFFER, surface.samples, surface.whole());
        if (surface.max == 0 || !surface.format.depth()) {
            gl.send(Command.FRAMEBUFFER_RENDERBUFFER, GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
        }
        attach(image);
    }

    /** Binds, for drawing, a framebuffer with one sample and nothing but colours. */
    void bindColors(int target, Box size) {
        bindOwn(RESOLVED, target, 1, size);
    }

    private void bindOwn(int name, int target, int samples, Box size) {
        generate(Command.GEN_FRAMEBUFFER, name);
        gl.send(Command.BIND_FRAMEBUFFER, target, name);
        Surface colors = gl.model.images.all().get(new ImageName(name + 1, GL_RENDERBUFFER, 0, 0));
        if (colors == null || colors.samples != samples || !colors.whole().equals(size)) {
            renderbuffer(name + 1, GL_RGBA8, samples, size.width(), size.height());
            gl.send(Command.FRAMEBUFFER_RENDERBUFFER, target, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name + 1);
        }
    }
}
