package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.Surface;
import org.stenciltck.runner.Selection;

/** A bug that shows in the core and in the annexes, or in one context after another, is one finding and hides no other. */
class OneFindingIT {
    private static final Selection NO_SWEEPS =
            new Selection(List.of(), List.of("not @sweep and not @drill and not @table"), List.of(), false, 1, 1, true);

    /** Diagnoses catalogued faults, without the first of them in the catalogue. */
    private static Run withFirstUnknown(String... names) {
        List<Fault> faults = Stream.of(names).map(Faults::named).toList();
        return diagnose(
                faults.stream().map(Fault::replacement).reduce(Replacement.NONE, Replacement::and),
                Runs.catalogueWithout(faults.subList(0, 1)));
    }

    private static Run diagnose(Replacement bugs, List<Fault> catalogue) {
        return Runs.diagnosed(() -> new DirectConnection(bugs.provider()), NO_SWEEPS, catalogue);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing-depth-is-tested", "replace-uses-front-ref", "op-follows-last-face"})
    void anUnknownBugOfTheCoreIsNotNamedAgainInAnAnnex(String name) {
        Run run = withFirstUnknown(name);

        assertThat(Runs.failed(run)).anyMatch(scenario -> !scenario.isCore());
        assertThat(Runs.clauses(run, ClauseStatus.FAILED))
                .containsExactly(Faults.named(name).clause());
    }

    @Test
    void aBugIsFoundBehindTheValueAtWhichItsScenarioStopped() {
        Run run = withFirstUnknown("copy-takes-first-sample", "notequal-always-passes");

        assertThat(run.findings()).extracting(Finding::clause).containsExactly("func.notequal", "multisample.copy");
    }

    @Test
    void stateThatOutlivesItsContextIsOneFindingAndUpsetsNoOther() {
        AtomicInteger clearValue = new AtomicInteger();
        Replacement leak = gl -> {
            gl.clearValue = clearValue.get();
            gl.close.after(closed -> clearValue.set(closed.clearValue));
        };

        Run run = diagnose(leak.and(Faults.named("incr-wraps").replacement()), Faults.all());

        assertThat(Runs.failed(run))
                .hasSizeGreaterThan(20)
                .allMatch(scenario -> !scenario.causes().isEmpty());
        assertThat(run.findings())
                .hasSize(2)
                .anyMatch(finding -> finding.clause().equals("op.incr-clamps"));
        assertThat(run.findings())
                .filteredOn(finding -> !finding.clause().equals("op.incr-clamps"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.transcript())
                        .containsSubsequence("glClearStencil(9)", "close()", "open(", "GL_STENCIL_CLEAR_VALUE"));
    }

    @Test
    void aFaultThatIsAllButRightTakesInEveryFormOfItsBug() {
        Replacement evensTheSides = gl -> gl.afterBlit.after(b -> {
            if (b.names(GL_STENCIL_BUFFER_BIT) && b.from().max > 0 && b.to().max > 0 && !b.resolves()) {
                gl.back = gl.front;
            }
        });

        Run run = diagnose(evensTheSides, Faults.all());

        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.clause()).isEqualTo("blit.state");
            assertThat(finding.sentence()).contains("It is as if a blit gives the back the front");
            // The fault strikes where the bug does not.
            assertThat(finding.behavesLike()).isNull();
        });
    }

    @Test
    void aFaultThatFittedByChanceMakesWayForOneThatGivesEveryValue() {
        // Where only stencil is copied, a copy that is lost whole fits as well.
        Run run = withFirstUnknown("stencil-copy-lost");

        assertThat(run.findings())
                .extracting(Finding::sentence)
                .containsExactly("glCopyPixels leaves the stencil values.");
    }

    @Test
    void aBugThatNoFaultGivesIsWorkedRoundAndItsFindingSaysHow() {
        Replacement dropsGatheredDraws = gl -> {
            Map<Surface, int[]> done = new HashMap<>();
            gl.update.changeInput(f -> {
                done.computeIfAbsent(gl.surface, surface -> surface.stencil.clone());
                return f;
            });
            gl.readBack.watch((surface, values) -> done.clear());
            gl.readColors.watch((surface, values) -> done.clear());
            gl.clear.around((clear, usual) -> {
                int[] before = done.remove(gl.surface);
                if (before != null && clear.buffers() == GL_COLOR_BUFFER_BIT) {
                    System.arraycopy(before, 0, gl.surface.stencil, 0, before.length);
                }
                usual.accept(clear);
            });
        };

        Run run =
                diagnose(dropsGatheredDraws.and(Faults.named("blit-never-flips").replacement()), Faults.all());

        assertThat(run.findings()).extracting(Finding::clause).containsExactly("clear.named-buffers", "blit.flip");
        assertThat(run.findings().get(0).sentence())
                .contains(", and right if each draw and clear is read back at once.");
    }

    @Test
    void aProbeThatTheCallsHaveSpoiltDoesNotBlameTheRead() {
        // Every draw of the probe then passes, which reads as the 255 that is missing.
        Replacement staysOffAfterABareSurface = gl -> {
            AtomicBoolean off = new AtomicBoolean();
            gl.stencilTested.changeAnswer((f, tested) -> {
                off.compareAndSet(false, gl.max() == 0 && gl.enabled.get(GL_STENCIL_TEST));
                return tested && !off.get();
            });
            gl.store.after(call -> off.compareAndSet(call.kind() == StateCall.Kind.DISABLE, false));
        };

        Run run = Runs.diagnosed(staysOffAfterABareSurface.provider(), Faults.all());

        assertThat(run.findings()).extracting(Finding::clause).isNotEmpty().doesNotContain("read.stored-values");
    }

    @Test
    void aBugOfNeighboursThatNoWorkaroundMendsIsNotNamedAgainInEachAnnex() {
        Run run = withFirstUnknown("pixel-pairs-share-a-test");

        assertThat(run.findings()).extracting(Finding::clause).containsExactly("test.per-pixel");
    }

    @Test
    void aWrongReadIsNotWordedAsAWrongDraw() {
        Run run = withFirstUnknown("read-back-drops-top-bit");

        assertThat(run.findings())
                .filteredOn(finding -> finding.clause().equals("read.stored-values"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.sentence()).doesNotContainIgnoringCase("write mask"));
    }
}
