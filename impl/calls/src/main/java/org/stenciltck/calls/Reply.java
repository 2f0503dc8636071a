package org.stenciltck.calls;

/** What a call returns. Every kind is held in an {@code int[]}. */
public enum Reply {
    /** No reply at all. */
    NONE,
    /** One value. */
    INTEGER,
    /** 0 or 1. */
    BOOLEAN,
    /** The bits of one {@code float}. */
    FLOAT,
    /** The stencil bits, then 1 if there is a depth buffer and 0 if not. */
    FORMAT,
    /** {@code 0xRRGGBB} for each pixel, the bottom row first. */
    COLORS,
    /** A stencil value for each pixel, the bottom row first. */
    STENCILS
}
