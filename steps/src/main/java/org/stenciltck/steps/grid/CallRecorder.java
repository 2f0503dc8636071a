package org.stenciltck.steps.grid;

import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.PlainText;
import org.stenciltck.calls.Recording;
import org.stenciltck.calls.Reply;
import org.stenciltck.model.result.Evidence;
import org.stenciltck.model.result.Skip;
import org.stenciltck.spi.SurfaceFormat;

/** The line to the implementation for one scenario. It keeps the calls made, so that a failure can be replayed. */
public final class CallRecorder {
    private static final int MOST_CALLS_KEPT = 20_000;
    private static final int MOST_CALLS_RECORDED = 100_000;
    private static final int LAST_CALLS_SHOWN = 6;

    private final Connection connection;
    private final boolean lockStep;
    private final BooleanSupplier stopped;
    private List<Call> trace = new ArrayList<>();
    private final Deque<Call> last = new ArrayDeque<>();
    private final Map<Call, int[]> answers = new HashMap<>();
    private Consumer<Call> listener = call -> {};
    private final List<Recording> recordings = new ArrayList<>();
    private BitSet samples = new BitSet();
    private int callsMade;
    private int openContexts;
    private boolean insideBeginEnd;
    private boolean reusing;
    private boolean mayReuse;
    private @Nullable ImplementationLostException loss;

    /** In lock step, each call is awaited before the next is sent, which pins a crash to the call that caused it. */
    public CallRecorder(Connection connection, boolean lockStep, BooleanSupplier stopped) {
        this.connection = connection;
        this.lockStep = lockStep;
        this.stopped = stopped;
        this.mayReuse = !lockStep;
    }

    /** Tells of each call before it is made, until the context that is open now is closed. */
    public void listen(Consumer<Call> next) {
        listener = next;
    }

    /**
     * Says whether the contexts from now on may be ones that were used before, and returns whether they will be. What
     * fails in such a context must be tried in a new one.
     */
    public boolean reuseContexts(boolean allowed) {
        reusing = allowed && mayReuse && connection.reusesContexts();
        return reusing;
    }

    /** Makes every context a new one, whatever a step asks for. */
    public void forbidReuse() {
        mayReuse = false;
    }

    /** Returns whether this is a first try, whose calls no report will show. */
    public boolean isReusingContexts() {
        return reusing;
    }

    /** Lets the next {@code open} take a context that an earlier scenario has left in its initial state. */
    public void takeKeptContext() {
        if (connection instanceof KeepingConnection keeping && mayReuse) {
            answers.putAll(keeping.take());
        }
    }

    /** Offers the context to a later scenario, if one could take it. The calls bring back its initial state. */
    public void keepContext(SurfaceFormat format, Supplier<List<Call>> reset) {
        if (connection instanceof KeepingConnection keeping) {
            reset.get().forEach(this::send);
            keeping.keep(trace.get(0), Reply.of(format));
        }
    }

    public void send(Call call) {
        if (stopped.getAsBoolean()) {
            throw new Skipped(Skip.Kind.STOPPED, "the run was stopped");
        }
        answers.clear();
        record(call);
        try {
            if (reusing && call.command() == Command.OPEN && openContexts == 1) {
                connection.reopen(call);
            } else {
                connection.send(call);
            }
            if (lockStep && call.command().reply() == Reply.NONE && openContexts > 0 && !insideBeginEnd) {
                connection.send(Command.IS_ENABLED.with(GL_STENCIL_TEST));
                connection.receive();
            }
        } catch (ImplementationLostException e) {
            loss = e;
            throw e;
        }
    }

    private int[] receive() {
        try {
            return connection.receive();
        } catch (ImplementationLostException e) {
            loss = e;
            throw e;
        }
    }

    public int[] ask(Call call) {
        return askLater(call).get();
    }

    /**
     * Asks now, and takes the answer later, so that the implementation works while the kit does. The answers must be
     * taken in order, once each, and before anything else is awaited.
     */
    Supplier<int[]> askLater(Call call) {
        int[] known = answers.remove(call);
        if (known != null) {
            record(call);
            return () -> known;
        }
        send(call);
        if (!lockStep) {
            return this::receive;
        }
        int[] answer = receive();
        return () -> answer;
    }

    /**
     * Makes in one round trip the reads that {@link #ask} is about to be given, as far as they differ. Any other call
     * drops the answers that are left.
     */
    public void askAhead(List<Call> reads) {
        if (lockStep || !answers.isEmpty()) {
            return;
        }
        Set<Call> asked = new LinkedHashSet<>();
        try {
            for (int i = 0; i < reads.size() && asked.add(reads.get(i)); i++) {
                connection.send(reads.get(i));
            }
            asked.forEach(read -> answers.put(read, connection.receive()));
        } catch (ImplementationLostException e) {
            asked.forEach(this::record);
            loss = e;
            throw e;
        }
    }

    private void record(Call call) {
        listener.accept(call);
        switch (call.command()) {
            case OPEN -> {
                if (openContexts++ == 0) {
                    trace = new ArrayList<>();
                    samples = new BitSet();
                    recordings.add(new Recording(trace, samples));
                }
            }
            case CLOSE -> {
                openContexts--;
                listener = next -> {};
            }
            case BEGIN, END -> insideBeginEnd = call.command() == Command.BEGIN;
            default -> {}
        }
        if (++callsMade > MOST_CALLS_RECORDED || trace.size() == MOST_CALLS_KEPT) {
            callsMade = MOST_CALLS_RECORDED;
            recordings.clear();
        }
        if (trace.size() < MOST_CALLS_KEPT) {
            trace.add(call);
        }
        if (last.size() == LAST_CALLS_SHOWN) {
            last.removeFirst();
        }
        last.addLast(call);
    }

    /** Says that this context's pictures count at this pixel. If none is named, they count at all. */
    void sampleAt(int pixel) {
        samples.set(pixel);
    }

    /** Returns the calls of each context, or none if there were too many to keep. */
    public List<Recording> recordings() {
        return recordings;
    }

    /** Returns the calls since the outermost context was opened, or none if there were too many to keep. */
    public List<String> calls() {
        int mark = trace.size();
        if (mark >= MOST_CALLS_KEPT) {
            return List.of();
        }
        // A view, because each of a drill's failures has evidence, and only the first one's is read.
        List<Call> kept = trace;
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return kept.get(Objects.checkIndex(index, mark)).toString();
            }

            @Override
            public int size() {
                return mark;
            }
        };
    }

    /** Shows that one value of the reply just read is wrong. */
    public Evidence evidence(String what, int index, int mask, int expected) {
        return new Evidence(List.of(), calls(), new Evidence.Check(what, index, mask, expected & mask));
    }

    public List<String> lastCalls() {
        return last.stream().map(call -> PlainText.line(call.toString(), 90)).toList();
    }

    public Optional<ImplementationLostException> loss() {
        return Optional.ofNullable(loss);
    }
}
