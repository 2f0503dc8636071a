package org.stenciltck.calls;

/** Starts an implementation: once for each job, and again after a crash. Several threads may use it at once. */
@FunctionalInterface
public interface Connector {
    /**
     * Returns a connection to a fresh process, where the implementation has one.
     *
     * @throws org.stenciltck.spi.CannotRunException if it cannot be started, or does not describe itself
     */
    Connection connect();
}
