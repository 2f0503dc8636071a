package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_LEQUAL;
import static org.stenciltck.spi.Gl.GL_NOTEQUAL;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.spi.Capability;
import org.stenciltck.steps.check.BufferChecks;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.Colour;
import org.stenciltck.steps.grid.DrawStyle;
import org.stenciltck.steps.grid.Shape;

/**
 * Gives each pixel a stencil value and a depth of its own, and draws over all of them at once. Rasterisers work on
 * blocks of pixels, and in every other check the pixels of a block fare alike.
 */
public final class DistinctPixels {
    private static final int ACROSS = 16;

    private DistinctPixels() {}

    public static void run(ScenarioRun scenario) {
        CellGrid cellGrid = scenario.cellGrid();
        SelfCheckResult.Grant surface = cellGrid.support().usual();
        int max = surface.got().max();
        int ref = (max + 1) / 2;
        boolean depthTest = cellGrid.support().testsDepthOn(surface.got());
        CellLayout grid = new CellLayout(ACROSS, ACROSS, cellGrid.support().finestPitch());
        Random random = new Random(ACROSS);
        int[] stored = random.ints(grid.cells(), 0, max + 1).toArray();
        double[] depths = random.ints(grid.cells(), 0, 2)
                .mapToDouble(near -> near == 1 && depthTest ? 0.25 : 0.75)
                .toArray();
        int[] colours = new int[grid.cells()];
        int[] results = new int[grid.cells()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            boolean passes = ref <= stored[cell];
            boolean drawn = passes && depths[cell] > DrawStyle.USUAL_DEPTH;
            colours[cell] = drawn ? Colour.WHITE.rgb() : 0;
            results[cell] = !passes ? stored[cell] + 1 : drawn ? max - stored[cell] : stored[cell] - 1;
        }
        Call func = Command.STENCIL_FUNC.with(GL_LEQUAL, ref, ~0);
        cellGrid.open(grid, surface.wanted());
        for (DrawStyle.Turn turn : List.of(DrawStyle.Turn.FRONT, DrawStyle.Turn.BACK)) {
            cellGrid.loadStencil(stored);
            scenario.knowStencil(stored);
            if (depthTest) {
                cellGrid.loadDepth(depths);
                cellGrid.call(Command.ENABLE.with(GL_DEPTH_TEST));
            }
            drawAndCheck(scenario, turn, func, Command.STENCIL_OP.with(GL_INCR, GL_DECR, GL_INVERT), colours, results);
        }
        if (depthTest) {
            cellGrid.call(Command.DISABLE.with(GL_DEPTH_TEST));
        }
        int[] bits = IntStream.of(stored).map(value -> value & 1).toArray();
        maskWith(scenario, bits, GL_EQUAL, GL_LEQUAL, GL_NOTEQUAL);
        // Long spans may have a path of their own too.
        CellLayout row = new CellLayout(CellLayout.MOST_PIXELS_ACROSS / grid.pitch(), 1, grid.pitch());
        cellGrid.open(row, surface.wanted());
        maskWith(scenario, Arrays.copyOf(bits, row.cells()), GL_EQUAL);
        // A tile may be taken for even because its corners are.
        cellGrid.open(grid, surface.wanted());
        int[] lone = IntStream.range(0, grid.cells())
                .map(cell -> cell % 8 == 5 && cell / ACROSS % 8 == 5 ? 0 : 1)
                .toArray();
        maskWith(scenario, lone, GL_EQUAL);
        if (cellGrid.support().has(Capability.WRAP) && cellGrid.support().has(Capability.COLOR_MASK)) {
            // Without depth, stencil values may lie side by side.
            cellGrid.open(
                    grid,
                    cellGrid.support()
                            .grant(got -> got.max() == max && !got.depth())
                            .orElse(surface)
                            .wanted());
            countRound(scenario, IntStream.of(bits).map(bit -> bit * max).toArray(), max);
        }
    }

    /** A draw that writes no stencil often has a path of its own, for each of the funcs that masks use. */
    private static void maskWith(ScenarioRun scenario, int[] bits, int... funcs) {
        Call keep = Command.STENCIL_OP.with(GL_KEEP, GL_KEEP, GL_KEEP);
        int[] colours = IntStream.of(bits).map(bit -> bit * Colour.WHITE.rgb()).toArray();
        for (int func : funcs) {
            scenario.cellGrid().loadStencil(bits);
            scenario.knowStencil(bits);
            Call passesOnes = Command.STENCIL_FUNC.with(func, func == GL_NOTEQUAL ? 0 : 1, ~0);
            drawAndCheck(scenario, DrawStyle.Turn.FRONT, passesOnes, keep, colours, bits);
        }
    }

    /** A pass that only counts may add to several pixels in one word, and must not carry from one to the next. */
    private static void countRound(ScenarioRun scenario, int[] ends, int max) {
        CellGrid cellGrid = scenario.cellGrid();
        for (int step : new int[] {1, -1}) {
            cellGrid.loadStencil(ends);
            scenario.knowStencil(ends);
            Call op = Command.STENCIL_OP.with(GL_KEEP, GL_KEEP, step > 0 ? GL_INCR_WRAP : GL_DECR_WRAP);
            List.of(
                            Command.ENABLE.with(GL_STENCIL_TEST),
                            Command.STENCIL_FUNC.with(GL_ALWAYS, 0, ~0),
                            op,
                            Command.COLOR_MASK.with(0, 0, 0, 0))
                    .forEach(cellGrid::call);
            cellGrid.draw(
                    DrawStyle.of(Shape.POLYGON, DrawStyle.Turn.FRONT),
                    cellGrid.grid().allCells());
            cellGrid.call(Command.COLOR_MASK.with(1, 1, 1, 1));
            int[] results =
                    IntStream.of(ends).map(value -> (value + step) & max).toArray();
            new BufferChecks(scenario)
                    .both(
                            new int[ends.length],
                            results,
                            cell -> op + " with colour writes off, at both ends of the range");
        }
    }

    private static void drawAndCheck(
            ScenarioRun scenario, DrawStyle.Turn turn, Call func, Call op, int[] colours, int[] results) {
        CellGrid cellGrid = scenario.cellGrid();
        List.of(Command.ENABLE.with(GL_STENCIL_TEST), func, op).forEach(cellGrid::call);
        DrawStyle style = DrawStyle.of(Shape.POLYGON, turn);
        cellGrid.draw(style, cellGrid.grid().allCells());
        new BufferChecks(scenario)
                .both(
                        colours,
                        results,
                        cell -> func + ", " + op + ", " + style.phrase() + " over pixels that all differ");
    }
}
