package org.stenciltck.reports.reproduce;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.stenciltck.spi.Profile;

/** One HTML page that needs no other file, and shows PASS or FAIL. */
record WebGlPage(Profile profile) implements Language {
    private static final Pattern GL_CALL = Pattern.compile("\\bgl([A-Z])");

    @Override
    public String extension() {
        return ".html";
    }

    @Override
    public String translate(String source) {
        return GL_CALL.matcher(source)
                .replaceAll(call -> "gl." + call.group(1).toLowerCase(Locale.ROOT))
                .replace("GL_TRUE", "true")
                .replace("GL_FALSE", "false")
                .replace("GL_", "gl.");
    }

    @Override
    public String vertices(int count, String coordinates) {
        return "[" + coordinates + "]";
    }

    @Override
    public String clearBufferiv(int stencil) {
        return "glClearBufferiv(GL_STENCIL, 0, [" + stencil + "])";
    }

    @Override
    public String declareSurface(String name) {
        return "const " + name;
    }

    @Override
    public String defaultSurface() {
        return "null";
    }

    @Override
    public boolean opensStencilAlone() {
        return true;
    }

    @Override
    public String literal(String text) {
        return text.chars()
                .mapToObj(c -> c >= ' ' && c <= '~' && "\"\\<>&".indexOf(c) < 0
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\u%04x", c))
                .collect(joining("", "\"", "\""));
    }

    @Override
    public String program(String fileName, List<String> story, List<String> statements) {
        String main = "function main() {\n" + String.join("\n", statements).indent(2) + "}\n";
        String support = SupportCode.of(
                "support.js", profile, main, Map.of("context", profile.major() == 1 ? "webgl" : "webgl2"));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <title>WebGL stencil reproducer</title>
                <style>body { font-family: sans-serif } #calls { display: block; white-space: pre; font-family: monospace }</style>
                <h1 id="verdict">The script has not finished</h1>
                <p id="detail"></p>
                <hr>
                %s<script id="calls">
                %s</script>
                <script>
                %s</script>
                </html>
                """.formatted(
                story.stream().map(line -> "<p>" + escaped(line) + "</p>\n").collect(joining()), main, support);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
