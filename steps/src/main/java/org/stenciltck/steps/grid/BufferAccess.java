package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_EQUAL;
import static org.stenciltck.spi.Gl.GL_FILL;
import static org.stenciltck.spi.Gl.GL_FRONT_AND_BACK;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_LESS;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_NOTEQUAL;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;
import static org.stenciltck.spi.Gl.GL_ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.Picture;
import org.stenciltck.model.result.SelfCheckResult;

/** Loads and reads buffers with the stage under test, and then puts back the state that it had to change. */
final class BufferAccess {
    private static final TrackedState PLAIN = new TrackedState();

    private final CellGrid cellGrid;
    private final CallRecorder line;
    private final CellLayout grid;
    private final SelfCheckResult selfCheck;

    BufferAccess(CellGrid cellGrid) {
        this.cellGrid = cellGrid;
        this.line = cellGrid.line();
        this.grid = cellGrid.grid();
        this.selfCheck = cellGrid.support().selfCheck();
    }

    void loadStencil(int[] values) {
        inPlainState(() -> {
            line.send(Command.STENCIL_MASK.with(~0));
            switch (selfCheck.loading()) {
                case SCISSORED_CLEAR -> loadByClearing(values);
                case INVERT -> loadByInverting(values);
                default -> loadByReplacing(values);
            }
        });
    }

    private void loadByInverting(int[] values) {
        DrawStyle style = DrawStyle.polygon(Colour.BLACK, DrawStyle.USUAL_DEPTH);
        line.send(Command.ENABLE.with(GL_STENCIL_TEST));
        line.send(Command.STENCIL_FUNC.with(GL_ALWAYS, 0, ~0));
        for (int action : new int[] {GL_ZERO, GL_INVERT}) {
            line.send(Command.STENCIL_OP.with(action, action, action));
            cellsByValue(values).forEach((value, cells) -> {
                line.send(Command.STENCIL_MASK.with(action == GL_ZERO ? ~0 : value));
                paint(style, cells, grid.cells() - values.length);
            });
        }
    }

    private void loadByReplacing(int[] values) {
        line.send(Command.ENABLE.with(GL_STENCIL_TEST));
        line.send(Command.STENCIL_OP.with(GL_REPLACE, GL_REPLACE, GL_REPLACE));
        DrawStyle style = DrawStyle.polygon(Colour.BLACK, DrawStyle.USUAL_DEPTH);
        // A sweep loads often and needs no black, and fragments that fail the test cost far less.
        int func = values.length < grid.cells() && grid.dense() ? GL_NEVER : GL_ALWAYS;
        cellsByValue(values).forEach((value, cells) -> {
            line.send(Command.STENCIL_FUNC.with(func, value, ~0));
            paint(style, cells, grid.cells() - values.length);
        });
    }

    private void loadByClearing(int[] values) {
        line.send(Command.ENABLE.with(GL_SCISSOR_TEST));
        for (int cell = 0; cell < values.length; cell++) {
            line.send(grid.scissor(cell, grid.dense() ? cell + grid.cells() - values.length : cell));
            line.send(Command.CLEAR_STENCIL.with(values[cell]));
            line.send(Command.CLEAR.with(GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT));
        }
        line.send(Command.DISABLE.with(GL_SCISSOR_TEST));
        line.send(cellGrid.settings()
                .latest(Command.SCISSOR)
                .orElse(Command.SCISSOR.with(0, 0, grid.width(), grid.height())));
        line.send(Command.CLEAR_STENCIL.with(cellGrid.settings().valueOf(GL_STENCIL_CLEAR_VALUE)));
    }

    void loadDepth(double[] depths) {
        inPlainState(() -> {
            makeStencilHarmless();
            line.send(Command.DEPTH_MASK.with(1));
            line.send(Command.DEPTH_FUNC.with(GL_ALWAYS));
            line.send(Command.ENABLE.with(GL_DEPTH_TEST));
            cellsBy(depths.length, cell -> depths[cell])
                    .forEach((depth, cells) -> paint(DrawStyle.polygon(Colour.BLACK, depth), cells, 0));
            line.send(Command.DISABLE.with(GL_DEPTH_TEST));
            line.send(cellGrid.settings().latest(Command.DEPTH_FUNC).orElse(Command.DEPTH_FUNC.with(GL_LESS)));
            cellGrid.settings().latest(Command.DEPTH_MASK).ifPresent(line::send);
        });
    }

    /**
     * Recovers the stored values with one draw for each bit, all in one batch.
     *
     * @param bitsPerRead 1, or 3 for a bit in each colour channel, which is quicker but makes no evidence
     */
    Snapshot probe(int bitsPerRead) {
        int bits = cellGrid.format().stencilBits();
        int[] values = new int[grid.cells()];
        List<List<String>> calls = new ArrayList<>();
        Supplier<Snapshot> colours = grid.dense() ? null : cellGrid.readLater(Picture.Kind.COLOR);
        inPlainState(() -> {
            line.send(Command.ENABLE.with(GL_STENCIL_TEST));
            line.send(Command.STENCIL_MASK.with(~0));
            line.send(Command.STENCIL_OP.with(GL_KEEP, GL_KEEP, GL_KEEP));
            DrawStyle white = DrawStyle.polygon(Colour.WHITE, DrawStyle.USUAL_DEPTH);
            List<Call> draws = cellGrid.drawCalls(white, PLAIN, grid.allCells());
            List<Supplier<Snapshot>> reads = new ArrayList<>();
            for (int first = 0; first < bits; first += bitsPerRead) {
                showBits(first, Math.min(bits, first + bitsPerRead), bitsPerRead > 1, draws);
                reads.add(cellGrid.readLater(Picture.Kind.COLOR));
                calls.add(line.calls());
            }
            int[] picture = colours == null ? new int[0] : colours.get().values();
            for (int read = 0; read < reads.size(); read++) {
                int[] lit = reads.get(read).get().values();
                for (int cell = 0; cell < values.length; cell++) {
                    int channels = (lit[cell] & 1) | (lit[cell] >> 7 & 2) | (lit[cell] >> 14 & 4);
                    values[cell] |= (bitsPerRead > 1 || channels == 0 ? channels : 1) << (read * bitsPerRead);
                }
            }
            repaint(picture);
        });
        return new Snapshot(grid, Picture.Kind.STENCIL, values, calls, true);
    }

    private void showBits(int first, int end, boolean byChannel, List<Call> draws) {
        boolean unequal = selfCheck.reading() == SelfCheckResult.Reading.NOTEQUAL_PROBE;
        line.send(Command.CLEAR.with(GL_COLOR_BUFFER_BIT));
        for (int channel = 0; channel < end - first; channel++) {
            int bit = 1 << (first + channel);
            if (byChannel) {
                line.send(Command.COLOR_MASK.with(channel / 2, channel % 2, channel == 0 ? 1 : 0, 1));
            }
            line.send(Command.STENCIL_FUNC.with(unequal ? GL_NOTEQUAL : GL_EQUAL, unequal ? 0 : bit, bit));
            draws.forEach(line::send);
        }
        if (byChannel) {
            line.send(Command.COLOR_MASK.with(1, 1, 1, 1));
        }
    }

    private void repaint(int[] colours) {
        makeStencilHarmless();
        line.send(Command.CLEAR.with(GL_COLOR_BUFFER_BIT));
        cellsByValue(colours).forEach((rgb, cells) -> {
            if (rgb != 0) {
                paint(DrawStyle.polygon(Colour.of(rgb), DrawStyle.USUAL_DEPTH), cells, 0);
            }
        });
    }

    /** Disabling should be enough, but that is under test too. */
    private void makeStencilHarmless() {
        line.send(Command.DISABLE.with(GL_STENCIL_TEST));
        line.send(Command.STENCIL_FUNC.with(GL_ALWAYS, 0, ~0));
        line.send(Command.STENCIL_OP.with(GL_KEEP, GL_KEEP, GL_KEEP));
    }

    /** In a dense grid, each cell is painted down to the one {@code reach} cells further on. */
    private void paint(DrawStyle style, List<Integer> cells, int reach) {
        if (grid.dense()) {
            cells.forEach(cell -> line.send(Geometry.rectangle(grid, style, PLAIN, cell, cell + reach)));
            return;
        }
        Geometry.calls(grid, style, PLAIN, cells.stream().mapToInt(cell -> cell).toArray())
                .forEach(line::send);
    }

    private static <V> Map<V, List<Integer>> cellsBy(int cells, Function<Integer, V> value) {
        Map<V, List<Integer>> groups = new TreeMap<>();
        for (int cell = 0; cell < cells; cell++) {
            groups.computeIfAbsent(value.apply(cell), first -> new ArrayList<>())
                    .add(cell);
        }
        return groups;
    }

    private static Map<Integer, List<Integer>> cellsByValue(int[] values) {
        return cellsBy(values.length, cell -> values[cell]);
    }

    /** Runs with everything switched off that could hold a fragment back, or move it. */
    private void inPlainState(Runnable work) {
        TrackedState settings = cellGrid.settings();
        List<Call> undo = new ArrayList<>();
        for (int cap : new int[] {GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_CULL_FACE}) {
            if (settings.isOn(cap)) {
                line.send(Command.DISABLE.with(cap));
                undo.add(Command.ENABLE.with(cap));
            }
        }
        List<Call> plainCalls = List.of(
                Command.COLOR_MASK.with(1, 1, 1, 1),
                Command.POLYGON_MODE.with(GL_FRONT_AND_BACK, GL_FILL),
                Command.SCISSOR.with(0, 0, grid.width(), grid.height()),
                Command.CULL_FACE.with(GL_BACK),
                Command.DEPTH_FUNC.with(GL_ALWAYS));
        boolean switchesWork = !cellGrid.support().workarounds().contains(Tool.Workaround.RESET_SETTINGS);
        for (Call plain : switchesWork ? plainCalls.subList(0, 2) : plainCalls) {
            settings.latest(plain.command()).ifPresent(call -> {
                line.send(plain);
                undo.add(call);
            });
        }
        work.run();
        undo.forEach(line::send);
        settings.stencilCalls().forEach(line::send);
    }
}
