package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stenciltck.faults.Fault;

/** Looks for the fault with which the reference engine, beside the faults found so far, gives the observed values. */
final class FaultSearch {
    private static final int MOST_NARROWED = 4;
    private static final int MOST_QUESTIONS = 400;
    private static final int MOST_ROUNDS = 5;

    /** Of the failing experiments. The rest may fail for other bugs. */
    private static final double ENOUGH = 0.5;

    /** Circumstances can cut out a slice of a bug in which a wrong fault happens to fit. */
    private static final double ALL_BUT_A_FEW = 0.9;

    /** In values explained: what it is worth to stand in for another bug's fault, and what a circumstance costs. */
    private static final int SUPERSEDING_GAINS = 8;

    private static final int CIRCUMSTANCE_COSTS = 2;

    /** Enough circumstances will fit any experiments. More than a few must be borne out by the failed scenarios. */
    private static final int FEW_CIRCUMSTANCES = 2;

    private static final int GAIN_FOR_EACH = 2;

    /** Shrinking makes odd experiments, which a fault that is all but right may get wrong. It must then gain so much. */
    private static final int GAIN_IF_TOO_WIDE = 4;

    private static final int TOO_WIDE_COSTS = 4;
    private static final int MOST_TOO_WIDE = 8;

    private final Experiments experiments;
    private final FaultTrials trials;
    private final Suspects suspects;
    private final RunEvidence evidence;
    private final Map<String, Integer> gains = new HashMap<>();
    private final Set<String> refuted = new HashSet<>();
    private List<Fault> narrowed = List.of();

    /** The faults that may be taken though some experiment is right which they get wrong. */
    private List<Fault> tolerated = List.of();

    /** Whether a fault has been refuted since the faults were last narrowed. */
    private boolean learnt;

    FaultSearch(Experiments experiments, FaultTrials trials, Suspects suspects, RunEvidence evidence) {
        this.experiments = experiments;
        this.trials = trials;
        this.suspects = suspects;
        this.evidence = evidence;
        evidence.assume(trials.known);
    }

    /** Once {@link #find} has found nothing, returns the fault that came nearest. */
    Optional<Fault> nearestMiss() {
        return narrowed.stream()
                .min(Comparator.comparingInt(
                                (Fault fault) -> -trials.explained(fault).size())
                        .thenComparingInt(fault -> trials.contradictions(fault).size()));
    }

    /** Returns the fault that explains most, of those that nothing contradicts. Each one that is refuted narrows the next. */
    Optional<Fault> find() {
        List<Narrowing> narrowings =
                promising().stream().flatMap(this::narrowingsOf).toList();
        learnt = true;
        for (int round = 0; round < MOST_ROUNDS && learnt; round++) {
            learnt = false;
            narrowed = narrowings.stream()
                    .flatMap(each -> each.leastContradicted().stream())
                    .toList();
            tolerated = tolerable(narrowings);
            List<Fault> candidates = Stream.concat(
                            suspects.all.stream(),
                            Stream.concat(narrowed.stream(), tolerated.stream())
                                    .distinct()
                                    .filter(this::isWarranted)
                                    .sorted(Comparator.comparingInt(
                                            fault -> fault.description().length())))
                    .filter(fault -> !refuted.contains(fault.name()))
                    .toList();
            for (List<Fault> equals : byMerit(candidates)) {
                if (learnt) {
                    break;
                }
                for (Fault fault : tellApart(equals)) {
                    if (survives(fault)) {
                        return Optional.of(fault);
                    }
                    refuted.add(fault.name());
                }
            }
        }
        return byMerit(suspects.all).stream()
                .flatMap(List::stream)
                .filter(fault -> !refuted.contains(fault.name()) && survives(fault))
                .findFirst();
    }

    /** Returns the least contradicted faults that give the failing values, and more of the run's. */
    private List<Fault> tolerable(List<Narrowing> narrowings) {
        return narrowings.stream()
                .flatMap(each -> each.steps().stream())
                .filter(fault -> !trials.isMixed
                        && !refuted.contains(fault.name())
                        && trials.explains(fault, ALL_BUT_A_FEW)
                        && trials.isContradicted(fault))
                .sorted(Comparator.comparingInt(
                        fault -> trials.contradictions(fault).size()))
                .limit(MOST_TOO_WIDE)
                .filter(fault -> gainOf(fault) >= GAIN_IF_TOO_WIDE)
                .toList();
    }

    /** Where known faults have a hand in the value, some circumstance will always seem to fit what they leave over. */
    private boolean isWarranted(Fault fault) {
        return fault.isNarrowed()
                && trials.explains(fault, ALL_BUT_A_FEW)
                && (fault.circumstances().size()
                                <= FEW_CIRCUMSTANCES
                                        + trials.supersededBy(fault).size()
                        || gainOf(fault)
                                >= GAIN_FOR_EACH * fault.circumstances().size())
                && (!trials.isMixed || !trials.supersededBy(fault).isEmpty());
    }

    /** Returns the suspects worth narrowing: the least contradicted, those that claim least, and those that unite bugs. */
    private List<Fault> promising() {
        List<Fault> best = suspects.nearest.stream()
                .filter(fault -> trials.explains(fault, ENOUGH))
                .sorted(Comparator.comparingInt(
                                (Fault fault) -> -trials.explained(fault).size())
                        .thenComparingInt(fault -> trials.contradictions(fault).size()))
                .toList();
        return Stream.of(
                        best.stream(),
                        best.stream().filter(fault -> fault.clause().isEmpty()),
                        best.stream()
                                .filter(fault -> trials.explains(fault, Suspects.NEARLY_ALL)
                                        && !trials.supersededBy(fault).isEmpty()))
                .flatMap(some -> some.filter(trials::isBorneOut).limit(MOST_NARROWED))
                .distinct()
                .toList();
    }

    /** One is for this bug alone, and one more for each older bug that the fault might take in. */
    private Stream<Narrowing> narrowingsOf(Fault wide) {
        return Stream.concat(
                        Stream.of(List.<Bug>of()),
                        trials.supersededBy(wide).stream()
                                .filter(bug -> bug.partOf == null)
                                .limit(2)
                                .map(bug -> List.of(bug)))
                .map(others -> new Narrowing(trials, wide, others));
    }

    /** Returns the faults that fit, the best first, and equals together. */
    private Collection<List<Fault>> byMerit(List<Fault> faults) {
        TreeMap<Integer, List<Fault>> byMerit = new TreeMap<>(Comparator.reverseOrder());
        for (Fault fault : faults) {
            if (!trials.isTaken(fault)
                    && (tolerated.contains(fault) || !trials.isContradicted(fault))
                    && trials.explains(fault, ENOUGH)
                    && gainOf(fault) >= 0) {
                int merit = trials.explained(fault).size()
                        + gainOf(fault)
                        + SUPERSEDING_GAINS
                                * (int) trials.supersededBy(fault).stream()
                                        .filter(older -> losesNothing(fault, older))
                                        .count()
                        - CIRCUMSTANCE_COSTS * fault.circumstances().size()
                        - (tolerated.contains(fault) ? TOO_WIDE_COSTS : 0);
                byMerit.computeIfAbsent(merit, key -> new ArrayList<>()).add(fault);
            }
        }
        return byMerit.values();
    }

    private boolean losesNothing(Fault fault, Bug older) {
        return older.fault == null || evidence.losesNothing(trials.inPlaceOf(older, fault), trials.with(fault));
    }

    private int gainOf(Fault fault) {
        return gains.computeIfAbsent(fault.name(), name -> {
            RunEvidence.Reach reach = evidence.reachOf(fault);
            reach.spoilt().filter(value -> reach.gain() < 0).ifPresent(value -> learn(fault, value));
            return reach.gain();
        });
    }

    /** The passed scenarios are many, so only a fault that would be chosen is put through them. */
    private boolean survives(Fault fault) {
        boolean tooWide = tolerated.contains(fault);
        if ((!tooWide && trials.isContradicted(fault)) || !trials.isBorneOut(fault)) {
            return false;
        }
        Optional<Experiment> against =
                trials.againstElsewhere(fault).filter(value -> !tooWide).or(() -> evidence.passedAgainst(fault));
        against.ifPresent(value -> learn(fault, value));
        return against.isEmpty();
    }

    private void learn(Fault fault, Experiment against) {
        trials.addCounterexample(fault, against);
        learnt = true;
    }

    /** Asks the implementation questions on which faults that fit equally well disagree, and keeps those that it bears out. */
    private List<Fault> tellApart(List<Fault> equals) {
        List<Fault> left = equals;
        List<Experiment> questions = new ArrayList<>(List.of(trials.smallest));
        for (int i = 0; i < questions.size() && i < MOST_QUESTIONS / equals.size() && left.size() > 1; i++) {
            Experiment question = questions.get(i);
            if (questions.size() < MOST_QUESTIONS) {
                questions.addAll(Variations.neighbours(question));
            }
            long answers = left.stream()
                    .map(fault -> experiments.predicted(question, trials.with(fault)))
                    .distinct()
                    .count();
            if (answers > 1 && trials.canAsk(question)) {
                List<Fault> borneOut = left.stream()
                        .filter(fault -> trials.gives(fault, question))
                        .toList();
                left = borneOut.isEmpty() ? left : borneOut;
            }
        }
        return left;
    }
}
