package org.stenciltck.steps.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import org.jspecify.annotations.Nullable;
import org.stenciltck.steps.annex.AnnexContext;
import org.stenciltck.steps.annex.AnnexCrossing;
import org.stenciltck.steps.annex.ClientMemory;
import org.stenciltck.steps.annex.Images;
import org.stenciltck.steps.annex.Polygons;

/** Steps of the annexes, on framebuffer objects, textures and client memory. The first of them opens a context. */
public final class AnnexSteps extends Steps {
    private static final String HOLDER =
            "((?:(?:level|layer|face) \\w+ of )*(?:framebuffer|renderbuffer|texture) \\d+)";

    private @Nullable Images images;

    private Images images() {
        if (images == null) {
            images = new Images(new AnnexContext(scenario));
        }
        return images;
    }

    @Given("^" + HOLDER + "(?: with (.+),)? holding$")
    public void holding(String holder, @Nullable String options, DataTable values) {
        scenario.perform(() -> images().fill(holder, options, values.cells()));
    }

    @Given("^texture (\\d+), a (GL_\\w+) of (\\d+) by (\\d+)(?: with (.+))?$")
    public void texture(int name, String target, int width, int height, @Nullable String options) {
        scenario.perform(() -> images().texture(name, target, width, height, options));
    }

    @Given("^the default framebuffer has the format of framebuffer (\\d+)$")
    public void sameFormat(int framebuffer) {
        scenario.perform(() -> images().requireFormatOfOwnSurface(framebuffer));
    }

    @Given("^every piece of stencil state has a value of its own$")
    public void distinctState() {
        scenario.perform(() -> images().gl.setDistinctState());
    }

    @When("^I cover (.+) with (a .+|points.*)$")
    public void cover(String area, String style) {
        scenario.perform(() -> Polygons.cover(images().gl, area, style));
    }

    @When("^I pass this memory to (.+)$")
    public void passMemory(String call, DataTable memory) {
        scenario.perform(() -> ClientMemory.pass(images().gl, call, memory.cells()));
    }

    @Then("^" + HOLDER + " holds$")
    public void holds(String holder, DataTable values) {
        scenario.perform(() -> images().holds(holder, values.cells()));
    }

    @Then("^framebuffer (\\d+) shows$")
    public void shows(int framebuffer, DataTable pixels) {
        scenario.perform(() -> images().shows(framebuffer, pixels.cells()));
    }

    @Then("^every other image is unchanged$")
    public void othersAreUnchanged() {
        scenario.perform(() -> images().othersAreUnchanged());
    }

    @Then("^sampling " + HOLDER + " gives$")
    public void samplingGives(String holder, DataTable values) {
        scenario.perform(() -> images().samplingGives(holder, values.cells()));
    }

    @Then("^(gl.+) fills memory with$")
    public void fillsMemory(String call, DataTable memory) {
        scenario.perform(() -> ClientMemory.fills(images().gl, call, memory.cells()));
    }

    @Then("^(\\d+) random rounds of the (\\w+) annex in (GL_\\w+) agree with the reference engine$")
    public void crossing(int rounds, String annex, String format) {
        scenario.perform(() -> AnnexCrossing.run(images(), rounds, annex, format, false));
    }

    @Then(
            "^(\\d+) random rounds of the (\\w+) annex agree with the reference engine in the states that programs favour$")
    public void favouredCrossing(int rounds, String annex) {
        scenario.perform(() -> AnnexCrossing.run(images(), rounds, annex, "GL_DEPTH24_STENCIL8", true));
    }
}
