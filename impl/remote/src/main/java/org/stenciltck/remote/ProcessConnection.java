package org.stenciltck.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.PlainText;
import org.stenciltck.calls.Reply;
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
    private final CallBatch batch = new CallBatch();
    private final Handshake handshake = new Handshake();
    private final Description description;
    private Duration longestSilence;
    private boolean lastCallHasReply;
    private boolean allIsRead;
    private volatile @Nullable ImplementationLostException loss;

    /** Waits for a moment at most, and gives nothing if it is to be made again. */
    private interface Attempt<T> {
        Optional<T> make() throws InterruptedException;
    }

    /** Throws {@link ProtocolException} or {@link CannotRunException} if the child does not describe itself. */
    ProcessConnection(ChildProcess child, Duration timeout) {
        this.child = child;
        this.timeout = timeout;
        this.longestSilence = timeout;
        String tag = Integer.toHexString(ThreadLocalRandom.current().nextInt() | Integer.MIN_VALUE);
        requests = new RequestPipe(child.process.getOutputStream());
        replies = new ReplyPipe(child.process.getInputStream(), Handshake.mark(tag), child.log::add);
        try {
            write(Handshake.greeting(tag));
            description = await("gave no reply", () -> 0, () -> nextReply().flatMap(handshake::accept));
        } catch (ProtocolException | CannotRunException e) {
            kill();
            throw e;
        }
        child.noteDescendants();
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public void send(Call call) {
        checkNotLost();
        batch.add(call);
        lastCallHasReply = call.command().reply() != Reply.NONE;
        if (batch.size() >= BATCH_BYTES) {
            flush();
        }
    }

    @Override
    public boolean reusesContexts() {
        return handshake.reopens();
    }

    @Override
    public void reopen(Call open) {
        if (reusesContexts()) {
            batch.startLine(Requests.AGAIN);
        }
        send(open);
    }

    @Override
    public boolean limitSilence(@Nullable Duration most) {
        longestSilence = most == null || most.compareTo(timeout) > 0 ? timeout : most;
        return true;
    }

    private void flush() {
        killingOnFailure(() -> batch.size() > 0 && write(batch.take()));
    }

    @Override
    public int[] receive() {
        flush();
        if (!batch.awaitsReply()) {
            throw new IllegalStateException("no call is waiting for a reply");
        }
        int[] reply =
                killingOnFailure(() -> batch.read(await("gave no reply", requests::bytesWritten, this::nextReply)));
        allIsRead = lastCallHasReply && !batch.awaitsReply();
        return reply;
    }

    private boolean write(String lines) {
        byte[] bytes = lines.getBytes(UTF_8);
        // Most round trips are small, and this spares them the waking of a thread.
        boolean written = allIsRead && requests.writeToEmptyPipe(bytes);
        allIsRead = false;
        return written
                || await("read no call", () -> requests.bytesWritten() + replies.waiting(), () -> {
                    if (requests.offer(bytes, POLL_MILLIS)) {
                        return Optional.of(true);
                    }
                    while (replies.hasEnded()) {
                        nextReply(); // Throws at the last of them, and says how the output ended.
                    }
                    return Optional.empty();
                });
    }

    private Optional<String> nextReply() throws InterruptedException {
        boolean ended = replies.hasEnded();
        Optional<String> reply = replies.poll(ended ? 0 : POLL_MILLIS);
        if (reply.isEmpty() && ended) {
            throw ending();
        }
        ProtocolLine line = new ProtocolLine(reply.orElse(""));
        if (line.word().equals("error")) {
            throw new CannotRunException(PlainText.line(line.rest(), 2500));
        }
        return reply;
    }

    /** Repeats an attempt for as long as there are signs of life: calls read and replies given, not other output. */
    private <T> T await(String silence, LongSupplier signsOfLife, Attempt<T> attempt) {
        long signs = signsOfLife.getAsLong();
        long lastSign = System.nanoTime();
        long lastAlive = lastSign;
        try {
            for (Optional<T> result = attempt.make(); ; result = attempt.make()) {
                if (result.isPresent()) {
                    return result.get();
                }
                checkNotLost();
                long now = System.nanoTime();
                if (signs != signsOfLife.getAsLong()) {
                    signs = signsOfLife.getAsLong();
                    lastSign = now;
                }
                lastAlive = child.process.isAlive() ? now : lastAlive;
                // Its last replies may be on their way. If a grandchild holds the pipe, no end of output ever comes.
                if (now - lastAlive > TIME_TO_LEAVE.toNanos() && replies.waiting() == 0) {
                    throw ending();
                } else if (Duration.ofNanos(lastAlive - lastSign).compareTo(longestSilence) > 0) {
                    BigDecimal seconds =
                            BigDecimal.valueOf(longestSilence.toMillis(), 3).stripTrailingZeros();
                    throw new ProtocolException(silence + " for " + seconds.toPlainString() + " s", true);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ProtocolException("was stopped, because the run was interrupted");
        }
    }

    private ProtocolException ending() {
        return replies.breach()
                .orElseGet(
                        () -> new ProtocolException(child.ending(TIME_TO_LEAVE).orElse("closed its standard output")));
    }

    private <T> T killingOnFailure(Supplier<T> exchange) {
        checkNotLost();
        try {
            return exchange.get();
        } catch (CannotRunException e) {
            throw lose("The implementation gave up: " + e.getMessage() + ".", false);
        } catch (ProtocolException e) {
            throw lose("The implementation " + e.deed + ".", e.timedOut());
        }
    }

    private ImplementationLostException lose(String how, boolean timedOut) {
        kill();
        checkNotLost();
        loss = new ImplementationLostException(how + child.lastWords(), timedOut);
        return loss;
    }

    private void checkNotLost() {
        if (loss != null) {
            throw loss;
        }
    }

    private void kill() {
        child.close();
        requests.abandon();
        replies.abandon();
    }

    @Override
    public String takeLog() {
        return child.log.take();
    }

    /** The child gets a moment to leave by itself, to save its shader cache or its coverage counts. */
    @Override
    public void close() {
        if (loss == null) {
            loss = new ImplementationLostException("The connection to the implementation was closed.", false);
        }
        child.noteDescendants();
        requests.finish();
        ChildProcess.await(child.process, TIME_TO_LEAVE);
        kill();
    }
}
