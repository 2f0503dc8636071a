package org.stenciltck.egl;

import static org.lwjgl.system.JNI.callPV;
import static org.lwjgl.system.JNI.callV;
import static org.stenciltck.spi.Gl.GL_GREATER;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/** Draws with the calls of GL 1.1. */
final class FixedFunctionPainter implements Painter {
    private static final int FLOAT = 0x1406;
    private static final int VERTEX_ARRAY = 0x8074;
    private static final int ALPHA_TEST = 0x0BC0;
    private static final int MOST_COORDINATES = 3 * 96;

    private final Driver driver;
    private final FloatBuffer vertices = BufferUtils.createFloatBuffer(MOST_COORDINATES);

    FixedFunctionPainter(Driver driver) {
        this.driver = driver;
        callV(VERTEX_ARRAY, driver.function("glEnableClientState"));
        callPV(3, FLOAT, 0, MemoryUtil.memAddress(vertices), driver.function("glVertexPointer"));
    }

    @Override
    public void draw(int mode, int rgb, float[] xyz) {
        color(rgb, 1);
        drawArrays(mode, xyz);
    }

    @Override
    public void drawDiscarded(int mode, int rgb, float[] xyz) {
        callV(GL_GREATER, 0.5f, driver.function("glAlphaFunc"));
        callV(ALPHA_TEST, driver.function("glEnable"));
        color(rgb, 0);
        drawArrays(mode, xyz);
        callV(ALPHA_TEST, driver.function("glDisable"));
    }

    private void drawArrays(int mode, float[] xyz) {
        vertices.put(0, xyz);
        callV(mode, 0, xyz.length / 3, driver.function("glDrawArrays"));
    }

    private void color(int rgb, float alpha) {
        callV(
                Painter.channel(rgb, 16),
                Painter.channel(rgb, 8),
                Painter.channel(rgb, 0),
                alpha,
                driver.function("glColor4f"));
    }
}
