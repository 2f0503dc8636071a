package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_CULL_FACE;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_FRONT;
import static org.stenciltck.spi.Gl.GL_GEQUAL;
import static org.stenciltck.spi.Gl.GL_INVERT;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.reference.Outcome;
import org.stenciltck.spi.SurfaceFormat;

/** Small changes to a list of calls that leave it fit to be made. */
final class Variations {
    private static final Map<Command, Command> OPENER_OF = Map.of(
            Command.CLOSE,
            Command.OPEN,
            Command.END,
            Command.BEGIN,
            Command.END_LIST,
            Command.NEW_LIST,
            Command.POP_ATTRIB,
            Command.PUSH_ATTRIB);
    private static final Map<Command, Command> PLAIN_FORM = Map.of(
            Command.STENCIL_FUNC_SEPARATE, Command.STENCIL_FUNC,
            Command.STENCIL_OP_SEPARATE, Command.STENCIL_OP,
            Command.STENCIL_MASK_SEPARATE, Command.STENCIL_MASK);

    /** Shrinking leaves state as it is at first. These show whether a bug needs it so. */
    private static final List<List<Call>> OTHER_CIRCUMSTANCES = List.of(
            List.of(Command.ENABLE.with(GL_DEPTH_TEST), Command.DEPTH_FUNC.with(GL_ALWAYS)),
            List.of(Command.ENABLE.with(GL_STENCIL_TEST)),
            List.of(Command.STENCIL_FUNC.with(GL_GEQUAL, 0xFF, 0x7F)),
            List.of(Command.STENCIL_FUNC_SEPARATE.with(GL_BACK, GL_GEQUAL, 0xFF, ~0)),
            List.of(Command.ENABLE.with(GL_CULL_FACE)),
            List.of(Command.ENABLE.with(GL_CULL_FACE), Command.CULL_FACE.with(GL_FRONT)),
            List.of(Command.ENABLE.with(GL_SCISSOR_TEST)),
            List.of(Command.DEPTH_MASK.with(0)),
            List.of(Command.STENCIL_MASK.with(0x7F)),
            List.of(Command.STENCIL_MASK.with(0xFE)));

    private Variations() {}

    static Command plainForm(Command command) {
        return PLAIN_FORM.getOrDefault(command, command);
    }

    static boolean holdsStencilValue(Call call) {
        return plainForm(call.command()) == Command.STENCIL_FUNC
                || EnumSet.of(Command.CLEAR_STENCIL, Command.CLEAR_BUFFER_IV, Command.CLEAR_BUFFER_FI)
                        .contains(call.command());
    }

    /** Returns how many calls open the context and give its buffers their first values. These always stay. */
    static int setUp(List<Call> calls) {
        int end = 1;
        for (int cleared = 0;
                end < calls.size()
                        && (cleared & GL_STENCIL_BUFFER_BIT) == 0
                        && calls.get(end).command() == Command.CLEAR;
                end++) {
            cleared |= calls.get(end).argument(0);
        }
        return end;
    }

    /** Leaves calls out by their positions. Of two that pair up, such as glBegin and glEnd, both go or neither. */
    static List<Call> without(List<Call> calls, IntPredicate unwanted) {
        BitSet dropped = new BitSet();
        Map<Command, Deque<Integer>> openers = new EnumMap<>(Command.class);
        for (int position = setUp(calls); position < calls.size(); position++) {
            Command command = calls.get(position).command();
            dropped.set(position, unwanted.test(position));
            if (OPENER_OF.containsValue(command)) {
                openers.computeIfAbsent(command, key -> new ArrayDeque<>()).push(position);
            }
            Deque<Integer> open = OPENER_OF.containsKey(command) ? openers.get(OPENER_OF.get(command)) : null;
            Integer opener = open == null ? null : open.poll();
            if (opener != null && (dropped.get(opener) || dropped.get(position))) {
                dropped.set(opener);
                dropped.set(position);
            }
        }
        return IntStream.range(0, calls.size())
                .filter(position -> !dropped.get(position))
                .mapToObj(calls::get)
                .toList();
    }

    /** Returns calls that were cut short with what they left open finished, and their context left open. */
    static List<Call> finished(List<Call> calls) {
        List<Call> finished = new ArrayList<>(calls);
        Function<Command, Long> count = command ->
                calls.stream().filter(call -> call.command() == command).count();
        for (Command closer : List.of(Command.END, Command.END_LIST)) {
            if (count.apply(closer) < count.apply(OPENER_OF.getOrDefault(closer, closer))) {
                finished.add(closer.with());
            }
        }
        if (count.apply(Command.CLOSE).equals(count.apply(Command.OPEN))) {
            finished.add(calls.get(0));
        }
        return finished;
    }

    /** Returns the calls with a clear before them that stores a value. */
    static List<Call> storing(int value, List<Call> calls) {
        return storingAt(setUp(calls), value, calls);
    }

    /** As {@link #storing}, but once the last surface that the calls add is there. */
    static List<Call> storingOnLastSurface(int value, List<Call> calls) {
        int added = calls.stream().map(Call::command).toList().lastIndexOf(Command.ADD_SURFACE);
        return storingAt(Math.max(setUp(calls), added + 1), value, calls);
    }

    private static List<Call> storingAt(int position, int value, List<Call> calls) {
        List<Call> storing = new ArrayList<>(calls);
        storing.addAll(
                position,
                List.of(
                        Command.CLEAR_STENCIL.with(value),
                        Command.CLEAR.with(GL_STENCIL_BUFFER_BIT),
                        Command.CLEAR_STENCIL.with(0)));
        return storing;
    }

    /** Returns the experiment with a clear to store what its earlier draws did, and those moved off the read pixel. */
    static Optional<Experiment> withEarlierDrawsAside(Experiment experiment, Experiments experiments) {
        List<Call> calls = experiment.calls();
        Call last = Trigger.last(experiment);
        int end = Math.max(0, calls.lastIndexOf(last));
        List<Call> before = calls.subList(0, end);
        if (experiment.isOfAnnex() || !Draws.isDraw(last) || before.stream().noneMatch(Draws::isDraw)) {
            return Optional.empty();
        }
        List<Call> aside = new ArrayList<>(calls);
        aside.subList(0, end).replaceAll(call -> Draws.isDraw(call) ? Draws.aside(experiment, call) : call);
        aside.subList(setUp(calls), Trigger.loadedAt(calls)).clear();
        long stored = experiments.expected(experiment.with(before).reading(Command.READ_STENCIL.with(), 0));
        return Optional.of(experiment.with(storing((int) stored, aside)));
    }

    /** Returns the experiments that lack one call of this one, or have one that asks less of GL. */
    static List<Experiment> oneStepSimpler(Experiment experiment) {
        List<Experiment> simpler = new ArrayList<>();
        IntStream.range(setUp(experiment.calls()), experiment.calls().size()).forEach(at -> {
            simpler.add(experiment.with(without(experiment.calls(), position -> position == at)));
            simpler(experiment, experiment.calls().get(at)).forEach(call -> simpler.add(experiment.with(at, call)));
        });
        return simpler;
    }

    /** Returns calls that ask less of GL than this one. */
    static List<Call> simpler(Experiment experiment, Call call) {
        List<Call> simpler = new ArrayList<>(AnnexShrinking.simpler(call));
        if (PLAIN_FORM.containsKey(call.command())) {
            simpler.add(plainForm(call.command()).with(Arrays.copyOfRange(call.arguments(), 1, call.size())));
        } else if (call.command() == Command.DRAW_DISCARDED) {
            simpler.add(Command.DRAW.with(call.arguments()));
        } else if (call.command() == Command.CLEAR) {
            Parameter.BUFFERS.tokens().forEach(bit -> simpler.add(Command.CLEAR.with(call.argument(0) & ~bit)));
        }
        if (Draws.isDraw(call) && !experiment.isOfAnnex()) {
            List<Call> shapes = Draws.shapes(experiment, call);
            simpler.addAll(shapes.subList(0, shapes.contains(call) ? shapes.indexOf(call) : shapes.size()));
            simpler.addAll(Draws.lackingOneTriangle(call));
        }
        for (int i = 0;
                i < call.command().parameters().size() && !call.command().isOfAnnex();
                i++) {
            int value = call.argument(i);
            simpler.add(with(
                    call,
                    i,
                    switch (call.command().parameter(i)) {
                        case FUNC -> GL_ALWAYS;
                        case ACTION -> GL_KEEP;
                        case MASK -> ~0;
                        case INTEGER ->
                            !holdsStencilValue(call)
                                    ? value
                                    : (value & ~0xFF) != 0 ? Math.max(0, Math.min(value, 0xFF)) : 0;
                        default -> value;
                    }));
        }
        simpler.removeIf(call::equals);
        return simpler;
    }

    /** Returns the experiments that differ from this one in one argument, in the shape of one draw, or in one setting. */
    static List<Experiment> neighbours(Experiment experiment) {
        List<Experiment> neighbours = new ArrayList<>();
        if (experiment.isOfAnnex()) {
            return AnnexVariations.neighbours(experiment);
        }
        for (int position = setUp(experiment.calls());
                position < experiment.calls().size();
                position++) {
            Call call = experiment.calls().get(position);
            for (Call other : Draws.isDraw(call) ? Draws.shapes(experiment, call) : others(call)) {
                neighbours.add(experiment.with(position, other));
            }
        }
        for (List<Call> setting : OTHER_CIRCUMSTANCES) {
            List<Call> calls = new ArrayList<>(experiment.calls());
            calls.addAll(Trigger.loadedAt(calls), setting);
            neighbours.add(experiment.with(calls));
        }
        for (int bits : new int[] {4, 16}) {
            neighbours.add(experiment.with(0, experiment.calls().get(0).askingFor(new SurfaceFormat(bits, true))));
        }
        for (Outcome outcome : Outcome.values()) {
            neighbours.addAll(Outcomes.movedTo(outcome, experiment));
        }
        if (experiment.readsPicture() && Trigger.loadedAt(experiment.calls()) == setUp(experiment.calls())) {
            IntStream.of(1, 0xAA, 0xFF)
                    .forEach(stored -> neighbours.add(experiment.with(storing(stored, experiment.calls()))));
        }
        if (experiment.readsNamedState()) {
            neighbours.addAll(queries(experiment, experiment.read().command()));
        }
        neighbours.removeIf(experiment::equals);
        return neighbours;
    }

    /** Returns the experiment with each piece of state read in its place. */
    static List<Experiment> queries(Experiment experiment, Command getter) {
        return Parameter.QUERY.tokens().stream()
                .filter(query -> query != GL_STENCIL_BITS)
                .map(query -> experiment.reading(getter.with(query), 0))
                .toList();
    }

    private static List<Call> others(Call call) {
        List<Call> others = new ArrayList<>();
        for (int i = 0; i < call.command().parameters().size(); i++) {
            Parameter kind = call.command().parameter(i);
            int value = call.argument(i);
            List<Integer> values = switch (kind) {
                case FUNC, ACTION -> value == GL_KEEP ? List.of(GL_INVERT) : kind.tokens();
                case FACE -> call.command() == Command.POLYGON_MODE ? List.of() : kind.tokens();
                case POLYGON_MODE -> kind.tokens();
                case MASK -> List.of(0x0F, 0xF0, 0xFF, 0);
                case INTEGER ->
                    !holdsStencilValue(call)
                            ? List.of()
                            : (value & ~0xFF) == 0
                                    ? List.of(0, 1, 0x55, 0xAA, 0xFF)
                                    : List.of(0, 0xAA, 0x100, 0x5555, -1, -0x56);
                default -> List.of();
            };
            for (int other : values) {
                others.add(with(call, i, other));
            }
        }
        return others;
    }

    static Call with(Call call, int index, int value) {
        int[] arguments = call.arguments();
        arguments[index] = value;
        return call.command().with(arguments);
    }
}
