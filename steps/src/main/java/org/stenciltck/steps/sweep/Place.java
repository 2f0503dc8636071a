package org.stenciltck.steps.sweep;

/** Where an action stands in glStencilOp. */
public enum Place {
    SFAIL,
    DPFAIL,
    DPPASS,
    /** For a sweep of comparisons, in which every action is KEEP. */
    NOWHERE
}
