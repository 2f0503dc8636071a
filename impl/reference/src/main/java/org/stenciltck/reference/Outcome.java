package org.stenciltck.reference;

/** How a fragment fares in the two tests. Each outcome has an action of its own. */
public enum Outcome {
    /** The stencil test failed. */
    SFAIL,
    /** The stencil test passed and the depth test failed. */
    DPFAIL,
    /** Neither test failed. */
    DPPASS
}
