package org.stenciltck.gl;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.stenciltck.gl.Primitives.channel;

import java.util.HashMap;
import java.util.Map;
import org.lwjgl.opengl.GL46;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.stenciltck.spi.Profile;

/** Draws where there is no fixed function. Programs are linked on first use, as many contexts never draw. */
final class ShaderPrimitives implements Primitives {
    private final Driver driver;
    private final boolean es;
    private final Map<String, Program> programs = new HashMap<>();
    private int inUse;

    private record Program(int name, int color) {}

    ShaderPrimitives(Driver driver) {
        this.driver = driver;
        this.es = driver.profile().api() == Profile.Api.GLES;
        if (!es) {
            driver.call("glBindVertexArray", driver.generate("glGenVertexArrays"));
        }
        driver.call("glBindBuffer", GL46.GL_ARRAY_BUFFER, driver.generate("glGenBuffers"));
        JNI.callPV(0, 3, GL46.GL_FLOAT, false, 0, 0L, driver.function("glVertexAttribPointer"));
        driver.call("glEnableVertexAttribArray", 0);
    }

    /** Makes the driver load its compiler in the current context. */
    static void loadCompiler(Driver driver) {
        compile(driver, GL46.GL_VERTEX_SHADER, "void main() {}");
    }

    @Override
    public void draw(int mode, int rgb, float[] xyz, boolean discard) {
        // Two programs, because a shader that may discard keeps a driver off its early-test path.
        Program program = programs.computeIfAbsent(discard ? "if (color.a > 0.5) discard;" : "", this::link);
        if (inUse != program.name()) {
            inUse = program.name();
            driver.call("glUseProgram", inUse);
        }
        setColor(driver, program.color(), rgb, 1);
        JNI.callPPV(
                GL46.GL_ARRAY_BUFFER,
                (long) Float.BYTES * xyz.length,
                xyz,
                GL46.GL_STREAM_DRAW,
                driver.function("glBufferData"));
        driver.call("glDrawArrays", mode, 0, xyz.length / 3);
    }

    private Program link(String firstStatement) {
        String version = driver.profile().toString().equals("gl3.1-core") ? "#version 140\n" : "#version 150\n";
        String vertex = (es ? "attribute" : version + "in")
                + " vec3 position; void main() { gl_Position = vec4(position, 1.0); gl_PointSize = 1.0; }";
        String fragment = (es ? "precision mediump float;" : version + "out vec4 result;")
                + " uniform vec4 color; void main() { " + firstStatement + (es ? " gl_FragColor" : " result")
                + " = color; }";
        int program = link(driver, vertex, fragment);
        return new Program(program, uniform(driver, program, "color"));
    }

    static int link(Driver driver, String vertex, String fragment) {
        int program = JNI.callI(driver.function("glCreateProgram"));
        try (MemoryStack stack = MemoryStack.stackPush()) {
            driver.call("glAttachShader", program, compile(driver, GL46.GL_VERTEX_SHADER, vertex));
            driver.call("glAttachShader", program, compile(driver, GL46.GL_FRAGMENT_SHADER, fragment));
            JNI.callPV(program, 0, memAddress(stack.ASCII("position")), driver.function("glBindAttribLocation"));
            driver.call("glLinkProgram", program);
            if (driver.ask("glGetProgramiv", program, GL46.GL_LINK_STATUS) == 0) {
                throw new IllegalStateException("the driver cannot link these shaders:\n" + vertex + "\n" + fragment);
            }
            return program;
        }
    }

    private static int compile(Driver driver, int kind, String source) {
        int shader = JNI.callI(kind, driver.function("glCreateShader"));
        try (MemoryStack stack = MemoryStack.stackPush()) {
            JNI.callPPV(
                    shader, 1, stack.pointers(stack.ASCII(source)).address(), 0L, driver.function("glShaderSource"));
        }
        driver.call("glCompileShader", shader);
        return shader;
    }

    static int uniform(Driver driver, int program, String name) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            return JNI.callPI(program, memAddress(stack.ASCII(name)), driver.function("glGetUniformLocation"));
        }
    }

    static void setColor(Driver driver, int uniform, int rgb, float alpha) {
        JNI.callV(uniform, channel(rgb, 16), channel(rgb, 8), channel(rgb, 0), alpha, driver.function("glUniform4f"));
    }
}
