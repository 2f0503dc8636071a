/*
 * clear.scissor: A clear obeys the scissor box while the scissor test is on.
 * A scissored stencil clear reaches the whole buffer if a whole clear of depth follows it at once.
 * Seen on zink (llvmpipe (LLVM 15.0.6, 256 bits)), 4.6 (Compatibility Profile) Mesa 22.3.6, as gl4.6.
 * Found by stencil-tck 1.0.0 in deferred/any-two-clears-or-draws-in-a-row.
 *
 * Build and run: cc scissored-clear-spreads.c -o reproducer -lEGL -lGL && ./reproducer
 * It exits 1 if the bug shows (unless the bug is a crash or a hang), 0 if not, and 2 if it cannot run.
 * The calls that matter are in main, at the end.
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stdio.h>
#include <stdlib.h>

static int failures;

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "CANNOT RUN: found no %s\n", what);
        exit(2);
    }
}

#define API EGL_OPENGL_API
#define RENDERABLE EGL_OPENGL_BIT
#define VERSION
static EGLDisplay display;
static EGLContext contexts[8];
static EGLSurface pbuffers[8];
static int newest = -1;
static struct { int width, height, count; GLuint framebuffers[64]; } surfaces[8];

static EGLint attribute(EGLConfig config, EGLint name) {
    EGLint value = 0;
    eglGetConfigAttrib(display, config, name, &value);
    return value;
}

static void openContext(int width, int height, int stencilBits, int depth) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, RENDERABLE, EGL_NONE};
    const EGLint version[] = {VERSION EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    EGLConfig configs[512];
    EGLint count = 0, i = 0;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    if (!eglInitialize(display, NULL, NULL)) display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    require(eglInitialize(display, NULL, NULL) && eglBindAPI(API), "EGL display");
    eglChooseConfig(display, wanted, configs, 512, &count);
    while (i < count && (attribute(configs[i], EGL_STENCIL_SIZE) != stencilBits ||
                         (attribute(configs[i], EGL_DEPTH_SIZE) > 0) != depth)) {
        i++;
    }
    require(i < count, "EGL config with these stencil and depth buffers");
    contexts[++newest] = eglCreateContext(display, configs[i], EGL_NO_CONTEXT, version);
    surfaces[newest].width = width;
    surfaces[newest].height = height;
    surfaces[newest].count = 1;
    surfaces[newest].framebuffers[0] = 0;
    pbuffers[newest] = eglCreatePbufferSurface(display, configs[i], size);
    require(eglMakeCurrent(display, pbuffers[newest], pbuffers[newest], contexts[newest]), "gl4.6 context");
    printf("On %s, %s\n", glGetString(GL_RENDERER), glGetString(GL_VERSION));
    glDisable(GL_DITHER);
}

static GLuint readStencil(int x, int y) {
    GLuint value = 0;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT, &value);
    return value;
}

/* A negative number is taken for the mask that has its bits. */
static void check(const char *what, double actual, const char *expected, size_t count, const double *lawful) {
    int holds = 0;
    while (count--) {
        holds |= actual == lawful[count] || (actual < 0 && actual + 4294967296.0 == lawful[count]);
    }
    printf("%s: %s: expected %s, got %.10g (0x%02X)\n", holds ? "PASS" : "FAIL", what, expected, actual,
           (unsigned)(long long)actual);
    failures += !holds;
}

/* Takes a value, and each answer that is lawful. */
#define expect(actual, ...) check(#actual, actual, #__VA_ARGS__, \
    sizeof((const double[]){__VA_ARGS__}) / sizeof(double), (const double[]){__VA_ARGS__})

int main(void) {
    openContext(8, 8, 8, GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glScissor(0, 0, 4, 8);
    glEnable(GL_SCISSOR_TEST);
    glClearStencil(255);
    glClear(GL_STENCIL_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    expect(readStencil(5, 2), 0);
    glFinish();
    puts(failures ? "FAIL" : "PASS: every call returned");
    return failures > 0;
}
