package org.stenciltck.diagnosis;

import java.util.Optional;
import java.util.regex.Pattern;

/** Finds out whether a bug of the core is behind a wrong value of an annex, though no fault found so far gives that. */
final class CoreCauses {
    private static final int MOST_FORMS = 80;
    private static final Pattern COMPARING = Pattern.compile("func\\.(?!always|never).*");

    private final Experiments experiments;
    private final BugSearch core;
    private final KnownBugs known;

    /** A bug that no fault gives, by which pixels are tested with their neighbours' values. */
    private final Optional<Bug> spoilingProbes;

    /** Takes the bugs that the annexes' search knows, which are so far those of the core. */
    CoreCauses(Experiments experiments, BugSearch core, KnownBugs known) {
        this.experiments = experiments;
        this.core = core;
        this.known = known;
        this.spoilingProbes = known.all.stream()
                .filter(bug -> Neighbours.haveASayIn(bug.suspicion.clues))
                .findFirst()
                .filter(bug -> !Neighbours.areToldApart(experiments, known.rules()));
    }

    /** Returns the bug by which no draw that compares stored values can be trusted, if the value was found by one. */
    Optional<Bug> spoilingTheProbe(Experiment checked) {
        return spoilingProbes.filter(bug -> checked.readsPicture()
                && new RuleTrace(experiments, checked).clauses().stream().anyMatch(COMPARING.asMatchPredicate()));
    }

    /** Returns the bug, known or new, by which the draws and clears go wrong even without the calls of the annex. */
    Optional<Bug> withoutTheAnnex(Experiment wrong) {
        Optional<Bug> bug = experiments.implementation.isAvailable()
                ? core.firstBugBehind(new CoreForms(experiments, wrong).all().limit(MOST_FORMS))
                : Optional.empty();
        bug.filter(each -> !known.all.contains(each)).ifPresent(known.all::add);
        return bug;
    }

    /** A shrunk experiment has no call by chance, so a bug's effect that gives its value is reason enough too. */
    Optional<Bug> behindShrunk(Experiment smallest) {
        return withoutTheAnnex(smallest)
                .or(() -> known.variantGiving(smallest)
                        .map(KnownBugs.Variant::bug)
                        .filter(bug -> bug.fault == null && !bug.ofAnnex))
                .or(() -> known.heedingGarbageIn(smallest).stream()
                        .filter(bug -> !bug.ofAnnex)
                        .findFirst());
    }
}
