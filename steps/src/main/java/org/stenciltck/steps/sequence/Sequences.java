package org.stenciltck.steps.sequence;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.reports.result.Failure;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.check.Mismatch;
import org.stenciltck.steps.check.Trial;

/** Plays episodes beside the reference engine. Reports each that disagrees, and the first in its shortest form. */
public final class Sequences {
    private static final int MOST_MOVES = 2000;
    private static final int MOST_CHARACTERS_INLINE = 400;

    private static final int LAST_ACTIONS_SHOWN = 5;

    private final Trial trial;
    private final Bench bench;
    private final List<Failure> failures = new ArrayList<>();
    private @Nullable FirstFailure first;

    /** {@code sequence} has all the moves up to the failure, of which {@code episode} are the last. */
    private record FirstFailure(Sequence sequence, List<Move> episode, Mismatch mismatch) {}

    private Sequences(Trial trial) {
        this.trial = trial;
        this.bench = trial.bench();
    }

    public static void random(Trial trial, int number, int length) {
        if (length > MOST_MOVES) {
            throw new IllegalArgumentException("A sequence has at most " + MOST_MOVES + " calls. Use several.");
        }
        long seed = trial.assignment().seed();
        Composer composer = new Composer(
                (seed * 1000 + number) * 0x9E3779B97F4A7C15L, trial.bench().offer());
        new Sequences(trial).run(List.of(composer.compose(length)), "Sequence " + number + " of seed " + seed);
    }

    public static void drill(Trial trial, String name) {
        new Sequences(trial).run(Drills.named(name, trial.bench().offer()), "From the " + name + " drill");
    }

    private void run(List<Serial> serials, String title) {
        serials.forEach(this::play);
        if (first != null) {
            report(first, title);
        }
    }

    /** An episode may lean on those before it, so all are played, even if the run asks for one. */
    private void play(Serial serial) {
        Duet duet = new Duet(bench);
        duet.open(serial.surface(), serial.stored());
        List<Move> history = new ArrayList<>();
        for (Serial.Episode episode : serial.episodes()) {
            boolean wanted = trial.wants(episode::id);
            Duet.Discord discord = duet.playOn(episode.moves()).orElse(null);
            if (discord == null) {
                history.addAll(episode.moves());
                continue;
            }
            if (wanted) {
                if (first == null) {
                    List<Move> last = episode.moves().subList(0, discord.moves());
                    List<Move> all =
                            Stream.concat(history.stream(), last.stream()).toList();
                    first = new FirstFailure(
                            new Sequence(serial.surface(), serial.stored(), all), last, discord.mismatch());
                }
                failures.add(failure(trial.address(episode.id()), lastActions(discord), discord.mismatch(), ""));
            }
            episode.moves().stream().filter(move -> !move.observes()).forEach(history::add);
            history.addAll(duet.realign());
        }
        trial.count(duet.observations());
    }

    private void report(FirstFailure head, String title) {
        Function<Sequence, Optional<Duet.Discord>> play = candidate -> {
            bench.narrowInvolvement();
            return new Duet(bench).play(candidate);
        };
        Optional<Duet.Discord> shrunk = play.apply(new Shrinker(head.sequence(), play).shrink(head.episode()));
        shrunk.ifPresent(discord -> {
            String inputs = String.join(", ", discord.actions());
            boolean inline = !inputs.isEmpty() && inputs.length() <= MOST_CHARACTERS_INLINE;
            failures.set(
                    0,
                    failure(
                            failures.get(0).address(),
                            inline ? inputs : "the scenario below",
                            discord.mismatch(),
                            feature(discord, title)));
        });
        trial.chargeInvolved();
        failures.forEach(failure ->
                trial.fail(failure, shrunk.map(Duet.Discord::mismatch).orElse(head.mismatch())::evidence));
    }

    private static Failure failure(String address, String inputs, Mismatch mismatch, String detail) {
        return new Failure(
                address, "", inputs + ", " + mismatch.what(), mismatch.expected(), mismatch.actual(), detail);
    }

    private static String lastActions(Duet.Discord discord) {
        List<String> actions = discord.actions();
        return Stream.concat(Stream.of("..."), actions.stream().skip(Math.max(0, actions.size() - LAST_ACTIONS_SHOWN)))
                .collect(joining(", "));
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
