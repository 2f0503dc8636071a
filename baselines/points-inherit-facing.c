/*
 * face.non-polygon-front: Points and lines use the front set, whatever was drawn before them.
 * glStencilOpSeparate(GL_FRONT, GL_INCR, GL_INCR, GL_INCR), glStencilOpSeparate(GL_BACK, GL_DECR, GL_DECR, GL_DECR), draw a point over cell 1, draw a back-facing polygon over cell 2, draw a point over cell 3, stored 5 in cell 3: expected 6, got 4
 * Seen on softpipe, 3.3 (Compatibility Profile) Mesa 22.3.6, as gl3.3.
 * Found by stencil-tck 1.0.0 in facing/a-point-uses-the-front-set-even-after-a-back-facing-polygon.
 *
 * Build and run: cc points-inherit-facing.c -o reproducer -lEGL -lGL && ./reproducer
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

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "CANNOT RUN: found no %s\n", what);
        exit(2);
    }
}

static EGLDisplay display;
static EGLContext contexts[8];
static EGLSurface pbuffers[8];
static int newest = -1;

static EGLint attribute(EGLConfig config, EGLint name) {
    EGLint value = 0;
    eglGetConfigAttrib(display, config, name, &value);
    return value;
}

static void openContext(int width, int height, int stencilBits, int depth) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    const EGLint version[] = {EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    EGLConfig configs[512];
    EGLint count = 0, i = 0;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    require(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API), "surfaceless EGL display");
    eglChooseConfig(display, wanted, configs, 512, &count);
    while (i < count && (attribute(configs[i], EGL_STENCIL_SIZE) != stencilBits ||
                         (attribute(configs[i], EGL_DEPTH_SIZE) > 0) != depth)) {
        i++;
    }
    require(i < count, "EGL config with these stencil and depth buffers");
    contexts[++newest] = eglCreateContext(display, configs[i], EGL_NO_CONTEXT, version);
    pbuffers[newest] = eglCreatePbufferSurface(display, configs[i], size);
    require(eglMakeCurrent(display, pbuffers[newest], pbuffers[newest], contexts[newest]), "gl3.3 context");
    printf("On %s, %s\n", glGetString(GL_RENDERER), glGetString(GL_VERSION));
    glDisable(GL_DITHER);
}

static void setColor(unsigned rgb) {
    glColor3ub(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
}

static void draw(GLenum mode, unsigned rgb, int vertices, const float *xyz) {
    setColor(rgb);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, xyz);
    glDrawArrays(mode, 0, vertices);
}

static GLuint readStencil(int x, int y) {
    GLuint value = 0;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT, &value);
    return value;
}

static int expect(const char *what, double expected, double actual) {
    printf("%s: %s: expected %.10g, got %.10g\n", expected == actual ? "PASS" : "FAIL", what, expected, actual);
    return expected != actual;
}

int main(void) {
    openContext(64, 8, 8, GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glStencilMask(0xFFFFFFFF);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE);
    glStencilFunc(GL_ALWAYS, 5, 0xFFFFFFFF);
    draw(GL_TRIANGLES, 0x000000, 18, (const float[]){
        -1.0, -1.0, 0.0,  -0.75, -1.0, 0.0,  -0.75, 1.0, 0.0,
        -0.75, -1.0, 0.0,  -0.5, -1.0, 0.0,  -0.5, 1.0, 0.0,
        -0.5, -1.0, 0.0,  -0.25, -1.0, 0.0,  -0.25, 1.0, 0.0,
        -0.25, -1.0, 0.0,  0.0, -1.0, 0.0,  0.0, 1.0, 0.0,
        0.0, -1.0, 0.0,  0.25, -1.0, 0.0,  0.25, 1.0, 0.0,
        0.25, -1.0, 0.0,  0.5, -1.0, 0.0,  0.5, 1.0, 0.0});
    glDisable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0, 0xFFFFFFFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glStencilMask(0xFFFFFFFF);
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_INCR, GL_INCR, GL_INCR);
    glStencilOpSeparate(GL_BACK, GL_DECR, GL_DECR, GL_DECR);
    draw(GL_POINTS, 0xFFFFFF, 1, (const float[]){
        -0.828125, -0.375, 0.0});
    draw(GL_TRIANGLES, 0xFFFFFF, 3, (const float[]){
        -0.75, -1.0, 0.0,  -0.5, 1.0, 0.0,  -0.5, -1.0, 0.0});
    draw(GL_POINTS, 0xFFFFFF, 1, (const float[]){
        -0.328125, -0.375, 0.0});
    return expect("the stencil value at pixel (21, 2)", 6, readStencil(21, 2));
}
