package org.stenciltck.steps.sequence;

import java.util.Optional;
import java.util.function.Function;
import org.stenciltck.reports.result.Failure;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.check.Mismatch;
import org.stenciltck.steps.check.Trial;

/** Plays a sequence beside the reference engine, and reports a disagreement in its shortest form. */
public final class Sequences {
    private static final int MOST_MOVES = 2000;
    private static final int MOST_CHARACTERS_INLINE = 400;

    private Sequences() {}

    public static void random(Trial trial, int number, int length) {
        if (length > MOST_MOVES) {
            throw new IllegalArgumentException("A sequence has at most " + MOST_MOVES + " calls. Use several.");
        }
        long seed = trial.assignment().seed();
        Composer composer = new Composer(
                (seed * 1000 + number) * 0x9E3779B97F4A7C15L, trial.bench().offer());
        play(trial, composer.compose(length), "Sequence " + number + " of seed " + seed);
    }

    public static void drill(Trial trial, String name) {
        for (Sequence sequence : Drills.named(name, trial.bench().offer())) {
            play(trial, sequence, "From the " + name + " drill");
            trial.conclude();
        }
    }

    private static void play(Trial trial, Sequence sequence, String title) {
        Bench bench = trial.bench();
        Duet duet = new Duet(bench);
        Optional<Duet.Discord> found = duet.play(sequence);
        trial.count(duet.observations());
        if (found.isEmpty()) {
            return;
        }
        Function<Sequence, Optional<Duet.Discord>> play = candidate -> {
            bench.narrowInvolvement();
            return new Duet(bench).play(candidate);
        };
        Duet.Discord discord = play.apply(new Shrinker(sequence, found.get().moves(), play).shrink())
                .orElse(found.get());
        Mismatch mismatch = discord.mismatch();
        String inputs = discord.inputs().isEmpty() || discord.inputs().length() > MOST_CHARACTERS_INLINE
                ? "the scenario below"
                : discord.inputs();
        trial.chargeInvolved();
        trial.fail(
                new Failure(
                        trial.address(""),
                        "",
                        inputs + ", " + mismatch.what(),
                        mismatch.expected(),
                        mismatch.actual(),
                        feature(discord, title)),
                mismatch::evidence);
    }

    private static String feature(Duet.Discord discord, String title) {
        StringBuilder text = new StringBuilder("Feature: A shrunk sequence\n  Scenario: " + title);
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
