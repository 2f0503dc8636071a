package org.stenciltck.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_LINE;
import static org.stenciltck.spi.Gl.GL_LINE_STRIP;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.SurfaceFormat;

class InheritedFacingTest {
    private static final float[] FRONT = {-0.8f, -0.8f, 0, 0.8f, -0.8f, 0, -0.8f, 0.8f, 0};
    private static final float[] BACK = {-0.8f, -0.8f, 0, -0.8f, 0.8f, 0, 0.8f, -0.8f, 0};

    private final StencilContext gl =
            Faults.named("lines-inherit-facing").provider().open(16, 16, new SurfaceFormat(8, false));

    /** The set that the last step uses was recorded from softpipe in Mesa 22.3. */
    @ParameterizedTest
    @CsvSource({
        "line, front",
        "back line, back",
        "back point, back",
        "back front line, front",
        "back line line, back",
        "back image, front",
        "back bitmap, front",
        "back image line, front",
        "back bitmap line, front",
        "unfilled back, front",
        "back unfilled front, back",
        "unfilled back line, front",
        "cull back line, front",
        "back masked-clear line, front",
        "discarded-back line, back"
    })
    void behavesAsTheRealDriver(String steps, String set) {
        gl.enable(GL_STENCIL_TEST);
        gl.stencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
        gl.stencilFuncSeparate(GL_FRONT, GL_ALWAYS, 1, 0xFF);
        gl.stencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 0xFF);
        Pattern.compile(" ").splitAsStream(steps).forEach(step -> {
            gl.clear(GL_STENCIL_BUFFER_BIT);
            take(step);
        });
        assertThat(gl.readStencil()).containsOnly(0, set.equals("front") ? 1 : 2);
    }

    private void take(String step) {
        switch (step) {
            case "front" -> gl.draw(GL_TRIANGLES, 0, FRONT);
            case "back" -> gl.draw(GL_TRIANGLES, 0, BACK);
            case "discarded-back" -> gl.drawDiscarded(GL_TRIANGLES, 0, BACK);
            case "line" -> gl.draw(GL_LINE_STRIP, 0, FRONT);
            case "point" -> gl.draw(GL_POINTS, 0, FRONT);
            case "image" -> gl.drawPixels(2, 2, 2, 2, 0);
            case "bitmap" -> gl.bitmap(2, 2, 2, 2, 0);
            case "unfilled" -> gl.polygonMode(GL_FRONT_AND_BACK, GL_LINE);
            case "cull" -> gl.enable(GL_CULL_FACE);
            case "masked-clear" -> {
                gl.stencilMask(0x7F);
                gl.clear(GL_STENCIL_BUFFER_BIT);
                gl.stencilMask(0xFF);
            }
            default -> throw new IllegalArgumentException(step);
        }
    }
}
