package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.runner.Progress;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.spi.Profile;

/** All that PIT runs on a mutant of the reference engine. Its name keeps it out of the default build. */
class MutationSuite {
    /** Random sequences take their right answers from the reference engine, so a mutant would judge itself. */
    private static final Selection FEATURES =
            new Selection(List.of(), List.of("not @random"), List.of(), false, 1, 1, true);

    @ParameterizedTest
    @ValueSource(strings = {"gl4.6", "gl1.1", "webgl2"})
    void theFeaturesFindNothingToReport(String profile) {
        Run run = untilTheFirstFailure(new ReferenceProvider(Profile.parse(profile)));

        assertThat(Runs.failures(run)).isEmpty();
        assertThat(Runs.clauses(run, ClauseStatus.NOTED)).isEmpty();
        // A mutant must not get by through a skipped scenario, or through a self-check that works around it.
        assertThat(Runs.clauses(run, ClauseStatus.NOT_TESTED)).containsExactly("stage.sequences");
        assertThat(run.selfCheck().notes()).isEmpty();
    }

    private static Run untilTheFirstFailure(ReferenceProvider provider) {
        RunOptions options =
                new RunOptions(List.of("reference"), List.of(), List.of(), RunOptions.DEFAULT_SEED, false, 1, 1);
        try (SuiteRun suite = new SuiteRun(() -> new DirectConnection(provider), 1)) {
            return suite.run(new SuiteRun.Request(
                    KitScenarios.load().entries(), FEATURES, options, true, false, Progress.SILENT));
        }
    }
}
