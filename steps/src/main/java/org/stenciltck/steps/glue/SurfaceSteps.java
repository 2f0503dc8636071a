package org.stenciltck.steps.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Command;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.steps.grid.CellLayout;
import org.stenciltck.steps.grid.Skipped;
import org.stenciltck.steps.grid.Support;

/** Steps that open contexts and surfaces, and fill their buffers. */
public final class SurfaceSteps extends Steps {
    /** A scenario that names no depth may use the numbers 0 to 15. */
    private static final int LEAST_BITS = 4;

    @Given("^an? (?:(\\d+)-bit )?stencil buffer(, and no depth buffer,)? holding$")
    public void stencilBufferHolding(@Nullable Integer bits, @Nullable String noDepth, DataTable values) {
        scenario.perform(() -> {
            String surface = (bits == null ? LEAST_BITS + " or more" : bits) + " stencil bits"
                    + (noDepth == null ? "" : " and no depth buffer");
            SelfCheckResult.Grant grant = cellGrid.support()
                    .require(
                            surface,
                            got -> (bits == null ? got.stencilBits() >= LEAST_BITS : got.stencilBits() == bits)
                                    && (noDepth == null || !got.depth()));
            cellGrid.open(CellLayout.roomy(values.width(), values.height()), grant.wanted());
            fill(values);
        });
    }

    @When("^I fill the stencil buffer with$")
    public void fillStencilBuffer(DataTable values) {
        scenario.perform(() -> fill(values));
    }

    private void fill(DataTable values) {
        int[] stored = stencilValues(values);
        cellGrid.loadStencil(stored);
        scenario.knowStencil(stored);
    }

    @Given("^a new context of (\\d+) by (\\d+) cells( with no stencil buffer)?$")
    public void newContext(int columns, int rows, @Nullable String noStencil) {
        scenario.perform(() -> {
            SelfCheckResult.Grant grant = noStencil == null ? withStencil() : withoutStencil();
            cellGrid.open(CellLayout.roomy(columns, rows), grant.wanted());
            cellGrid.ensureZeros();
        });
    }

    @Given("^a new context of (\\d+) by (\\d+) cells with no stencil buffer, and no depth if it can do without$")
    public void newContextOfColourAlone(int columns, int rows) {
        scenario.perform(() -> {
            SelfCheckResult.Grant grant = withoutStencil();
            cellGrid.open(CellLayout.roomy(columns, rows), new SurfaceFormat(0, false));
            if (cellGrid.format().stencilBits() > 0) {
                cellGrid.open(CellLayout.roomy(columns, rows), grant.wanted());
            }
        });
    }

    @Given("^the depth buffer holds$")
    public void depthBufferHolds(DataTable depths) {
        scenario.perform(() -> cellGrid.loadDepth(
                cells(depths).stream().mapToDouble(SurfaceSteps::depth).toArray()));
    }

    private static double depth(String text) {
        if (!text.matches("0\\.\\d+")) {
            throw new IllegalArgumentException("'" + text + "' is no depth. Write one between 0 and 1, such as 0.25.");
        }
        return Double.parseDouble(text);
    }

    @When("^I switch to a new surface with (no stencil buffer|a stencil buffer(?: alone)?|a 4-bit stencil buffer)$")
    public void switchToNewSurface(String buffer) {
        scenario.perform(() -> {
            SelfCheckResult.Grant grant = switch (buffer) {
                case "no stencil buffer" -> withoutStencil();
                case "a stencil buffer", "a stencil buffer alone" -> withStencil();
                default -> cellGrid.support().require("4 stencil bits", got -> got.stencilBits() == 4);
            };
            cellGrid.addSurface(
                    buffer.endsWith("alone") ? new SurfaceFormat(grant.got().stencilBits(), false) : grant.wanted());
            if (cellGrid.format().stencilBits() != grant.got().stencilBits()) {
                throw new Skipped(Support.notOffered(buffer + ", beside the first surface"));
            }
        });
    }

    @When("^I switch back to the (first|second) surface$")
    public void switchBack(String which) {
        scenario.perform(() -> cellGrid.call(Command.BIND_SURFACE.with(which.equals("first") ? 0 : 1)));
    }

    @When("^I (open a|close the) second context$")
    public void secondContext(String verb) {
        scenario.perform(verb.startsWith("open") ? cellGrid::openAnother : cellGrid::close);
    }

    private SelfCheckResult.Grant withStencil() {
        return cellGrid.support().require(LEAST_BITS + " or more stencil bits", got -> got.stencilBits() >= LEAST_BITS);
    }

    private SelfCheckResult.Grant withoutStencil() {
        return cellGrid.support().require("no stencil buffer", got -> got.stencilBits() == 0);
    }
}
