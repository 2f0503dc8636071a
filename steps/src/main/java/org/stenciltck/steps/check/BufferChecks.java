package org.stenciltck.steps.check;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.stenciltck.model.result.Picture;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.Colour;
import org.stenciltck.steps.grid.Snapshot;

/** Holds the colour and stencil buffers against a scenario's grids. */
public record BufferChecks(ScenarioRun scenario) {
    private static final int MOST_CELLS_SHOWN = 100;

    public void colours(int[] expected) {
        compare(scenario.cellGrid().readColours(), expected, cell -> scenario.inputs());
    }

    public void stencil(int[] expected) {
        compare(scenario.cellGrid().readStencil(), expected, cell -> scenario.inputs());
        scenario.knowStencil(expected);
    }

    /** Checks the colours and then, if those are right, the stencil values. */
    public void both(int[] colours, int[] stencil, IntFunction<String> inputs) {
        compare(scenario.cellGrid().readColours(), colours, inputs);
        scenario.conclude();
        compare(scenario.cellGrid().readStencil(), stencil, inputs);
        scenario.conclude();
    }

    /** Reports the first wrong cell, with both grids. {@code inputs} tells what was done to a cell. */
    public void compare(Snapshot actual, int[] expected, IntFunction<String> inputs) {
        scenario.count(expected.length);
        int cell = Arrays.mismatch(expected, actual.values());
        if (cell < 0) {
            return;
        }
        String where = scenario.knownStencil()
                .filter(known -> known.length == expected.length)
                .map(known -> "stored " + known[cell] + (known.length > 1 ? " in cell " + (cell + 1) : ""))
                .orElse("cell " + (cell + 1));
        String detail = expected.length == 1 || expected.length > MOST_CELLS_SHOWN
                ? ""
                : table("expected ", actual.grid(), actual.kind(), expected) + "\n"
                        + table("actual   ", actual.grid(), actual.kind(), actual.values());
        Mismatch.at(where, actual, expected, cell).report(scenario, "", "", inputs.apply(cell), detail);
    }

    /** Writes a buffer as a Gherkin table, with a caption or spaces before each row. */
    public static String table(String caption, CellLayout grid, Picture.Kind kind, int[] values) {
        return table(
                caption,
                grid.asRows(values),
                value -> kind == Picture.Kind.COLOR ? Colour.of(value).letter() : "%-3s".formatted(value));
    }

    public static <T> String table(String caption, List<List<T>> rows, Function<T, String> cell) {
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(joining(" | ", "| ", " |")))
                .collect(joining("\n" + " ".repeat(caption.length()), caption, ""));
    }
}
