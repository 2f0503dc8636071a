package org.stenciltck.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** On Ctrl-C, stops the run and keeps the JVM alive until the results so far are written. */
final class Interruption implements AutoCloseable {
    private static final long MOST_SECONDS_TO_FINISH = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook;
    private volatile boolean hasCome;

    Interruption(Runnable stop) {
        hook = new Thread(() -> {
            hasCome = true;
            stop.run();
            try {
                var unused = finished.await(MOST_SECONDS_TO_FINISH, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean hasCome() {
        return hasCome;
    }

    @Override
    public void close() {
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is already shutting down, and the hook has just been released.
        }
    }
}
