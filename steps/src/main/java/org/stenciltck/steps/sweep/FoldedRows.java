package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stenciltck.calls.Command;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.bench.Shape;
import org.stenciltck.steps.bench.Snapshot;
import org.stenciltck.steps.bench.Stroke;

/**
 * Lays all stencil values over each pair of rows, the upper half as the inverse of the lower. Rasterisers work on
 * blocks two pixels high, of which a draw over a single row wastes half.
 */
final class FoldedRows {
    private FoldedRows() {}

    /**
     * Opens such a surface, and returns the values of a pair of rows. Returns none if the values wanted are only a
     * sample, or if the layout does not read back, as it leans on INVERT, which may be broken.
     */
    static Optional<int[]> open(Bench bench, Survey.Grant surface, int valuesWanted) {
        int max = surface.got().max();
        if (!bench.offer().survey().pixelExact() || valuesWanted != max + 1) {
            return Optional.empty();
        }
        int half = valuesWanted / 2;
        int[] values = IntStream.range(0, valuesWanted)
                .map(i -> i < half ? i : max - (i - half))
                .toArray();
        Grid grid = new Grid(half, Grid.MOST_PIXELS_ACROSS, 1);
        bench.open(grid, surface.wanted());
        bench.loadStencil(Arrays.copyOf(values, half));
        bench.call(Command.ENABLE.with(GL_STENCIL_TEST));
        bench.call(Command.STENCIL_FUNC.with(GL_ALWAYS, 0, ~0));
        bench.call(Command.STENCIL_OP.with(GL_INVERT, GL_INVERT, GL_INVERT));
        for (int first = half; first < grid.cells(); first += values.length) {
            bench.drawRows(Stroke.of(Shape.POLYGON, Stroke.Turn.FRONT), first, first + half - 1);
        }
        Snapshot stencil = bench.readStencil();
        bench.narrowInvolvement();
        boolean laid =
                IntStream.range(0, grid.rows() / 2).allMatch(pair -> stencil.holds(pair * values.length, values));
        return laid ? Optional.of(values) : Optional.empty();
    }
}
