package org.stenciltck.egl;

/** Draws in a flat colour. The colour is data, never part of a shader, so a driver compiles nothing for a new one. */
sealed interface Painter permits FixedFunctionPainter, ShaderPainter {
    void draw(int mode, int rgb, float[] xyz);

    void drawDiscarded(int mode, int rgb, float[] xyz);

    static float channel(int rgb, int shift) {
        return (rgb >> shift & 0xFF) / 255f;
    }
}
