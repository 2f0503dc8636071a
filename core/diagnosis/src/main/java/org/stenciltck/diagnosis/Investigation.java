package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;

/** Takes a wrong value to its bug: shrinks it, and then knows it again or identifies it as new. */
final class Investigation {
    private static final int MOST_SHRUNK = 120;

    /** After so many, a bug's calls are enough to know it by. */
    private static final int MOST_SHRUNK_IN_DOUBT = 50;

    private static final int MOST_DOUBTS = 4;
    private static final int MOST_EARLIER_STEPS = 4;

    private final Experiments experiments;
    private final KnownBugs known;
    private final Identification identification;
    private int investigations;

    Investigation(Experiments experiments, KnownBugs known, Identification identification) {
        this.experiments = experiments;
        this.known = known;
        this.identification = identification;
    }

    /** Takes a value that the known faults do not give. Returns nothing if it does not come again, or time is up. */
    Optional<Bug> bugBehind(Experiment wrong) {
        Optional<Bug> triggered = triggeredIn(wrong);
        if (triggered.isPresent() && !mayHideAnother(triggered.get(), wrong)) {
            return triggered;
        }
        Optional<Bug> bug = investigate(wrong).or(() -> triggered);
        Set<String> atWork = new RuleTrace(experiments, wrong).clauses();
        Stream.concat(triggered.stream(), bug.stream()).forEach(each -> each.metAtWork.addAll(atWork));
        return bug;
    }

    private boolean canDoubt() {
        return investigations <= MOST_SHRUNK_IN_DOUBT;
    }

    private Optional<Bug> triggeredIn(Experiment experiment) {
        Optional<Bug> striking = known.variantGiving(experiment).map(KnownBugs.Variant::bug);
        List<Bug> triggered = known.all.stream()
                .filter(bug -> bug.triggerIn(experiment).isPresent())
                .filter(bug -> !canDoubt() || !known.outlasts(bug, experiment))
                .toList();
        if (striking.isPresent() || triggered.isEmpty() || !canDoubt()) {
            return striking.or(() -> triggered.stream().findFirst());
        }
        // While questions are plenty, the rules that a bug needs must be at work on this very pixel too.
        Set<String> atWork = new RuleTrace(experiments, experiment).clauses();
        return triggered.stream()
                .filter(bug -> !bug.experiment.readsPicture() || atWork.containsAll(bug.suspicion.necessary))
                .findFirst();
    }

    /** A bug's calls may be there by chance: its effect may not reach the value, or rules may be at work that are new to it. */
    private boolean mayHideAnother(Bug bug, Experiment wrong) {
        return canDoubt()
                && wrong.readsPicture()
                && (isOutOfReach(bug, wrong)
                        || !bug.metAtWork.containsAll(new RuleTrace(experiments, wrong).clauses()));
    }

    private boolean isOutOfReach(Bug bug, Experiment wrong) {
        return bug.effect != null && bug.doubts < MOST_DOUBTS && !experiments.disturbs(bug.effect.replacement(), wrong);
    }

    private Optional<Bug> investigate(Experiment wrong) {
        Reduction reduction = new Reduction(
                experiments,
                known.rules(),
                known.workedRoundAs(wrong).or(each -> known.variantGiving(each).isPresent()),
                wrong,
                false);
        // Two bugs that each need a long history are rare, and one such bug shows in many histories.
        Optional<Bug> needingMany = known.unsuperseded().stream()
                .filter(each -> each.experiment.isLong())
                .findFirst();
        needingMany.ifPresent(bug -> reduction.giveUpIfLong());
        if (++investigations > MOST_SHRUNK || !reduction.shrink()) {
            return Optional.empty();
        }
        Optional<Bug> triggered = triggeredIn(reduction.smallest());
        Optional<Bug> alsoLong = needingMany.filter(each -> reduction.smallest().isLong());
        Bug bug = alsoLong.or(() -> triggered.filter(each -> !canDoubt())).orElseGet(() -> bugOf(reduction, triggered));
        if (bug.fault == null) {
            bug.triggers.add(Trigger.of(reduction.unchanged(), Set.of()));
        }
        return Optional.of(bug);
    }

    /** Takes the bug whose calls the shrunk experiment has, if there is one. Only a fault or an effect of its own sets it apart. */
    private Bug bugOf(Reduction reduction, Optional<Bug> triggered) {
        Experiment smallest = reduction.smallest();
        Bug bug = identification.identify(reduction, known.all);
        if (bug.fault == null
                && triggered.isPresent()
                && (++triggered.get().doubts > MOST_DOUBTS || isAlike(bug, triggered.get()))) {
            return triggered.get();
        }
        Optional<Bug> inState = bug.fault != null
                ? Optional.empty()
                : QueriedState.wrongBefore(smallest, experiments, reduction)
                        .flatMap(this::bugBehind)
                        .filter(each -> !each.inQueryAlone)
                        .filter(each -> each.fault == null || experiments.reproduces(smallest, known.rules()));
        if (inState.isPresent()) {
            inState.get().showsInDraws = true;
            if (inState.get().fault == null) {
                inState.get().triggers.addAll(bug.triggers);
            }
            return inState.get();
        }
        if (bug.fault == null || bug.fault.isNarrowed()) {
            Optional<Bug> earlier = wrongEarlier(reduction);
            if (earlier.isPresent()) {
                return earlier.get();
            }
        }
        if (bug.fault == null && reduction.isMixed(smallest)) {
            // Where two bugs meet, the fault found for one may not give the very value.
            bug.partOf = known.disturbing(smallest).stream().findFirst().orElse(null);
        }
        if (bug.partOf == null && !(bug.fault != null && smallest.readsPicture())) {
            bug.partOf = known.inSimplerForm(reduction)
                    .or(() -> behindWrongError(reduction))
                    .orElse(null);
        }
        known.add(bug);
        return bug;
    }

    /** Returns the bug without a fault that has already struck before the last draw or clear, if one has. */
    private Optional<Bug> wrongEarlier(Reduction reduction) {
        Experiment smallest = reduction.smallest();
        List<Call> calls = smallest.calls();
        return IntStream.range(
                        Trigger.loadedAt(calls),
                        smallest.readsPicture() ? calls.lastIndexOf(Trigger.last(smallest)) : 0)
                .filter(position -> Draws.changesPixels(calls.get(position)))
                .limit(MOST_EARLIER_STEPS)
                .mapToObj(position -> smallest.with(calls.subList(0, position + 1)))
                .flatMap(before -> experiments.readingStencil(before).stream())
                .filter(reduction::showsAnotherValue)
                .flatMap(before -> known.variantGiving(before).stream())
                .map(KnownBugs.Variant::bug)
                .findFirst();
    }

    private boolean isAlike(Bug bug, Bug older) {
        return bug.effect == null || experiments.reproduces(older.experiment, bug.effect.replacement());
    }

    /** A call that is wrongly refused, or wrongly taken, leaves wrong state too. That is one bug, in the error. */
    private Optional<Bug> behindWrongError(Reduction reduction) {
        Experiment error = reduction.smallest().reading(Command.GET_ERROR.with(), 0);
        if (reduction.smallest().readsError()
                || !reduction.canAsk(error)
                || (experiments.actual(error) == GL_NO_ERROR) == (experiments.expected(error) == GL_NO_ERROR)) {
            return Optional.empty();
        }
        return experiments.reproduces(error, known.rules())
                ? known.behind(error).stream().findFirst()
                : bugBehind(error);
    }
}
