package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.faults.Fault;
import org.stenciltck.reference.Replacement;

/** One thing that is wrong with the implementation, as far as is known. */
final class Bug {
    /** The smallest experiment that shows it. */
    final Experiment experiment;

    /** The one to show: that, or a shorter one of a bug that it has superseded. */
    Experiment simplest;

    /** The fault that gives its very values, if one does. */
    final @Nullable Fault fault;

    /** Without a fault: one that gives its values where it strikes, but strikes more widely. */
    @Nullable
    Fault effect;

    /** How often a value with its calls has been shrunk, and has led to no fault. */
    int doubts;

    /** The experiments near the smallest that fail too. */
    final List<Experiment> failing = new ArrayList<>();

    /** Those that do not. */
    final List<Experiment> sound = new ArrayList<>();

    /** The ids of the failed scenarios that it has a hand in, the first being the one that it was found in. */
    final Set<String> scenarios = new LinkedHashSet<>();

    /** Without a fault, these are how it is known again. */
    final List<Trigger> triggers = new ArrayList<>();

    /** The clauses that were at work in the values that have been shrunk to it. */
    final Set<String> metAtWork = new HashSet<>();

    /** What the experiments say of it. */
    final Suspicion suspicion = new Suspicion();

    /** Another bug, of which this one has turned out to be a part. */
    @Nullable
    Bug partOf;

    /** An older bug, in place of whose fault its own gives the values of both. */
    @Nullable
    Bug replaces;

    /** Whether a wider fault explains all that this one did. */
    boolean superseded;

    /** Whether its fault gives every one of its values. */
    boolean exact = true;

    /** Whether its fault gets an experiment wrong that the implementation gets right, though no scenario. */
    boolean tooWide;

    /** Whether its fault is one of the catalogue, as it stands there. */
    boolean catalogued;

    /** Whether draws bear out the wrong state that a query shows. */
    boolean showsInDraws;

    /** Whether draws were seen to use the right state, where a query gives another. */
    boolean inQueryAlone;

    /** Whether it was found in an annex's scenario, which is then the first of its scenarios. */
    boolean ofAnnex;

    boolean crashes;
    String clause = "";

    Bug(Experiment experiment, @Nullable Fault fault) {
        this.experiment = experiment;
        this.simplest = experiment;
        this.fault = fault;
    }

    Optional<Trigger> triggerIn(Experiment other) {
        return triggers.stream().filter(trigger -> trigger.occursIn(other)).findFirst();
    }

    /** Returns the way round it, if no fault foretells its values and there is one. */
    Optional<Workaround> workaround() {
        return suspicion.mendedBy.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst()
                .filter(way -> fault == null);
    }

    /** Returns its fault, or else its effect, if it has either. */
    Stream<Fault> nearestFault() {
        return Stream.ofNullable(fault == null ? effect : fault);
    }

    boolean replacesRules() {
        return fault != null && !superseded;
    }

    Bug whole() {
        return partOf == null ? this : partOf.whole();
    }

    Replacement replacement() {
        return fault == null ? Replacement.NONE : fault.replacement();
    }

    /** Returns whether the first of a bug's forms leaves nothing of the others unexplained. */
    static boolean isExact(List<Bug> forms) {
        return forms.stream().skip(1).allMatch(bug -> bug.superseded);
    }

    /** Returns the replacements of all these bugs together. */
    static Replacement all(Stream<Bug> bugs) {
        return bugs.map(Bug::replacement).reduce(Replacement.NONE, Replacement::and);
    }
}
