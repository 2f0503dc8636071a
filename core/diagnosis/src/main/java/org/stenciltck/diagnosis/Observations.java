package org.stenciltck.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Recording;
import org.stenciltck.calls.Reply;
import org.stenciltck.reference.Drawing.Triangle;
import org.stenciltck.reference.Replacement;

/** A recording, with the values that the implementation gave for its reads. */
final class Observations {
    static final long ALL = Long.MAX_VALUE;

    /** Stands for a value that has several lawful forms. */
    private static final int OPEN_TO_CHOICE = 0x7E57AB1E;

    private static final long MOST_WORK_IF_SMALL = 400_000;

    final Recording recording;
    private final Experiments experiments;
    private final boolean assumed;
    private final int[] samples;
    private final Replacement nearSamples;
    private final Map<Integer, int[]> expected = new HashMap<>();
    private final Map<Integer, int[]> actual;

    /** For an integer query, the bits in which lawful answers differ. */
    private final Map<Integer, Integer> openBits = new HashMap<>();

    /** For each read, the samples whose wrong values have been put down to a bug. */
    private final Map<Integer, BitSet> settled = new HashMap<>();

    /** A place in a recording is a read and one of its samples. */
    private interface Places {
        boolean include(int position, int sample, int predicted);
    }

    private Observations(Experiments experiments, Recording recording, boolean passed) {
        this.experiments = experiments;
        this.recording = recording;
        this.assumed = passed;
        this.samples = recording.samples().stream().toArray();
        this.nearSamples = fillingNear(samples, recording.calls().get(0).argument(0));
        this.actual = passed ? expected : new HashMap<>();
        Engine engine = new Engine(experiments.implementation, nearSamples);
        for (int position = 0; position < recording.calls().size(); position++) {
            keep(expected, position, engine.make(recording.calls().get(position)));
        }
    }

    /** Spares an engine the pixels that are not read. Those next to one that is may matter to a faulty engine. */
    private static Replacement fillingNear(int[] samples, int width) {
        BitSet near = new BitSet();
        for (int sample : samples) {
            for (int middle = sample - width; middle <= sample + width; middle += width) {
                near.set(Math.max(0, middle - 1), Math.max(0, middle + 2));
            }
        }
        return samples.length == 0
                ? Replacement.NONE
                : gl -> gl.fill.changeInput(t -> new Triangle(t.a(), t.b(), t.c(), pixel -> {
                    if (pixel >= 0 && near.get(pixel)) {
                        t.pixels().accept(pixel);
                    }
                }));
    }

    /** A scenario that passed is taken to have given the reference engine's values. */
    static Observations ofPassed(Experiments experiments, Recording recording) {
        return new Observations(experiments, recording, true);
    }

    /** Plays the recording on the implementation. Returns nothing if that, or the engine, does not answer. */
    static Optional<Observations> of(Experiments experiments, Recording recording) {
        if (!experiments.implementation.isAvailable()) {
            return Optional.empty();
        }
        Observations seen;
        try {
            seen = new Observations(experiments, recording, false);
        } catch (RuntimeException e) {
            // A call that was left out may have added the surface that a later one binds.
            return Optional.empty();
        }
        if (!experiments.implementation.play(
                recording.calls(), (position, reply) -> seen.keep(seen.actual, position, reply))) {
            return Optional.empty();
        }
        // A sweep, which is dear to replay, leaves nothing to choice.
        if (seen.deviates() && seen.samples.length <= Draws.CELL * Draws.CELL * 16) {
            experiments.lawfulExtremes.forEach(seen::allowFor);
        }
        return Optional.of(seen);
    }

    /** Returns the values that the implementation really gives, where they were only assumed. */
    Observations confirmed() {
        return assumed ? of(experiments, recording).orElse(this) : this;
    }

    /** Returns about how many fragments a replay takes. */
    static long work(List<Call> calls) {
        Call open = calls.get(0);
        return calls.stream()
                                .filter(call -> Draws.changesPixels(call)
                                        || call.command().reply().isPicture())
                                .count()
                        * open.argument(0)
                        * open.argument(1)
                + 16L * calls.size();
    }

    static boolean isSmall(Recording recording) {
        return work(recording.calls()) <= MOST_WORK_IF_SMALL;
    }

    private void keep(Map<Integer, int[]> answers, int position, int[] reply) {
        Call call = recording.calls().get(position);
        if (call.isRead()) {
            int[] values = sample(call, reply);
            int[] same = expected.get(position);
            answers.put(position, same != null && Arrays.equals(same, values) ? same : values);
        }
    }

    private int[] sample(Call read, int[] reply) {
        int[] values = new int[isSampled(read) ? samples.length : reply.length];
        int bits = Experiment.bitsThatCount(read);
        for (int sample = 0; sample < values.length; sample++) {
            values[sample] = reply[isSampled(read) ? samples[sample] : sample] & bits;
        }
        return values;
    }

    private boolean isSampled(Call read) {
        return samples.length > 0 && read.command().reply().isPicture();
    }

    private void allowFor(Replacement lawful) {
        find(lawful, (position, sample, value) -> {
            int differing = value ^ answers(expected, position)[sample];
            if (recording.calls().get(position).command() == Command.GET_INTEGER) {
                openBits.merge(position, differing, (some, more) -> some | more);
            } else if (differing != 0) {
                leaveOpen(position, sample);
            }
            return false;
        });
    }

    private void leaveOpen(int position, int sample) {
        actual.put(position, answers(actual, position).clone());
        answers(actual, position)[sample] = OPEN_TO_CHOICE;
    }

    private static int[] answers(Map<Integer, int[]> answers, int position) {
        return Objects.requireNonNull(answers.get(position));
    }

    private boolean isWrong(int position, int sample, int right) {
        int value = answers(actual, position)[sample];
        return value != right
                && value != OPEN_TO_CHOICE
                && ((value ^ right) & ~openBits.getOrDefault(position, 0)) != 0;
    }

    private boolean deviates() {
        return firstDeviation().isPresent();
    }

    /** Returns the first value that is not the reference engine's. */
    Optional<Experiment> firstDeviation() {
        for (int position = 0; position < recording.calls().size(); position++) {
            int[] right = expected.getOrDefault(position, Reply.none());
            for (int sample = 0; sample < right.length; sample++) {
                if (isWrong(position, sample, right[sample])) {
                    return experiment((long) position << Integer.SIZE | sample);
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the first value that is neither the reference engine's, nor what these rules give. */
    Optional<Experiment> firstUnexplained(Replacement rules) {
        while (deviates()) {
            long place = find(
                    rules,
                    (position, sample, value) -> isWrong(position, sample, value)
                            && !settledAt(position).get(sample)
                            && isWrong(position, sample, answers(expected, position)[sample]));
            Optional<Experiment> wrong = experiment(place);
            if (wrong.isEmpty() || !experiments.isOpenToChoice(wrong.get(), rules)) {
                return wrong;
            }
            // A fault may lead to state that is read back in several lawful ways.
            leaveOpen((int) (place >> Integer.SIZE), (int) place);
        }
        return Optional.empty();
    }

    /** Lets {@link #firstUnexplained} pass over one value, and over all that these rules give. */
    void settle(Experiment wrong, Replacement rules) {
        settledAt(wrong.calls().size())
                .set(isSampled(wrong.read()) ? Arrays.binarySearch(samples, wrong.index()) : wrong.index());
        find(rules, (position, sample, value) -> {
            if (!isWrong(position, sample, value)) {
                settledAt(position).set(sample);
            }
            return false;
        });
    }

    private BitSet settledAt(int position) {
        return settled.computeIfAbsent(position, key -> new BitSet());
    }

    /** Returns how far the engine with these rules gives the implementation's values: more is further. */
    long agreement(Replacement rules) {
        return find(rules, this::isWrong);
    }

    /** Returns how many of the implementation's values the engine with these rules does not give. */
    int misses(Replacement rules) {
        int[] count = {0};
        find(rules, (position, sample, value) -> {
            count[0] += isWrong(position, sample, value) ? 1 : 0;
            return false;
        });
        return count[0];
    }

    Set<String> clausesAtWork() {
        Set<String> clauses = new HashSet<>();
        find(
                gl -> gl.rules.watchClauses((rule, clause, decides) -> clauses.add(clause)),
                (position, sample, value) -> false);
        return clauses;
    }

    private long find(Replacement rules, Places places) {
        Engine engine = new Engine(experiments.implementation, nearSamples.and(rules));
        for (int position = 0; position < recording.calls().size(); position++) {
            Call call = recording.calls().get(position);
            int[] values;
            try {
                int[] reply = engine.make(call);
                values = call.isRead() ? sample(call, reply) : Reply.none();
            } catch (RuntimeException e) {
                // A faulty engine may lack an image that a call names.
                return nextRead(position);
            }
            for (int sample = 0; sample < values.length; sample++) {
                if (places.include(position, sample, values[sample])) {
                    return (long) position << Integer.SIZE | sample;
                }
            }
        }
        return ALL;
    }

    private long nextRead(int from) {
        return expected.keySet().stream()
                .filter(position -> position >= from)
                .mapToLong(position -> (long) position << Integer.SIZE)
                .min()
                .orElse(ALL);
    }

    /** Returns the value at a place that {@link #agreement} gave. */
    Optional<Experiment> experiment(long place) {
        if (place == ALL) {
            return Optional.empty();
        }
        int position = (int) (place >> Integer.SIZE);
        Call read = recording.calls().get(position);
        int index = isSampled(read) ? samples[(int) place] : (int) place;
        int bits = Experiment.bitsThatCount(read) & ~openBits.getOrDefault(position, 0);
        return Optional.of(new Experiment(List.copyOf(recording.calls().subList(0, position)), read, index, 0, bits));
    }
}
