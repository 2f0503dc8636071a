package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Fault;
import org.stenciltck.reference.Replacement;

/** Looks for the fault with which the reference engine, beside the faults found so far, gives the observed values. */
final class FaultSearch {
    private static final int MOST_NARROWED = 6;
    private static final int MOST_WEIGHED = 24;
    private static final int MOST_QUESTIONS = 400;
    private static final int MOST_SPOILT = 3;
    private static final int SPOILING_COSTS = 8;

    /** Some experiments may fail for other bugs. */
    static final double NEARLY_ALL = 0.8;

    private final Experiments experiments;
    private final List<Bug> found;
    private final Set<String> taken = new HashSet<>();
    private final Replacement known;
    private final Reduction reduction;
    private final List<Observations> failed;
    private final List<Observations> passed;
    private final Map<Observations, Long> agreementSoFar = new HashMap<>();
    private final List<Experiment> failing = new ArrayList<>();
    private final List<Experiment> sound = new ArrayList<>();
    private final IdentityHashMap<Fault, IdentityHashMap<Experiment, Long>> values = new IdentityHashMap<>();
    private final Map<Fault, Integer> recordingsExplained = new HashMap<>();

    /** The faults that give the shrunk experiment's value. */
    private final List<Fault> suspects;

    private @Nullable List<Fault> sameEffect;

    /** How many failing experiments a fault explains, how many sound ones it would have failed, and the first as a share of all that count. */
    record Fit(Fault fault, int explained, int contradicted, double share) {}

    FaultSearch(
            Experiments experiments,
            List<Bug> bugs,
            Reduction reduction,
            List<Fault> faults,
            List<Observations> failed,
            List<Observations> passed) {
        this.experiments = experiments;
        this.found = bugs.stream().filter(Bug::replacesRules).toList();
        this.known = Bug.all(found.stream());
        // A fault that is applied twice may undo itself, and so seem to fit again.
        bugs.forEach(bug -> taken.add(bug.fault == null ? "" : bug.fault.name()));
        this.reduction = reduction;
        this.failed = failed;
        this.passed = passed;
        reduction.nearest().forEach((experiment, fails) -> {
            if (fails || experiments.reproduces(experiment, known)) {
                (fails ? failing : sound).add(experiment);
            }
        });
        this.suspects = faults.stream()
                .filter(fault -> !taken.contains(fault.name()))
                .filter(fault -> gives(fault, reduction.smallest()))
                .toList();
    }

    /** Returns a search that holds faults against the reduction's experiments alone. */
    static FaultSearch among(List<Fault> faults, Experiments experiments, List<Bug> bugs, Reduction reduction) {
        return new FaultSearch(experiments, bugs, reduction, faults, List.of(), List.of());
    }

    /**
     * Returns the faults that do what the bug does where it strikes, though they may strike elsewhere too. They must
     * give both the colour and the stored value, which tells a wrong test from a wrong action.
     */
    List<Fault> withSameEffect() {
        if (sameEffect == null) {
            sameEffect = findSameEffect();
        }
        return sameEffect;
    }

    private List<Fault> findSameEffect() {
        List<Experiment> others = failing.stream()
                .limit(suspects.isEmpty() ? 0 : MOST_WEIGHED)
                .flatMap(each -> experiments.readingTheOtherPicture(each).stream())
                .filter(reduction::canAsk)
                .toList();
        int most = suspects.stream()
                .mapToInt(fault -> explained(fault).size())
                .max()
                .orElse(0);
        TreeMap<Long, List<Fault>> byFit = new TreeMap<>();
        for (Fault fault : suspects) {
            if (explained(fault).size() >= NEARLY_ALL * most) {
                long fit = explained(fault).size()
                        + others.stream().filter(each -> gives(fault, each)).count();
                byFit.computeIfAbsent(fit, key -> new ArrayList<>()).add(fault);
            }
        }
        boolean fits = !byFit.isEmpty() && byFit.lastKey() >= NEARLY_ALL * (failing.size() + others.size());
        return fits
                ? byFit.lastEntry().getValue().stream().filter(this::isBorneOut).toList()
                : List.of();
    }

    /** Returns the suspects that explain most, the best first. Of equals, one with no clause of its own claims least. */
    List<Fit> nearestMisses() {
        return suspects.stream()
                .sorted(Comparator.comparingInt(
                        (Fault fault) -> -explained(fault).size()))
                .limit(MOST_WEIGHED)
                .map(this::fit)
                .sorted(Comparator.comparingInt((Fit fit) -> -fit.explained())
                        .thenComparing(fit -> !fit.fault().clause().isEmpty())
                        .thenComparingInt(Fit::contradicted))
                .toList();
    }

    private Fit fit(Fault fault) {
        int contradicted = (int) contradictions(fault).count();
        int same = explained(fault).size();
        return new Fit(fault, same, contradicted, (double) same / (failing.size() + contradicted));
    }

    private long predicted(Fault fault, Experiment experiment) {
        return values.computeIfAbsent(fault, key -> new IdentityHashMap<>())
                .computeIfAbsent(experiment, key -> experiments.predicted(key, known.and(fault.replacement())));
    }

    private boolean gives(Fault fault, Experiment experiment) {
        return !experiment.differ(experiments.actual(experiment), predicted(fault, experiment));
    }

    private List<Experiment> explained(Fault fault) {
        return failing.stream().filter(each -> gives(fault, each)).toList();
    }

    private Stream<Experiment> contradictions(Fault fault) {
        return sound.stream().filter(each -> !gives(fault, each));
    }

    private boolean isContradicted(Fault fault) {
        Optional<Experiment> against = contradictions(fault).findFirst();
        // What refutes one fault is likely to refute the next.
        against.ifPresent(each -> Collections.swap(sound, 0, sound.indexOf(each)));
        return against.isPresent();
    }

    /** Returns the nearest misses, each in every circumstance in which it explains no less, and is not contradicted. */
    List<Fault> narrowed() {
        return nearestMisses().stream()
                .filter(fit -> fit.contradicted() > 0)
                .limit(MOST_NARROWED)
                .flatMap(fit -> narrowings(fit.fault(), fault -> !isContradicted(fault)).stream())
                .toList();
    }

    /** As {@link #narrowed}, with two circumstances at once, each of which does away with a contradiction. */
    List<Fault> narrowedTwice() {
        return withSameEffect().stream()
                .sorted(Comparator.comparing(fault -> !fault.clause().isEmpty()))
                .limit(MOST_NARROWED)
                .flatMap(wide -> narrowings(wide, once -> isLessContradicted(once, wide)).stream())
                .filter(this::isContradicted)
                .flatMap(once -> narrowings(once, twice -> !isContradicted(twice)).stream()
                        .filter(twice -> twice.circumstances()
                                .equals(twice.circumstances().stream().sorted().toList())))
                .limit(MOST_WEIGHED)
                .toList();
    }

    /** Unless an experiment shows where a fault does not strike, a circumstance would only be a way round the facts. */
    private boolean isLessContradicted(Fault narrow, Fault wide) {
        return contradictions(wide).anyMatch(each -> gives(narrow, each));
    }

    private List<Fault> narrowings(Fault wide, Predicate<Fault> useful) {
        return Stream.of(Circumstance.values())
                .map(wide::only)
                .filter(fault -> !taken.contains(fault.name()) && gives(fault, reduction.smallest()))
                .filter(useful)
                .filter(fault -> explained(wide).stream().allMatch(each -> gives(fault, each)))
                .toList();
    }

    /** Returns a fault that explains at least this share of the failing experiments, and that nothing contradicts. */
    Optional<Fault> find(double share, List<Fault> more) {
        TreeMap<Long, List<Fault>> byReach = new TreeMap<>(Comparator.reverseOrder());
        for (Fault fault : Stream.concat(suspects.stream(), more.stream()).toList()) {
            int explained = isContradicted(fault) ? 0 : explained(fault).size();
            int recordings = explained < share * failing.size()
                    ? -1
                    : recordingsExplained.computeIfAbsent(fault, this::recordingsExplained);
            if (recordings >= 0) {
                // One fault that stands in for two makes the smaller set.
                long superseded = found.stream()
                        .filter(bug -> experiments.reproduces(bug.experiment, fault.replacement()))
                        .count();
                byReach.computeIfAbsent(superseded + explained + recordings, key -> new ArrayList<>())
                        .add(fault);
            }
        }
        for (List<Fault> equals : byReach.values()) {
            // The passed scenarios are many, so only a fault that would be chosen is put through them.
            for (List<Fault> left = tellApart(equals); !left.isEmpty(); left = left.subList(1, left.size())) {
                if (isBorneOut(left.get(0)) && passesWhatWasPassed(left.get(0))) {
                    return Optional.of(left.get(0));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Returns how many failed recordings the fault explains more of, or less than 0 if it spoils values that were
     * explained. It may spoil a few, as a bug that is not yet known may undo this one's work.
     */
    private int recordingsExplained(Fault fault) {
        int explained = 0;
        int spoilt = 0;
        for (int i = 0; i < failed.size() && spoilt <= MOST_SPOILT; i++) {
            Observations seen = failed.get(i);
            long agreement = seen.agreement(known.and(fault.replacement()));
            int gain = Long.compare(agreement, agreementSoFar.computeIfAbsent(seen, key -> seen.agreement(known)));
            spoilt += gain < 0 ? 1 : 0;
            explained += gain < 0 ? -SPOILING_COSTS : agreement == Observations.ALL ? 2 * gain : gain;
        }
        return spoilt > MOST_SPOILT ? -1 : explained;
    }

    /** A fault must give the value on the whole surface too. One that changes state must show in the queries. */
    private boolean isBorneOut(Fault fault) {
        Experiment smallest = reduction.smallest();
        Replacement rules = known.and(fault.replacement());
        // An error shrinks to a call whose arguments would change nothing.
        return !smallest.differ(experiments.actual(smallest), experiments.onWholeSurface(smallest, rules))
                && Stream.concat(Stream.of(smallest), failing.stream().limit(smallest.readsError() ? MOST_NARROWED : 0))
                        .flatMap(each -> Stream.concat(
                                Variations.queries(each, Command.GET_INTEGER).stream(),
                                Stream.of(each.reading(Command.IS_ENABLED.with(GL_STENCIL_TEST), 0))))
                        .filter(query ->
                                query.differ(experiments.predicted(query, rules), experiments.predicted(query, known)))
                        .noneMatch(query -> reduction.canAsk(query) && experiments.reproduces(query, known));
    }

    private boolean passesWhatWasPassed(Fault fault) {
        for (int i = 0; i < passed.size(); i++) {
            // A scenario does not check all that it reads, so the implementation has the last word.
            if (refutes(passed.get(i), fault) && refutes(confirm(i), fault)) {
                // What refutes one fault is likely to refute the next.
                passed.add(0, passed.remove(i));
                return false;
            }
        }
        return true;
    }

    private Observations confirm(int index) {
        passed.set(index, passed.get(index).confirmed());
        return passed.get(index);
    }

    private boolean refutes(Observations seen, Fault fault) {
        long agreement = seen.agreement(known.and(fault.replacement()));
        return agreement != Observations.ALL && agreement < seen.agreement(known);
    }

    /** Asks the implementation questions on which faults that fit equally well disagree, and keeps those that it bears out. */
    private List<Fault> tellApart(List<Fault> equals) {
        List<Fault> left = equals;
        List<Experiment> questions = new ArrayList<>(List.of(reduction.smallest()));
        for (int i = 0; i < questions.size() && i < MOST_QUESTIONS / equals.size() && left.size() > 1; i++) {
            Experiment question = questions.get(i);
            if (questions.size() < MOST_QUESTIONS) {
                questions.addAll(Variations.neighbours(question));
            }
            long answers = left.stream()
                    .map(fault -> experiments.predicted(question, known.and(fault.replacement())))
                    .distinct()
                    .count();
            if (answers > 1 && reduction.canAsk(question)) {
                List<Fault> borneOut = left.stream()
                        .filter(fault -> experiments.reproduces(question, known.and(fault.replacement())))
                        .toList();
                left = borneOut.isEmpty() ? left : borneOut;
            }
        }
        return left;
    }
}
