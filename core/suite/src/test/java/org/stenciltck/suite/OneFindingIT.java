package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
    void aWrongReadIsNotWordedAsAWrongDraw() {
        Run run = withFirstUnknown("read-back-drops-top-bit");

        assertThat(run.findings())
                .filteredOn(finding -> finding.clause().equals("read.stored-values"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.sentence()).doesNotContainIgnoringCase("write mask"));
    }
}
