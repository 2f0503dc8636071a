package org.stenciltck.egl;

import static org.lwjgl.egl.EGL10.EGL_DEPTH_SIZE;
import static org.lwjgl.egl.EGL10.EGL_EXTENSIONS;
import static org.lwjgl.egl.EGL10.EGL_HEIGHT;
import static org.lwjgl.egl.EGL10.EGL_NONE;
import static org.lwjgl.egl.EGL10.EGL_NO_CONTEXT;
import static org.lwjgl.egl.EGL10.EGL_NO_DISPLAY;
import static org.lwjgl.egl.EGL10.EGL_NO_SURFACE;
import static org.lwjgl.egl.EGL10.EGL_PBUFFER_BIT;
import static org.lwjgl.egl.EGL10.EGL_RED_SIZE;
import static org.lwjgl.egl.EGL10.EGL_SAMPLE_BUFFERS;
import static org.lwjgl.egl.EGL10.EGL_STENCIL_SIZE;
import static org.lwjgl.egl.EGL10.EGL_SURFACE_TYPE;
import static org.lwjgl.egl.EGL10.EGL_WIDTH;
import static org.lwjgl.egl.EGL10.eglChooseConfig;
import static org.lwjgl.egl.EGL10.eglCreateContext;
import static org.lwjgl.egl.EGL10.eglCreatePbufferSurface;
import static org.lwjgl.egl.EGL10.eglDestroyContext;
import static org.lwjgl.egl.EGL10.eglGetConfigAttrib;
import static org.lwjgl.egl.EGL10.eglGetDisplay;
import static org.lwjgl.egl.EGL10.eglGetError;
import static org.lwjgl.egl.EGL10.eglInitialize;
import static org.lwjgl.egl.EGL10.eglQueryString;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL12;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.SurfaceFormat;

/** An EGL display, and those of its configs that can draw one API into a pbuffer without multisampling. */
final class Display {
    private static final int PLATFORM_SURFACELESS = 0x31DD;
    private static final int MOST_CONFIGS = 1024;

    private final long handle;
    private final Api api;
    private final List<Config> configs = new ArrayList<>();

    private record Config(long handle, SurfaceFormat format, int redBits) {}

    private Display(long handle, Api api) {
        this.handle = handle;
        this.api = api;
    }

    /** Tries the surfaceless platform, which needs no window system, and then the default display. */
    static Display offering(Api api) {
        return initialise(surfaceless(), api)
                .or(() -> initialise(eglGetDisplay(0), api))
                .orElseThrow(() -> notOffered(api, "no display with a pbuffer config"));
    }

    private static long surfaceless() {
        String extensions = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
        if (extensions == null || !extensions.contains("EGL_MESA_platform_surfaceless")) {
            return EGL_NO_DISPLAY;
        }
        // LWJGL's wrapper refuses the null native display that this platform needs.
        return JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, EGL.getCapabilities().eglGetPlatformDisplayEXT);
    }

    private static Optional<Display> initialise(long handle, Api api) {
        if (handle == EGL_NO_DISPLAY || !eglInitialize(handle, new int[1], new int[1])) {
            return Optional.empty();
        }
        Display display = new Display(handle, api);
        display.findConfigs();
        return display.configs.isEmpty() ? Optional.empty() : Optional.of(display);
    }

    private static CannotRunException notOffered(Api api, String symptom) {
        return new CannotRunException("The EGL driver does not offer " + api.title + ": " + symptom + ". Choose another"
                + " --api (gl, gl-core or gles), check the variables that select a driver, such as GALLIUM_DRIVER, or"
                + " install one (on Debian and Ubuntu: apt install libegl-mesa0 libgl1-mesa-dri).");
    }

    private void findConfigs() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer wanted = stack.ints(
                    EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL12.EGL_RENDERABLE_TYPE, api.renderableBit(), EGL_NONE);
            PointerBuffer found = stack.mallocPointer(MOST_CONFIGS);
            IntBuffer count = stack.ints(0);
            eglChooseConfig(handle, wanted, found, count);
            for (int i = 0; i < count.get(0); i++) {
                long config = found.get(i);
                int stencilBits = attribute(config, EGL_STENCIL_SIZE);
                if (attribute(config, EGL_SAMPLE_BUFFERS) == 0 && stencilBits <= SurfaceFormat.MOST_STENCIL_BITS) {
                    SurfaceFormat format = new SurfaceFormat(stencilBits, attribute(config, EGL_DEPTH_SIZE) > 0);
                    configs.add(new Config(config, format, attribute(config, EGL_RED_SIZE)));
                }
            }
        }
    }

    private int attribute(long config, int name) {
        int[] value = new int[1];
        eglGetConfigAttrib(handle, config, name, value);
        return value[0];
    }

    /** Makes a context on a pbuffer whose buffers are the nearest to those wanted. */
    Pbuffer open(int width, int height, SurfaceFormat wanted) {
        Config config = Collections.min(configs, Comparator.comparingInt(each -> distance(each, wanted)));
        long context = createContext(config);
        long surface = eglCreatePbufferSurface(
                handle, config.handle(), new int[] {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE});
        if (surface == EGL_NO_SURFACE) {
            String symptom = failure("eglCreatePbufferSurface");
            eglDestroyContext(handle, context);
            throw notOffered(api, symptom);
        }
        return new Pbuffer(handle, context, surface, width, height, config.format());
    }

    private long createContext(Config config) {
        if (!EGL12.eglBindAPI(api.binding())) {
            throw notOffered(api, failure("eglBindAPI"));
        }
        for (int[] request : api.contextRequests()) {
            long context = eglCreateContext(handle, config.handle(), EGL_NO_CONTEXT, request);
            if (context != EGL_NO_CONTEXT) {
                return context;
            }
        }
        throw notOffered(api, failure("eglCreateContext"));
    }

    /** In order of weight: a stencil buffer or none, a depth buffer or none, the stencil bits, 8-bit colour. */
    private static int distance(Config config, SurfaceFormat wanted) {
        SurfaceFormat format = config.format();
        return ((format.stencilBits() > 0) == (wanted.stencilBits() > 0) ? 0 : 1000)
                + (format.depth() == wanted.depth() ? 0 : 100)
                + 2 * Math.abs(format.stencilBits() - wanted.stencilBits())
                + (config.redBits() == 8 ? 0 : 1);
    }

    static String failure(String function) {
        return function + " failed with EGL error 0x" + Integer.toHexString(eglGetError());
    }
}
