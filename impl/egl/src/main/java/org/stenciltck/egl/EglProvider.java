package org.stenciltck.egl;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;

/** The system's driver. Use it in a child process: a driver that crashes takes its JVM along. */
public final class EglProvider implements StencilProvider {
    private final Api api;
    private final @Nullable Path library;
    private @Nullable Loaded loaded;

    private record Loaded(Display display, Driver driver) {}

    /**
     * Uses the EGL library that {@code org.lwjgl.egl.libname} names, or else the system's.
     *
     * @param api {@code gl}, {@code gl-core} or {@code gles}
     */
    public EglProvider(String api) {
        this(api, null);
    }

    /** Uses the given EGL library, if there is one. A process can load only one. */
    public EglProvider(String api, @Nullable Path library) {
        this.api = Api.named(api);
        this.library = library;
    }

    @Override
    public Description describe() {
        return load().driver().description();
    }

    @Override
    public StencilContext open(int width, int height, SurfaceFormat wanted) {
        Driver driver = load().driver();
        Pbuffer pbuffer = load().display().open(width, height, wanted);
        return new EglContext(driver, pbuffer, wanted);
    }

    private Loaded load() {
        if (loaded == null) {
            EglLibrary.load(library);
            Display display = Display.offering(api);
            try (Pbuffer probe = display.open(8, 8, new SurfaceFormat(8, true))) {
                probe.makeCurrent();
                loaded = new Loaded(display, Driver.ofCurrentContext(api));
            }
        }
        return loaded;
    }
}
