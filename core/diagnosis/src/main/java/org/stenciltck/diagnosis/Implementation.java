package org.stenciltck.diagnosis;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.Reply;
import org.stenciltck.model.result.SelfCheckResult;
import org.stenciltck.reference.Replacement;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.SurfaceFormat;

/** The live implementation, which is asked until it has hung too often or the time for questions is up. */
public final class Implementation {
    private static final int MOST_PENDING = 16;

    /** Each costs the whole timeout. */
    private static final int MOST_HANGS = 3;

    private static final int MOST_HANGS_SHRUNK = 2;
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(250);

    /** A short wait is so many times as long as a fresh process takes over a plain draw. */
    private static final int WAIT_IN_DRAWS = 4;

    /** Whether two triangles that share an edge are known to cover each pixel on it once. */
    final boolean watertight;

    private final Supplier<Connection> connection;
    private final Runnable discard;
    private final Description description;
    private final Set<Capability> capabilities;
    private final Map<Call, SurfaceFormat> grants = new HashMap<>();
    private List<Call> first = List.of();
    private long deadline;
    private int hangs;
    private int hangsShrunk;

    /** While a hang is shrunk, the silence that counts as one. */
    private @Nullable Duration shortWait;

    /**
     * Takes the way to a connection, and the way to end it so that the next is to a fresh process.
     *
     * @param selfCheck tells which capabilities work
     */
    public Implementation(
            Supplier<Connection> connection, Runnable discard, Duration patience, SelfCheckResult selfCheck) {
        this.watertight = selfCheck.pixelExact();
        this.capabilities = selfCheck.capabilities();
        this.connection = connection;
        this.discard = discard;
        this.description = connection.get().description();
        this.deadline = System.nanoTime() + patience.toNanos();
    }

    /** Returns the reference engine with these rules, and with this implementation's profile and surfaces. */
    Connection engine(Replacement rules) {
        Engine engine = new Engine(this, rules);
        return new DirectConnection(description, open -> engine);
    }

    Description description() {
        return description;
    }

    boolean offers(Call call) {
        return capabilities.containsAll(call.needs());
    }

    int hangs() {
        return hangs;
    }

    boolean isAvailable() {
        return hangs < MOST_HANGS && System.nanoTime() - deadline < 0;
    }

    /**
     * Shrinks a hang with short waits, since each try would cost the whole timeout. Those hangs and their time do not
     * count. Returns nothing if the waits cannot be shortened, or have been often enough.
     */
    <T> Optional<T> withShortWaits(Supplier<Optional<T>> shrinking) {
        long start = System.nanoTime();
        if (++hangsShrunk > MOST_HANGS_SHRUNK || !isAvailable()) {
            return Optional.empty();
        }
        discard.run();
        if (!survives(List.of())) {
            return Optional.empty();
        }
        long started = System.nanoTime();
        Experiment plain = Experiment.plainest().reading(Command.READ_PIXELS.with(), 0);
        if (!survives(plain.allCalls()) || !connection.get().limitSilence(null)) {
            return Optional.empty();
        }
        shortWait = SHORTEST_WAIT.plusNanos(WAIT_IN_DRAWS * (System.nanoTime() - started));
        try {
            return shrinking.get();
        } finally {
            shortWait = null;
            deadline += System.nanoTime() - start;
        }
    }

    /** Returns whether calls that outlast a short wait end within the timeout after all. */
    boolean isOnlySlow(List<Call> calls) {
        Duration wait = shortWait;
        if (wait == null) {
            return false;
        }
        // The connection cuts this to its timeout. With null, the hang would count against the implementation.
        shortWait = ChronoUnit.FOREVER.getDuration();
        boolean ends = survives(calls);
        shortWait = wait;
        return ends;
    }

    private boolean survives(List<Call> calls) {
        return play(calls, (position, reply) -> {});
    }

    /** Returns the buffers that a request for a surface gets. */
    SurfaceFormat grant(Call request) {
        SurfaceFormat wanted = request.format();
        List<Call> calls = request.command() == Command.OPEN
                ? List.of(Experiment.OPEN_CELL.askingFor(wanted))
                : List.of(Experiment.OPEN_CELL, request);
        Call key = calls.get(calls.size() - 1);
        if (!grants.containsKey(key)) {
            grants.put(key, wanted);
            play(
                    calls,
                    (position, reply) -> grants.put(calls.get(position), new SurfaceFormat(reply[0], reply[1] != 0)));
        }
        return grants.getOrDefault(key, wanted);
    }

    /** Returns the call as a transcript has it: one that asks for a surface asks for what it gets. */
    Call granted(Call call) {
        return call.command().reply() == Reply.FORMAT ? call.askingFor(grant(call)) : call;
    }

    /** Makes the calls and hands over each reply with its call's position. Returns false after a crash or a hang. */
    boolean play(List<Call> calls, BiConsumer<Integer, int[]> replies) {
        return (first.isEmpty() || send(first, (position, reply) -> {})) && send(calls, replies);
    }

    void beginEachReplayWith(List<Call> calls) {
        first = calls;
    }

    private boolean send(List<Call> calls, BiConsumer<Integer, int[]> replies) {
        Deque<Integer> pending = new ArrayDeque<>();
        int open = 0;
        try {
            Connection target = connection.get();
            target.limitSilence(shortWait);
            for (int position = 0; position < calls.size(); position++) {
                Call call = calls.get(position);
                open += call.command() == Command.OPEN ? 1 : call.command() == Command.CLOSE ? -1 : 0;
                target.send(call);
                if (call.command().reply() != Reply.NONE) {
                    pending.add(position);
                }
                if (pending.size() > MOST_PENDING) {
                    replies.accept(pending.remove(), target.receive());
                }
            }
            while (!pending.isEmpty()) {
                replies.accept(pending.remove(), target.receive());
            }
            for (; open > 0; open--) {
                target.send(Command.CLOSE.with());
            }
            return true;
        } catch (ImplementationLostException e) {
            hangs += e.timedOut() && shortWait == null ? 1 : 0;
        } catch (CannotRunException e) {
            hangs = MOST_HANGS;
        }
        discard.run();
        return false;
    }
}
