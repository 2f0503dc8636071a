package org.stenciltck.steps.diagnosis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Fault;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reports.result.Run;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.ScenarioStatus;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Line;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.book.Book;
import org.stenciltck.steps.book.Entry;
import org.stenciltck.steps.check.Applicability;
import org.stenciltck.steps.check.Assignment;
import org.stenciltck.steps.run.Interpreter;
import org.stenciltck.steps.run.Selection;

/** Puts the catalogued faults through the scenarios of a run, to find one that gives the same wrong values. */
final class Lineup {
    private final Run run;
    private final List<Fault> faults;
    private final Offer offer;
    private final Map<String, Entry> entries = Book.load().entries().stream().collect(toMap(Entry::id, entry -> entry));
    private final Interpreter interpreter = new Interpreter();

    /**
     * A fault that passes all that the implementation passed.
     *
     * @param same the failed scenarios in which it gives the very values that were observed
     * @param otherwise those that it fails too, with other values
     */
    record Match(Fault fault, List<ScenarioResult> same, List<ScenarioResult> otherwise) {}

    Lineup(Run run, List<Fault> faults) {
        this.run = run;
        this.faults = faults;
        this.offer = new Offer(run.implementation().profile(), run.survey());
    }

    /** Returns the fault that explains the head, and with it most of the other failures. */
    Optional<Match> explain(ScenarioResult head, List<ScenarioResult> failed) {
        Match best = null;
        for (Fault fault : faults) {
            if (isSuspect(fault, failed)
                    && replay(fault, head).failures().equals(head.failures())
                    && passesWhatWasPassed(fault)) {
                Match match = match(fault, failed);
                if (best == null || match.same().size() > best.same().size()) {
                    best = match;
                }
                if (best.same().size() == failed.size()) {
                    break;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Each fault fails a scenario that cites its clause. So that clause must have failed here too, or, in a run that left
     * those scenarios out, be charged with a failure. This spares most replays, and names no fault by coincidence.
     */
    private boolean isSuspect(Fault fault, List<ScenarioResult> failed) {
        String clause = fault.clause();
        return failed.stream().anyMatch(result -> result.outline().clauses().contains(clause))
                || (failed.stream().anyMatch(result -> result.charged().contains(clause))
                        && run.scenarios().stream()
                                .noneMatch(result -> result.status() == ScenarioStatus.PASSED
                                        && result.outline().clauses().contains(clause)));
    }

    private boolean passesWhatWasPassed(Fault fault) {
        return run.scenarios().stream()
                .filter(result -> result.status() == ScenarioStatus.PASSED
                        && result.outline().own()
                        && !Applicability.isAdvisory(result.outline()))
                .filter(result -> !entry(result).isExhaustive())
                .noneMatch(result -> replay(fault, result).status().isFailure());
    }

    private Match match(Fault fault, List<ScenarioResult> failed) {
        Match match = new Match(fault, new ArrayList<>(), new ArrayList<>());
        for (ScenarioResult observed : failed) {
            ScenarioResult replayed = replay(fault, observed);
            if (replayed.status() == ScenarioStatus.FAILED && observed.status() == ScenarioStatus.FAILED) {
                (replayed.failures().equals(observed.failures()) ? match.same() : match.otherwise()).add(observed);
            }
        }
        return match;
    }

    private ScenarioResult replay(Fault fault, ScenarioResult observed) {
        Entry entry = entry(observed);
        StencilProvider engine = new ReferenceProvider(offer.profile(), this::grant, fault.engine());
        Bench bench = new Bench(new Line(new DirectConnection(engine), false, () -> false), offer);
        Set<String> rows = new Selection(List.of(), List.of(), run.options().only(), false, 1, 1).rowsOf(entry);
        return interpreter
                .run(entry, new Assignment(entry.outline(), run.options().seed(), rows, null, done -> {}), bench)
                .result("");
    }

    private SurfaceFormat grant(SurfaceFormat wanted) {
        return run.survey().grants().stream()
                .filter(grant -> grant.wanted().equals(wanted))
                .map(Survey.Grant::got)
                .findFirst()
                .orElseGet(() -> new SurfaceFormat(
                        run.survey().bitsGrantedFor(wanted.stencilBits()).orElse(wanted.stencilBits()),
                        wanted.depth()));
    }

    private Entry entry(ScenarioResult result) {
        return requireNonNull(entries.get(result.id()));
    }
}
