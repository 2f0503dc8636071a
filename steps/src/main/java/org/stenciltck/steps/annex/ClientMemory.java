package org.stenciltck.steps.annex;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Parameter;
import org.stenciltck.reference.PixelType;
import org.stenciltck.spi.AnnexCalls;

/**
 * Tables that stand for client memory. Each cell is one pixel of the call's type, and the bottom row comes first. A dash
 * is memory that the call must pass over.
 */
public final class ClientMemory {
    private static final long UNTOUCHED = Long.divideUnsigned(~0L, 0xFF) * AnnexCalls.UNTOUCHED;
    private static final double TOLERANCE = 1 / 256.0;

    /** What a dash holds in an upload: a stencil value and a depth that no scenario uses. */
    private static final PixelValue FILLER = PixelValue.read("238 at 0.05");

    private ClientMemory() {}

    /** The SPI has other calls under the names of these two. */
    private static Call read(String source) {
        return CallSource.read(
                source.replace("glDrawPixels", "drawStencilPixels").replace("glReadPixels", "readStencilPixels"));
    }

    private static PixelType typeOf(Call call) {
        int last = call.command().parameters().size() - 1;
        if (last < 0 || call.command().parameter(last) != Parameter.PIXEL_TYPE) {
            throw new IllegalArgumentException(call + " moves no pixels to or from memory.");
        }
        return PixelType.of(call.argument(last));
    }

    private static PixelValue cell(String text, PixelType type) {
        PixelValue value = text.equals("-") ? FILLER : PixelValue.read(text);
        if (value.stencils().size() != 1 || (type.hasDepth() && value.depths().size() != 1)) {
            throw new IllegalArgumentException("'" + text + "' is no pixel of that type. Write one such as '5"
                    + (type.hasDepth() ? " at 0.25" : "") + "', or a dash.");
        }
        return value;
    }

    /** Makes a call, given without its last argument, with the table as that argument. */
    public static void pass(AnnexContext gl, String source, List<List<String>> rows) {
        Call call = read(source);
        pass(gl, call, PixelTable.read(rows, text -> cell(text, typeOf(call))).pixels());
    }

    static void pass(AnnexContext gl, Call call, List<PixelValue> pixels) {
        PixelType type = typeOf(call);
        int[] arguments = Arrays.copyOf(call.arguments(), call.size() + (pixels.size() * type.bytes + 3) / 4);
        for (int i = 0; i < pixels.size(); i++) {
            type.put(arguments, Integer.BYTES * call.size() + i * type.bytes, packed(pixels.get(i), type));
        }
        gl.call(call.command(), arguments);
    }

    /** Makes a read, and holds memory against the table. What lies beyond the table must be untouched. */
    public static void fills(AnnexContext gl, String source, List<List<String>> rows) {
        Call call = read(source);
        PixelType type = typeOf(call);
        List<Long> pixels = PixelTable.read(
                        rows, text -> text.equals("-") ? untouched(type) : packed(cell(text, type), type))
                .pixels();
        fills(gl, source, call, at -> at / type.bytes < pixels.size() ? pixels.get(at / type.bytes) : untouched(type));
    }

    /** Makes a read, and holds memory against the reference engine's. */
    static void fillsAsModel(AnnexContext gl, Call call) {
        int[] memory = call.makeOn(gl.model);
        fills(
                gl,
                call.toString().replace("readStencilPixels", "glReadPixels"),
                call,
                at -> typeOf(call).get(memory, at));
    }

    private static void fills(AnnexContext gl, String source, Call call, IntToLongFunction rightAtByte) {
        PixelType type = typeOf(call);
        int[] memory = gl.ask(call.command(), call.arguments());
        for (int at = 0; at < memory.length * Integer.BYTES; at += type.bytes) {
            long pixel = type.get(memory, at);
            long right = rightAtByte.applyAsLong(at);
            long compared = right == untouched(type) ? ~0L : comparedBits(type, pixel, right);
            long wrongBits = (pixel ^ right) & compared;
            gl.scenario.count(right == untouched(type) ? 0 : 1);
            if (wrongBits != 0) {
                int word = (at + Long.numberOfTrailingZeros(wrongBits) / 8) / Integer.BYTES;
                int[] masks = new int[memory.length];
                int[] rights = new int[memory.length];
                type.put(masks, at, compared);
                type.put(rights, at, right);
                String where = source + ", memory at byte " + at;
                gl.fail(
                        where,
                        text(right, type),
                        text(pixel, type),
                        "",
                        gl.line.evidence("word " + word + " of memory", word, masks[word], rights[word]));
            }
        }
    }

    private static long packed(PixelValue value, PixelType type) {
        return type.pack(value.stencils().get(0), type.hasDepth() ? value.depthOf(0) : 0);
    }

    private static long untouched(PixelType type) {
        return UNTOUCHED >>> (64 - 8 * type.bytes);
    }

    private static String text(long pixel, PixelType type) {
        return pixel == untouched(type)
                ? "-"
                : type.stencil(pixel)
                        + (type.hasDepth() ? String.format(Locale.ROOT, " at %.2f", type.depth(pixel)) : "");
    }

    /** The low bits of a depth depend on rounding, and those beside a float's stencil value are unused. */
    private static long comparedBits(PixelType type, long pixel, long right) {
        boolean depthIsOff = !(Math.abs(type.depth(pixel) - type.depth(right)) < TOLERANCE);
        return switch (type) {
            case UNSIGNED_INT_24_8 -> depthIsOff ? 0xFF0000FFL : 0xFF;
            case FLOAT_32_UNSIGNED_INT_24_8_REV -> 0xFFL << 32 | (depthIsOff ? 0xFFFF0000L : 0);
            default -> ~0L;
        };
    }
}
