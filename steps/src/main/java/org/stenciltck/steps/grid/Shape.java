package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_LINES;
import static org.stenciltck.spi.Gl.GL_LINE_LOOP;
import static org.stenciltck.spi.Gl.GL_LINE_STRIP;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_FAN;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_STRIP;

import java.util.Set;
import org.stenciltck.calls.Command;
import org.stenciltck.spi.Capability;

/**
 * What a scenario can draw. Each outline is in the pixels of a cell, and puts one fragment on its sample. In a strip or
 * a fan the sample lies in the second triangle, whose facing is the one to get wrong.
 */
@SuppressWarnings("ImmutableEnumChecker") // Geometry only reads the outlines.
public enum Shape {
    POLYGON("polygon", Command.DRAW, GL_TRIANGLES, 0, 0, 8, 0, 8, 8),
    DISCARDED_POLYGON("polygon whose fragments are discarded", Command.DRAW_DISCARDED, GL_TRIANGLES, POLYGON.outline),
    TRIANGLE_STRIP("triangle strip", Command.DRAW, GL_TRIANGLE_STRIP, 0, 8, 0, 0, 8, 8, 8, 0),
    TRIANGLE_FAN("triangle fan", Command.DRAW, GL_TRIANGLE_FAN, 8, 8, 0, 8, 0, 0, 8, 0),
    // The first triangle of a folded shape faces the other way.
    FOLDED_STRIP("folded triangle strip", Command.DRAW, GL_TRIANGLE_STRIP, 1, 0, 0, 0, 8, 8, 8, 0),
    FOLDED_FAN("folded triangle fan", Command.DRAW, GL_TRIANGLE_FAN, 8, 8, 1, 0, 0, 0, 8, 0),
    POINT("point", Command.DRAW, GL_POINTS, 5.5, 2.5),
    LINE("line", Command.DRAW, GL_LINES, 1.5, 2.5, 7.5, 2.5),
    // These two run clockwise, so they would face back if they were taken for polygons.
    LINE_STRIP("line strip", Command.DRAW, GL_LINE_STRIP, 7.5, 6.5, 7.5, 2.5, 1.5, 2.5),
    LINE_LOOP("line loop", Command.DRAW, GL_LINE_LOOP, 1.5, 2.5, 1.5, 6.5, 7.5, 6.5, 7.5, 2.5),
    BITMAP("bitmap", Command.BITMAP, -1),
    IMAGE("image", Command.DRAW_PIXELS, -1),
    DISCARDED_POINT("point that is discarded", Command.DRAW_DISCARDED, GL_POINTS, POINT.outline),
    DISCARDED_LINE("line whose fragments are discarded", Command.DRAW_DISCARDED, GL_LINES, LINE.outline),
    DISCARDED_STRIP(
            "triangle strip whose fragments are discarded",
            Command.DRAW_DISCARDED,
            GL_TRIANGLE_STRIP,
            TRIANGLE_STRIP.outline),
    // The sample lies in its fourth triangle.
    LONG_STRIP("long triangle strip", Command.DRAW, GL_TRIANGLE_STRIP, 0, 8, 0, 0, 1, 8, 1, 0, 8, 8, 8, 0),
    // The one shape that puts two fragments there.
    REPEATED_POINT("point that the draw holds twice", Command.DRAW, GL_POINTS, 5.5, 2.5, 5.5, 2.5);

    public final String noun;
    final Command command;
    final int mode;
    final double[] outline;

    Shape(String noun, Command command, int mode, double... outline) {
        this.noun = noun;
        this.command = command;
        this.mode = mode;
        this.outline = outline;
    }

    public boolean isPolygon() {
        return mode >= GL_TRIANGLES;
    }

    public boolean isPixelRectangle() {
        return mode < 0;
    }

    public Set<Capability> needs() {
        return command.with(isPixelRectangle() ? new int[5] : new int[] {mode, 0})
                .needs();
    }
}
