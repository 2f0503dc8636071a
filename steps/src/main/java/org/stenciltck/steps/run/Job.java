package org.stenciltck.steps.run;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.Connection;
import org.stenciltck.reports.result.ScenarioResult;
import org.stenciltck.reports.result.ScenarioStatus;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Line;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.bench.Subject;
import org.stenciltck.steps.book.Entry;
import org.stenciltck.steps.check.Assignment;
import org.stenciltck.steps.check.Trial;

/** One thread's share of a run: an implementation of its own, and the scenarios that it runs there. */
final class Job {
    /** Ctrl-C reaches the child too, and may do so before it reaches the kit. */
    private static final Duration GRACE_FOR_INTERRUPT = Duration.ofMillis(50);

    private final Subject subject;
    private final Brake brake;
    private @Nullable Interpreter interpreter;

    Job(Subject subject, Brake brake) {
        this.subject = subject;
        this.brake = brake;
    }

    Subject subject() {
        return subject;
    }

    /** Loads the steps, which takes a while, so a caller may want it done early. */
    Interpreter interpreter() {
        if (interpreter == null) {
            interpreter = new Interpreter();
        }
        return interpreter;
    }

    /** Returns nothing if the run was stopped before the scenario could end. */
    Optional<ScenarioResult> run(Entry entry, Assignment assignment, Offer offer, boolean lockStep) {
        Connection connection;
        try {
            connection = subject.connection();
        } catch (CannotRunException e) {
            brake.pull("the implementation could not be started again: " + e.getMessage());
            return Optional.empty();
        }
        Line line = new Line(connection, lockStep, brake::isInterrupted);
        Trial trial = interpreter().run(entry, assignment, new Bench(line, offer));
        ScenarioResult result = trial.result(connection.takeLog());
        if (line.loss().isPresent()) {
            subject.discard();
            brake.awaitInterrupt(GRACE_FOR_INTERRUPT);
        }
        return brake.isInterrupted() && result.status() != ScenarioStatus.FAILED
                ? Optional.empty()
                : Optional.of(result);
    }
}
