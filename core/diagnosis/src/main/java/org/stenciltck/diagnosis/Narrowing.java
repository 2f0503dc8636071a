package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stenciltck.faults.AnnexCircumstances;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Fault;

/** Confines a fault that strikes too widely to the circumstances in which the bug does. */
final class Narrowing {
    private static final int MOST_CIRCUMSTANCES = 4;
    private static final int MOST_EQUALS = 4;

    private final FaultTrials trials;
    private final Fault wide;
    private final List<Experiment> needed;
    private final List<Bug> others;
    private final List<Circumstance> possible;
    private final List<Fault> steps = new ArrayList<>();
    private final IdentityHashMap<Experiment, Met> met = new IdentityHashMap<>();

    /** The trials know a fault by its identity, so each is made once. */
    private final Map<List<Integer>, Fault> made = new HashMap<>();

    /** The circumstances, by number, that were seen to hold and not to hold while the wide fault's rules were asked. */
    private record Met(BitSet holding, BitSet notHolding) {}

    /** Takes the older bugs that the fault is to stand in for. */
    Narrowing(FaultTrials trials, Fault wide, List<Bug> others) {
        this.others = others;
        this.trials = trials;
        this.wide = wide;
        this.needed = trials.explained(wide).stream()
                .filter(each -> trials.gives(wide, each))
                .toList();
        this.possible = trials.smallest.isOfAnnex() ? AnnexCircumstances.all() : Circumstance.all();
    }

    /**
     * Returns the faults that explain as much as the wide one, and are least contradicted. Unless an experiment shows
     * where a fault does not strike, a circumstance would only be a way round the facts.
     */
    List<Fault> leastContradicted() {
        List<List<Integer>> best = List.of(List.of());
        steps.clear();
        steps.add(wide);
        List<Experiment> against = trials.contradictions(wide);
        while (!against.isEmpty() && best.get(0).size() < MOST_CIRCUMSTANCES) {
            TreeMap<Integer, List<List<Integer>>> byLeft = new TreeMap<>();
            for (int number = 0; number < possible.size(); number++) {
                List<Integer> more = new ArrayList<>(best.get(0));
                more.add(number);
                if (needed.stream().allMatch(each -> gives(more, each, false))
                        && others.stream().allMatch(each -> trials.standsInFor(narrowed(more), each))) {
                    byLeft.computeIfAbsent(notSpared(more, against).size(), key -> new ArrayList<>())
                            .add(more);
                }
            }
            if (byLeft.isEmpty() || byLeft.firstKey() == against.size()) {
                break;
            }
            best = byLeft.firstEntry().getValue();
            against = notSpared(best.get(0), against);
            best.stream().limit(MOST_EQUALS).map(this::narrowed).forEach(steps::add);
        }
        return best.stream().limit(MOST_EQUALS).map(this::narrowed).toList();
    }

    /** Returns the faults that were met on the way to the least contradicted, from the wide one on. */
    List<Fault> steps() {
        return steps;
    }

    private List<Experiment> notSpared(List<Integer> circumstances, List<Experiment> sound) {
        return sound.stream().filter(each -> !gives(circumstances, each, true)).toList();
    }

    /** In most experiments a circumstance holds throughout or never, and then the engine need not run again. */
    private boolean gives(List<Integer> circumstances, Experiment experiment, boolean isSound) {
        Met seen = met.computeIfAbsent(experiment, this::watch);
        if (circumstances.stream().noneMatch(seen.notHolding()::get)) {
            return !isSound;
        }
        return circumstances.stream().allMatch(seen.holding()::get)
                ? trials.gives(narrowed(circumstances), experiment)
                : isSound;
    }

    private Met watch(Experiment experiment) {
        Met seen = new Met(new BitSet(), new BitSet());

        trials.play(experiment, wide.replacement().onlyWhile(gl -> {
            for (int number = 0; number < possible.size(); number++) {
                (possible.get(number).test(gl) ? seen.holding() : seen.notHolding()).set(number);
            }
            return true;
        }));
        return seen;
    }

    private Fault narrowed(List<Integer> circumstances) {
        return made.computeIfAbsent(circumstances, key -> {
            Fault fault = wide;
            for (int number : circumstances) {
                fault = fault.only(possible.get(number));
            }
            return fault;
        });
    }
}
