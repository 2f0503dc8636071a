package org.stenciltck.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.LawfulVariant;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Replacement;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.spi.Trait;

/** Makes experiments on the live implementation, each once, and on engines. A value is an unsigned 32-bit number. */
final class Experiments {
    /** The value of an experiment that ends in a crash, or that the engine cannot make. */
    static final long LOST = -1;

    final Implementation implementation;
    final List<Replacement> lawfulExtremes;
    private final Map<Experiment, Long> made = new HashMap<>();
    private final Map<Experiment, Boolean> testingGarbage = new HashMap<>();
    private final Map<Experiment, Long> right = new HashMap<>();
    private final Map<Experiment, List<Long>> rightHistories = new HashMap<>();
    private final Map<SurfaceFormat, List<UnaryOperator<Experiment>>> soundStencilReads = new HashMap<>();

    Experiments(Implementation implementation) {
        this.implementation = implementation;
        this.lawfulExtremes = LawfulVariant.extremes(
                implementation.description().profile(), keepsSeveralErrors(), implementation.watertight);
    }

    /** Raises two errors, of two kinds if that can be done, and looks for the second after reading one. */
    private boolean keepsSeveralErrors() {
        Call wrong = Command.STENCIL_FUNC.with(GL_KEEP, 0, 0);
        List<Call> calls = new ArrayList<>(List.of(Experiment.OPEN_CELL, wrong, wrong, Command.GET_ERROR.with()));
        if (implementation.offers(Command.END.with())) {
            calls.addAll(
                    3,
                    List.of(
                            Command.BEGIN.with(GL_TRIANGLES),
                            Command.STENCIL_FUNC.with(GL_ALWAYS, 0, 0),
                            Command.END.with()));
        }
        Description description = implementation.description();
        // WebGL keeps a flag for each kind of error.
        return description.profile().has(Trait.WEBGL)
                || (!description.noError()
                        && actual(new Experiment(calls, Command.GET_ERROR.with(), 0, 0)) != GL_NO_ERROR);
    }

    long actual(Experiment experiment) {
        if (!made.containsKey(experiment)) {
            // Shrinking will ask for an annex's error too, and a driver takes long over each new context.
            boolean withError =
                    experiment.isOfAnnex() && !implementation.description().noError();
            Experiment whole = withError ? experiment.errorAfter() : experiment;
            List<int[]> replies = new ArrayList<>();
            boolean survived = implementation.play(whole.allCalls(), (position, reply) -> replies.add(reply));
            made.put(whole, survived ? Integer.toUnsignedLong(whole.value(replies)) : LOST);
            if (withError) {
                made.put(
                        experiment,
                        survived
                                ? Integer.toUnsignedLong(experiment.value(replies.subList(0, replies.size() - 1)))
                                : LOST);
            }
        }
        return made.getOrDefault(experiment, LOST);
    }

    /** Returns whether a read is wrong and the probe after it right, both in one run, as two runs may not go alike. */
    boolean isWrongOnlyWhenRead(Experiment read, Experiment probedAfter) {
        Map<Integer, int[]> replies = new TreeMap<>();
        return implementation.play(probedAfter.allCalls(), replies::put)
                && read.differ(
                        expected(read),
                        read.value(
                                List.of(requireNonNull(replies.get(read.calls().size())))))
                && probedAfter.value(List.copyOf(replies.values())) == expected(read);
    }

    long expected(Experiment experiment) {
        return right.computeIfAbsent(experiment, key -> predicted(key, Replacement.NONE));
    }

    long predicted(Experiment experiment, Replacement rules) {
        return onWholeSurface(experiment, experiment.focus().and(rules));
    }

    long onWholeSurface(Experiment experiment, Replacement rules) {
        Engine engine = new Engine(implementation, rules);
        List<int[]> replies = new ArrayList<>();
        try {
            for (Call call : experiment.allCalls()) {
                int[] reply = engine.make(call);
                if (call.isRead()) {
                    replies.add(reply);
                }
            }
            return Integer.toUnsignedLong(experiment.value(replies));
        } catch (RuntimeException e) {
            // Such as a call on an object whose making was cut out.
            return LOST;
        }
    }

    /** Returns whether faults change the value, or what the read pixel holds at any time before. */
    boolean disturbs(Replacement faults, Experiment experiment) {
        return !faults.equals(Replacement.NONE)
                && !history(experiment, faults)
                        .equals(rightHistories.computeIfAbsent(experiment, key -> history(key, Replacement.NONE)));
    }

    private List<Long> history(Experiment experiment, Replacement rules) {
        List<Long> values = new ArrayList<>();
        int pixel = experiment.index();
        // Of the clears that set the stage, only what the last leaves matters.
        long[] clearsToCome = {
            experiment.calls().stream()
                    .limit(Trigger.loadedAt(experiment.calls()))
                    .filter(Draws::isClear)
                    .count()
        };
        Replacement watching = gl -> {
            Runnable note = () -> {
                long held = (long) gl.surface.color[pixel] << Integer.SIZE | gl.surface.stencil[pixel];
                if (values.isEmpty() || values.get(values.size() - 1) != held) {
                    values.add(held);
                }
            };
            gl.primitive.after(work -> note.run());
            gl.clear.after(clear -> {
                if (clearsToCome[0]-- > 0) {
                    values.clear();
                }
                note.run();
            });
        };
        boolean onOneSurface = experiment.readsPicture() && !experiment.isOfAnnex();
        long value = predicted(experiment, onOneSurface ? rules.and(watching) : rules);
        values.add(value == LOST ? LOST : value & Integer.toUnsignedLong(experiment.bits()));
        return values;
    }

    boolean reproduces(Experiment experiment, Replacement rules) {
        return !experiment.differ(actual(experiment), predicted(experiment, rules));
    }

    /** Returns whether the implementation can be asked this, and only one answer is lawful. */
    boolean isFair(Experiment experiment) {
        long expected = implementation.isAvailable() ? expected(experiment) : LOST;
        boolean noError = implementation.description().noError();
        return expected != LOST
                && !(noError && expected(experiment.reading(Command.GET_ERROR.with(), 0)) != GL_NO_ERROR)
                && !isOpenToChoice(experiment, Replacement.NONE);
    }

    /** Returns whether engines with these faults may lawfully differ in the value. */
    boolean isOpenToChoice(Experiment experiment, Replacement faults) {
        long value = faults.equals(Replacement.NONE) ? expected(experiment) : predicted(experiment, faults);
        return lawfulExtremes.stream()
                .anyMatch(rules -> experiment.differ(value, predicted(experiment, rules.and(faults))));
    }

    /** Returns whether a fragment at the read pixel is tested by an undefined value. Two kinds of garbage may agree by luck. */
    boolean testsGarbage(Experiment experiment) {
        return testingGarbage.computeIfAbsent(experiment, key -> !tested(key, 0).equals(tested(key, ~0)));
    }

    private List<Integer> tested(Experiment experiment, int flip) {
        List<Integer> values = new ArrayList<>();
        Predicate<Comparison> looks = func -> func != Comparison.ALWAYS && func != Comparison.NEVER;
        long unused = predicted(
                experiment,
                LawfulVariant.undefined(flip)
                        .and(gl -> gl.outcome.watch((f, outcome) -> {
                            if (experiment.pixelOf(f, gl.surface) == experiment.index()) {
                                values.add(f.stencilTested && looks.test(f.side.func()) ? f.maskedStored : 0);
                                values.add(f.depthTested && looks.test(gl.depthFunc) ? gl.surface.depth[f.pixel] : 0);
                            }
                        })));
        return values;
    }

    /** Returns the experiment with the stored value read in its place, if a way of reading gives known values. */
    Optional<Experiment> readingStencil(Experiment experiment) {
        Call read = Command.READ_STENCIL.with();
        return soundStencilReads
                .computeIfAbsent(
                        implementation.grant(experiment.calls().get(0)),
                        format -> Stream.<UnaryOperator<Experiment>>of(each -> each.reading(read, 0), this::probing)
                                .skip(implementation.offers(read) ? 0 : 1)
                                .filter(way -> format.stencilBits() > 0)
                                .filter(way -> knownValues(experiment, way).stream()
                                        .allMatch(known -> reproduces(known, Replacement.NONE)))
                                .limit(1)
                                .toList())
                .stream()
                .map(way -> way.apply(experiment))
                .findFirst();
    }

    /** Returns the experiment with the stored value found by a draw for each bit. */
    Experiment probing(Experiment experiment) {
        return experiment.reading(
                Command.READ_STENCIL.with(),
                implementation.grant(experiment.calls().get(0)).stencilBits());
    }

    /** Returns the experiment with the stored value read in place of the colour, or the other way round. */
    Optional<Experiment> readingTheOtherPicture(Experiment experiment) {
        if (!experiment.readsPicture() || experiment.isOfAnnex()) {
            return Optional.empty();
        }
        return experiment.readsStored()
                ? Optional.of(experiment.reading(Command.READ_PIXELS.with(), 0))
                : readingStencil(experiment);
    }

    /** Returns experiments that read, in some way, values that a clear has just stored in a buffer like this one's. */
    List<Experiment> knownValues(Experiment like, UnaryOperator<Experiment> way) {
        Call open = Experiment.OPEN_CELL.askingFor(like.calls().get(0).format());
        return IntStream.of(0x5555, 0xAAAA)
                .map(value -> value & implementation.grant(open).max())
                .mapToObj(value ->
                        List.of(open, Command.CLEAR_STENCIL.with(value), Command.CLEAR.with(GL_STENCIL_BUFFER_BIT)))
                .map(calls -> way.apply(new Experiment(calls, Command.READ_PIXELS.with(), Draws.SAMPLE, 0)))
                .toList();
    }
}
