package org.stenciltck.egl;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lwjgl.egl.EGL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.stenciltck.spi.CannotRunException;

/** Loads EGL, once for the process. */
final class EglLibrary {
    private static boolean loaded;

    private EglLibrary() {}

    static synchronized void load(@Nullable Path file) {
        if (loaded) {
            return;
        }
        try {
            Library.initialize();
        } catch (LinkageError e) {
            throw new CannotRunException(
                    "LWJGL's native code cannot be loaded (" + e.getMessage() + "). It needs Linux, Windows or macOS on"
                            + " x64 or arm64, and a temporary folder that allows programs. Elsewhere, use 'certify exec'"
                            + " with the C adapter.",
                    e);
        }
        Configuration.EGL_EXPLICIT_INIT.set(true);
        if (file != null) {
            Configuration.EGL_LIBRARY_NAME.set(file.toAbsolutePath().toString());
        }
        try {
            EGL.create();
        } catch (LinkageError | RuntimeException e) {
            String name = Configuration.EGL_LIBRARY_NAME.get();
            throw new CannotRunException(
                    (name == null ? "No EGL library was found." : "The EGL library '" + name + "' cannot be loaded.")
                            + " Install one (on Debian and Ubuntu: apt install libegl1 libegl-mesa0 libgl1-mesa-dri),"
                            + " or give the path of yours.",
                    e);
        }
        loaded = true;
    }
}
