package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_LINE;
import static org.stenciltck.spi.Gl.GL_LINES;
import static org.stenciltck.spi.Gl.GL_POINT;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;
import static org.stenciltck.spi.Gl.GL_TRIANGLE_FAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;

/** The vertices that put one fragment on a cell's sample, and none on any other's. Outlines are in pixels of a cell. */
public final class Geometry {
    private static final double[] TRIANGLE_WITH_EDGE_ON_SAMPLE = {0.5, 2.5, 7.5, 2.5, 7.5, 7.5};
    private static final double[] TRIANGLE_WITH_CORNER_ON_SAMPLE = {5.5, 2.5, 7.5, 6.5, 1.5, 6.5};

    private Geometry() {}

    /** Returns the draws that cover these cells of a roomy grid: as few as the shape allows. */
    static List<Call> calls(CellLayout grid, DrawStyle style, TrackedState settings, int... cells) {
        Shape shape = style.shape();
        if (shape.isPixelRectangle()) {
            int size = grid.pitch();
            int rgb = style.colour().rgb();
            return IntStream.of(cells)
                    .mapToObj(cell -> shape.command.with(grid.left(cell), grid.bottom(cell), size, size, rgb))
                    .toList();
        }
        double[] outline = outline(style, settings);
        boolean joinable = shape.mode == GL_TRIANGLES || shape.mode == GL_LINES || shape.mode == GL_POINTS;
        int cellsPerDraw = joinable ? Call.MOST_VERTICES * 2 / outline.length : 1;
        List<Call> calls = new ArrayList<>();
        for (int first = 0; first < cells.length; first += cellsPerDraw) {
            int[] some = Arrays.copyOfRange(cells, first, Math.min(first + cellsPerDraw, cells.length));
            calls.add(draw(grid, style, place(grid, i -> outline, some)));
        }
        return calls;
    }

    /** Returns one draw of these triangles, whose cells may repeat. */
    static Call triangles(CellLayout grid, List<CellTriangle> triangles, TrackedState settings) {
        int[] cells = triangles.stream().mapToInt(CellTriangle::cell).toArray();
        IntFunction<double[]> outlines = i -> outline(triangles.get(i), settings);
        return draw(grid, DrawStyle.of(Shape.POLYGON, DrawStyle.Turn.FRONT), place(grid, outlines, cells));
    }

    /** Returns two triangles that fill the cells from one at the top left to one at the bottom right. */
    static Call rectangle(CellLayout grid, DrawStyle style, TrackedState settings, int topLeft, int bottomRight) {
        double x0 = grid.left(topLeft);
        double y0 = grid.bottom(bottomRight);
        double x1 = grid.left(bottomRight) + grid.pitch();
        double y1 = grid.bottom(topLeft) + grid.pitch();
        return draw(grid, style, corners(x0, y0, x1, y1, style.turn().clockwise(settings.frontWinding())));
    }

    /** Returns the corners of two triangles that fill a rectangle. */
    public static double[] corners(double x0, double y0, double x1, double y1, boolean clockwise) {
        return clockwise
                ? new double[] {x0, y0, x1, y1, x1, y0, x0, y0, x0, y1, x1, y1}
                : new double[] {x0, y0, x1, y0, x1, y1, x0, y0, x1, y1, x0, y1};
    }

    private static double[] outline(CellTriangle triangle, TrackedState settings) {
        if (triangle.half() == CellTriangle.Half.LOWER) {
            return outline(DrawStyle.of(Shape.POLYGON, triangle.turn()), settings);
        }
        boolean clockwise = triangle.turn().clockwise(settings.frontWinding());
        return Arrays.copyOfRange(corners(0, 0, CellLayout.ROOMY, CellLayout.ROOMY, clockwise), 6, 12);
    }

    private static double[] outline(DrawStyle style, TrackedState settings) {
        Shape shape = style.shape();
        int mode = shape.mode == GL_TRIANGLES ? settings.polygonMode() : GL_FILL;
        double[] outline = mode == GL_LINE
                ? TRIANGLE_WITH_EDGE_ON_SAMPLE
                : mode == GL_POINT ? TRIANGLE_WITH_CORNER_ON_SAMPLE : shape.outline;
        double[] turned = outline.clone();
        if (shape.isPolygon() && style.turn().clockwise(settings.frontWinding())) {
            // Swaps the ends of the edge that the last two triangles of a strip or a fan share.
            int other = Math.max(4, outline.length - 4);
            int end = shape.mode == GL_TRIANGLE_FAN ? 0 : other - 2;
            System.arraycopy(outline, end, turned, other, 2);
            System.arraycopy(outline, other, turned, end, 2);
        }
        return turned;
    }

    /** Moves each cell's outline onto it. All have as many vertices as the first. */
    private static double[] place(CellLayout grid, IntFunction<double[]> outlines, int[] cells) {
        int length = cells.length == 0 ? 0 : outlines.apply(0).length;
        double[] xy = new double[cells.length * length];
        Arrays.setAll(xy, at -> {
            int cell = cells[at / length];
            return outlines.apply(at / length)[at % length] + (at % 2 == 0 ? grid.left(cell) : grid.bottom(cell));
        });
        return xy;
    }

    private static Call draw(CellLayout grid, DrawStyle style, double[] xy) {
        Shape shape = style.shape();
        return withVertices(shape.command.with(shape.mode, style.colour().rgb()), grid, style.depth(), xy);
    }

    /** Takes a draw without its vertices, and gives it these, which are in pixels. */
    public static Call withVertices(Call head, CellLayout grid, double depth, double... xy) {
        int[] arguments = Arrays.copyOf(head.arguments(), head.size() + xy.length / 2 * 3);
        double across = 2.0 / grid.width();
        double up = 2.0 / grid.height();
        for (int i = 0, at = head.size(); i < xy.length; i += 2) {
            arguments[at++] = Float.floatToIntBits((float) (xy[i] * across - 1));
            arguments[at++] = Float.floatToIntBits((float) (xy[i + 1] * up - 1));
            arguments[at++] = Float.floatToIntBits((float) (2 * depth - 1));
        }
        return head.command().with(arguments);
    }
}
