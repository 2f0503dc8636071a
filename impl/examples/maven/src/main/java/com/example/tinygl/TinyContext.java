package com.example.tinygl;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_FUNC;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_PASS;
import static org.stenciltck.spi.Gl.GL_STENCIL_REF;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;
import static org.stenciltck.spi.Gl.GL_STENCIL_WRITEMASK;
import static org.stenciltck.spi.Gl.GL_ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.SurfaceFormat;

/** A software stencil stage with 8 bits and no depth buffer. */
final class TinyContext implements StencilContext {
    private static final int BITS = 8;
    private static final int MAX = 255;
    private static final Set<Integer> ACTIONS = Set.of(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT);

    private final int width;
    private final int height;
    private final int[] colors;
    private final int[] stencil;

    private boolean enabled;
    private int func = GL_ALWAYS;
    private int ref;
    private int valueMask = ~0;
    private int sfail = GL_KEEP;
    private int dpfail = GL_KEEP;
    private int dppass = GL_KEEP;
    private int writeMask = ~0;
    private int clearValue;
    private int error = GL_NO_ERROR;

    TinyContext(int width, int height) {
        this.width = width;
        this.height = height;
        this.colors = new int[width * height];
        this.stencil = new int[width * height];
    }

    @Override
    public SurfaceFormat format() {
        return new SurfaceFormat(BITS, false);
    }

    @Override
    public void enable(int cap) {
        if (legal(cap == GL_STENCIL_TEST)) {
            enabled = true;
        }
    }

    @Override
    public void disable(int cap) {
        if (legal(cap == GL_STENCIL_TEST)) {
            enabled = false;
        }
    }

    @Override
    public boolean isEnabled(int cap) {
        return legal(cap == GL_STENCIL_TEST) && enabled;
    }

    @Override
    public void stencilFunc(int func, int ref, int mask) {
        if (legal(func >= GL_NEVER && func <= GL_ALWAYS)) {
            this.func = func;
            this.ref = Math.min(Math.max(ref, 0), MAX);
            this.valueMask = mask;
        }
    }

    @Override
    public void stencilOp(int sfail, int dpfail, int dppass) {
        if (legal(ACTIONS.containsAll(List.of(sfail, dpfail, dppass)))) {
            this.sfail = sfail;
            this.dpfail = dpfail;
            this.dppass = dppass;
        }
    }

    @Override
    public void stencilMask(int mask) {
        writeMask = mask;
    }

    @Override
    public void clearStencil(int value) {
        clearValue = value;
    }

    @Override
    public void clear(int buffers) {
        if ((buffers & GL_COLOR_BUFFER_BIT) != 0) {
            Arrays.fill(colors, 0);
        }
        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
            for (int pixel = 0; pixel < stencil.length; pixel++) {
                store(pixel, clearValue);
            }
        }
    }

    @Override
    public void draw(int mode, int rgb, float[] xyz) {
        for (int i = 0; i < xyz.length; i += 9) {
            Triangle triangle = new Triangle(corner(xyz, i), corner(xyz, i + 3), corner(xyz, i + 6));
            triangle.fill(width, pixel -> fragment(pixel, rgb));
        }
    }

    private Triangle.Point corner(float[] xyz, int at) {
        return new Triangle.Point((xyz[at] + 1.0) / 2 * width, (xyz[at + 1] + 1.0) / 2 * height);
    }

    private void fragment(int pixel, int rgb) {
        boolean passes = !enabled || passes(stencil[pixel]);
        if (enabled) {
            // With no depth buffer the depth test always passes, so dpfail is never used.
            store(pixel, act(passes ? dppass : sfail, stencil[pixel]));
        }
        if (passes) {
            colors[pixel] = rgb;
        }
    }

    /** The low three bits of a comparison's token say whether it accepts less, equal and greater. */
    private boolean passes(int stored) {
        int order = Integer.signum((ref & valueMask) - (stored & valueMask));
        return (func & (1 << (order + 1))) != 0;
    }

    private int act(int action, int stored) {
        return switch (action) {
            case GL_ZERO -> 0;
            case GL_REPLACE -> ref;
            case GL_INCR -> stored == MAX ? MAX : stored + 1;
            case GL_DECR -> stored == 0 ? 0 : stored - 1;
            case GL_INVERT -> ~stored;
            default -> stored;
        };
    }

    private void store(int pixel, int value) {
        stencil[pixel] ^= (stencil[pixel] ^ value) & writeMask & MAX;
    }

    @Override
    public int[] readPixels() {
        return colors.clone();
    }

    @Override
    public int getInteger(int name) {
        return switch (name) {
            case GL_STENCIL_BITS -> BITS;
            case GL_STENCIL_FUNC -> func;
            case GL_STENCIL_REF -> ref;
            case GL_STENCIL_VALUE_MASK -> valueMask;
            case GL_STENCIL_FAIL -> sfail;
            case GL_STENCIL_PASS_DEPTH_FAIL -> dpfail;
            case GL_STENCIL_PASS_DEPTH_PASS -> dppass;
            case GL_STENCIL_WRITEMASK -> writeMask;
            case GL_STENCIL_CLEAR_VALUE -> clearValue;
            default -> {
                error = GL_INVALID_ENUM;
                yield 0;
            }
        };
    }

    @Override
    public int getError() {
        int raised = error;
        error = GL_NO_ERROR;
        return raised;
    }

    private boolean legal(boolean tokensAreKnown) {
        if (!tokensAreKnown) {
            error = GL_INVALID_ENUM;
        }
        return tokensAreKnown;
    }

    @Override
    public void close() {}
}
