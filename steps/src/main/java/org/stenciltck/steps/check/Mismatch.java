package org.stenciltck.steps.check;

import org.stenciltck.reports.result.Evidence;
import org.stenciltck.reports.result.Failure;

/** A query that was answered wrongly. */
public record Mismatch(String what, String expected, String actual, Evidence evidence) {
    /** Records it as a failure of the scenario itself, after the steps so far. */
    public void report(Trial trial) {
        report(trial, "", "", trial.inputs());
    }

    public void report(Trial trial, String row, String place, String inputs) {
        String asked = (inputs.isEmpty() ? "" : inputs + ", ") + what;
        trial.fail(new Failure(trial.address(row), place, asked, expected, actual, ""), () -> evidence);
    }
}
