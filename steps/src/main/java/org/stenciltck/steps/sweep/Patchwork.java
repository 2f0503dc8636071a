package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_LEQUAL;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Colour;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.bench.Shape;
import org.stenciltck.steps.bench.Stroke;
import org.stenciltck.steps.check.BufferChecks;
import org.stenciltck.steps.check.Trial;

/**
 * Gives each pixel a stencil value and a depth of its own, and draws over all of them at once. Rasterisers work on
 * blocks of pixels, and in every other check the pixels of a block fare alike.
 */
public final class Patchwork {
    private static final int ACROSS = 16;

    private Patchwork() {}

    public static void run(Trial trial) {
        Bench bench = trial.bench();
        Survey.Grant surface = bench.offer().usual();
        int max = surface.got().max();
        int ref = (max + 1) / 2;
        boolean depthTest = bench.offer().testsDepthOn(surface.got());
        Grid grid = new Grid(ACROSS, ACROSS, bench.offer().finestPitch());
        Random random = new Random(ACROSS);
        int[] stored = random.ints(grid.cells(), 0, max + 1).toArray();
        double[] depths = random.ints(grid.cells(), 0, 2)
                .mapToDouble(near -> near == 1 && depthTest ? 0.25 : 0.75)
                .toArray();
        int[] colours = new int[grid.cells()];
        int[] results = new int[grid.cells()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            boolean passes = ref <= stored[cell];
            boolean drawn = passes && depths[cell] > Stroke.USUAL_DEPTH;
            colours[cell] = drawn ? Colour.WHITE.rgb() : 0;
            results[cell] = !passes ? stored[cell] + 1 : drawn ? max - stored[cell] : stored[cell] - 1;
        }
        bench.open(grid, surface.wanted());
        for (Stroke.Turn turn : List.of(Stroke.Turn.FRONT, Stroke.Turn.BACK)) {
            bench.loadStencil(stored);
            trial.knowStencil(stored);
            if (depthTest) {
                bench.loadDepth(depths);
                bench.call(Command.ENABLE.with(GL_DEPTH_TEST));
            }
            List<Call> calls = List.of(
                    Command.ENABLE.with(GL_STENCIL_TEST),
                    Command.STENCIL_FUNC.with(GL_LEQUAL, ref, ~0),
                    Command.STENCIL_OP.with(GL_INCR, GL_DECR, GL_INVERT));
            calls.forEach(bench::call);
            Stroke stroke = Stroke.of(Shape.POLYGON, turn);
            bench.draw(stroke, grid.allCells());
            IntFunction<String> inputs = cell ->
                    calls.get(1) + ", " + calls.get(2) + ", " + stroke.phrase() + " over pixels that all differ";
            new BufferChecks(trial).compare(bench.readColours(), colours, inputs);
            trial.conclude();
            new BufferChecks(trial).compare(bench.readStencil(), results, inputs);
            trial.conclude();
        }
    }
}
