package org.stenciltck.suite;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stenciltck.calls.Connector;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.diagnosis.Diagnosis;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Setup;
import org.stenciltck.runner.Progress;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.runner.scenarios.RunnableScenario;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.steps.check.Applicability;

/** Runs the suite in this process, as the tests need it. */
final class Runs {
    private Runs() {}

    static Run whole(StencilProvider provider) {
        return of(() -> new DirectConnection(provider), KitScenarios.load().entries(), Selection.ALL);
    }

    static Run citing(String clause, StencilProvider provider) {
        return of(
                () -> new DirectConnection(provider),
                KitScenarios.load().entries(),
                new Selection(List.of(clause), List.of(), List.of(), false, 1, 1, true));
    }

    static Run only(String id, StencilProvider provider) {
        return of(
                () -> new DirectConnection(provider),
                KitScenarios.load().entries(),
                new Selection(List.of(), List.of(), List.of(id), false, 1, 1, true));
    }

    /** Runs the whole suite, and diagnoses it with this catalogue of faults. */
    static Run diagnosed(StencilProvider provider, List<Fault> catalogue) {
        return diagnosed(() -> new DirectConnection(provider), Selection.ALL, catalogue);
    }

    static Run diagnosed(Connector connector, Selection selection, List<Fault> catalogue) {
        return of(connector, KitScenarios.load().entries(), selection, (suite, run) -> {
            LiveDiagnosis live = new LiveDiagnosis(suite, run);
            return Diagnosis.of(run, live.implementation(), live, catalogue);
        });
    }

    static List<Fault> catalogueWithout(List<Fault> unknown) {
        return Faults.all().stream().filter(fault -> !unknown.contains(fault)).toList();
    }

    static Run of(Connector connector, List<RunnableScenario> entries, Selection selection) {
        return of(connector, entries, selection, (suite, run) -> run);
    }

    private static Run of(
            Connector connector,
            List<RunnableScenario> entries,
            Selection selection,
            BiFunction<SuiteRun, Run, Run> then) {
        RunOptions options = new RunOptions(
                List.of("reference"),
                selection.only().stream().flatMap(id -> Stream.of("--only", id)).toList(),
                List.of(),
                RunOptions.DEFAULT_SEED,
                selection.exhaustive(),
                1,
                1);
        try (SuiteRun suite = new SuiteRun(connector, 1)) {
            return then.apply(
                    suite, suite.run(new SuiteRun.Request(entries, selection, options, false, false, Progress.SILENT)));
        }
    }

    static StencilProvider replacing(Replacement rules) {
        return rules.provider();
    }

    static StencilProvider engine(Function<Setup, ReferenceContext> engine) {
        return new ReferenceProvider(ReferenceProvider.DEFAULT_PROFILE, UnaryOperator.identity(), engine);
    }

    /** Returns the provider with only these capabilities declared. */
    static StencilProvider offering(Set<Capability> capabilities, StencilProvider provider) {
        return new StencilProvider() {
            @Override
            public Description describe() {
                Description full = provider.describe();
                return new Description(full.name(), full.vendor(), full.version(), full.profile(), capabilities);
            }

            @Override
            public StencilContext open(int width, int height, SurfaceFormat wanted) {
                return provider.open(width, height, wanted);
            }
        };
    }

    /** Returns the scenarios that fail the run, each with its message. */
    static List<String> failures(Run run) {
        return failed(run).stream()
                .map(result -> result.id() + ": " + result.message())
                .toList();
    }

    static List<ScenarioResult> failed(Run run) {
        return run.scenarios().stream()
                .filter(result -> result.status().isFailure() && !Applicability.isAdvisory(result.outline()))
                .toList();
    }

    static List<String> clauses(Run run, ClauseStatus status) {
        return Coverage.of(run).clauses().stream()
                .filter(clause -> clause.status() == status)
                .map(clause -> clause.clause().id())
                .toList();
    }
}
