package org.stenciltck.calls;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.Description;

/**
 * A way to reach an implementation, in this process or another. Calls may be held back and sent in a batch until a
 * reply is wanted. One thread at a time sends and receives; any thread may {@link #close}.
 */
public interface Connection extends AutoCloseable {
    /** The most replies that a caller may leave unreceived. */
    int MOST_PENDING_REPLIES = 128;

    Description description();

    /**
     * Makes a call, now or later, in order.
     *
     * @throws ImplementationLostException if the implementation has crashed or hung; the connection is then dead
     */
    void send(Call call);

    /** Returns whether {@link #reopen} is quicker than an {@code open}. */
    default boolean reusesContexts() {
        return false;
    }

    /**
     * Sends an {@code open} that need not make a new context. It may put a new surface under one that an earlier
     * {@code reopen} gave, after GL calls have set its state back.
     */
    default void reopen(Call open) {
        send(open);
    }

    /**
     * Returns the oldest reply not yet received, in the shape that {@link Reply} states.
     *
     * @throws ImplementationLostException if the implementation crashes, hangs or answers with nonsense
     */
    int[] receive();

    /**
     * Takes a shorter silence than the timeout for a hang from now on, or with null the timeout again. Returns false if
     * this connection cannot.
     */
    default boolean limitSilence(@Nullable Duration most) {
        return false;
    }

    /** Returns, and forgets, the end of what the implementation has printed besides its replies, as plain text. */
    default String takeLog() {
        return "";
    }

    /** Ends the implementation and all that it started. It may be called twice, and while another thread waits. */
    @Override
    void close();
}
