package org.stenciltck.gl;

import static org.stenciltck.gl.ShaderPrimitives.uniform;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.lwjgl.opengl.GL46;
import org.lwjgl.system.JNI;
import org.stenciltck.calls.Call;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.ShaderEffects;
import org.stenciltck.spi.Trait;

/** Draws with the shaders of the annexes. The vertices are uniforms, so that no vertex state is disturbed. */
final class AnnexShaders {
    private static final float[] WHOLE = {-1, -1, 0, 3, -1, 0, -1, 3, 0};

    private final Driver driver;
    private final Map<String, Integer> programs = new HashMap<>();

    AnnexShaders(Driver driver) {
        this.driver = driver;
    }

    void draw(int mode, int rgb, float alpha, int effects, float depth, int ref, float[] xyz) {
        IntPredicate has = effect -> (effects & effect) != 0;
        boolean early = has.test(ShaderEffects.EARLY_TESTS);
        boolean extended = early && !Capability.allIn(driver.profile()).contains(Capability.EARLY_TESTS);
        String source = (has.test(ShaderEffects.EXPORTS_REF)
                        ? "#extension GL_ARB_shader_stencil_export : require\n"
                        : "")
                + (extended ? "#extension GL_ARB_shader_image_load_store : require\n" : "")
                + (early ? "layout(early_fragment_tests) in;\n" : "")
                + "uniform highp vec4 color;\nuniform highp float depth;\nuniform highp int ref;\nout highp vec4 result;\n"
                + "void main() {\n"
                + (has.test(ShaderEffects.DISCARDS) ? "  if (int(gl_FragCoord.x) % 2 == 1) discard;\n" : "")
                + (has.test(ShaderEffects.WRITES_DEPTH) ? "  gl_FragDepth = depth;\n" : "")
                + (has.test(ShaderEffects.EXPORTS_REF) ? "  gl_FragStencilRefARB = ref + int(gl_FragCoord.x);\n" : "")
                + "  result = color;\n}\n";
        draw(source, mode, xyz, program -> {
            ShaderPrimitives.setColor(driver, uniform(driver, program, "color"), rgb, alpha);
            JNI.callV(uniform(driver, program, "depth"), depth, driver.function("glUniform1f"));
            driver.call("glUniform1i", uniform(driver, program, "ref"), ref);
        });
    }

    void drawStencilTexels(int level) {
        driver.call("glTexParameteri", GL46.GL_TEXTURE_2D, GL46.GL_DEPTH_STENCIL_TEXTURE_MODE, GL46.GL_STENCIL_INDEX);
        String source = """
                uniform highp usampler2D image;
                uniform highp int level;
                out highp vec4 result;
                void main() {
                  ivec2 at = ivec2(gl_FragCoord.xy);
                  bool inside = all(lessThan(at, textureSize(image, level)));
                  result = vec4(inside ? float(texelFetch(image, at, level).r) / 255.0 : 0.0, 0.0, 0.0, 1.0);
                }
                """;
        draw(
                source,
                GL46.GL_TRIANGLES,
                WHOLE,
                program -> driver.call("glUniform1i", uniform(driver, program, "level"), level));
    }

    private void draw(String fragmentShader, int mode, float[] xyz, IntConsumer setUniforms) {
        int before = driver.integer(GL46.GL_CURRENT_PROGRAM);
        int program = programs.computeIfAbsent(fragmentShader, this::link);
        driver.call("glUseProgram", program);
        setUniforms.accept(program);
        JNI.callPV(uniform(driver, program, "corners"), xyz.length / 3, xyz, driver.function("glUniform3fv"));
        driver.call("glDrawArrays", mode, 0, xyz.length / 3);
        driver.call("glUseProgram", before);
    }

    private int link(String fragmentShader) {
        Profile profile = driver.profile();
        int number = 100 * profile.major() + 10 * profile.minor();
        // Until GL 3.3, the language had numbers of its own.
        String version = "#version "
                + (profile.has(Trait.DESKTOP) ? (number < 330 ? number - 170 : number) + "\n" : number + " es\n");
        return ShaderPrimitives.link(
                driver,
                version + "uniform vec3 corners[" + Call.MOST_VERTICES + "];\n"
                        + "void main() { gl_Position = vec4(corners[gl_VertexID], 1.0); gl_PointSize = 1.0; }\n",
                version + fragmentShader);
    }
}
