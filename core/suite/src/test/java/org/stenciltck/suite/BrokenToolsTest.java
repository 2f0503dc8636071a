package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Coverage;
import org.stenciltck.model.result.Run;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.model.result.SelfCheckResult.Loading;
import org.stenciltck.model.result.SelfCheckResult.Reading;
import org.stenciltck.model.result.Verdict;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Replacement;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.scenarios.KitScenarios;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;
import org.stenciltck.tables.KitCatalogue;

/** The kit tests the stage with the stage. What goes wrong there is reported, and hides nothing else. */
class BrokenToolsTest {
    private static Run run(StencilProvider provider, String... only) {
        return Runs.of(
                () -> new DirectConnection(provider),
                KitScenarios.load().entries(),
                new Selection(List.of(), List.of(), List.of(only), false, 1, 1, true));
    }

    private static List<String> failed(Run run) {
        return Runs.failed(run).stream().map(ScenarioResult::id).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 9, 11, 12, 13, 14, 15})
    void oneCrashInTheSelfCheckCountsAndBlamesNoTool(int fatalContext) {
        int[] opened = {0};
        Run run = run(
                Runs.replacing(gl -> {
                    if (++opened[0] == fatalContext) {
                        throw new IllegalStateException("once");
                    }
                }),
                "test/enabling*");
        assertThat(failed(run)).isEmpty();
        assertThat(run.selfCheck().notes()).singleElement().asString().contains("lost in the self-check", "once");
        assertThat(run.selfCheck().loading()).isEqualTo(Loading.REPLACE);
        assertThat(run.selfCheck().pixelExact()).isTrue();
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.NONCONFORMANT);
    }

    @Test
    void aStuckPixelHidesNoFaultAtOneStoredValue() {
        Replacement stuck = gl -> gl.readColors.watch((surface, colours) -> {
            if (surface.width == 256) {
                colours[colours.length - 1] = 0;
            }
        });
        Replacement incr = gl -> gl.result.when(f -> f.action == Action.INCR && f.stored == 77, f -> 77);
        String sweep = "combinations/incr-is-right-for-every-stored-value";
        assertThat(failed(run(stuck.provider(), sweep))).isEmpty();
        Run run = run(stuck.and(incr).provider(), sweep);
        assertThat(run.selfCheck().pixelExact()).isFalse();
        assertThat(Runs.failed(run))
                .singleElement()
                .extracting(ScenarioResult::message)
                .asString()
                .contains("stored 77");
    }

    @ParameterizedTest
    @CsvSource({
        "joint-clear-leaves-stencil, clearing,            one buffer at a time",
        "clear-needs-test,           clearing,            by drawing",
        "scissor-always-on,          switching-off,       resets the scissor box",
        "cull-mode-applies-while-off, switching-off,      the cull mode",
        "sfail-never-runs,           storing-and-reading, stores them by scissored clear",
        "read-back-drops-top-bit,    storing-and-reading, reads them by probe"
    })
    void aBrokenToolFailsOnceAndIsWorkedRound(String fault, String tool, String note) {
        Run run = run(Faults.named(fault).provider(), "tools/*", "combinations/equal-*");
        assertThat(failed(run)).containsExactly("tools/the-usual-way-of-" + tool + "-works");
        assertThat(run.selfCheck().notes()).singleElement().asString().contains(note);
    }

    @Test
    void withNeitherReplaceNorScissorValuesAreStoredByInverting() {
        StencilProvider provider = Runs.replacing(gl -> gl.result.when(f -> f.action == Action.REPLACE, f -> f.stored));
        Run run = run(Runs.offering(Set.of(), provider), "actions/*");
        assertThat(run.selfCheck().loading()).isEqualTo(Loading.INVERT);
        assertThat(Runs.clauses(run, ClauseStatus.FAILED))
                .contains("op.replace")
                .doesNotContain("op.incr", "op.zero");
    }

    @Test
    void withEqualBrokenValuesAreReadByNotEqual() {
        Run run = run(
                Runs.offering(Set.of(), Faults.named("equal-ignores-top-bit").provider()), "actions/incr*");
        assertThat(run.selfCheck().reading()).isEqualTo(Reading.NOTEQUAL_PROBE);
        assertThat(failed(run)).isEmpty();
    }

    @Test
    void withNoWayRoundTheRunIsInconclusiveAndSaysWhy() {
        Run run = run(Runs.offering(Set.of(), Runs.replacing(gl -> gl.update.skipIf(f -> true))), "tools/*storing*");
        assertThat(run.selfCheck().isInconclusive()).isTrue();
        assertThat(run.selfCheck().notes())
                .singleElement()
                .asString()
                .startsWith("Inconclusive")
                .contains("no way to store");
        assertThat(failed(run)).hasSize(1);
    }

    @Test
    void aNoErrorContextGetsNoIllegalCallAndIsCertified() {
        AtomicBoolean illegal = new AtomicBoolean();
        StencilProvider engine = Runs.replacing(
                gl -> gl.refusal.watch((call, code) -> illegal.compareAndSet(false, code != GL_NO_ERROR)));
        Run run = Runs.whole(new StencilProvider() {
            @Override
            public Description describe() {
                Description full = engine.describe();
                return new Description(
                        full.name(), full.vendor(), full.version(), full.profile(), full.capabilities(), true);
            }

            @Override
            public StencilContext open(int width, int height, SurfaceFormat wanted) {
                return engine.open(width, height, wanted);
            }
        });
        assertThat(illegal).isFalse();
        assertThat(Coverage.of(run).verdict()).isEqualTo(Verdict.CONFORMANT);
        assertThat(Runs.clauses(run, ClauseStatus.NOT_APPLICABLE))
                .containsAll(KitCatalogue.load().matching("error.*"));
    }

    @Test
    void readBackIsNotNeededForACertificate() {
        Run run = run(Runs.offering(Set.of(Capability.SCISSOR), new ReferenceProvider()), "reading/*", "tools/*");
        assertThat(Runs.clauses(run, ClauseStatus.NOT_APPLICABLE)).contains("read.stored-values");
    }
}
