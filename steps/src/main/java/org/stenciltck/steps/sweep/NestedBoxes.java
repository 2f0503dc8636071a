package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.check.BufferChecks;
import org.stenciltck.steps.check.Trial;

/** Clears scissor boxes that each lie one pixel inside the last, so that an edge meets every place in a block. */
public final class NestedBoxes {
    private static final int ACROSS = 16;
    private static final int BOXES = ACROSS / 2 - 1;

    private NestedBoxes() {}

    public static void run(Trial trial) {
        Bench bench = trial.bench();
        Grid grid = new Grid(ACROSS, ACROSS, bench.offer().finestPitch());
        bench.open(grid, bench.offer().usual().wanted());
        bench.call(Command.ENABLE.with(GL_SCISSOR_TEST));
        // A driver has a path for each: the plain clear, the masked one, and that of all buffers at once.
        clearBoxes(trial, ~0, GL_STENCIL_BUFFER_BIT);
        clearBoxes(trial, 0b0111, GL_STENCIL_BUFFER_BIT);
        clearBoxes(trial, ~0, bench.allBuffers());
    }

    private static void clearBoxes(Trial trial, int writeMask, int buffers) {
        Bench bench = trial.bench();
        Grid grid = bench.grid();
        int[] stored = new int[grid.cells()];
        bench.loadStencil(stored);
        trial.knowStencil(stored);
        Call mask = Command.STENCIL_MASK.with(writeMask);
        Call clear = Command.CLEAR.with(buffers);
        bench.call(mask);
        for (int box = 1; box <= BOXES; box++) {
            int corner = box * (ACROSS + 1);
            bench.call(grid.scissor(corner, grid.cells() - 1 - corner));
            bench.call(Command.CLEAR_STENCIL.with(box));
            bench.call(clear);
        }
        int max = bench.format().max();
        int[] expected = IntStream.range(0, grid.cells())
                .map(cell -> boxesAround(cell) & max)
                .toArray();
        new BufferChecks(trial)
                .compare(
                        bench.readStencil(),
                        expected,
                        cell -> mask + ", " + clear + " to 1, 2, 3... in ever smaller scissor boxes");
        trial.conclude();
    }

    private static int boxesAround(int cell) {
        int column = cell % ACROSS;
        int row = cell / ACROSS;
        return Math.min(Math.min(column, ACROSS - 1 - column), Math.min(row, ACROSS - 1 - row));
    }
}
