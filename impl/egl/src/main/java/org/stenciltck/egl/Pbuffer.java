package org.stenciltck.egl;

import static org.lwjgl.egl.EGL10.EGL_NO_CONTEXT;
import static org.lwjgl.egl.EGL10.EGL_NO_SURFACE;
import static org.lwjgl.egl.EGL10.eglDestroyContext;
import static org.lwjgl.egl.EGL10.eglDestroySurface;
import static org.lwjgl.egl.EGL10.eglMakeCurrent;

import org.stenciltck.spi.SurfaceFormat;

/** An EGL context and the pbuffer that it draws in. */
record Pbuffer(long display, long context, long surface, int width, int height, SurfaceFormat format)
        implements AutoCloseable {
    void makeCurrent() {
        if (!eglMakeCurrent(display, surface, surface, context)) {
            throw new IllegalStateException(Display.failure("eglMakeCurrent"));
        }
    }

    boolean hasBuffersLike(SurfaceFormat wanted) {
        return (format.stencilBits() > 0) == (wanted.stencilBits() > 0) && format.depth() == wanted.depth();
    }

    @Override
    public void close() {
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
        eglDestroySurface(display, surface);
    }
}
