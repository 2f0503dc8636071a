package org.stenciltck.steps.glue;

import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import java.util.Set;
import org.stenciltck.spi.Capability;
import org.stenciltck.steps.check.Applicability;
import org.stenciltck.steps.check.QueryChecks;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.grid.CellGrid;
import org.stenciltck.steps.grid.Skipped;
import org.stenciltck.steps.grid.Support;

/** What happens around every scenario. Cucumber finds these by their annotations, and the kit's runner calls them by name. */
public final class Hooks {
    @Before
    public void skipWhatDoesNotApply() {
        ScenarioRun scenario = ScenarioRun.current();
        Support support = scenario.cellGrid().support();
        scenario.perform(() -> {
            if (!Applicability.applies(scenario.request().outline(), support.profile())) {
                throw new Skipped(support.outsideProfile());
            }
            for (String clause : scenario.request().outline().clauses()) {
                Capability.withId(clause.substring(0, clause.indexOf('.')))
                        .filter(Capability.ANNEXES::contains)
                        .ifPresent(annex -> support.require(Set.of(annex)));
            }
        });
    }

    @BeforeStep
    public void countStep() {
        ScenarioRun.current().nextStep();
    }

    /** An error that no step expected is a side effect. */
    @After
    public void checkForStrayErrors() {
        ScenarioRun scenario = ScenarioRun.current();
        CellGrid cellGrid = scenario.cellGrid();
        if (cellGrid.line().loss().isPresent()) {
            return;
        }
        boolean sound = !scenario.explainsItsEnd();
        if (sound && cellGrid.isOpen()) {
            QueryChecks.of(scenario).error(GL_NO_ERROR).ifPresent(mismatch -> mismatch.report(scenario));
        }
        cellGrid.closeAll();
        if (sound) {
            scenario.conclude();
        }
    }
}
