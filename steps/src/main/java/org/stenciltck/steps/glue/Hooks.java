package org.stenciltck.steps.glue;

import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.Skipped;
import org.stenciltck.steps.check.Applicability;
import org.stenciltck.steps.check.QueryChecks;
import org.stenciltck.steps.check.Trial;

/** What happens around every scenario. */
public final class Hooks {
    @Before
    public void skipWhatDoesNotApply() {
        Trial trial = Trial.current();
        Offer offer = trial.bench().offer();
        trial.perform(() -> {
            if (!Applicability.applies(trial.assignment().outline(), offer.profile())) {
                throw new Skipped(offer.outsideProfile());
            }
        });
    }

    @BeforeStep
    public void countStep() {
        Trial.current().nextStep();
    }

    /** An error that no step expected is a side effect. */
    @After
    public void checkForStrayErrors() {
        Trial trial = Trial.current();
        Bench bench = trial.bench();
        if (bench.line().loss().isPresent()) {
            return;
        }
        boolean sound = !trial.explainsItsEnd();
        if (sound && bench.isOpen()) {
            QueryChecks.of(trial).error(GL_NO_ERROR).ifPresent(mismatch -> mismatch.report(trial));
        }
        bench.closeAll();
        if (sound) {
            trial.conclude();
        }
    }
}
