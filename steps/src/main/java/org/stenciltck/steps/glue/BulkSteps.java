package org.stenciltck.steps.glue;

import io.cucumber.java.en.Then;
import java.util.Locale;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Parameter;
import org.stenciltck.steps.golden.CallRows;
import org.stenciltck.steps.golden.FragmentRows;
import org.stenciltck.steps.golden.InitialRows;
import org.stenciltck.steps.sweep.DistinctPixels;
import org.stenciltck.steps.sweep.NestedBoxes;
import org.stenciltck.steps.sweep.Place;
import org.stenciltck.steps.sweep.Sweeps;
import org.stenciltck.tables.Fragment;

/** Steps that try many cases at once: tables and sweeps. */
public final class BulkSteps extends Steps {
    @Then("^each fragment in \"(.+)\" comes out as stated$")
    public void eachFragment(String table) {
        scenario.perform(() -> FragmentRows.run(scenario, table));
    }

    @Then("^each call in \"(.+)\" gives the error stated$")
    public void eachCall(String table) {
        scenario.perform(() -> CallRows.run(scenario, table));
    }

    @Then("^each query in \"(.+)\" reads as stated in a new context$")
    public void eachInitialValue(String table) {
        scenario.perform(() -> InitialRows.run(scenario, table));
    }

    @Then("^(GL_\\w+) is right for every stored value, on both sides$")
    public void sweep(String token) {
        scenario.perform(() -> {
            int value = CallSource.value(token);
            if (Parameter.FUNC.nameOf(value).isPresent()) {
                new Sweeps(scenario).comparison(value);
            } else {
                new Sweeps(scenario).action(token(Parameter.ACTION, token));
            }
        });
    }

    @Then("^(GL_\\w+) is right for every ref, mask and stored value, on the (front|back)$")
    public void everyComparison(String func, String side) {
        scenario.perform(() -> new Sweeps(scenario).everyComparison(token(Parameter.FUNC, func), facing(side)));
    }

    @Then("^(GL_\\w+) as (sfail|dpfail|dppass) is right for every write mask and stored value, on the (front|back)$")
    public void everyAction(String action, String place, String side) {
        scenario.perform(() -> new Sweeps(scenario)
                .everyAction(
                        token(Parameter.ACTION, action), Place.valueOf(place.toUpperCase(Locale.ROOT)), facing(side)));
    }

    @Then("^pixels that all differ are each judged and changed by their own values$")
    public void patchwork() {
        scenario.perform(() -> DistinctPixels.run(scenario));
    }

    @Then("^(clears|draws) in nested scissor boxes each stop at their own edges$")
    public void nestedBoxes(String work) {
        scenario.perform(() -> NestedBoxes.run(scenario, work.equals("draws")));
    }

    private static Fragment.Facing facing(String side) {
        return Fragment.Facing.valueOf(side.toUpperCase(Locale.ROOT));
    }

    private static int token(Parameter kind, String name) {
        int token = CallSource.value(name);
        if (kind.nameOf(token).isEmpty()) {
            throw new IllegalArgumentException(name + " is not one of " + String.join(", ", kind.tokenNames()) + ".");
        }
        return token;
    }
}
