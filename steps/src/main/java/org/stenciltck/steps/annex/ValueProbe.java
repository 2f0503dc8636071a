package org.stenciltck.steps.annex;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_LESS;
import static org.stenciltck.spi.Gl.GL_NEAREST;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_SAMPLE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.Evidence;
import org.stenciltck.model.result.Picture;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Multisampling;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.Capability;

/**
 * Checks the stencil value and the depth of every sample by drawing, as an application would come to depend on them.
 * White is drawn where the values are right, and black where they would be if they were wrong; so one read shows all,
 * and a test that passes everything, or nothing, cannot pass for the right values.
 */
final class ValueProbe {
    private static final int WHITE = 0xFFFFFF;
    private static final int LIT = 0x808080;

    /** How far a depth may be off. */
    private static final double TOLERANCE = 1 / 256.0;

    private static final int DEPTH_STEPS = 40;

    private final AnnexContext gl;
    private final ImageMaker maker;

    /** A draw that passes where a sample has this stencil value and lies behind this depth; at any depth for NaN. */
    private record Pass(int samples, int stencil, double depth) {}

    ValueProbe(AnnexContext gl, ImageMaker maker) {
        this.gl = gl;
        this.maker = maker;
    }

    /** Sets all of the stencil state, since the call under test may have lost it. */
    void setTests(int depthFunc, int action) {
        gl.send(Command.ENABLE, GL_STENCIL_TEST);
        gl.send(Command.STENCIL_OP, action, action, action);
        gl.send(Command.STENCIL_MASK, ~0);
        gl.send(Command.ENABLE, GL_DEPTH_TEST);
        gl.send(Command.DEPTH_FUNC, depthFunc);
        gl.send(Command.DEPTH_MASK, action == GL_KEEP ? 0 : 1);
    }

    void selectSamples(int samples) {
        gl.turn(GL_SAMPLE_MASK, samples != ~0);
        if (samples != ~0 && samples != gl.model.sampleMask) {
            gl.send(Command.SAMPLE_MASK, 0, samples);
        }
    }

    void check(Holder holder, PixelTable<PixelValue> expected) {
        gl.scenario.count(expected.pixels().size());
        gl.inPlainState(false, () -> {
            maker.bindFor(holder);
            setTests(GL_LESS, GL_KEEP);
            int reads = expected.pixels().stream()
                    .mapToInt(value -> value.kind() == PixelValue.Kind.MIXED
                            ? value.stencils().size()
                            : 0)
                    .max()
                    .orElse(0);
            for (int leftOut = -1; leftOut < reads; leftOut++) {
                check(holder, expected, leftOut);
            }
            gl.send(Command.CLEAR, GL_COLOR_BUFFER_BIT);
        });
        gl.checked.add(holder.surfaceIn(gl.model).stencil);
    }

    /** To show that a mixed pixel has each of its values, each is left out in turn, and must be missed. */
    private void check(Holder holder, PixelTable<PixelValue> expected, int leftOut) {
        Map<Pass, List<Box>> white = new LinkedHashMap<>();
        Map<Pass, List<Box>> black = new LinkedHashMap<>();
        BitSet used = new BitSet();
        BitSet unlit = new BitSet();
        for (int i = 0; i < expected.pixels().size(); i++) {
            PixelValue value = expected.pixels().get(i);
            value.stencils().forEach(used::set);
            boolean omits = value.kind() == PixelValue.Kind.MIXED
                    && leftOut >= 0
                    && leftOut < value.stencils().size();
            unlit.set(i, omits || isUnknown(value));
            if (!isUnknown(value)) {
                addPasses(value, omits ? value.stencils().get(leftOut) : -1, expected.box(i), white, black);
            }
        }
        boolean anyDepth = expected.pixels().stream().anyMatch(value -> Double.isNaN(value.depthOf(0)));
        Pass absent = new Pass(~0, used.nextClearBit(0), anyDepth ? Double.NaN : 0);
        List<Box> whole = List.of(new Box(0, 0, expected.width(), expected.height()));
        if (gl.model.max() > 0) {
            black.put(absent, whole);
        }
        // After a pass with no colour buffer, Mesa writes no colours if a clear is the first to follow the next
        // binding.
        // That is no fault of the stencil stage.
        draw(absent, ~0, 0, whole);
        gl.send(Command.CLEAR, GL_COLOR_BUFFER_BIT);
        white.forEach((pass, boxes) -> draw(pass, ~0, WHITE, boxes));
        black.forEach((pass, boxes) -> draw(pass, ~0, 0, boxes));
        int[] colors = readColors();
        for (int i = 0; i < expected.pixels().size(); i++) {
            int right = unlit.get(i) ? 0 : LIT;
            if ((colors[expected.inReply(i)] & LIT) != right) {
                PixelValue value = expected.pixels().get(i);
                String what = "the colour that shows whether " + holder + " holds " + value.stencilText() + " at "
                        + expected.place(i);
                report(holder, expected, i, gl.line.evidence(what, expected.inReply(i), LIT, right));
            }
        }
    }

    private boolean isUnknown(PixelValue value) {
        return value.stencils().isEmpty() && gl.model.max() > 0;
    }

    private void addPasses(
            PixelValue value, int omitted, Box box, Map<Pass, List<Box>> white, Map<Pass, List<Box>> black) {
        BiConsumer<Map<Pass, List<Box>>, Pass> add = (draws, pass) ->
                draws.computeIfAbsent(pass, first -> new ArrayList<>()).add(box);
        for (int sample = 0; sample < (value.isPerSample() ? Multisampling.SAMPLES : 1); sample++) {
            int samples = value.isPerSample() ? 1 << sample : ~0;
            double depth = value.depthOf(sample);
            List<Integer> stencils = value.stencils().isEmpty() ? List.of(0) : value.stencilsOf(sample);
            for (int stencil : stencils) {
                if (stencil != omitted) {
                    add.accept(white, new Pass(samples, stencil, depth - TOLERANCE));
                }
                if (depth + TOLERANCE < 1) {
                    add.accept(black, new Pass(samples, stencil, depth + TOLERANCE));
                }
            }
            // If the sample mask did nothing, the values of all samples would pass for those of each.
            for (int next : value.stencilsOf(sample + 1)) {
                if (!stencils.contains(next)) {
                    add.accept(black, new Pass(samples, next, 0));
                }
            }
        }
    }

    private void draw(Pass pass, int valueMask, int rgb, List<Box> boxes) {
        selectSamples(pass.samples());
        gl.turn(GL_DEPTH_TEST, !Double.isNaN(pass.depth()));
        gl.send(Command.STENCIL_FUNC, GL_EQUAL, pass.stencil(), valueMask);
        Polygons.draw(gl, rgb, boxes, Double.isNaN(pass.depth()) ? 0 : pass.depth());
    }

    /** Reads the bound framebuffer. A pixel with samples is lit only if all of them are. */
    int[] readColors() {
        Surface bound = gl.model.surface;
        if (bound.samples == 1) {
            return gl.ask(Command.READ_PIXELS);
        }
        int name = gl.model.drawFramebuffer;
        maker.bindColors(GL_DRAW_FRAMEBUFFER, bound.whole());
        int across = bound.width;
        int up = bound.height;
        gl.send(Command.BLIT_FRAMEBUFFER, 0, 0, across, up, 0, 0, across, up, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        maker.bindColors(GL_READ_FRAMEBUFFER, bound.whole());
        int[] colors = gl.ask(Command.READ_SOLID_PIXELS);
        gl.send(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, name);
        return colors;
    }

    /** Only now is it worth finding out what the image really holds. */
    private void report(Holder holder, PixelTable<PixelValue> expected, int wrong, Evidence evidence) {
        int samples = gl.support.has(Capability.SAMPLE_MASK) ? gl.model.surface.samples : 1;
        List<int[]> planes = IntStream.range(0, samples)
                .mapToObj(sample -> readStencil(samples == 1 ? ~0 : 1 << sample))
                .toList();
        PixelTable<PixelValue> actual = PixelTable.of(
                expected.width(),
                expected.height(),
                (x, y) -> new PixelValue(
                        PixelValue.Kind.EXACT,
                        PixelValue.folded(planes.stream()
                                .map(plane -> plane[y * AnnexContext.SIZE + x])
                                .toList()),
                        List.of()));
        PixelValue right = expected.pixels().get(wrong);
        PixelValue got = actual.pixels().get(wrong);
        String where = holder + " at " + expected.place(wrong);
        boolean stencilFits = right.stencils().isEmpty()
                || (IntStream.range(0, samples)
                                .allMatch(s -> right.stencilsOf(s).containsAll(got.stencilsOf(s)))
                        && (right.kind() != PixelValue.Kind.MIXED
                                || got.stencils().containsAll(right.stencils())));
        if (stencilFits && !Double.isNaN(right.depthOf(0))) {
            gl.fail("the depth of " + where, right.depthText(), readDepth(expected.inReply(wrong)), "", evidence);
        }
        List<Picture> pictures = Stream.concat(expected.pixels().stream(), actual.pixels().stream())
                        .allMatch(value -> value.stencils().size() == 1)
                ? List.of(picture("expected", expected), picture("actual", actual))
                : List.of();
        gl.fail(
                where,
                right.stencilText(),
                got.stencilText() + (samples < gl.model.surface.samples ? " in the bits that all samples have" : ""),
                expected.text("expected", PixelValue::stencilText) + "\n"
                        + actual.text("actual", PixelValue::stencilText),
                new Evidence(pictures, evidence.calls(), evidence.check()));
    }

    private static Picture picture(String caption, PixelTable<PixelValue> table) {
        return new Picture(
                caption,
                Picture.Kind.STENCIL,
                table.rows(value -> value.stencils().get(0)));
    }

    private int[] readStencil(int samples) {
        List<Box> whole = List.of(gl.model.surface.whole());
        int[] values = new int[AnnexContext.SIZE * AnnexContext.SIZE];
        for (int bit = 1; bit <= gl.model.max(); bit *= 2) {
            gl.send(Command.CLEAR, GL_COLOR_BUFFER_BIT);
            if (samples != ~0) {
                draw(new Pass(~samples, 0, Double.NaN), 0, WHITE, whole);
            }
            draw(new Pass(samples, bit, Double.NaN), bit, WHITE, whole);
            int[] colors = readColors();
            for (int i = 0; i < values.length; i++) {
                values[i] |= (colors[i] & LIT) == 0 ? 0 : bit;
            }
        }
        return values;
    }

    /** Finds the nearest depth among the samples of one pixel. */
    private String readDepth(int index) {
        int steps = 0;
        for (; steps < DEPTH_STEPS; steps++) {
            gl.send(Command.CLEAR, GL_COLOR_BUFFER_BIT);
            draw(new Pass(~0, 0, (steps + 0.5) / DEPTH_STEPS), 0, WHITE, List.of(gl.model.surface.whole()));
            if ((readColors()[index] & LIT) == 0) {
                break;
            }
        }
        return String.format(Locale.ROOT, "about %.2f", steps / (double) DEPTH_STEPS);
    }
}
