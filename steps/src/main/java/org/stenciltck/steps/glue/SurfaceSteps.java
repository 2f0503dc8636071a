package org.stenciltck.steps.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Command;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.Skipped;

/** Steps that open contexts and surfaces, and fill their buffers. */
public final class SurfaceSteps extends Steps {
    /** A scenario that names no depth may use the numbers 0 to 15. */
    private static final int LEAST_BITS = 4;

    @Given("^an? (?:(\\d+)-bit )?stencil buffer(, and no depth buffer,)? holding$")
    public void stencilBufferHolding(@Nullable Integer bits, @Nullable String noDepth, DataTable values) {
        trial.perform(() -> {
            String surface = (bits == null ? LEAST_BITS + " or more" : bits) + " stencil bits"
                    + (noDepth == null ? "" : " and no depth buffer");
            Survey.Grant grant = bench.offer()
                    .require(
                            surface,
                            got -> (bits == null ? got.stencilBits() >= LEAST_BITS : got.stencilBits() == bits)
                                    && (noDepth == null || !got.depth()));
            bench.open(Grid.roomy(values.width(), values.height()), grant.wanted());
            fill(values);
        });
    }

    @When("^I fill the stencil buffer with$")
    public void fillStencilBuffer(DataTable values) {
        trial.perform(() -> fill(values));
    }

    private void fill(DataTable values) {
        int[] stored = stencilValues(values);
        bench.loadStencil(stored);
        trial.knowStencil(stored);
    }

    @Given("^a new context of (\\d+) by (\\d+) cells( with no stencil buffer)?$")
    public void newContext(int columns, int rows, @Nullable String noStencil) {
        trial.perform(() -> {
            Survey.Grant grant = noStencil == null ? withStencil() : withoutStencil();
            bench.open(Grid.roomy(columns, rows), grant.wanted());
        });
    }

    @Given("^the depth buffer holds$")
    public void depthBufferHolds(DataTable depths) {
        trial.perform(() -> bench.loadDepth(
                cells(depths).stream().mapToDouble(SurfaceSteps::depth).toArray()));
    }

    private static double depth(String text) {
        if (!text.matches("0\\.\\d+")) {
            throw new IllegalArgumentException("'" + text + "' is no depth. Write one between 0 and 1, such as 0.25.");
        }
        return Double.parseDouble(text);
    }

    @When("^I switch to a new surface with (no stencil buffer|a stencil buffer|a 4-bit stencil buffer)$")
    public void switchToNewSurface(String buffer) {
        trial.perform(() -> {
            Survey.Grant grant = switch (buffer) {
                case "no stencil buffer" -> withoutStencil();
                case "a stencil buffer" -> withStencil();
                default -> bench.offer().require("4 stencil bits", got -> got.stencilBits() == 4);
            };
            bench.addSurface(grant.wanted());
            if (bench.format().stencilBits() != grant.got().stencilBits()) {
                throw new Skipped(Offer.notOffered(buffer + ", beside the first surface"));
            }
        });
    }

    @When("^I switch back to the first surface$")
    public void switchBack() {
        trial.perform(() -> bench.call(Command.BIND_SURFACE.with(0)));
    }

    @When("^I (open a|close the) second context$")
    public void secondContext(String verb) {
        trial.perform(verb.startsWith("open") ? bench::openAnother : bench::close);
    }

    private Survey.Grant withStencil() {
        return bench.offer().require(LEAST_BITS + " or more stencil bits", got -> got.stencilBits() >= LEAST_BITS);
    }

    private Survey.Grant withoutStencil() {
        return bench.offer().require("no stencil buffer", got -> got.stencilBits() == 0);
    }
}
