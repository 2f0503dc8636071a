package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.Fault;
import org.stenciltck.model.catalogue.Annex;
import org.stenciltck.reference.Replacement;
import org.stenciltck.spi.AnnexCalls;

/** What the experiments on one bug say of it: the clues to its clause, and the marks by which it is known again. */
final class Suspicion {
    /** Each call is left out in turn, which is dear where an experiment could not be shrunk. */
    private static final int MOST_CALLS_LEFT_OUT = 200;

    static final String READ = "read.stored-values";

    /** The annexes' counterparts of state.persists. */
    private static final Set<String> KEEPING_STATE =
            Set.of("blit.state", "multisample.resolve-state", "attachment.switch", "attachment.attach");

    final Clues clues = new Clues();

    /** The faults that do what the bug does, where it strikes. */
    final List<Fault> sameEffect = new ArrayList<>();

    /** The clauses whose rules are at work in the shrunk experiment. */
    final Set<String> atWork = new TreeSet<>();

    /** Those that are at work wherever the bug shows, and not in the plainest draw. */
    final Set<String> necessary = new TreeSet<>();

    /** Those of the query that shows the bug, if one does. */
    final Set<String> ofTheRead = new TreeSet<>();

    /** The features of calls that the bug needs, though the right answer is the same without them. */
    final Set<String> needless = new TreeSet<>();

    /** For each workaround that gave a clear answer, whether it puts the value right. */
    final Map<Workaround, Boolean> mendedBy = new EnumMap<>(Workaround.class);

    /** Takes the faults with the same effect, and the one that was found to be the bug's. */
    void gather(Experiments experiments, Reduction reduction, List<Fault> effects, @Nullable Fault found) {
        Experiment shrunk = reduction.smallest();
        RuleTrace trace = new RuleTrace(experiments, shrunk);
        atWork.addAll(trace.clauses());
        ofTheRead.addAll(trace.clausesOfTheRead());
        trace.clausesWithNoSay().forEach(clause -> clues.add(clause, Clue.NO_SAY, !reduction.crashes));
        compareWithTried(experiments, reduction);
        for (Workaround way : Workaround.values()) {
            way.mends(shrunk, experiments, reduction.known).ifPresent(mends -> mendedBy.put(way, mends));
        }
        sameEffect.addAll(effects);
        weighEffects(trace);
        if (found != null && found.clause().isEmpty()) {
            trace.clausesReplacedBy(found.replacement()).forEach(clause -> clues.add(clause, Clue.RULE_OF_FAULT, true));
        }
        // An earlier draw that need not touch the pixel has left state behind. One that must has left a value there.
        Optional<Boolean> leftState = Variations.withEarlierDrawsAside(shrunk, experiments)
                .filter(reduction::canAsk)
                .map(reduction::showsAnotherValue);
        clues.add(
                CallHistory.TAKES_EFFECT,
                Clue.STALE,
                leftState.orElse(false) && new CallHistory(shrunk).changesBetweenDraws());
        if (shrunk.isOfAnnex()) {
            weighEachCall(experiments, reduction);
        } else if (shrunk.calls().size() <= MOST_CALLS_LEFT_OUT) {
            Variations.oneStepSimpler(shrunk).stream()
                    .filter(simpler -> experiments.expected(simpler) == experiments.expected(shrunk))
                    .filter(simpler -> !reduction.meetsGarbage(simpler))
                    .forEach(simpler -> noteNeedlessCall(shrunk, simpler, leftState.orElse(true)));
        }
        clues.add("transfer.pack", Clue.READ_ALONE, !reduction.crashes && writesOtherMemory(experiments, shrunk));
        clues.add(CallHistory.TAKES_EFFECT, Clue.ORDER, reduction.dependsOnOrder());
        clues.add(
                CallHistory.PER_PIXEL,
                Clue.NEIGHBOURS,
                !shrunk.isLong()
                        && (Neighbours.meetsUnlikeOnes(experiments, shrunk)
                                || Neighbours.isRightInAnEvenRow(experiments, reduction)));
        clues.add(
                CallHistory.PER_PIXEL,
                Clue.RIGHT_ALONE,
                !shrunk.isLong() && Neighbours.isRightAlone(experiments, reduction));
        // The probe of a read leans on each pixel being tested by itself.
        if (!Neighbours.haveASayIn(clues)) {
            checkTheRead(experiments, reduction);
        }
    }

    boolean isInTheRead() {
        return clues.strength(READ, Clue.READ_ALONE) > 0;
    }

    /** The rules that go with a call which the bug needs are what it needs the call for. */
    private void weighEachCall(Experiments experiments, Reduction reduction) {
        Experiment shrunk = reduction.smallest();
        List<Experiment> sound = Stream.concat(
                        Variations.oneStepSimpler(shrunk).stream(),
                        PlainerImages.of(shrunk, experiments.implementation))
                .filter(simpler ->
                        shrunk.calls().size() <= MOST_CALLS_LEFT_OUT && !reduction.tried.getOrDefault(simpler, true))
                .toList();
        for (Experiment simpler : sound) {
            Set<String> lost = new HashSet<>(atWork);
            lost.removeAll(new RuleTrace(experiments, simpler).clauses());
            lost.removeIf(clause -> Annex.of(clause).isEmpty());
            boolean inVain = experiments.expected(simpler) == experiments.expected(shrunk);
            for (String clause : lost) {
                clues.add(clause, Clue.NEEDED_ALONE, 1.0 / lost.size());
                clues.add(clause, Clue.NEEDED_IN_VAIN, inVain ? 1.0 / lost.size() : 0);
            }
        }
        if (shrunk.readsPicture()) {
            int last = Math.max(0, shrunk.calls().lastIndexOf(Trigger.last(shrunk)));
            new RuleTrace(experiments, shrunk, last)
                    .clauses()
                    .forEach(clause -> clues.add(clause, Clue.IN_LAST_CALL, true));
        } else if (shrunk.readsState() && shrunk.read().argument(0) != GL_STENCIL_BITS) {
            // Only the number of bits depends on what the annexes' calls do.
            new RuleTrace(experiments, shrunk, shrunk.calls().size() - 1)
                    .clauses()
                    .forEach(clause -> clues.add(clause, Clue.HISTORY_OF_QUERY, KEEPING_STATE.contains(clause)));
        }
    }

    /** Returns whether a read is wrong only in bytes that it should have left alone. */
    private static boolean writesOtherMemory(Experiments experiments, Experiment read) {
        long right = experiments.expected(read);
        long wrong = right ^ experiments.actual(read);
        return read.read().command() == Command.READ_STENCIL_PIXELS
                && IntStream.of(0, 8, 16, 24)
                        .allMatch(shift ->
                                (wrong >> shift & 0xFF) == 0 || (right >> shift & 0xFF) == AnnexCalls.UNTOUCHED);
    }

    private void weighEffects(RuleTrace trace) {
        Set<String> own = new HashSet<>();
        Map<String, Double> ofRules = new HashMap<>();
        for (Fault fault : sameEffect) {
            own.add(fault.clause());
            trace.clausesReplacedBy(fault.replacement())
                    .forEach(clause -> ofRules.merge(clause, 1.0 / sameEffect.size(), Double::sum));
        }
        own.remove("");
        own.forEach(clause -> clues.add(clause, Clue.EFFECT, 1.0 / own.size()));
        ofRules.forEach((clause, share) -> clues.add(clause, Clue.RULE_OF_EFFECT, share));
    }

    /** Draws that probe the stored value tell a wrong read from a wrong value. */
    private void checkTheRead(Experiments experiments, Reduction reduction) {
        Experiment shrunk = reduction.smallest();
        // What a faulty draw makes of an added surface's garbage may differ from one try to the next.
        if (shrunk.readsStored()
                && shrunk.probedBits() == 0
                && !shrunk.isOfAnnex()
                && !reduction.meetsGarbage(shrunk)) {
            // The read comes first, as it may be what makes a renderer do its work, and lose it.
            Experiment probed = experiments.probing(shrunk.with(shrunk.allCalls()));
            // The probe leans on the stage as the calls leave it, so it must first find the value that was read, where
            // that is truly stored.
            Experiment control = probed.inserting(
                    probed.calls().size(),
                    Command.STENCIL_MASK.with(~0),
                    Command.CLEAR_STENCIL.with((int) experiments.actual(shrunk)),
                    Command.CLEAR.with(GL_STENCIL_BUFFER_BIT));
            if (reduction.canAsk(probed)
                    && reduction.canAsk(control)
                    && experiments.reproduces(control, Replacement.NONE)) {
                // The probe's own draws may bring about a clear that was put off.
                boolean alone = experiments.isWrongOnlyWhenRead(shrunk, probed)
                        && new CallHistory(shrunk).limitOfTheLastClear().isEmpty();
                clues.add(READ, alone ? Clue.READ_ALONE : Clue.READ_OF_WRONG_VALUE, true);
            }
        }
    }

    private void compareWithTried(Experiments experiments, Reduction reduction) {
        Map<String, double[]> counts = new HashMap<>();
        double[] totals = new double[2];
        reduction.nearest().forEach((experiment, fails) -> {
            totals[fails ? 0 : 1]++;
            new RuleTrace(experiments, experiment)
                    .clauses()
                    .forEach(clause -> counts.computeIfAbsent(clause, key -> new double[2])[fails ? 0 : 1]++);
        });
        Set<String> everyday = new RuleTrace(experiments, Experiment.plainest()).clauses();
        for (String clause : atWork) {
            double[] count = counts.getOrDefault(clause, new double[2]);
            double inFailing = count[0] / Math.max(1, totals[0]);
            clues.add(clause, Clue.IN_ALL_FAILING, count[0] == totals[0]);
            clues.add(clause, Clue.NOT_IN_FAILING, 1 - inFailing);
            clues.add(clause, Clue.NOT_IN_SOUND, inFailing * inFailing * (1 - count[1] / (totals[1] + 1)));
            if (count[0] == totals[0] && !everyday.contains(clause)) {
                necessary.add(clause);
            }
        }
    }

    /** Takes a simpler experiment that has the same right answer, and does not fail. */
    private void noteNeedlessCall(Experiment shrunk, Experiment simpler, boolean inState) {
        Set<String> features = Trigger.features(shrunk);
        features.removeAll(Trigger.features(simpler));
        needless.addAll(features);
        if (simpler.calls().stream().filter(Call::isRead).count()
                < shrunk.calls().stream().filter(Call::isRead).count()) {
            needless.add("an earlier read");
        }
        // A clear that changes nothing has disturbed the state of the draw after it, or else another buffer.
        clues.add(
                inState ? CallHistory.PERSISTS : "clear.named-buffers",
                Clue.HISTORY_OF_DRAW,
                count(simpler, Command.CLEAR) < count(shrunk, Command.CLEAR) && Draws.isDraw(Trigger.last(shrunk)));
        shrunk.acting().stream()
                .map(Call::command)
                .filter(command -> count(simpler, command) == count(shrunk, command) - 1)
                .filter(command -> count(simpler, command) > 0)
                .forEach(command -> needless.add("a second " + command.method()));
    }

    private static long count(Experiment experiment, Command command) {
        return experiment.acting().stream()
                .filter(call -> call.command() == command)
                .count();
    }
}
