package org.stenciltck.faults;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.faults.Replacements.CLAMP_WHEN_SET;
import static org.stenciltck.faults.Replacements.READ_REF_UNCLAMPED;
import static org.stenciltck.faults.Replacements.onEachSurface;
import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_DEPTH_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Drawing.Triangle;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Multisampling;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Surface;
import org.stenciltck.reference.Transferring;
import org.stenciltck.reference.Vertex;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.spi.Trait;

/**
 * An engine that uses a freedom that the specification, or the kit, gives it. The kit must not blame it.
 *
 * @param name in kebab case; it says how the engine differs
 * @param profile one that allows the difference
 * @param formats gives the format that a request really gets
 */
public record LawfulVariant(
        String name, String profile, UnaryOperator<SurfaceFormat> formats, Replacement replacement) {
    /** Enough to move an edge off the pixel centres that it runs through, and too little to reach others. */
    private static final double HAIR = 1e-4;

    public static final Replacement GARBAGE = onEachSurface(surface -> scribbleOn(surface, 0));

    private static final Replacement MASKS_AS_N_BITS =
            gl -> gl.query.changeAnswer((name, value) -> readsMask(name) ? value & gl.max() : value);
    private static final Replacement MASKS_CLAMPED =
            gl -> gl.query.changeAnswer((name, value) -> readsMask(name) && value < 0 ? Integer.MAX_VALUE : value);
    private static final Replacement CLEAR_VALUE_MASKED =
            gl -> gl.query.when(name -> name == GL_STENCIL_CLEAR_VALUE, name -> gl.clearValue & gl.max());

    public static List<LawfulVariant> all() {
        return List.of(
                of("masks-read-as-n-bits", "gl3.3", MASKS_AS_N_BITS),
                of("masks-read-clamped", "gl3.3", MASKS_CLAMPED),
                of(
                        "initial-masks-of-16-bits",
                        "gl4.6",
                        gl -> gl.change(
                                GL_FRONT_AND_BACK,
                                side -> side.with(Field.VALUE_MASK, 0xFFFF).with(Field.WRITE_MASK, 0xFFFF))),
                of("clear-value-read-masked", "gl4.6", CLEAR_VALUE_MASKED),
                of("several-error-flags", "gl4.6", LawfulVariant::giveNewestErrorFirst),
                of("gl1-1-ref-clamped-when-set", "gl1.1", CLAMP_WHEN_SET),
                of("gl1-1-ref-read-unclamped", "gl1.1", READ_REF_UNCLAMPED),
                of("gl2-1-ref-clamped-when-set", "gl2.1", CLAMP_WHEN_SET),
                of("gl2-1-ref-read-unclamped", "gl2.1", READ_REF_UNCLAMPED),
                granting("always-4-bits", wanted -> new SurfaceFormat(4, wanted.depth())),
                granting("always-8-bits", wanted -> new SurfaceFormat(8, wanted.depth())),
                granting("always-16-bits", wanted -> new SurfaceFormat(16, wanted.depth())),
                granting("always-depth", wanted -> new SurfaceFormat(wanted.stencilBits(), true)),
                of(
                        "rgb565",
                        "gl4.6",
                        gl -> gl.readColors.watch(
                                (surface, colors) -> Arrays.setAll(colors, i -> colors[i] & 0xF8FCF8))),
                of("garbage-in-new-surfaces", "gl4.6", GARBAGE),
                of("edges-a-pixel-late", "gl4.6", shifted(1)),
                of("edges-a-pixel-early", "gl4.6", shifted(-1)),
                of("diagonals-hit-twice", "gl4.6", scaled(1 + HAIR)),
                of("diagonals-missed", "gl4.6", scaled(1 - HAIR)),
                of("garbage-in-new-images", "gl4.6", garbageInImages(0)),
                of("invalidated-values-lost", "gl4.6", losingInvalidated(0, 0xA5)),
                of(
                        "no-separate-stencil",
                        "gl4.6",
                        gl -> gl.supported.when(
                                surface -> surface.storage == GL_STENCIL_INDEX8 && surface.format.depth(),
                                surface -> false)),
                of("other-samples", "gl4.6", LawfulVariant::chooseOtherSamples));
    }

    /**
     * Returns engines that take, between them, the liberties that the profile allows. Where they agree with the
     * reference engine, its answer is the only lawful one.
     */
    public static List<Replacement> extremes(Profile profile, boolean severalErrorFlags, boolean watertight) {
        boolean refIsOpen = !profile.has(Trait.CLAMPED_QUERY);
        Replacement one = undefined(0)
                .and(LawfulVariant::chooseOtherSamples)
                .and(watertight ? nudged(HAIR) : scaled(1 + HAIR))
                .and(MASKS_AS_N_BITS)
                .and(CLEAR_VALUE_MASKED)
                .and(severalErrorFlags ? LawfulVariant::giveNewestErrorFirst : Replacement.NONE)
                .and(refIsOpen ? CLAMP_WHEN_SET : Replacement.NONE);
        Replacement other = undefined(~0)
                .and(LawfulVariant::roundDepthsOtherwise)
                .and(watertight ? nudged(-HAIR) : scaled(1 - HAIR))
                .and(MASKS_CLAMPED)
                .and(severalErrorFlags ? LawfulVariant::keepEveryError : Replacement.NONE)
                .and(READ_REF_UNCLAMPED.onlyWhile(gl -> refIsOpen || gl.max() == 0));
        return List.of(one, other);
    }

    /** Returns an engine with garbage wherever values are undefined. With a flip of ~0, it has other garbage than with 0. */
    public static Replacement undefined(int flip) {
        return onEachSurface(surface -> scribbleOn(surface, flip))
                .and(garbageInImages(flip))
                .and(losingInvalidated(flip, flip));
    }

    public StencilProvider provider() {
        return new ReferenceProvider(Profile.parse(profile), formats, replacement::open);
    }

    private static LawfulVariant of(String name, String profile, Replacement replacement) {
        return new LawfulVariant(name, profile, UnaryOperator.identity(), replacement);
    }

    private static LawfulVariant granting(String name, UnaryOperator<SurfaceFormat> formats) {
        return new LawfulVariant(name, "gl4.6", formats, Replacement.NONE);
    }

    private static boolean readsMask(int query) {
        return Field.VALUE_MASK.isReadBy(query) || Field.WRITE_MASK.isReadBy(query);
    }

    private static void giveNewestErrorFirst(ReferenceContext gl) {
        Deque<Integer> flags = new ArrayDeque<>();
        gl.raise.around((code, usual) -> {
            if (!flags.contains(code)) {
                flags.push(code);
            }
        });
        gl.readError.when(code -> !flags.isEmpty(), code -> flags.pop());
    }

    /** A flip gives the other colour and depth. */
    private static Replacement losingInvalidated(int flip, int garbage) {
        return gl -> gl.invalidate.after(lost -> {
            Surface surface = lost.surface();
            surface.forEachIn(lost.box(), i -> {
                surface.color[i] = lost.names(GL_COLOR_ATTACHMENT0) ? garbageColor(flip) : surface.color[i];
                surface.depth[i] = lost.names(GL_DEPTH_ATTACHMENT)
                        ? (flip == 0 ? -Surface.FARTHEST : Surface.FARTHEST)
                        : surface.depth[i];
                surface.stencil[i] = lost.names(GL_STENCIL_ATTACHMENT) ? garbage & surface.max : surface.stencil[i];
            });
        });
    }

    /** Samples lie elsewhere, coverage picks them from the other end, and a resolve takes the largest value. */
    private static void chooseOtherSamples(ReferenceContext gl) {
        gl.samplePlace.changeAnswer((sample, place) -> new Vertex(sample == 1 ? -0.25 : 0.25, place.y()));
        gl.samplesFor.changeAnswer((share, samples) -> Integer.reverse(samples) >>> (32 - Multisampling.SAMPLES));
        gl.resolvedValue.changeAnswer(
                (samples, value) -> IntStream.of(samples).max().orElseThrow());
    }

    private static void roundDepthsOtherwise(ReferenceContext gl) {
        gl.readTexel.changeInput(texel -> {
            int depth = requireNonNull(texel.depth());
            return new Transferring.Texel(texel.stencil(), depth > 0 ? depth - 1 : depth + 1);
        });
    }

    private static void keepEveryError(ReferenceContext gl) {
        Deque<Integer> flags = new ArrayDeque<>();
        gl.raise.around((code, usual) -> flags.add(code));
        gl.readError.when(code -> !flags.isEmpty(), code -> flags.remove());
    }

    private static Replacement garbageInImages(int flip) {
        return gl -> gl.allocate.after(image -> scribbleOn(image, flip));
    }

    /**
     * A flip gives the other colour and depth, and sets every stencil bit: with the engine's own zeros, that bounds any
     * comparison by size. The samples of a pixel are alike, so that this holds for whatever is made of them all.
     */
    private static void scribbleOn(Surface surface, int flip) {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(surface.color, pixel -> garbageColor(flip));
        Arrays.setAll(surface.depth, pixel -> (random.nextInt() ^ flip) < 0 ? -Surface.FARTHEST : Surface.FARTHEST);
        Arrays.setAll(surface.stencil, pixel -> (random.nextInt() | flip) & surface.max);
        for (int[] buffer : List.of(surface.color, surface.depth, surface.stencil)) {
            Arrays.setAll(buffer, sample -> buffer[sample % (surface.width * surface.height)]);
        }
    }

    /** Neither white nor black, or a pixel that other garbage kept from being drawn could pass for one that was. */
    private static int garbageColor(int flip) {
        return (0xFF00FF ^ flip) & 0xFFFFFF;
    }

    /** Filled triangles lie some pixels up and to the right. */
    private static Replacement shifted(int by) {
        return gl -> gl.fill.changeInput(t -> new Triangle(t.a(), t.b(), t.c(), pixel -> {
            int width = gl.surface.width;
            gl.surface.forEachIn(new Box(pixel % width + by, pixel / width + by, 1, 1), t.pixels());
        }));
    }

    /** The way is along no edge that the kit draws, so each pixel centre on an edge goes to one side of it. */
    private static Replacement nudged(double by) {
        UnaryOperator<Vertex> nudge = corner -> new Vertex(corner.x() + by, corner.y() + by * Math.E);
        return gl -> gl.fill.changeInput(
                t -> new Triangle(nudge.apply(t.a()), nudge.apply(t.b()), nudge.apply(t.c()), t.pixels()));
    }

    private static Replacement scaled(double factor) {
        return gl -> gl.fill.changeInput(t -> {
            double x = (t.a().x() + t.b().x() + t.c().x()) / 3;
            double y = (t.a().y() + t.b().y() + t.c().y()) / 3;
            UnaryOperator<Vertex> scale =
                    corner -> new Vertex(x + (corner.x() - x) * factor, y + (corner.y() - y) * factor);
            return new Triangle(scale.apply(t.a()), scale.apply(t.b()), scale.apply(t.c()), t.pixels());
        });
    }

    @Override
    public String toString() {
        return name;
    }
}
