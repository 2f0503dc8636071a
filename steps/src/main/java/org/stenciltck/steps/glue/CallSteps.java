package org.stenciltck.steps.glue;

import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.steps.bench.Colour;
import org.stenciltck.steps.bench.Stroke;

/** Steps that set state and draw. */
public final class CallSteps extends Steps {
    @Given("^the stencil test is enabled$")
    public void stencilTestIsEnabled() {
        trial.perform(() -> bench.call(Command.ENABLE.with(GL_STENCIL_TEST)));
    }

    @When("^I call (.+)$")
    public void makeCall(String source) {
        trial.perform(() -> {
            Call call = call(source);
            bench.call(call);
            if (call.command() == Command.CLEAR) {
                trial.illustrate();
            }
        });
    }

    @When("^I scissor to cells (\\d+) to (\\d+)$")
    public void scissor(int corner, int oppositeCorner) {
        trial.perform(() -> {
            bench.call(bench.grid().scissor(cell(corner), cell(oppositeCorner)));
            bench.call(Command.ENABLE.with(GL_SCISSOR_TEST));
        });
    }

    @When("^I draw (an? (?:(?! over).)+)(?: over cells? (\\d+)(?: to (\\d+))?)?$")
    public void draw(String stroke, @Nullable Integer from, @Nullable Integer to) {
        trial.perform(() -> draw(
                stroke,
                from == null
                        ? bench.grid().allCells()
                        : IntStream.rangeClosed(cell(from), cell(to == null ? from : to))
                                .toArray()));
    }

    @When("^I draw (an? .+) over$")
    public void drawOver(String stroke, DataTable shape) {
        trial.perform(() -> {
            List<String> marks = cells(shape);
            draw(
                    stroke,
                    IntStream.range(0, marks.size())
                            .filter(cell -> Colour.lettered(marks.get(cell)) != Colour.BLACK)
                            .toArray());
        });
    }

    private void draw(String stroke, int[] cells) {
        bench.draw(Stroke.read(stroke), cells);
        trial.illustrate();
    }

    @When("^I draw these triangles in one call$")
    public void drawTriangles(DataTable triangles) {
        trial.perform(() -> {
            List<List<String>> rows = rowsUnder(triangles, "facing", "cell");
            bench.drawTriangles(
                    rows.stream().map(row -> Stroke.Turn.named(row.get(0))).toList(),
                    rows.stream().mapToInt(row -> cell(value(row.get(1)))).toArray());
            trial.illustrate();
        });
    }
}
