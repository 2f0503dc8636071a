package org.stenciltck.reports.result;

public enum ScenarioStatus {
    PASSED,
    FAILED,
    CRASHED,
    TIMED_OUT,
    SKIPPED;

    public boolean isFailure() {
        return this != PASSED && this != SKIPPED;
    }
}
