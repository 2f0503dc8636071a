package org.stenciltck.remote;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Description;

/** The kit's end of the protocol. Every wait on the child has a deadline. */
final class ProcessConnection implements Connection {
    private static final int BATCH_BYTES = 32 * 1024;
    private static final long POLL_MILLIS = 50;
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(1);

    private final ChildProcess child;
    private final Duration timeout;
    private final RequestPipe requests;
    private final ReplyPipe replies;
    private final LineBuilder batch = new LineBuilder();
    private final DueReplies due = new DueReplies();
    private @Nullable Description description;
    private @Nullable ImplementationLostException loss;
    private int unreceived;
    private volatile boolean closed;

    /** The child failed before it had described itself. The message completes a sentence that starts with its name. */
    static final class NoHandshake extends RuntimeException {
        final boolean timedOut;

        NoHandshake(String how, boolean timedOut) {
            super(how);
            this.timedOut = timedOut;
        }
    }

    ProcessConnection(ChildProcess child, Duration timeout) {
        this.child = child;
        this.timeout = timeout;
        String tag = Integer.toHexString(ThreadLocalRandom.current().nextInt() | Integer.MIN_VALUE);
        requests = new RequestPipe(child.process().getOutputStream());
        replies = new ReplyPipe(child.process().getInputStream(), Handshake.mark(tag), due, child.log());
        batch.append(Handshake.greeting(tag));
        description = ((ReplyPipe.Described) nextEvent()).description();
        child.noteDescendants();
    }

    @Override
    public Description description() {
        return requireNonNull(description);
    }

    @Override
    public void send(Call call) {
        checkNotLost();
        if (due.expect(call)) {
            unreceived++;
        }
        Requests.write(call, batch);
        if (batch.size() >= BATCH_BYTES) {
            flush();
        }
    }

    @Override
    public void flush() {
        checkNotLost();
        if (batch.size() == 0) {
            return;
        }
        byte[] bytes = batch.take();
        Watch watch = new Watch("read no call");
        try {
            while (!requests.offer(bytes, POLL_MILLIS)) {
                ReplyPipe.End end = replies.end();
                if (end != null) {
                    throw fail(end);
                }
                watch.check();
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    @Override
    public int[] receive() {
        checkNotLost();
        if (unreceived == 0) {
            throw new IllegalStateException("no call is waiting for a reply");
        }
        unreceived--;
        return ((ReplyPipe.Answered) nextEvent()).values();
    }

    private ReplyPipe.Event nextEvent() {
        flush();
        Watch watch = new Watch("gave no reply");
        try {
            while (true) {
                ReplyPipe.Event event = replies.poll(POLL_MILLIS);
                if (event instanceof ReplyPipe.End end) {
                    throw fail(end);
                } else if (event != null) {
                    return event;
                }
                watch.check();
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** One wait. Calls read and replies given count as signs of life; other output does not. */
    private final class Watch {
        private final String silence;
        private long progress = -1;
        private long since = System.nanoTime();
        private long pollsSinceDeath;

        Watch(String silence) {
            this.silence = silence;
        }

        void check() {
            checkNotLost();
            long now = requests.bytesWritten() + replies.replyCount();
            if (progress >= 0 && now != progress) {
                since = System.nanoTime();
            }
            progress = now;
            if (!child.isAlive()) {
                // Its last replies may be on their way. If a grandchild holds the pipe, no end of output ever comes.
                if (++pollsSinceDeath * POLL_MILLIS > TIME_TO_LEAVE.toMillis()) {
                    throw fail(new ReplyPipe.OutputEnded());
                }
            } else if (Duration.ofNanos(System.nanoTime() - since).compareTo(timeout) > 0) {
                String seconds = BigDecimal.valueOf(timeout.toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString();
                throw fail(silence + " for " + seconds + " s", true);
            }
        }
    }

    private RuntimeException fail(ReplyPipe.End end) {
        if (end instanceof ReplyPipe.GaveUp gaveUp) {
            if (description == null) {
                kill();
                return new CannotRunException(gaveUp.message());
            }
            return fail("gave up: " + gaveUp.message(), false);
        }
        if (end instanceof ReplyPipe.BrokeProtocol broke) {
            return fail(broke.how(), false);
        }
        return fail(child.ending(TIME_TO_LEAVE).orElse("closed its standard output"), false);
    }

    private RuntimeException interrupted() {
        Thread.currentThread().interrupt();
        return fail("was stopped, because the run was interrupted", false);
    }

    private RuntimeException fail(String how, boolean timedOut) {
        kill();
        if (description == null) {
            return new NoHandshake("failed to start: it " + how, timedOut);
        }
        checkNotLost();
        loss = new ImplementationLostException("The implementation " + how + "." + child.lastWords(), timedOut);
        return loss;
    }

    private void checkNotLost() {
        if (loss != null) {
            throw loss;
        }
        if (closed) {
            throw new ImplementationLostException("The connection to the implementation was closed.", false);
        }
    }

    private void kill() {
        child.close();
        requests.abandon();
    }

    @Override
    public String takeLog() {
        return child.takeLog();
    }

    /** The child gets a moment to leave by itself, to save its shader cache or its coverage counts. */
    @Override
    public void close() {
        closed = true;
        child.noteDescendants();
        requests.finish();
        ChildProcess.await(child.process(), TIME_TO_LEAVE);
        kill();
    }
}
