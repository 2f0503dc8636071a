package org.stenciltck.steps.grid;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Connection;
import org.stenciltck.spi.Description;

/**
 * Can keep a context open for the next scenario that would open one like it. A driver compiles its code for blits anew
 * in each context, which takes far longer than a scenario of an annex does. Any other call closes the context first.
 */
final class KeepingConnection implements Connection {
    private final Connection inner;
    /** The {@code open} of the context that is kept, if there is one, with its reply. */
    private Map<Call, int[]> kept = Map.of();

    private boolean closeIsDue;

    KeepingConnection(Connection inner) {
        this.inner = inner;
    }

    /** Hands over the context that was kept, if any: its {@code open}, which is not to be sent, and the reply. */
    Map<Call, int[]> take() {
        Map<Call, int[]> taken = kept;
        kept = Map.of();
        return taken;
    }

    /** Drops the next call, the {@code close} of a context that the caller has brought back to its initial state. */
    void keep(Call open, int[] reply) {
        kept = Map.of(open, reply);
        closeIsDue = true;
    }

    private Connection withNoneKept() {
        if (!take().isEmpty()) {
            inner.send(Command.CLOSE.with());
        }
        return inner;
    }

    @Override
    public void send(Call call) {
        if (!closeIsDue) {
            withNoneKept().send(call);
        }
        closeIsDue = false;
    }

    @Override
    public boolean reusesContexts() {
        return inner.reusesContexts();
    }

    @Override
    public boolean limitSilence(@Nullable Duration most) {
        return inner.limitSilence(most);
    }

    @Override
    public void reopen(Call open) {
        withNoneKept().reopen(open);
    }

    @Override
    public int[] receive() {
        return inner.receive();
    }

    @Override
    public Description description() {
        return inner.description();
    }

    @Override
    public String takeLog() {
        return inner.takeLog();
    }

    @Override
    public void close() {
        inner.close();
    }
}
