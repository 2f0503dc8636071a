package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.ScenarioStatus;
import org.stenciltck.model.result.Skip;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.runner.Progress;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.runner.scenarios.RunnableScenario;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.StencilProvider;

class SuiteRunTest {
    private static final Selection ACTIONS =
            new Selection(List.of(), List.of(), List.of("actions/*"), false, 1, 1, true);

    private static Run run(Supplier<StencilProvider> provider, Selection selection, int jobs, boolean failFast) {
        try (SuiteRun suite = new SuiteRun(() -> new DirectConnection(provider.get()), jobs)) {
            RunOptions options = new RunOptions(List.of(), List.of(), List.of(), 1, false, 1, 1);
            return suite.run(new SuiteRun.Request(
                    KitScenarios.load().entries(), selection, options, failFast, true, Progress.SILENT));
        }
    }

    private static StencilProvider crashingOn(int token, BooleanSupplier when) {
        return Runs.engine(setup -> new ReferenceContext(setup) {
            @Override
            public void stencilOp(int sfail, int dpfail, int dppass) {
                if (dppass == token && when.getAsBoolean()) {
                    throw new IllegalStateException("boom");
                }
                super.stencilOp(sfail, dpfail, dppass);
            }
        });
    }

    @Test
    void aCrashCostsOneScenarioAndNamesTheCall() {
        Run run = run(() -> crashingOn(GL_DECR_WRAP, () -> true), ACTIONS, 1, false);
        ScenarioResult crashed =
                run.scenario("actions/decr-wrap-goes-round-to-the-top").orElseThrow();
        assertThat(crashed.status()).isEqualTo(ScenarioStatus.CRASHED);
        assertThat(crashed.message()).contains("boom", "glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP)\n    at ");
        assertThat(Runs.clauses(run, ClauseStatus.FAILED))
                .containsExactlyInAnyOrder("op.accepts-eight", "op.decr-wrap");
        assertThat(run.scenario("actions/incr-counts-past-the-middle")
                        .orElseThrow()
                        .status())
                .isEqualTo(ScenarioStatus.PASSED);
    }

    @Test
    void anInterruptKeepsTheResultsWhateverTheClosedConnectionThrows() {
        AtomicReference<SuiteRun> running = new AtomicReference<>();
        Connection reference = new DirectConnection(new ReferenceProvider());
        Connection closing = new Connection() {
            private int opened;

            @Override
            public Description description() {
                return reference.description();
            }

            @Override
            public void send(Call call) {
                if (running.get() != null && call.command() == Command.OPEN && ++opened > 5) {
                    running.get().interrupt();
                    throw new IllegalStateException("closed");
                }
                reference.send(call);
            }

            @Override
            public int[] receive() {
                return reference.receive();
            }

            @Override
            public void close() {}
        };
        try (SuiteRun suite = new SuiteRun(() -> closing, 1)) {
            assertThat(suite.support().selfCheck().capabilities()).isNotEmpty();
            running.set(suite);
            RunOptions options = new RunOptions(List.of(), List.of(), List.of(), 1, false, 1, 1);

            Run run = suite.run(new SuiteRun.Request(
                    KitScenarios.load(false).entries(), ACTIONS, options, false, true, Progress.SILENT));

            assertThat(run.stoppedBecause()).contains("interrupted");
            assertThat(run.scenarios()).anyMatch(result -> result.status() == ScenarioStatus.PASSED);
        }
    }

    @Test
    void callsAreKeptOnlyForADiagnosis() {
        String id = "actions/incr-stops-at-the-top";
        RunOptions options = new RunOptions(List.of(), List.of(), List.of(), 1, false, 1, 1);
        for (boolean diagnoses : List.of(true, false)) {
            try (SuiteRun suite = new SuiteRun(() -> new DirectConnection(new ReferenceProvider()), 1)) {
                if (!diagnoses) {
                    suite.keepNoRecordings();
                }
                suite.run(new SuiteRun.Request(
                        KitScenarios.load(false).entries(), ACTIONS, options, false, false, Progress.SILENT));
                assertThat(suite.recordingsOf(id).isEmpty()).isNotEqualTo(diagnoses);
            }
        }
    }

    @Test
    void aFailureThatDoesNotRecurIsFlakyAndStillFails() {
        AtomicBoolean first = new AtomicBoolean(true);
        Run run = run(() -> crashingOn(GL_DECR_WRAP, () -> first.getAndSet(false)), ACTIONS, 1, false);
        assertThat(Runs.failed(run)).singleElement().matches(ScenarioResult::flaky);
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.NONCONFORMANT);
    }

    @Test
    void anImplementationThatKeepsDyingEndsTheRunWithTheResultsSoFar() {
        Run run = run(
                () -> Runs.engine(setup -> new ReferenceContext(setup) {
                    @Override
                    public void stencilMask(int mask) {
                        throw new IllegalStateException("boom");
                    }

                    @Override
                    public void stencilFunc(int func, int ref, int mask) {
                        throw new IllegalStateException("boom");
                    }
                }),
                Selection.ALL,
                1,
                false);
        assertThat(run.stoppedBecause()).contains("kept crashing");
        assertThat(Runs.failed(run)).hasSize(30);
        assertThat(run.scenarios())
                .anyMatch(result -> result.skip() != null && result.skip().kind() == Skip.Kind.STOPPED);
    }

    @Test
    void failFastStopsAtTheFirstFailure() {
        Run run = run(Faults.named("incr-wraps")::provider, Selection.ALL, 1, true);
        assertThat(Runs.failed(run)).hasSize(1);
        assertThat(run.stoppedBecause()).contains("first failure");
    }

    @Test
    void jobsChangeNoResult() {
        Function<Run, List<List<Object>>> outcomes = run -> run.scenarios().stream()
                .map(r -> List.<Object>of(r.id(), r.status(), r.failures(), r.cases()))
                .toList();
        Supplier<StencilProvider> fault = Faults.named("lines-inherit-facing")::provider;
        assertThat(outcomes.apply(run(fault, Selection.ALL, 3, false)))
                .isEqualTo(outcomes.apply(run(fault, Selection.ALL, 1, false)));
    }

    @Test
    void shardsShareOutEveryScenarioOnce() {
        List<RunnableScenario> entries = KitScenarios.load().entries();
        assertThat(IntStream.rangeClosed(1, 3)
                        .boxed()
                        .flatMap(shard -> new Selection(List.of(), List.of(), List.of(), true, shard, 3, true)
                                .plan(entries).chosen().stream()))
                .containsExactlyInAnyOrderElementsOf(entries);
    }

    @Test
    void aClauseThatIsMisspeltIsRefused() {
        assertThatThrownBy(() -> Runs.citing("op.inrc", new ReferenceProvider()))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("Did you mean 'op.incr'?");
    }
}
