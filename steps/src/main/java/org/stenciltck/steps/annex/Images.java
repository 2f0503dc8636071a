package org.stenciltck.steps.annex;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_DRAW_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;
import static org.stenciltck.spi.Gl.GL_NEAREST;
import static org.stenciltck.spi.Gl.GL_READ_FRAMEBUFFER;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.ImageName;
import org.stenciltck.reference.Multisampling;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.steps.grid.Colour;

/** Fills images with known values, and holds them against a scenario's tables. */
public final class Images {
    final ImageMaker maker;
    public final AnnexContext gl;
    private final ValueProbe probe;
    private int fills;

    /** The pixels that one draw stores into. */
    private record Store(int samples, int stencil, double depth) {}

    public Images(AnnexContext gl) {
        this.gl = gl;
        this.maker = new ImageMaker(gl);
        this.probe = new ValueProbe(gl, maker);
    }

    private static List<String> options(@Nullable String phrase) {
        return phrase == null ? List.of() : List.of(phrase.split(", | and ", -1));
    }

    /** Fills what the phrase names. A framebuffer is made if it is new, and is bound. */
    public void fill(String phrase, @Nullable String options, List<List<String>> rows) {
        Holder holder = Holder.read(phrase, gl.model.images);
        PixelTable<PixelValue> values = PixelTable.read(rows, PixelValue::read);
        if (holder.image() == null && maker.exists(holder.framebuffer())) {
            gl.send(Command.BIND_FRAMEBUFFER, GL_FRAMEBUFFER, holder.framebuffer());
        } else if (holder.image() == null) {
            maker.framebuffer(holder.framebuffer(), values.width(), values.height(), options(options));
        }
        fill(holder, values);
    }

    /** Makes a texture, and gives each of its images a value of its own: 100, 101 and so on. */
    public void texture(int name, String target, int width, int height, @Nullable String options) {
        int value = 100;
        for (ImageName image : maker.texture(name, CallSource.value(target), width, height, options(options))) {
            Surface surface = gl.model.images.get(image);
            PixelValue all = new PixelValue(PixelValue.Kind.EXACT, List.of(value++), List.of());
            fill(Holder.of(image), PixelTable.of(surface.width, surface.height, (x, y) -> all));
        }
    }

    /** A pixel that names no depth gets one behind the usual draw, and another than the last few fills gave. */
    void fill(Holder holder, PixelTable<PixelValue> values) {
        checkValues(holder, values);
        List<Double> usual = List.of(0.6 + 0.1 * (fills++ % 4));
        Map<Store, List<Box>> draws = new LinkedHashMap<>();
        for (int i = 0; i < values.pixels().size(); i++) {
            PixelValue value = values.pixels().get(i).orAt(usual);
            for (int sample = 0; sample < (value.isPerSample() ? Multisampling.SAMPLES : 1); sample++) {
                int stencil = value.stencils().isEmpty()
                        ? 0
                        : value.stencilsOf(sample).get(0);
                Store store = new Store(value.isPerSample() ? 1 << sample : ~0, stencil, value.depthOf(sample));
                draws.computeIfAbsent(store, first -> new ArrayList<>()).add(values.box(i));
            }
        }
        gl.inPlainState(true, () -> {
            maker.bindFor(holder);
            probe.setTests(GL_ALWAYS, GL_REPLACE);
            draws.forEach((store, boxes) -> {
                probe.selectSamples(store.samples());
                gl.send(Command.STENCIL_FUNC, GL_ALWAYS, store.stencil(), ~0);
                Polygons.draw(gl, 0, boxes, store.depth());
            });
        });
    }

    private void checkValues(Holder holder, PixelTable<PixelValue> table) {
        checkSize(holder, table);
        for (PixelValue value : table.pixels()) {
            if (value.stencils().stream().anyMatch(stencil -> stencil < 0 || stencil > 0xFF)) {
                throw new IllegalArgumentException(value.stencilText() + " does not fit 8 stencil bits.");
            }
            if (value.isPerSample() && holder.surfaceIn(gl.model).samples == 1) {
                throw new IllegalArgumentException(holder + " has one sample a pixel, so a cell can have no slash.");
            }
        }
    }

    private void checkSize(Holder holder, PixelTable<?> table) {
        Surface surface = holder.surfaceIn(gl.model);
        boolean own = holder.equals(Holder.of(0));
        if (own && !surface.format.equals(new SurfaceFormat(8, true))) {
            throw AnnexContext.lawfullyAbsent("a surface of the context's own with 8 stencil bits and depth");
        }
        if (own
                ? Math.max(table.width(), table.height()) > surface.width
                : table.width() != surface.width || table.height() != surface.height) {
            throw new IllegalArgumentException("The table is " + table.width() + " by " + table.height() + ", but "
                    + holder + " is " + surface.width + " by " + surface.height + ".");
        }
    }

    /** Where a cell names no depth, the depth must be what the reference engine has. */
    public void holds(String phrase, List<List<String>> rows) {
        Holder holder = Holder.read(phrase, gl.model.images);
        PixelTable<PixelValue> stated = PixelTable.read(rows, PixelValue::read);
        checkValues(holder, stated);
        Surface model = holder.surfaceIn(gl.model);
        probe.check(
                holder,
                PixelTable.of(
                        stated.width(),
                        stated.height(),
                        (x, y) ->
                                stated.at(x, y).orAt(PixelValue.in(model, x, y).depths())));
    }

    void holdsAsModel(Holder holder, BiFunction<Integer, Integer, PixelValue> pixel) {
        Surface model = holder.surfaceIn(gl.model);
        probe.check(holder, PixelTable.of(model.width, model.height, pixel));
    }

    void holdsAsModel(Holder holder) {
        Surface model = holder.surfaceIn(gl.model);
        holdsAsModel(holder, (x, y) -> PixelValue.in(model, x, y));
    }

    /** Checks each image with a stencil buffer that no step has checked since the last call. */
    public void othersAreUnchanged() {
        Map<ImageName, Surface> all = new LinkedHashMap<>(gl.model.images.all());
        all.forEach((name, image) -> {
            if (image.max > 0 && !gl.checked.contains(image.stencil)) {
                holdsAsModel(Holder.of(name));
            }
        });
    }

    /** Holds the colours of a framebuffer against a table of # and dots. */
    public void shows(int framebuffer, List<List<String>> rows) {
        Holder holder = Holder.of(framebuffer);
        PixelTable<Integer> colors =
                PixelTable.read(rows, letter -> Colour.lettered(letter).rgb());
        checkSize(holder, colors);
        gl.inPlainState(false, () -> {
            maker.bindFor(holder);
            compare(
                    holder + " at ",
                    colors,
                    probe.readColors(),
                    0x808080,
                    rgb -> (rgb & 0x808080) == 0 ? "not drawn" : "drawn");
        });
    }

    /** Holds what a shader samples from the bound 2D texture against a table. */
    public void samplingGives(String phrase, List<List<String>> rows) {
        Holder holder = Holder.read(phrase, gl.model.images);
        PixelTable<Integer> values = PixelTable.read(rows, CallSource::value);
        checkSize(holder, values);
        sample(holder, values);
    }

    void sample(Holder holder, PixelTable<Integer> values) {
        ImageName image = requireNonNull(holder.image(), "only a texture can be sampled");
        gl.support.require(Set.of(Capability.STENCIL_SAMPLING));
        gl.inPlainState(false, () -> {
            maker.bindColors(GL_FRAMEBUFFER, new Box(0, 0, values.width(), values.height()));
            gl.send(Command.BIND_TEXTURE, GL_TEXTURE_2D, image.object());
            compare(
                    "sampling " + holder + " at ",
                    values,
                    gl.ask(Command.SAMPLE_STENCIL, image.level()),
                    ~0,
                    String::valueOf);
        });
    }

    private void compare(String what, PixelTable<Integer> expected, int[] reply, int mask, IntFunction<String> word) {
        gl.scenario.count(expected.pixels().size());
        for (int i = 0; i < expected.pixels().size(); i++) {
            int right = expected.pixels().get(i);
            int actual = reply[expected.inReply(i)];
            if (((right ^ actual) & mask) != 0) {
                String where = what + expected.place(i);
                gl.fail(
                        where,
                        word.apply(right),
                        word.apply(actual),
                        "",
                        gl.line.evidence(where, expected.inReply(i), mask, right));
            }
        }
    }

    /** The format of the context's own surface is hidden, but a blit between unequal ones is refused. */
    public void requireFormatOfOwnSurface(int framebuffer) {
        checkSize(Holder.of(0), new PixelTable<>(1, List.of(0)));
        if (gl.support.noError()) {
            throw AnnexContext.lawfullyAbsent("errors");
        }
        gl.inPlainState(true, () -> {
            gl.send(Command.BIND_FRAMEBUFFER, GL_READ_FRAMEBUFFER, framebuffer);
            gl.send(Command.BIND_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, 0);
            gl.send(Command.BLIT_FRAMEBUFFER, 0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
        });
        if (gl.ask(Command.GET_ERROR)[0] == GL_INVALID_OPERATION) {
            throw AnnexContext.lawfullyAbsent("a surface of the context's own in that format");
        }
    }
}
