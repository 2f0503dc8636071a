package org.stenciltck.reports.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.Trait;

/** A C99 program on EGL's surfaceless platform. */
record CProgram(Profile profile) implements Language {
    @Override
    public String extension() {
        return ".c";
    }

    @Override
    public String translate(String source) {
        return source;
    }

    @Override
    public String vertices(int count, String coordinates) {
        return count + ", (const float[]){" + (count == 0 ? "0" : coordinates) + "}";
    }

    @Override
    public String clearBufferiv(int stencil) {
        return "glClearBufferiv(GL_STENCIL, 0, (const GLint[]){" + stencil + "})";
    }

    @Override
    public String declareSurface(String name) {
        return "GLuint " + name;
    }

    @Override
    public String defaultSurface() {
        return "0";
    }

    /** Mesa, for one, has no such EGL config, so a framebuffer object stands in wherever the profile has them. */
    @Override
    public boolean opensStencilAlone() {
        return !profile.has(Trait.FRAMEBUFFERS);
    }

    @Override
    public String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte each : text.getBytes(UTF_8)) {
            boolean plain = each >= ' ' && each <= '~' && "\"\\?".indexOf(each) < 0;
            literal.append(plain ? Character.toString(each) : String.format(Locale.ROOT, "\\%03o", each & 0xFF));
        }
        return literal.append('"').toString();
    }

    @Override
    public String program(String fileName, List<String> story, List<String> statements) {
        boolean es = profile.api() == Profile.Api.GLES;
        String main = "int main(void) {\n" + String.join("\n", statements).indent(4) + "}\n";
        Map<String, String> values = Map.of(
                "api", es ? "EGL_OPENGL_ES_API" : "EGL_OPENGL_API",
                "renderable", es ? "EGL_OPENGL_ES2_BIT" : "EGL_OPENGL_BIT",
                "colorFormat", es && profile.major() == 2 ? "GL_RGBA4" : "GL_RGBA8",
                "version", version());
        return "/*\n"
                + story.stream().map(line -> " * " + inComment(line) + "\n").collect(joining())
                + " *\n * Build and run: cc " + fileName + " -o reproducer -lEGL " + (es ? "-lGLESv2" : "-lGL")
                + " && ./reproducer\n"
                + " * It exits 1 if the bug shows (unless the bug is a crash or a hang), 0 if not, and 2 if it cannot run.\n"
                + " * The calls that matter are in main, at the end.\n */\n"
                + SupportCode.of("support.c", profile, main, values) + "\n" + main;
    }

    /** Asks for the oldest version that has the calls, so that the program runs on other drivers too. */
    private String version() {
        return switch (profile.api()) {
            case GL_CORE ->
                "EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, "
                        + (profile.major() == 3 && profile.minor() == 1 ? 1 : 2) + ", ";
            case GLES -> "EGL_CONTEXT_MAJOR_VERSION, " + profile.major() + ", ";
            case GL, WEBGL -> "";
        };
    }

    /** Parts the pairs that end a comment, start one, or begin a trigraph. */
    private static String inComment(String text) {
        return text.replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    }
}
