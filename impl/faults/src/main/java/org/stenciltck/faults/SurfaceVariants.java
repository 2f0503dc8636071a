package org.stenciltck.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Setup;
import org.stenciltck.reference.Surface;
import org.stenciltck.reference.Vertex;
import org.stenciltck.spi.SurfaceFormat;

/** Other buffers than were asked for, and rasterisation, which the kit does not test. */
final class SurfaceVariants {
    /** Enough to move an edge off the pixel centres that it runs through, and too little to reach others. */
    private static final double HAIR = 1e-4;

    private SurfaceVariants() {}

    static List<Variant> all() {
        List<Variant> variants = new ArrayList<>();
        for (int bits : new int[] {4, 8, 16}) {
            variants.add(granting(
                    "always-" + bits + "-bits",
                    "every surface has " + bits + " stencil bits",
                    wanted -> new SurfaceFormat(bits, wanted.depth())));
        }
        variants.add(granting(
                "always-depth",
                "every surface has a depth buffer",
                wanted -> new SurfaceFormat(wanted.stencilBits(), true)));
        variants.add(running("rgb565", "colours keep 5, 6 and 5 bits", setup -> new ReferenceContext(setup) {
            @Override
            public int[] readPixels() {
                return Arrays.stream(super.readPixels())
                        .map(rgb -> rgb & 0xF8FCF8)
                        .toArray();
            }
        }));
        variants.add(running(
                "garbage-in-new-surfaces", "a new surface holds garbage", setup -> new ReferenceContext(setup) {
                    {
                        scribbleOn(surface);
                    }

                    @Override
                    public SurfaceFormat addSurface(SurfaceFormat wanted) {
                        SurfaceFormat granted = super.addSurface(wanted);
                        scribbleOn(surface);
                        return granted;
                    }
                }));
        variants.add(running("edges-a-pixel-late", "filled triangles lie a pixel up and to the right", shifted(1)));
        variants.add(running("edges-a-pixel-early", "filled triangles lie a pixel down and to the left", shifted(-1)));
        variants.add(
                running("diagonals-hit-twice", "a pixel on a shared edge belongs to both triangles", scaled(1 + HAIR)));
        variants.add(
                running("diagonals-missed", "a pixel on a shared edge belongs to neither triangle", scaled(1 - HAIR)));
        return variants;
    }

    private static void scribbleOn(Surface surface) {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(surface.color, pixel -> random.nextInt(0x1000000));
        Arrays.setAll(surface.depth, pixel -> random.nextInt(Surface.FARTHEST + 1));
        Arrays.setAll(surface.stencil, pixel -> random.nextInt(surface.format.max() + 1));
    }

    private static Function<Setup, ReferenceContext> shifted(int by) {
        return setup -> new ReferenceContext(setup) {
            @Override
            protected void fill(Vertex a, Vertex b, Vertex c, IntConsumer pixels) {
                super.fill(a, b, c, pixel -> {
                    int x = pixel % surface.width + by;
                    int y = pixel / surface.width + by;
                    if (x >= 0 && x < surface.width && y >= 0 && y < surface.height) {
                        pixels.accept(y * surface.width + x);
                    }
                });
            }
        };
    }

    private static Function<Setup, ReferenceContext> scaled(double factor) {
        return setup -> new ReferenceContext(setup) {
            @Override
            protected void fill(Vertex a, Vertex b, Vertex c, IntConsumer pixels) {
                double x = (a.x() + b.x() + c.x()) / 3;
                double y = (a.y() + b.y() + c.y()) / 3;
                UnaryOperator<Vertex> scale =
                        corner -> new Vertex(x + (corner.x() - x) * factor, y + (corner.y() - y) * factor);
                super.fill(scale.apply(a), scale.apply(b), scale.apply(c), pixels);
            }
        };
    }

    private static Variant granting(String name, String description, UnaryOperator<SurfaceFormat> formats) {
        return new Variant(
                name,
                description,
                new ReferenceProvider(ReferenceProvider.DEFAULT_PROFILE, formats, ReferenceContext::new));
    }

    private static Variant running(String name, String description, Function<Setup, ReferenceContext> engine) {
        return new Variant(
                name,
                description,
                new ReferenceProvider(ReferenceProvider.DEFAULT_PROFILE, UnaryOperator.identity(), engine));
    }
}
