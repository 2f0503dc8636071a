package org.stenciltck.egl;

import static org.lwjgl.system.JNI.callI;
import static org.lwjgl.system.JNI.callPV;
import static org.lwjgl.system.JNI.callV;
import static org.lwjgl.system.JNI.callZ;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;

import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.spi.Trait;

/** Hands each call straight to the driver. */
final class EglContext implements StencilContext {
    private static final int DITHER = 0x0BD0;
    private static final int STENCIL = 0x1802;
    private static final int DEPTH_STENCIL = 0x84F9;

    private final Driver driver;
    private final Pbuffer pbuffer;
    private final Surfaces surfaces;
    private final SurfaceFormat format;
    private final Painter painter;
    private final PixelRectangles rectangles;

    EglContext(Driver driver, Pbuffer pbuffer, SurfaceFormat wanted) {
        this.driver = driver;
        this.pbuffer = pbuffer;
        pbuffer.makeCurrent();
        surfaces = new Surfaces(driver, pbuffer);
        format = surfaces.addFirst(wanted);
        painter = driver.profile().has(Trait.LEGACY) ? new FixedFunctionPainter(driver) : new ShaderPainter(driver);
        rectangles = new PixelRectangles(driver, pbuffer.width(), pbuffer.height());
        disable(DITHER);
    }

    @Override
    public SurfaceFormat format() {
        return format;
    }

    @Override
    public void enable(int cap) {
        callV(cap, driver.function("glEnable"));
    }

    @Override
    public void disable(int cap) {
        callV(cap, driver.function("glDisable"));
    }

    @Override
    public void stencilFunc(int func, int ref, int mask) {
        callV(func, ref, mask, driver.function("glStencilFunc"));
    }

    @Override
    public void stencilOp(int sfail, int dpfail, int dppass) {
        callV(sfail, dpfail, dppass, driver.function("glStencilOp"));
    }

    @Override
    public void stencilMask(int mask) {
        callV(mask, driver.function("glStencilMask"));
    }

    @Override
    public void stencilFuncSeparate(int face, int func, int ref, int mask) {
        callV(face, func, ref, mask, driver.function("glStencilFuncSeparate"));
    }

    @Override
    public void stencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
        callV(face, sfail, dpfail, dppass, driver.function("glStencilOpSeparate"));
    }

    @Override
    public void stencilMaskSeparate(int face, int mask) {
        callV(face, mask, driver.function("glStencilMaskSeparate"));
    }

    @Override
    public void clearStencil(int value) {
        callV(value, driver.function("glClearStencil"));
    }

    @Override
    public void clear(int buffers) {
        callV(buffers, driver.function("glClear"));
    }

    @Override
    public void depthFunc(int func) {
        callV(func, driver.function("glDepthFunc"));
    }

    @Override
    public void depthMask(boolean write) {
        callV(write, driver.function("glDepthMask"));
    }

    @Override
    public void cullFace(int face) {
        callV(face, driver.function("glCullFace"));
    }

    @Override
    public void frontFace(int winding) {
        callV(winding, driver.function("glFrontFace"));
    }

    @Override
    public void polygonMode(int face, int mode) {
        callV(face, mode, driver.function("glPolygonMode"));
    }

    @Override
    public void scissor(int x, int y, int width, int height) {
        callV(x, y, width, height, driver.function("glScissor"));
    }

    @Override
    public void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        callV(red, green, blue, alpha, driver.function("glColorMask"));
    }

    @Override
    public void begin(int mode) {
        callV(mode, driver.function("glBegin"));
    }

    @Override
    public void end() {
        callV(driver.function("glEnd"));
    }

    @Override
    public void newList(int list, int mode) {
        callV(list, mode, driver.function("glNewList"));
    }

    @Override
    public void endList() {
        callV(driver.function("glEndList"));
    }

    @Override
    public void callList(int list) {
        callV(list, driver.function("glCallList"));
    }

    @Override
    public void pushAttrib(int groups) {
        callV(groups, driver.function("glPushAttrib"));
    }

    @Override
    public void popAttrib() {
        callV(driver.function("glPopAttrib"));
    }

    @Override
    public void clearBufferiv(int stencil) {
        callPV(STENCIL, 0, new int[] {stencil}, driver.function("glClearBufferiv"));
    }

    @Override
    public void clearBufferfi(int stencil) {
        callV(DEPTH_STENCIL, 0, 1f, stencil, driver.function("glClearBufferfi"));
    }

    @Override
    public boolean isEnabled(int cap) {
        return callZ(cap, driver.function("glIsEnabled"));
    }

    @Override
    public int getError() {
        return callI(driver.function("glGetError"));
    }

    @Override
    public int getInteger(int name) {
        boolean core = driver.profile().api() == Profile.Api.GL_CORE;
        return core && name == GL_STENCIL_BITS ? surfaces.stencilAttachmentSize() : driver.integer(name);
    }

    @Override
    public float getFloat(int name) {
        float[] value = new float[1];
        callPV(name, value, driver.function("glGetFloatv"));
        return value[0];
    }

    @Override
    public boolean getBoolean(int name) {
        int[] firstByte = new int[1];
        callPV(name, firstByte, driver.function("glGetBooleanv"));
        return firstByte[0] != 0;
    }

    @Override
    public void draw(int mode, int rgb, float[] xyz) {
        painter.draw(mode, rgb, xyz);
    }

    @Override
    public void drawDiscarded(int mode, int rgb, float[] xyz) {
        painter.drawDiscarded(mode, rgb, xyz);
    }

    @Override
    public void drawPixels(int x, int y, int width, int height, int rgb) {
        rectangles.drawImage(x, y, width, height, rgb);
    }

    @Override
    public void bitmap(int x, int y, int width, int height, int rgb) {
        rectangles.drawBitmap(x, y, width, height, rgb);
    }

    @Override
    public int[] readPixels() {
        return rectangles.readColors();
    }

    @Override
    public int[] readStencil() {
        return rectangles.readStencil();
    }

    @Override
    public SurfaceFormat addSurface(SurfaceFormat wanted) {
        return surfaces.add(wanted);
    }

    @Override
    public void bindSurface(int number) {
        surfaces.bind(number);
    }

    @Override
    public void makeCurrent() {
        pbuffer.makeCurrent();
    }

    @Override
    public void close() {
        pbuffer.close();
    }
}
