package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.steps.check.BufferChecks;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.DrawStyle;
import org.stenciltck.steps.grid.Shape;

/** Fills scissor boxes that each lie one pixel inside the last, so that an edge meets every place in a block. */
public final class NestedBoxes {
    private static final int ACROSS = 16;
    private static final int BOXES = ACROSS / 2 - 1;

    private NestedBoxes() {}

    public static void run(ScenarioRun scenario, boolean byDrawing) {
        CellGrid cellGrid = scenario.cellGrid();
        CellLayout grid = new CellLayout(ACROSS, ACROSS, cellGrid.support().finestPitch());
        cellGrid.open(grid, cellGrid.support().usual().wanted());
        cellGrid.call(Command.ENABLE.with(GL_SCISSOR_TEST));
        if (byDrawing) {
            drawBoxes(scenario);
            return;
        }
        // A driver has a path for each: the plain clear, the masked one, and that of all buffers at once.
        clearBoxes(scenario, ~0, GL_STENCIL_BUFFER_BIT);
        clearBoxes(scenario, 0b0111, GL_STENCIL_BUFFER_BIT);
        clearBoxes(scenario, ~0, cellGrid.allBuffers());
    }

    private static void drawBoxes(ScenarioRun scenario) {
        CellGrid cellGrid = scenario.cellGrid();
        cellGrid.call(Command.ENABLE.with(GL_STENCIL_TEST));
        Call op = Command.STENCIL_OP.with(GL_KEEP, GL_KEEP, GL_REPLACE);
        fillBoxes(scenario, op, op + ", polygons with a ref of", value -> {
            cellGrid.call(Command.STENCIL_FUNC.with(GL_ALWAYS, value, ~0));
            cellGrid.drawRows(DrawStyle.of(Shape.POLYGON, DrawStyle.Turn.FRONT), 0, ACROSS * ACROSS - 1);
        });
    }

    private static void clearBoxes(ScenarioRun scenario, int writeMask, int buffers) {
        CellGrid cellGrid = scenario.cellGrid();
        Call mask = Command.STENCIL_MASK.with(writeMask);
        Call clear = Command.CLEAR.with(buffers);
        fillBoxes(scenario, mask, mask + ", " + clear + " to", value -> {
            cellGrid.call(Command.CLEAR_STENCIL.with(value));
            cellGrid.call(clear);
        });
    }

    private static void fillBoxes(ScenarioRun scenario, Call first, String how, IntConsumer fill) {
        CellGrid cellGrid = scenario.cellGrid();
        CellLayout grid = cellGrid.grid();
        int[] stored = new int[grid.cells()];
        cellGrid.loadStencil(stored);
        scenario.knowStencil(stored);
        cellGrid.call(first);
        int max = cellGrid.format().max();
        for (int box = 1; box <= BOXES; box++) {
            int corner = box * (ACROSS + 1);
            cellGrid.call(grid.scissor(corner, grid.cells() - 1 - corner));
            fill.accept(box & max);
        }
        int[] expected = IntStream.range(0, grid.cells())
                .map(cell -> boxesAround(cell) & max)
                .toArray();
        new BufferChecks(scenario)
                .compare(cellGrid.readStencil(), expected, cell -> how + " 1, 2, 3... in ever smaller scissor boxes");
        scenario.conclude();
    }

    private static int boxesAround(int cell) {
        int column = cell % ACROSS;
        int row = cell / ACROSS;
        return Math.min(Math.min(column, ACROSS - 1 - column), Math.min(row, ACROSS - 1 - row));
    }
}
