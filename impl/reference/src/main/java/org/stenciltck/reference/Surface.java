package org.stenciltck.reference;

import org.stenciltck.spi.SurfaceFormat;

/** A colour, a depth and a stencil value for each pixel, the bottom row first. */
public final class Surface {
    public final int width;
    public final int height;
    public final SurfaceFormat format;
    public final int[] color;
    /** The z of normalised device coordinates, scaled so that 1 is {@link #FARTHEST}. */
    public final int[] depth;

    public final int[] stencil;

    public static final int FARTHEST = 0xFFFF;

    Surface(int width, int height, SurfaceFormat format) {
        this.width = width;
        this.height = height;
        this.format = format;
        this.color = new int[width * height];
        this.depth = new int[color.length];
        this.stencil = new int[color.length];
    }
}
