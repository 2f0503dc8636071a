package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;
import static org.stenciltck.spi.Gl.GL_LINEAR;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.Trait;

/** A blit copies values as they are. Of all that steers a draw, only the scissor box holds it back. */
public abstract class Blitting extends Shading {
    /** A stencil value that is about to take the place of another. */
    public record Overwrite(int stored, int value) {}

    /** The blit that is under way, if one is. */
    public @Nullable Blit blitting;

    /** Depth and stencil cannot be filtered. */
    public final Rule<Blit, Boolean> refusesFilter = rules.rule(
            "refuses filter",
            b -> b.filter() == GL_LINEAR ? "blit.linear" : "",
            b -> b.filter() == GL_LINEAR && (b.names(GL_DEPTH_BUFFER_BIT) || b.names(GL_STENCIL_BUFFER_BIT)));

    /** Nor can they be converted. */
    public final Rule<Blit, Boolean> refusesFormats = rules.rule(
            "refuses formats",
            b -> b.from().storage == b.to().storage ? "" : "blit.formats",
            b -> b.from().storage != b.to().storage && (shared(b) & ~GL_COLOR_BUFFER_BIT) != 0);

    /** Samples cannot be scaled. */
    public final Rule<Blit, Boolean> refusesSize = rules.rule(
            "refuses size", b -> scalesSamples(b) ? "multisample.resolve-size" : "", Blitting::scalesSamples);

    /** A blit copies the buffers that it names, and no other, though they may share an image. */
    public final Rule<Blit, Integer> blittedBuffers =
            rules.rule("blitted buffers", Blitting::buffersClause, Blitting::shared);

    public final Rule<Blit, Box> blitBox = rules.rule(
            "blit box",
            b -> scissorBox.equals(surfaceOf(0).whole()) ? "" : "blit.scissor",
            b -> enabled.get(GL_SCISSOR_TEST) ? scissorBox : b.to().whole());

    /** What falls outside the destination is dropped, and the rest lands where it would have. */
    public final Rule<Blit, Blit> clipped = rules.rule("clipped", b -> overhangs(b) ? "blit.clipped" : "", b -> b);

    /** For each pixel of the destination along one axis, that of the source. */
    public final Rule<Blit.Span, IntUnaryOperator> blitSource = rules.rule(
            "blit source",
            span -> span.scales()
                    ? "blit.scale"
                    : span.from0() > span.from1() || span.flips()
                            ? "blit.flip"
                            : span.from0() == span.to0() ? "" : "blit.offsets",
            span -> span::sourceOf);

    public final Rule<Overwrite, Boolean> blitPasses =
            rules.rule("blit passes", w -> enabled.get(GL_STENCIL_TEST) ? "blit.no-test" : "", w -> true);

    public final Rule<Overwrite, Integer> blittedValue =
            rules.rule("blitted value", w -> narrows(front.writeMask()) ? "blit.no-write-mask" : "", Overwrite::value);

    /** A resolve takes the value of one sample. Which one is free. */
    public final Rule<int[], Integer> resolvedValue =
            rules.rule("resolved value", samples -> "multisample.resolve-value", samples -> samples[0]);

    /** A blit into samples gives each its own, or all the one that there is. The rule is given the sample. */
    public final Rule<Integer, Integer> copiedSample =
            rules.rule("copied sample", sample -> "multisample.copy", sample -> sample);

    /** A resolve leaves the samples as they were. */
    public final Step<Blit> afterResolve = rules.step("after resolve", b -> "multisample.resolve-source", b -> {});

    /** No blit changes any state. */
    public final Step<Blit> afterBlit =
            rules.step("after blit", b -> b.resolves() ? "multisample.resolve-state" : "blit.state", b -> {});

    public final Step<Blit> blit = rules.step("blit", b -> "", this::copy);

    Blitting(Setup setup) {
        super(setup);
        blit.touches(
                "blit.offsets",
                b -> !b.from().whole().equals(b.to().whole())
                        || !b.destination().equals(b.to().whole()));
    }

    /** A buffer that either side lacks is passed over. */
    private static int shared(Blit b) {
        boolean depth = b.from().format.depth() && b.to().format.depth();
        boolean stencil = b.from().max > 0 && b.to().max > 0;
        return b.buffers()
                & (GL_COLOR_BUFFER_BIT | (depth ? GL_DEPTH_BUFFER_BIT : 0) | (stencil ? GL_STENCIL_BUFFER_BIT : 0));
    }

    private static String buffersClause(Blit b) {
        if (b.from().samples > 1 || b.to().samples > 1) {
            return b.resolves() ? "multisample.resolve-value" : "multisample.copy";
        } else if (shared(b) != b.buffers()) {
            return "blit.missing-buffer";
        }
        return switch (b.buffers()) {
            case GL_STENCIL_BUFFER_BIT -> "blit.stencil-alone";
            case GL_DEPTH_BUFFER_BIT -> "blit.depth-alone";
            default -> "blit.named-buffers";
        };
    }

    private static boolean scalesSamples(Blit b) {
        return (b.from().samples > 1 || b.to().samples > 1) && (b.across().scales() || b.up().scales());
    }

    private static boolean overhangs(Blit b) {
        Box box = b.destination();
        return box.x() < 0
                || box.y() < 0
                || box.x() + box.width() > b.to().width
                || box.y() + box.height() > b.to().height;
    }

    private void copy(Blit given) {
        int buffers = blittedBuffers.apply(given);
        Box scissored = blitBox.apply(given);
        Blit b = clipped.apply(given);
        IntUnaryOperator columns = blitSource.apply(b.across());
        IntUnaryOperator rows = blitSource.apply(b.up());
        Surface to = b.to();
        to.forEachIn(b.destination(), index -> {
            int x = index % to.width;
            int y = index / to.width % to.height;
            int column = columns.applyAsInt(x);
            int row = rows.applyAsInt(y);
            if (scissored.contains(x, y) && b.from().whole().contains(column, row)) {
                copy(b, buffers, column, row, index);
            }
        });
        if (b.resolves()) {
            afterResolve.run(b);
        }
        afterBlit.run(b);
    }

    private void copy(Blit b, int buffers, int column, int row, int index) {
        Surface from = b.from();
        Surface to = b.to();
        int sample = to.samples == 1 ? 0 : copiedSample.apply(index / (to.width * to.height));
        int[] sources = (b.resolves() ? IntStream.range(0, from.samples) : IntStream.of(sample % from.samples))
                .map(each -> from.index(column, row, each))
                .toArray();
        if ((buffers & GL_COLOR_BUFFER_BIT) != 0) {
            to.color[index] = average(from.color, sources);
        }
        if ((buffers & GL_DEPTH_BUFFER_BIT) != 0) {
            to.depth[index] = from.depth[sources[0]];
        }
        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
            int[] values = IntStream.of(sources).map(each -> from.stencil[each]).toArray();
            Overwrite write = new Overwrite(to.stencil[index], b.resolves() ? resolvedValue.apply(values) : values[0]);
            if (blitPasses.apply(write)) {
                to.stencil[index] = blittedValue.apply(write);
            }
        }
    }

    private static int average(int[] colors, int[] indices) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = 0;
            for (int index : indices) {
                sum += colors[index] >> shift & 0xFF;
            }
            rgb |= (sum / indices.length) << shift;
        }
        return rgb;
    }

    @Override
    public void blitFramebuffer(
            int srcX0,
            int srcY0,
            int srcX1,
            int srcY1,
            int dstX0,
            int dstY0,
            int dstX1,
            int dstY1,
            int buffers,
            int filter) {
        Blit b = new Blit(
                source(),
                whole(surface),
                new Blit.Span(srcX0, srcX1, dstX0, dstX1),
                new Blit.Span(srcY0, srcY1, dstY0, dstY1),
                buffers,
                filter);
        // ES refuses a blit within one framebuffer, or into samples.
        ImageStore.require(
                profile.has(Trait.DESKTOP) || (readFramebuffer != drawFramebuffer && surface.samples == 1),
                "only desktop GL has such a blit");
        // WebGL refuses to read a buffer that is missing, where GL passes it over.
        boolean readsNothing =
                profile.has(Trait.WEBGL) && b.names(GL_STENCIL_BUFFER_BIT) && b.from().max == 0 && max() > 0;
        blitting = b;
        if (readsNothing || refusesFilter.apply(b) || refusesFormats.apply(b) || refusesSize.apply(b)) {
            raise.run(GL_INVALID_OPERATION);
        } else {
            blit.run(b);
        }
        blitting = null;
    }
}
