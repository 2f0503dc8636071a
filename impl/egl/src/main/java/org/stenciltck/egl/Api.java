package org.stenciltck.egl;

import static org.lwjgl.egl.EGL10.EGL_NONE;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MAJOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MINOR_VERSION;

import java.util.List;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL13;
import org.lwjgl.egl.EGL14;
import org.stenciltck.spi.CannotRunException;

/** The kinds of context that can be asked of EGL. */
enum Api {
    GL("gl", "OpenGL"),
    GL_CORE("gl-core", "OpenGL core profile"),
    GLES("gles", "OpenGL ES");

    private final String id;
    final String title;

    Api(String id, String title) {
        this.id = id;
        this.title = title;
    }

    static Api named(String id) {
        for (Api api : values()) {
            if (api.id.equals(id)) {
                return api;
            }
        }
        throw new CannotRunException("EGL has no API '" + id + "'. Use gl, gl-core or gles.");
    }

    int binding() {
        return this == GLES ? EGL12.EGL_OPENGL_ES_API : EGL14.EGL_OPENGL_API;
    }

    int renderableBit() {
        return this == GLES ? EGL13.EGL_OPENGL_ES2_BIT : EGL14.EGL_OPENGL_BIT;
    }

    /** Returns the attribute lists to try, the best first. From 3.2 on, EGL's default is the core profile. */
    List<int[]> contextRequests() {
        return switch (this) {
            case GL -> List.of(new int[] {EGL_NONE});
            case GL_CORE -> List.of(version(3, 2));
            case GLES -> List.of(version(3, 0), new int[] {EGL13.EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE});
        };
    }

    private static int[] version(int major, int minor) {
        return new int[] {EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor, EGL_NONE};
    }
}
