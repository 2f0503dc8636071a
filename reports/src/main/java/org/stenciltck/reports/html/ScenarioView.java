package org.stenciltck.reports.html;

import java.util.List;
import java.util.stream.Stream;
import org.stenciltck.model.catalogue.Clause;
import org.stenciltck.model.result.Failure;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Rerun;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.model.result.StepResult;
import org.stenciltck.reports.format.Texts;

/** One scenario, with its smallest failing case or how it crashed. */
public record ScenarioView(RunView report, ScenarioResult scenario) {
    private static final int MOST_CHARACTERS = 4_000;

    /** A step, with as much of its tables as a reader would read. */
    public record StepView(StepResult step, TableView table, TableView goldenRows, List<BufferPicture> pictures) {}

    public Mark mark() {
        if (scenario.skip() != null) {
            return scenario.skip().kind().leavesGap() ? Mark.NOT_TESTED : Mark.NOT_APPLICABLE;
        }
        return report.coverage().isNoted(scenario)
                ? Mark.NOTED
                : Mark.valueOf(scenario.status().name());
    }

    /** Returns its address in the report, which follows from its id so that a link outlives the run; none in another shard. */
    public String key() {
        return report.run().belongsToAnotherShard(scenario) ? "" : Texts.key(scenario.id());
    }

    /** Returns the baseline's reason, which may be empty, if the failure is known. */
    public List<String> known() {
        return Stream.ofNullable(report.known().get(scenario.id()))
                .filter(reason -> scenario.status().isFailure())
                .toList();
    }

    public List<StepView> steps() {
        return scenario.steps().stream()
                .map(step -> new StepView(
                        step,
                        TableView.of(step.table()),
                        TableView.of(step.goldenRows()),
                        step.pictures().stream().map(BufferPicture::of).toList()))
                .toList();
    }

    /** A user's scenario may cite an id that the catalogue lacks. */
    public List<Clause> clauses() {
        return scenario.clauses().stream()
                .flatMap(id -> report.run().catalogue().find(id).stream())
                .toList();
    }

    /** Returns the clauses whose findings explain its failures, if it is written for none of them; else empty. */
    public String blockedBy() {
        return String.join(", ", scenario.blockedBy());
    }

    public List<BufferPicture> comparison() {
        return BufferPicture.comparison(scenario.evidence());
    }

    public List<Finding> findings() {
        return report.run().findings().stream()
                .filter(each -> each.scenarios().contains(scenario.id()))
                .toList();
    }

    /** Returns the message, if no failing case tells the whole story. */
    String accident() {
        boolean told = scenario.status() == ScenarioStatus.FAILED
                && !scenario.failures().isEmpty();
        return told ? "" : Texts.start(scenario.message(), MOST_CHARACTERS);
    }

    Excerpt<Failure> failures() {
        return new Excerpt<>(
                scenario.failures().stream().limit(1).toList(),
                List.of(),
                Math.max(0, scenario.failures().size() - 1),
                scenario.failures().size());
    }

    /** For the console, a detail may spell out the two buffers that the pictures show. */
    String detail() {
        String detail =
                scenario.failures().isEmpty() ? "" : scenario.failures().get(0).detail();
        return detail.startsWith("expected") && !comparison().isEmpty() ? "" : Texts.start(detail, MOST_CHARACTERS);
    }

    String again() {
        return Rerun.command(report.run(), scenario);
    }
}
