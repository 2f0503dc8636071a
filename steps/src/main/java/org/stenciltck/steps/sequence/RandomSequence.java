package org.stenciltck.steps.sequence;

import java.util.Optional;
import java.util.function.Function;
import org.stenciltck.reports.result.Failure;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.check.Mismatch;
import org.stenciltck.steps.check.Trial;

/** Plays one random sequence, and reports a disagreement in its shortest form. */
public final class RandomSequence {
    private static final int MOST_MOVES = 2000;

    private RandomSequence() {}

    public static void run(Trial trial, int number, int length) {
        if (length > MOST_MOVES) {
            throw new IllegalArgumentException("A sequence has at most " + MOST_MOVES + " calls. Use several.");
        }
        Bench bench = trial.bench();
        SurfaceFormat format = bench.offer().usual().got();
        long seed = trial.assignment().seed();
        Sequence sequence =
                new Composer((seed * 1000 + number) * 0x9E3779B97F4A7C15L, bench.offer(), format).compose(length);
        Duet duet = new Duet(bench, format);
        Optional<Duet.Discord> found = duet.play(sequence);
        trial.count(duet.observations());
        if (found.isEmpty()) {
            return;
        }
        Function<Sequence, Optional<Duet.Discord>> play = candidate -> new Duet(bench, format).play(candidate);
        Duet.Discord discord = play.apply(new Shrinker(sequence, found.get().moves(), play).shrink())
                .orElse(found.get());
        Mismatch mismatch = discord.mismatch();
        String inputs =
                discord.inputs().isEmpty() || discord.inputs().length() > 400 ? "the scenario below" : discord.inputs();
        trial.chargeInvolved();
        trial.fail(
                new Failure(
                        trial.address(""),
                        "",
                        inputs + ", " + mismatch.what(),
                        mismatch.expected(),
                        mismatch.actual(),
                        feature(discord, number, seed)),
                mismatch::evidence);
    }

    private static String feature(Duet.Discord discord, int number, long seed) {
        StringBuilder text =
                new StringBuilder("Feature: A shrunk sequence\n  Scenario: Sequence " + number + " of seed " + seed);
        String previous = "";
        for (String step : discord.steps()) {
            String keyword = step.substring(0, step.indexOf(' '));
            text.append("\n    ")
                    .append(
                            !keyword.isEmpty() && keyword.equals(previous)
                                    ? "And" + step.substring(keyword.length())
                                    : step);
            previous = keyword.isEmpty() ? previous : keyword;
        }
        return text.toString();
    }
}
