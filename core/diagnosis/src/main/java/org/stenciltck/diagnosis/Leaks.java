package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_DECR;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_LESS;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.StencilState;

/** Finds state that outlives its context. Each experiment would then depend on the one before. */
final class Leaks {
    /** A context that leaves nothing but the initial state behind. */
    private static final List<Call> TIDYING = leaving(StencilState.INITIAL, 0, Command.DISABLE);

    private static final List<Call> CHANGING =
            leaving(new StencilState(GL_LESS, 3, 0x0F, GL_INCR, GL_DECR, GL_INVERT, 0x33), 9, Command.ENABLE);

    private Leaks() {}

    private static List<Call> leaving(StencilState state, int clearValue, Command switching) {
        List<Call> calls = new ArrayList<>(List.of(Experiment.OPEN_CELL));
        calls.addAll(state.calls());
        Collections.addAll(
                calls, Command.CLEAR_STENCIL.with(clearValue), switching.with(GL_STENCIL_TEST), Command.CLOSE.with());
        return List.copyOf(calls);
    }

    /** Returns a query whose answer in a new context depends on the last context. From then on, each replay is tidied for. */
    static Optional<Experiment> find(Experiments experiments) {
        Implementation implementation = experiments.implementation;
        List<Call> queries = Stream.concat(
                        Parameter.QUERY.tokens().stream().map(Command.GET_INTEGER::with),
                        Stream.of(Command.IS_ENABLED.with(GL_STENCIL_TEST)))
                .filter(implementation::offers)
                .toList();
        List<Integer> afterChanges = answers(implementation, CHANGING, queries);
        List<Integer> afterTidying = answers(implementation, TIDYING, queries);
        Optional<Experiment> leak = IntStream.range(0, Math.min(afterChanges.size(), afterTidying.size()))
                .filter(i -> !afterChanges.get(i).equals(afterTidying.get(i)))
                .mapToObj(i -> new Experiment(inNextContext(CHANGING, List.of()), queries.get(i), 0, 0))
                .findFirst();
        leak.ifPresent(query -> implementation.beginEachReplayWith(TIDYING));
        return leak;
    }

    private static List<Integer> answers(Implementation implementation, List<Call> earlier, List<Call> queries) {
        List<Call> calls = inNextContext(earlier, queries);
        List<Integer> answers = new ArrayList<>();
        implementation.play(calls, (position, reply) -> {
            if (calls.get(position).isRead()) {
                answers.add(reply[0]);
            }
        });
        return answers;
    }

    private static List<Call> inNextContext(List<Call> earlier, List<Call> later) {
        return Stream.of(earlier, List.of(Experiment.OPEN_CELL), later)
                .flatMap(List::stream)
                .toList();
    }
}
