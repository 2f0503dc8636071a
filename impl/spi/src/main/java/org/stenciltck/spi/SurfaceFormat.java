package org.stenciltck.spi;

/**
 * The buffers that a surface has beside its colour buffer.
 *
 * @param stencilBits from 0, for no stencil buffer, to {@value #MOST_STENCIL_BITS}
 * @param depth whether there is a depth buffer
 */
public record SurfaceFormat(int stencilBits, boolean depth) {
    /** The deepest stencil buffer that the kit can test. */
    public static final int MOST_STENCIL_BITS = 16;

    public SurfaceFormat {
        if (stencilBits < 0 || stencilBits > MOST_STENCIL_BITS) {
            throw new IllegalArgumentException(
                    "a stencil buffer has 0 to " + MOST_STENCIL_BITS + " bits, not " + stencilBits);
        }
    }

    /** Returns the largest stencil value, 2^n-1. */
    public int max() {
        return (1 << stencilBits) - 1;
    }
}
