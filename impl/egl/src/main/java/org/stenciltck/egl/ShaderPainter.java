package org.stenciltck.egl;

import static org.lwjgl.system.JNI.callI;
import static org.lwjgl.system.JNI.callPI;
import static org.lwjgl.system.JNI.callPPV;
import static org.lwjgl.system.JNI.callPV;
import static org.lwjgl.system.JNI.callV;
import static org.lwjgl.system.MemoryUtil.memAddress;

import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.stenciltck.spi.Profile;

/** Draws where there is no fixed function. Programs are linked on first use, as many contexts never draw. */
final class ShaderPainter implements Painter {
    private static final int FLOAT = 0x1406;
    private static final int ARRAY_BUFFER = 0x8892;
    private static final int STREAM_DRAW = 0x88E0;
    private static final int FRAGMENT_SHADER = 0x8B30;
    private static final int VERTEX_SHADER = 0x8B31;
    private static final int LINK_STATUS = 0x8B82;

    private final Driver driver;
    private final boolean es;
    private @Nullable Program plain;
    private @Nullable Program discarding;
    private int inUse;

    private record Program(int name, int color) {}

    ShaderPainter(Driver driver) {
        this.driver = driver;
        this.es = driver.profile().api() == Profile.Api.GLES;
        if (!es) {
            callV(driver.generate("glGenVertexArrays"), driver.function("glBindVertexArray"));
        }
        callV(ARRAY_BUFFER, driver.generate("glGenBuffers"), driver.function("glBindBuffer"));
        callPV(0, 3, FLOAT, false, 0, 0L, driver.function("glVertexAttribPointer"));
        callV(0, driver.function("glEnableVertexAttribArray"));
    }

    @Override
    public void draw(int mode, int rgb, float[] xyz) {
        if (plain == null) {
            plain = link("");
        }
        drawWith(plain, mode, rgb, xyz);
    }

    /** A program of its own, because a shader that may discard keeps a driver off its early-test path. */
    @Override
    public void drawDiscarded(int mode, int rgb, float[] xyz) {
        if (discarding == null) {
            discarding = link("if (color.a > 0.5) discard;");
        }
        drawWith(discarding, mode, rgb, xyz);
    }

    private void drawWith(Program program, int mode, int rgb, float[] xyz) {
        if (inUse != program.name()) {
            inUse = program.name();
            callV(inUse, driver.function("glUseProgram"));
        }
        callV(
                program.color(),
                Painter.channel(rgb, 16),
                Painter.channel(rgb, 8),
                Painter.channel(rgb, 0),
                1f,
                driver.function("glUniform4f"));
        callPPV(ARRAY_BUFFER, (long) Float.BYTES * xyz.length, xyz, STREAM_DRAW, driver.function("glBufferData"));
        callV(mode, 0, xyz.length / 3, driver.function("glDrawArrays"));
    }

    private Program link(String firstStatement) {
        String version =
                driver.profile().equals(new Profile(Profile.Api.GL_CORE, 3, 1)) ? "#version 140\n" : "#version 150\n";
        String vertex = (es ? "attribute" : version + "in")
                + " vec3 position; void main() { gl_Position = vec4(position, 1.0); gl_PointSize = 1.0; }";
        String fragment =
                (es ? "precision mediump float;" : version + "out vec4 result;") + " uniform vec4 color; void main() { "
                        + firstStatement + (es ? " gl_FragColor" : " result") + " = color; }";
        int program = callI(driver.function("glCreateProgram"));
        try (MemoryStack stack = MemoryStack.stackPush()) {
            attach(program, VERTEX_SHADER, vertex, stack);
            attach(program, FRAGMENT_SHADER, fragment, stack);
            callPV(program, 0, memAddress(stack.ASCII("position")), driver.function("glBindAttribLocation"));
            callV(program, driver.function("glLinkProgram"));
            int[] linked = new int[1];
            callPV(program, LINK_STATUS, linked, driver.function("glGetProgramiv"));
            if (linked[0] == 0) {
                throw new IllegalStateException("the driver cannot link these shaders:\n" + vertex + "\n" + fragment);
            }
            return new Program(
                    program,
                    callPI(program, memAddress(stack.ASCII("color")), driver.function("glGetUniformLocation")));
        }
    }

    private void attach(int program, int kind, String source, MemoryStack stack) {
        int shader = callI(kind, driver.function("glCreateShader"));
        callPPV(shader, 1, stack.pointers(stack.ASCII(source)).address(), 0L, driver.function("glShaderSource"));
        callV(shader, driver.function("glCompileShader"));
        callV(program, shader, driver.function("glAttachShader"));
    }
}
