package org.stenciltck.reference;

/** Which way a primitive faces. */
public enum Facing {
    FRONT,
    BACK,
    /** Points, lines, bitmaps and images. */
    NONE
}
