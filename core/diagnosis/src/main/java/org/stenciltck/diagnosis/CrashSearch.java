package org.stenciltck.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Recording;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.reference.Replacement;

/** Finds the bugs behind crashes and hangs, and the way round them, so that the calls after them can still be tried. */
final class CrashSearch {
    private static final int MOST_SHRUNK = 12;

    /** The calls of a longer experiment are too many to know it again by. */
    private static final int MOST_CALLS_IN_TRIGGER = 12;

    final List<Bug> bugs = new ArrayList<>();
    private final Map<ScenarioStatus, Bug> firstOfKind = new EnumMap<>(ScenarioStatus.class);
    private final Experiments experiments;

    CrashSearch(Experiments experiments) {
        this.experiments = experiments;
    }

    /**
     * Returns whether the scenario's crash or hang is put down to a bug, known or new.
     *
     * @param whole the calls that the scenario makes when nothing fails
     */
    boolean explain(ScenarioResult scenario, Supplier<List<Recording>> whole) {
        List<Call> calls = Experiment.callsOf(scenario);
        if (calls.isEmpty()) {
            // With its calls lost it stays unexplained, but it is no sign of another bug.
            Optional.ofNullable(firstOfKind.get(scenario.status())).ifPresent(bug -> bug.scenarios.add(scenario.id()));
            return false;
        }
        Experiment lost = Experiment.ofCrash(calls);
        Optional<Bug> bug = bugs.stream()
                .filter(known -> known.triggerIn(lost).isPresent())
                .findFirst()
                .or(() -> newBug(scenario.status(), calls, whole));
        bug.ifPresent(found -> found.scenarios.add(scenario.id()));
        bug.ifPresent(found -> firstOfKind.putIfAbsent(scenario.status(), found));
        return bug.isPresent();
    }

    private Optional<Bug> newBug(ScenarioStatus status, List<Call> calls, Supplier<List<Recording>> whole) {
        if (bugs.size() >= MOST_SHRUNK) {
            return Optional.of(addUnshrunk(calls));
        }
        Experiment lost = Experiment.ofCrash(calls);
        return status == ScenarioStatus.TIMED_OUT
                ? experiments
                        .implementation
                        .withShortWaits(() -> investigate(lost))
                        .or(() -> Optional.of(addUnshrunk(calls)))
                : investigate(lost).or(() -> investigateEarlier(whole.get()));
    }

    /** All that is known is the call that did it. */
    private Bug addUnshrunk(List<Call> calls) {
        Bug bug = new Bug(Experiment.ofCrash(calls), null);
        bug.suspicion.atWork.addAll(new RuleTrace(experiments, bug.experiment, calls.size() - 1).clauses());
        return add(bug, Trigger.of(calls.get(calls.size() - 1)));
    }

    /** Memory that one context has damaged may bring the process down only when the next is opened. */
    private Optional<Bug> investigateEarlier(List<Recording> whole) {
        return whole.stream()
                .flatMap(recording -> investigate(Experiment.ofCrash(recording.calls())).stream())
                .findFirst();
    }

    private Optional<Bug> investigate(Experiment lost) {
        Reduction reduction = new Reduction(experiments, Replacement.NONE, lost, true);
        if (!reduction.shrinkCrash()) {
            return Optional.empty();
        }
        Experiment shrunk = reduction.smallest();
        for (Bug known : bugs) {
            // The same calls crash with other arguments too, so those do not matter.
            if (commands(known.experiment).equals(commands(shrunk))) {
                Set<String> incidental = Trigger.features(shrunk);
                incidental.removeAll(Trigger.features(known.experiment));
                known.triggers.add(0, triggerOf(shrunk, incidental));
                if (commands(shrunk).equals(List.of(Command.GET_INTEGER))) {
                    // The queries of the other types mostly share its code.
                    Stream.of(Command.GET_FLOAT, Command.GET_BOOLEAN)
                            .forEach(query -> known.triggers.add(new Trigger(List.of(Set.of(query.method())), false)));
                }
                return Optional.of(known);
            }
        }
        Bug bug = new Bug(shrunk, null);
        bug.suspicion.gather(experiments, reduction, List.of(), null);
        List<Call> calls = shrunk.calls();
        return Optional.of(add(
                bug,
                calls.size() < MOST_CALLS_IN_TRIGGER
                        ? triggerOf(shrunk, Set.of())
                        : Trigger.of(calls.get(calls.size() - 1))));
    }

    /** The experiment's read only finds out whether the implementation is still there. */
    private static Trigger triggerOf(Experiment shrunk, Set<String> incidental) {
        Set<String> aside = Trigger.features(shrunk.read());
        aside.addAll(incidental);
        return Trigger.of(shrunk, aside);
    }

    private static List<Command> commands(Experiment experiment) {
        return experiment.acting().stream().map(Call::command).toList();
    }

    private Bug add(Bug bug, Trigger trigger) {
        bug.crashes = true;
        bug.triggers.add(trigger);
        bugs.add(bug);
        return bug;
    }

    /** Returns the recording without what is known to crash or hang. */
    Recording avoidedIn(Recording recording) {
        List<Call> calls = recording.calls();
        for (Trigger trigger :
                bugs.stream().flatMap(bug -> bug.triggers.stream()).toList()) {
            calls = trigger.occursIn(Experiment.ofCrash(calls)) ? trigger.avoidedIn(calls, false) : calls;
        }
        return calls.equals(recording.calls()) ? recording : new Recording(calls, recording.samples());
    }
}
