package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.Failure;
import org.stenciltck.model.result.Picture;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.golden.FragmentBatch;
import org.stenciltck.steps.golden.FragmentSetup;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.Snapshot;
import org.stenciltck.tables.Fragment;

/** Runs the rows of a sweep on one surface, a surfaceful at a time, in constant memory. */
final class SweepSurface {
    private final ScenarioRun scenario;
    private final CellGrid cellGrid;
    private final SelfCheckResult.Grant surface;
    private final int[] storedValues;
    private final int max;
    private final SweepFailures failures = new SweepFailures();
    private long done;

    SweepSurface(ScenarioRun scenario, SelfCheckResult.Grant surface, int[] storedValues) {
        this.scenario = scenario;
        this.cellGrid = scenario.cellGrid();
        this.surface = surface;
        this.storedValues = storedValues;
        this.max = surface.got().max();
    }

    void run(int count, IntFunction<SweepRow> sweepRows) {
        int pitch = cellGrid.support().finestPitch();
        int across = CellLayout.MOST_PIXELS_ACROSS / pitch;
        for (int from = 0; from < storedValues.length; from += across) {
            int[] stored = Arrays.copyOfRange(storedValues, from, Math.min(storedValues.length, from + across));
            cellGrid.open(new CellLayout(stored.length, Math.min(count, across), pitch), surface.wanted());
            load(stored);
            runPasses(count, sweepRows, stored, new Tiles(cellGrid.grid(), stored.length, 1));
        }
    }

    /** As {@link #run}, but faster for very many rows that change nothing. */
    void runComparisons(int count, IntFunction<SweepRow> sweepRows) {
        Tiles.squares(cellGrid, surface, storedValues)
                .ifPresentOrElse(
                        tiles -> runPasses(count, sweepRows, storedValues, tiles), () -> run(count, sweepRows));
    }

    private void load(int[] stored) {
        CellLayout grid = cellGrid.grid();
        IntStream repeated = IntStream.range(0, grid.cells()).map(cell -> stored[cell % stored.length]);
        cellGrid.loadStencil(grid.dense() ? stored : repeated.toArray());
    }

    /** Each tile holds these values. */
    private void runPasses(int count, IntFunction<SweepRow> sweepRows, int[] stored, Tiles tiles) {
        int perPass = tiles.count();
        FragmentSetup setup = new FragmentSetup(cellGrid);
        Runnable checkPass = () -> {};
        for (int first = 0; first < count; first += perPass) {
            List<SweepRow> pass = IntStream.range(first, Math.min(count, first + perPass))
                    .mapToObj(sweepRows)
                    .toList();
            boolean acts = pass.get(0).place() != Place.NOWHERE;
            if (acts && first > 0) {
                load(stored);
            }
            draw(pass, setup, tiles);
            Supplier<Snapshot> colours = readLater(Picture.Kind.COLOR);
            // Comparisons must change nothing, and a change would last, so one look at the end is enough.
            Supplier<Snapshot> stencil = acts || first + perPass >= count ? readLater(Picture.Kind.STENCIL) : null;
            // The pass before is checked while the implementation draws this one.
            checkPass.run();
            checkPass = () -> {
                check(colours.get(), pass, stored, tiles, pass.size());
                if (stencil != null) {
                    check(stencil.get(), pass, stored, tiles, acts ? pass.size() : perPass);
                }
            };
            long cases = (long) pass.size() * stored.length;
            done += cases;
            scenario.count(cases);
            scenario.request().progress().accept((double) done / count / storedValues.length);
        }
        checkPass.run();
        if (done == (long) count * storedValues.length) {
            failures.smallest().ifPresent(this::report);
        }
    }

    /** A probe awaits its own reads, so where there is one, nothing can be left for later. */
    private Supplier<Snapshot> readLater(Picture.Kind kind) {
        if (cellGrid.readsBack()) {
            return cellGrid.readLater(kind);
        }
        Snapshot now = kind == Picture.Kind.COLOR ? cellGrid.readColours() : cellGrid.readStencil();
        return () -> now;
    }

    private void draw(List<SweepRow> pass, FragmentSetup setup, Tiles tiles) {
        cellGrid.call(Command.CLEAR.with(GL_COLOR_BUFFER_BIT));
        for (int row = 0; row < pass.size(); row++) {
            Fragment fragment = pass.get(row).fragment(surface.got(), 0);
            setup.stage(fragment);
            cellGrid.drawRows(
                    FragmentSetup.style(fragment),
                    tiles.cell(row, 0),
                    tiles.cell(row, tiles.width() * tiles.height() - 1));
        }
    }

    private void check(Snapshot seen, List<SweepRow> pass, int[] stored, Tiles tiles, int rows) {
        int[] buffer = seen.values();
        int[] expected = new int[stored.length];
        for (int row = 0; row < rows; row++) {
            SweepRow sweepRow = pass.get(Math.min(row, pass.size() - 1));
            sweepRow.expect(seen.kind(), stored, max, expected);
            for (int i = tiles.holds(buffer, row, expected) ? stored.length : 0; i < stored.length; i++) {
                if (buffer[tiles.cell(row, i)] != expected[i]) {
                    failures.add(sweepRow, stored[i], new FragmentBatch.Wrong(seen, tiles.cell(row, i), expected[i]));
                }
            }
        }
    }

    private void report(SweepFailures.WrongCase smallest) {
        Fragment fragment = smallest.sweepRow().fragment(surface.got(), smallest.stored());
        Optional<FragmentBatch.Wrong> alone = FragmentBatch.alone(cellGrid, surface.wanted(), fragment);
        String detail = failures.summary(done, max)
                + (alone.isPresent() ? "" : "\nThe smallest case passes alone: it fails only after other draws.");
        String inputs = FragmentSetup.describe(fragment);
        FragmentBatch.Wrong wrong = smallest.wrong();
        scenario.fail(
                new Failure(scenario.address(""), "", inputs, wrong.expectedWord(), wrong.actualWord(), detail),
                () -> alone.map(FragmentBatch.Wrong::evidence).orElseGet(failures::firstEvidence));
    }
}
