package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Connector;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.RunOptions;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.runner.Progress;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.SuiteRun;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.StencilProvider;

/** One engine stands for the new contexts of an implementation, and another for those that it uses again. */
class ReusedContextsTest {
    private static final StencilProvider SOUND = new ReferenceProvider();

    private static Run run(StencilProvider whenNew, StencilProvider whenReused, String... only) {
        return Runs.of(
                () -> new DirectConnection(whenNew.describe(), opener(whenNew), opener(whenReused)),
                KitScenarios.load(false).entries(),
                new Selection(List.of(), List.of(), List.of(only), false, 1, 1, true));
    }

    private static Function<Call, DirectConnection.Context> opener(StencilProvider provider) {
        return open -> {
            StencilContext gl = provider.open(open.argument(0), open.argument(1), open.format());
            return new DirectConnection.Context() {
                @Override
                public int[] make(Call call) {
                    return call.makeOn(gl);
                }

                @Override
                public void makeCurrent() {}
            };
        };
    }

    private static StencilProvider fault(String name) {
        return Faults.named(name).provider();
    }

    private static List<List<Object>> failures(Run run) {
        return Runs.failed(run).stream()
                .map(each -> List.<Object>of(each.id(), each.failures(), each.cases(), each.flaky()))
                .toList();
    }

    @Test
    void aFailureIsReportedAsNewContextsShowIt() {
        StencilProvider wrong = fault("incr-wraps");
        String drill = "combinations/the-action-drill";
        assertThat(failures(run(wrong, wrong, drill))).isNotEmpty().isEqualTo(failures(Runs.only(drill, wrong)));
    }

    @Test
    void theQuickerProbeOfAFirstTryMissesNothing() {
        Set<Capability> noReadBack = EnumSet.copyOf(SOUND.describe().capabilities());
        noReadBack.remove(Capability.STENCIL_READBACK);
        StencilProvider sound = Runs.offering(noReadBack, SOUND);
        String drill = "combinations/the-action-drill";
        assertThat(run(sound, sound, drill).scenario(drill).orElseThrow().cases())
                .isEqualTo(Runs.only(drill, sound).scenario(drill).orElseThrow().cases());
        assertThat(Runs.failed(run(sound, fault("incr-wraps"), drill))).hasSize(1);
    }

    @Test
    void whatFailsOnlyInAReusedContextStillFailsTheRun() {
        Run run = run(SOUND, fault("incr-wraps"), "actions/*");
        assertThat(Runs.failed(run)).singleElement().matches(ScenarioResult::flaky);
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.NONCONFORMANT);
    }

    @Test
    void aBugThatSpoilsContextsIsBlamedOnItsOwnScenariosAlone() {
        Run run = run(fault("incr-wraps"), fault("write-mask-ignored"), "write-mask/*", "sequences/*");
        assertThat(Runs.failed(run)).isNotEmpty().noneMatch(ScenarioResult::flaky);
        assertThat(run.scenarios())
                .filteredOn(each -> each.log().contains("not in a new one"))
                .hasSize(1);
    }

    @Test
    void aRunCanAskForNewContextsThroughout() {
        Connector connector = () -> new DirectConnection(SOUND.describe(), opener(fault("incr-wraps")), opener(SOUND));
        Selection one =
                new Selection(List.of(), List.of(), List.of("actions/incr-stops-at-the-top"), false, 1, 1, true);
        RunOptions options = new RunOptions(List.of(), List.of(), List.of(), 1, false, 1, 1);
        try (SuiteRun suite = new SuiteRun(connector, 1)) {
            suite.useNewContexts();
            Run run = suite.run(new SuiteRun.Request(
                    KitScenarios.load(false).entries(), one, options, false, false, Progress.SILENT));
            assertThat(Runs.failed(run)).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"initial-state/*, starts-enabled", "tour/*, write-mask-ignored", "sequences/*, incr-wraps"})
    void theseSeeWhatOnlyANewContextGetsWrong(String scenarios, String name) {
        assertThat(Runs.failed(run(fault(name), SOUND, scenarios))).isNotEmpty();
    }
}
