package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_GREATER;
import static org.stenciltck.spi.Gl.GL_INCR;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NEVER;
import static org.stenciltck.spi.Gl.GL_REPLACE;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.reference.StateCall;

/** Tells wrong state from a wrong rule for drawing, and from a wrong query. */
final class QueriedState {
    /** Another bug may spoil one of them. */
    private static final int MOST_PICTURES = 5;

    private static final List<Command> SETTERS =
            List.of(Command.STENCIL_FUNC_SEPARATE, Command.STENCIL_OP_SEPARATE, Command.STENCIL_MASK_SEPARATE);

    private static final Call ENABLE = Command.ENABLE.with(GL_STENCIL_TEST);
    private static final Call COUNT = Command.STENCIL_OP.with(GL_INVERT, GL_KEEP, GL_INCR);

    /** Between them, these let each field show in a draw. */
    private static final List<List<Call>> WAYS_TO_SHOW = List.of(
            List.of(COUNT),
            List.of(ENABLE, COUNT),
            List.of(ENABLE, Command.STENCIL_OP.with(GL_REPLACE, GL_REPLACE, GL_REPLACE)),
            List.of(ENABLE, Command.STENCIL_OP.with(GL_INVERT, GL_INVERT, GL_INVERT)),
            List.of(ENABLE, Command.STENCIL_FUNC.with(GL_ALWAYS, 3, ~0)),
            List.of(ENABLE, Command.STENCIL_FUNC.with(GL_NEVER, 3, ~0)),
            List.of(ENABLE, Command.ENABLE.with(GL_DEPTH_TEST), Command.DEPTH_FUNC.with(GL_GREATER)));

    private final Experiments experiments;

    /** The queries that are wrong after the calls. */
    private final List<Experiment> wrong = new ArrayList<>();

    /** The calls, and then those that set the state which the queries give. */
    private final List<Call> patched;

    private QueriedState(Experiment before, Experiments experiments, Reduction reduction) {
        this.experiments = experiments;
        this.patched = new ArrayList<>(before.calls());
        ToIntFunction<Call> ask = query -> {
            Experiment asked = before.reading(query, 0);
            boolean differs = reduction.showsAnotherValue(asked);
            if (differs) {
                wrong.add(asked);
            }
            return (int) (differs ? experiments.actual(asked) : experiments.expected(asked));
        };
        for (int face : new int[] {GL_FRONT, GL_BACK}) {
            for (int i = 0; i < SETTERS.size(); i++) {
                IntStream values = StateCall.Kind.OF_SIDES.get(i).fields().stream()
                        .mapToInt(field -> ask.applyAsInt(
                                Command.GET_INTEGER.with(face == GL_FRONT ? field.frontQuery : field.backQuery)));
                patched.add(SETTERS.get(i)
                        .with(IntStream.concat(IntStream.of(face), values).toArray()));
            }
        }
        patched.add(Command.CLEAR_STENCIL.with(ask.applyAsInt(Command.GET_INTEGER.with(GL_STENCIL_CLEAR_VALUE))));
        patched.add((ask.applyAsInt(Command.IS_ENABLED.with(GL_STENCIL_TEST)) == 0 ? Command.DISABLE : Command.ENABLE)
                .with(GL_STENCIL_TEST));
    }

    /** Returns a query that is wrong before the last draw or clear, if the state that the queries give explains the picture. */
    static Optional<Experiment> wrongBefore(Experiment picture, Experiments experiments, Reduction reduction) {
        List<Call> calls = picture.calls();
        int last = IntStream.range(1, calls.size())
                .filter(position -> Draws.changesPixels(calls.get(position)))
                .max()
                .orElse(0);
        if (last == 0 || !picture.readsPicture()) {
            return Optional.empty();
        }
        QueriedState state = new QueriedState(picture.with(calls.subList(0, last)), experiments, reduction);
        long asQueried = state.valueAfter(calls.subList(last, calls.size()), picture);
        return state.wrong.stream()
                .findFirst()
                .filter(query -> !picture.differ(experiments.actual(picture), asQueried));
    }

    /** Returns whether a draw or a clear uses the wrong state that a query gives, if one can tell. */
    static Optional<Boolean> isActedOn(Experiment query, Experiments experiments, Reduction reduction) {
        if (!query.readsState() || query.width() != Draws.CELL || query.height() != Draws.CELL) {
            return Optional.empty();
        }
        // On a stored 0, ZERO and DECR do as KEEP does.
        return isActedOnAfter(query, experiments, reduction)
                .or(() -> isActedOnAfter(query.with(Variations.storing(2, query.calls())), experiments, reduction));
    }

    private static Optional<Boolean> isActedOnAfter(Experiment query, Experiments experiments, Reduction reduction) {
        QueriedState state = new QueriedState(query, experiments, reduction);
        if (state.wrong.isEmpty()) {
            return Optional.empty();
        }
        Experiment cell = new Experiment(query.calls(), Command.READ_PIXELS.with(), Draws.SAMPLE, 0);
        Stream<List<Call>> draws = Draws.shapes(cell, Draws.TRIANGLE).stream()
                .limit(2)
                .flatMap(draw -> Stream.of(List.of(draw, draw), List.of(draw)))
                .flatMap(some -> WAYS_TO_SHOW.stream().map(way -> joined(way, some)));
        List<Call> clear = List.of(Command.STENCIL_MASK.with(~0), Command.CLEAR.with(GL_STENCIL_BUFFER_BIT));
        List<Boolean> answers = Stream.concat(Stream.of(clear), draws)
                .flatMap(more -> experiments.readingStencil(cell.with(joined(query.calls(), more))).stream()
                        .filter(picture -> state.valueAfter(more, picture) != experiments.expected(picture))
                        .filter(picture -> reduction.canAsk(picture) && !reduction.isMixed(picture))
                        .filter(picture -> experiments.actual(picture) == experiments.expected(picture)
                                || experiments.actual(picture) == state.valueAfter(more, picture)))
                .limit(MOST_PICTURES)
                .map(picture -> experiments.actual(picture) != experiments.expected(picture))
                .toList();
        return answers.isEmpty()
                ? Optional.empty()
                : Optional.of(2 * Collections.frequency(answers, true) > answers.size());
    }

    /** Returns what the picture should be, if the state is as the queries give it before these calls. */
    private long valueAfter(List<Call> more, Experiment picture) {
        return experiments.expected(picture.with(joined(patched, more)));
    }

    private static List<Call> joined(List<Call> first, List<Call> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
