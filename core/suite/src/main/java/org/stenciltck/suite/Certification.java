package org.stenciltck.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stenciltck.calls.PlainText;
import org.stenciltck.model.gate.Baseline;
import org.stenciltck.model.gate.BaselineCheck;
import org.stenciltck.model.gate.ExitStatus;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.reports.console.Summary;
import org.stenciltck.reports.files.FailuresCsv;
import org.stenciltck.reports.files.OutputFolder;
import org.stenciltck.reports.files.Reports;
import org.stenciltck.reports.files.ResultJson;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.spi.CannotRunException;

/** Takes a run from its scenarios to its exit status: diagnoses it, holds it against a baseline, and writes it. */
public final class Certification {
    private final Options options;
    private final Terminal terminal;
    private final OutputFolder folder;
    private final Optional<Baseline> baseline;

    /**
     * Where the results go, and how they are judged.
     *
     * @param history the folder of the trend, if not in the output folder
     * @param strict whether an incomplete verdict fails too
     * @param requireAnnexes whether an annex's failure fails too
     */
    public record Options(
            Path out,
            @Nullable Path baseline,
            @Nullable Path history,
            boolean html,
            boolean strict,
            boolean requireAnnexes) {}

    /**
     * Claims the output folder. Do this before all else that can fail, so that a run that ends badly leaves no old
     * verdict behind.
     *
     * @param inputs files that the caller will read, which may be old outputs
     */
    public Certification(Options options, List<Path> inputs, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
        folder = OutputFolder.claim(
                options.out(),
                Stream.concat(
                                inputs.stream(),
                                Stream.ofNullable(options.baseline()).map(ResultJson::fileOf))
                        .toList());
        baseline = Optional.ofNullable(options.baseline())
                .map(FailuresCsv::readBaseline)
                .map(read -> options.requireAnnexes() ? read.holdingAnnexes() : read);
    }

    /** Refuses a run in which no chosen scenario could run, unless that is coverage lost since the baseline. */
    public Run unlessNothingRan(Run run) {
        List<ScenarioResult> chosen = run.scenarios().stream()
                .filter(each -> !each.wasLeftOut() || each.passedInPart())
                .toList();
        if (run.stoppedBecause().isEmpty()
                && !chosen.isEmpty()
                && chosen.stream().allMatch(each -> each.skip() != null && each.cases() == 0)
                && baseline.filter(known -> known.check(run).isWorse()).isEmpty()) {
            throw new CannotRunException("None of the scenarios chosen can run on this implementation: "
                    + chosen.get(0).id() + " " + chosen.get(0).message() + ". Choose others.");
        }
        return run;
    }

    public Optional<Baseline> baseline() {
        return baseline;
    }

    /** Runs the scenarios, diagnoses them while the implementation still answers, and returns the exit status. */
    public int certify(SuiteRun suite, boolean diagnose, Function<SuiteRun, Run> scenarios) {
        Run diagnosed;
        if (!diagnose) {
            suite.keepNoRecordings();
        }
        try (suite) {
            Run run = scenarios.apply(suite);
            diagnosed =
                    suite.isInterrupted() || !diagnose ? run : new LiveDiagnosis(suite, run).diagnose(terminal::say);
        }
        return publish(diagnosed);
    }

    /** Writes the files, prints the summary and returns the exit status. */
    public int publish(Run run) {
        BaselineCheck check = baseline.map(known -> known.check(run)).orElse(null);
        Reports.write(run, folder, check, options.html(), options.history());
        folder.notes().forEach(terminal::say);
        Summary.print(run, check, folder.path(), terminal.out(), terminal.colour());
        Path first = folder.path().resolve(options.html() ? Reports.REPORT_PAGE : ResultJson.FILE_NAME);
        terminal.out().println(PlainText.of((options.html() ? "Report: " : "Results: ") + first));
        terminal.out().flush();
        return ExitStatus.of(run, check, options.strict(), options.requireAnnexes());
    }
}
