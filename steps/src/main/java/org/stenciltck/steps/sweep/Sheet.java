package org.stenciltck.steps.sweep;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stenciltck.calls.Command;
import org.stenciltck.reports.result.Failure;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.bench.Snapshot;
import org.stenciltck.steps.check.BufferChecks;
import org.stenciltck.steps.check.Trial;
import org.stenciltck.steps.golden.FragmentBatch;
import org.stenciltck.steps.golden.Staging;
import org.stenciltck.tables.Fragment;

/** Runs bands on one surface, a surfaceful at a time, in constant memory. */
final class Sheet {
    private final Trial trial;
    private final Bench bench;
    private final Survey.Grant surface;
    private final int[] storedValues;
    private final int max;
    private final Misses misses = new Misses();
    private long done;

    Sheet(Trial trial, Survey.Grant surface, int[] storedValues) {
        this.trial = trial;
        this.bench = trial.bench();
        this.surface = surface;
        this.storedValues = storedValues;
        this.max = surface.got().max();
    }

    void run(int count, IntFunction<Band> bands) {
        int pitch = bench.offer().finestPitch();
        int across = Grid.MOST_PIXELS_ACROSS / pitch;
        for (int from = 0; from < storedValues.length; from += across) {
            int[] stored = Arrays.copyOfRange(storedValues, from, Math.min(storedValues.length, from + across));
            bench.open(new Grid(stored.length, Math.min(count, across), pitch), surface.wanted());
            load(stored);
            runPasses(count, bands, stored);
        }
        report(count);
    }

    /** As {@link #run}, but faster for very many bands that change nothing. */
    void runComparisons(int count, IntFunction<Band> bands) {
        Optional<int[]> folded = FoldedRows.open(bench, surface, storedValues.length);
        if (folded.isEmpty()) {
            run(count, bands);
            return;
        }
        runPasses(count, bands, folded.get());
        report(count);
    }

    private void load(int[] stored) {
        Grid grid = bench.grid();
        bench.loadStencil(
                grid.dense()
                        ? stored
                        : IntStream.range(0, grid.cells())
                                .map(cell -> stored[cell % stored.length])
                                .toArray());
    }

    /** The surface holds these values over and over, once for each band of a pass. */
    private void runPasses(int count, IntFunction<Band> bands, int[] stored) {
        int perPass = bench.grid().cells() / stored.length;
        Staging staging = new Staging(bench);
        for (int first = 0; first < count; first += perPass) {
            List<Band> pass = IntStream.range(first, Math.min(count, first + perPass))
                    .mapToObj(bands)
                    .toList();
            boolean acts = pass.get(0).place() != Place.NOWHERE;
            if (acts && first > 0) {
                load(stored);
            }
            draw(pass, staging, stored.length);
            checkColours(pass, stored);
            // Comparisons must change nothing, and a change would last, so one look at the end is enough.
            if (acts || first + perPass >= count) {
                checkStencil(pass, stored, acts ? pass.size() : perPass);
            }
            long cases = (long) pass.size() * stored.length;
            done += cases;
            trial.count(cases);
            trial.assignment().progress().accept((double) done / count / storedValues.length);
        }
    }

    private void draw(List<Band> pass, Staging staging, int cellsEach) {
        bench.call(Command.CLEAR.with(GL_COLOR_BUFFER_BIT));
        for (int row = 0; row < pass.size(); row++) {
            Fragment fragment = pass.get(row).fragment(surface.got(), 0);
            staging.stage(fragment);
            bench.drawRows(Staging.stroke(fragment), row * cellsEach, (row + 1) * cellsEach - 1);
        }
    }

    private void checkColours(List<Band> pass, int[] stored) {
        Snapshot colours = bench.readColours();
        int[] expected = new int[stored.length];
        for (int row = 0; row < pass.size(); row++) {
            pass.get(row).colours(stored, max, expected);
            checkRow(colours, row, expected, pass.get(row), stored);
        }
    }

    private void checkStencil(List<Band> pass, int[] stored, int rows) {
        Snapshot stencil = bench.readStencil();
        int[] expected = new int[stored.length];
        for (int row = 0; row < rows; row++) {
            Band band = pass.get(Math.min(row, pass.size() - 1));
            for (int column = 0; column < stored.length; column++) {
                expected[column] = band.result(stored[column], max);
            }
            checkRow(stencil, row, expected, band, stored);
        }
    }

    private void checkRow(Snapshot seen, int row, int[] expected, Band band, int[] stored) {
        int first = row * stored.length;
        if (seen.holds(first, expected)) {
            return;
        }
        for (int column = 0; column < stored.length; column++) {
            if (seen.at(first + column) != expected[column]) {
                misses.add(band, stored[column], seen, first + column, expected[column]);
            }
        }
    }

    private void report(int count) {
        misses.smallest().ifPresent(smallest -> report(smallest, (long) count * storedValues.length));
    }

    private void report(Misses.Miss smallest, long cases) {
        Fragment fragment = smallest.band().fragment(surface.got(), smallest.stored());
        Optional<FragmentBatch.Wrong> alone = FragmentBatch.alone(bench, surface.wanted(), fragment);
        if (alone.isPresent()) {
            trial.chargeInvolved();
        }
        String detail = misses.summary(cases, max)
                + (alone.isPresent() ? "" : "\nThe smallest case passes alone: it fails only after other draws.");
        trial.fail(
                new Failure(
                        trial.address(""),
                        "",
                        Staging.describe(fragment),
                        BufferChecks.word(smallest.kind(), smallest.expected()),
                        BufferChecks.word(smallest.kind(), smallest.actual()),
                        detail),
                () -> alone.map(FragmentBatch.Wrong::evidence).orElseGet(misses::firstEvidence));
    }
}
