package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_STENCIL_BITS;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_VALUE_MASK;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stenciltck.calls.Connection;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.calls.Reply;
import org.stenciltck.calls.TranscriptFile;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.model.result.ClauseStatus;
import org.stenciltck.model.result.Finding;
import org.stenciltck.model.result.Run;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.StateCall;
import org.stenciltck.runner.Selection;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.StencilProvider;
import org.stenciltck.spi.SurfaceFormat;

class DiagnosisIT {
    /** The sweeps take most of a run's time, and few of these need them. */
    private static final Selection NO_SWEEPS =
            new Selection(List.of(), List.of("not @sweep and not @random"), List.of(), false, 1, 1, false);

    private static Run diagnoseWithAnnexes(StencilProvider provider, List<Fault> catalogue) {
        return Runs.diagnosed(
                () -> new DirectConnection(provider),
                new Selection(List.of(), NO_SWEEPS.tagExpressions(), List.of(), false, 1, 1, true),
                catalogue);
    }

    private static Run diagnose(Replacement rules) {
        return diagnose(rules.provider());
    }

    private static Run diagnose(StencilProvider provider) {
        return Runs.diagnosed(() -> new DirectConnection(provider), NO_SWEEPS, Faults.all());
    }

    private static Replacement faults(String... names) {
        return Stream.of(names)
                .map(name -> Faults.named(name).replacement())
                .reduce(Replacement.NONE, Replacement::and);
    }

    /** Faults of released code that once misled the diagnosis. */
    static Stream<Arguments> misleadingFaults() {
        Replacement unclamped = gl -> {
            gl.maskedRef.changeAnswer((f, ref) -> f.side.ref() & f.side.valueMask());
            gl.replacement.changeAnswer((f, ref) -> f.side.ref() & gl.max());
        };
        Replacement clearValueRefused = gl -> gl.query.when(name -> name == GL_STENCIL_CLEAR_VALUE, name -> {
            gl.raise.run(GL_INVALID_ENUM);
            return 0;
        });
        return Stream.of(
                arguments("ref.clamp-high", "clamp", unclamped),
                arguments("scissor.disabled", "scissor box", faults("scissor-always-on")),
                arguments("get.clear-value", "INVALID_ENUM", clearValueRefused),
                arguments("test.masks-geometry", "lines", faults("points-and-lines-skip-the-stage")),
                arguments("clear.named-buffers", "together", faults("joint-clear-leaves-stencil")),
                arguments("state.persists", "glStencilOpSeparate", faults("op-separate-resets-write-mask")),
                arguments("op.invert", "INVERT", faults("invert-negates")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("misleadingFaults")
    void oneBugIsOneFindingAndFailsOneClause(String clause, String word, Replacement rules) {
        Run run = diagnose(rules);

        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.clause()).isEqualTo(clause);
            assertThat(finding.sentence()).contains(word);
            assertThat(finding.scenarios()).hasSameSizeAs(Runs.failed(run));
        });
        assertThat(Runs.clauses(run, ClauseStatus.FAILED)).containsExactly(clause);
    }

    @Test
    void aMaskThatOverflowsIsChargedToItsQueryWithTheRawValue() {
        Run run = diagnose(gl -> gl.query.changeAnswer(
                (name, value) -> value < 0 && name != GL_STENCIL_CLEAR_VALUE ? Integer.MIN_VALUE : value));

        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.clause()).matches("get\\..*mask");
            assertThat(finding.actual()).isEqualTo("0x80000000");
        });
    }

    @Test
    void fiveBugsAreFiveFindings() {
        String[] names = {
            "op-allowed-in-begin-end",
            "replace-stores-masked-ref",
            "clear-ignores-write-mask",
            "less-acts-as-lequal",
            "back-uses-front-dpfail"
        };

        Run run = diagnose(faults(names));

        assertThat(run.findings())
                .extracting(finding -> finding.behavesLike().fault())
                .containsExactlyInAnyOrder(names);
        assertThat(Runs.clauses(run, ClauseStatus.FAILED))
                .containsExactlyInAnyOrder(
                        "error.op-begin-end", "op.replace", "clear.write-mask", "func.less", "face.op-two-sets");
    }

    @Test
    void aBugThatNoFaultExplainsIsShrunkAndNotNamedAndHidesNoOther() {
        Replacement odd = gl -> gl.result.when(f -> f.action == Action.INCR && f.stored == gl.max(), f -> 1);

        Run run = diagnose(odd.and(faults("lines-are-culled")));

        assertThat(run.findings())
                .extracting(Finding::clause)
                .containsExactlyInAnyOrder("op.incr-clamps", "face.culled");
        Finding finding = run.findings().stream()
                .filter(each -> each.clause().startsWith("op."))
                .findFirst()
                .orElseThrow();
        assertThat(finding.behavesLike()).isNull();
        assertThat(finding.inputs())
                .startsWith("stored 255, ")
                .contains("GL_INCR")
                .doesNotContain("glStencilFunc");
        assertThat(List.of(finding.expected(), finding.actual())).containsExactly("255", "1");
        assertThat(replays(finding, odd.provider())).isFalse();
        assertThat(replays(finding, faults("lines-are-culled").provider())).isTrue();
    }

    @Test
    void withoutReadBackTheFindingStillGivesStoredValues() {
        Set<Capability> capabilities = Capability.of(ReferenceProvider.DEFAULT_PROFILE);
        capabilities.remove(Capability.STENCIL_READBACK);
        StencilProvider provider =
                Runs.offering(capabilities, faults("incr-wraps").provider());

        assertThat(diagnose(provider).findings()).singleElement().satisfies(finding -> {
            assertThat(List.of(finding.expected(), finding.actual())).containsExactly("255", "0");
            assertThat(finding.transcript()).doesNotContain("readStencil");
            assertThat(replays(finding, provider)).isFalse();
            assertThat(replays(finding, new ReferenceProvider())).isTrue();
        });
    }

    @Test
    void twoBugsUnderOneClauseAreTwoFindings() {
        Run run = diagnose(faults("culling-stops-clear", "color-mask-stops-clear"));

        assertThat(run.findings())
                .extracting(Finding::clause)
                .containsExactly("clear.ignores-draw-state", "clear.ignores-draw-state");
    }

    @Test
    void anAnnexsFaultIsNamedAndFailsOneClause() {
        Fault fault = Faults.all().stream()
                .filter(each -> each.clause().equals("blit.stencil-alone"))
                .findFirst()
                .orElseThrow();

        Run run = diagnoseWithAnnexes(fault.provider(), Faults.all());

        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.behavesLike().fault()).isEqualTo(fault.name());
            assertThat(finding.scenarios()).hasSizeGreaterThan(1).hasSameSizeAs(Runs.failed(run));
            assertThat(replays(finding, fault.provider())).isFalse();
            assertThat(replays(finding, new ReferenceProvider())).isTrue();
        });
        assertThat(Runs.clauses(run, ClauseStatus.FAILED)).containsExactly("blit.stencil-alone");
    }

    @Test
    void anAnnexsBugThatNoFaultExplainsIsToldFromOneOfTheCore() {
        Replacement odd = gl -> gl.clearSamples.skipIf(clear -> gl.narrows(gl.front.writeMask()));

        Run run = diagnoseWithAnnexes(odd.and(faults("incr-wraps")).provider(), List.of());

        assertThat(run.findings()).extracting(Finding::clause).containsExactly("op.incr-clamps", "multisample.clear");
        assertThat(replays(run.findings().get(1), odd.provider())).isFalse();
        assertThat(replays(run.findings().get(1), new ReferenceProvider())).isTrue();
    }

    @Test
    void unknownBugsOfTheAnnexesAreEachNamedAndWordedByWhatTheyDo() {
        Replacement dropsStencil = gl -> gl.blittedBuffers.when(
                b -> b.buffers() == (GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT), b -> GL_COLOR_BUFFER_BIT);
        Replacement bugs = dropsStencil.and(faults("layer-ignored", "exported-ref-clamped"));

        Run run = diagnoseWithAnnexes(bugs.provider(), List.of());

        assertThat(run.findings())
                .extracting(Finding::clause)
                .containsExactly("blit.named-buffers", "attachment.layers", "shader.ref-low-bits");
        assertThat(run.findings()).allMatch(finding -> replays(finding, new ReferenceProvider()));
        Finding blit = run.findings().get(0);
        assertThat(blit.sentence()).contains("blit").doesNotContain("refused");
        assertThat(replays(blit, dropsStencil.provider())).isFalse();
    }

    @Test
    void aTestThatReadsAnotherPixelIsOneBugHoweverThePixelsWereParted() {
        assertThat(diagnoseLeftOut("first-pixel-decides").findings())
                .extracting(Finding::clause)
                .containsExactly("test.per-pixel");
    }

    @Test
    void stateThatOnlySomeBlitsUpsetIsChargedToTheBlit() {
        Replacement upsets =
                gl -> gl.afterBlit.after(blit -> gl.back = Circumstance.SCISSORING.test(gl) && !blit.resolves()
                        ? gl.back.with(Field.WRITE_MASK, gl.front.writeMask() >> 1)
                        : gl.back);

        assertThat(diagnoseWithAnnexes(upsets.provider(), Faults.all()).findings())
                .extracting(Finding::clause)
                .containsExactly("blit.state");
    }

    private static Run diagnoseLeftOut(String name) {
        Fault fault = Faults.named(name);
        return diagnoseWithAnnexes(fault.provider(), Runs.catalogueWithout(List.of(fault)));
    }

    @Test
    void anUnknownBugOfTheCoreGivesNoFindingInTheAnnexesThatItFails() {
        Run run = diagnoseLeftOut("clear-is-tested");

        assertThat(Runs.failed(run)).anyMatch(scenario -> !scenario.isCore());
        assertThat(run.findings()).extracting(Finding::clause).containsExactly("clear.value");
        assertThat(Runs.clauses(run, ClauseStatus.FAILED)).containsExactly("clear.value");
    }

    @Test
    void anUnknownBugThatFailsSeveralAnnexesIsOneShortFinding() {
        Run run = diagnoseLeftOut("binding-disables-test");

        assertThat(Runs.failed(run).stream().map(each -> each.outline().annex()).distinct())
                .hasSizeGreaterThan(2);
        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.clause()).isEqualTo("attachment.switch");
            assertThat(TranscriptFile.read("finding", finding.transcript()).entries())
                    .hasSizeLessThan(20);
            assertThat(replays(finding, Faults.named("binding-disables-test").provider()))
                    .isFalse();
            assertThat(replays(finding, new ReferenceProvider())).isTrue();
        });
    }

    @Test
    void anUnknownBugThatMostScenariosMeetHidesNoOther() {
        Replacement wide =
                gl -> gl.writesColor.when(f -> f.side.action(f.outcome) != Action.KEEP && !f.depthTested, f -> true);

        Run run = diagnose(wide.and(faults("write-mask-before-action")));

        assertThat(run.findings()).hasSize(2).extracting(Finding::clause).contains("write-mask.protects");
    }

    @Test
    void aTestThatReadsANeighbourIsChargedToThatClause() {
        Replacement left = gl -> gl.maskedStored.when(
                f -> f.pixel % 2 == 1 && Circumstance.READ_ONLY.test(gl),
                f -> gl.surface.stencil[f.pixel - 1] & f.side.valueMask());

        assertThat(Runs.diagnosed(left.provider(), Faults.all()).findings())
                .extracting(Finding::clause)
                .containsExactly("test.per-pixel");
    }

    @Test
    void aWrongQueryIsToldFromWrongStateByDrawing() {
        Replacement query = gl -> gl.query.changeAnswer(
                (name, value) -> name == GL_STENCIL_CLEAR_VALUE ? value & gl.front.writeMask() : value);
        Replacement state = gl -> gl.store.after(
                call -> gl.clearValue &= call.kind() == StateCall.Kind.MASK && !call.separate() ? call.value(0) : ~0);

        assertThat(diagnose(query).findings()).extracting(Finding::clause).containsExactly("get.clear-value");
        assertThat(diagnose(state).findings()).extracting(Finding::clause).containsExactly("state.persists");
    }

    @Test
    void crashesWithOneCauseAreOneFinding() {
        StencilProvider provider = ((Replacement) gl -> gl.result.when(f -> f.action == Action.DECR_WRAP, f -> {
                    throw new IllegalStateException("no such action");
                }))
                .provider();

        Run run = diagnose(provider);

        assertThat(Runs.failed(run)).hasSizeGreaterThan(3);
        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.clause()).isEqualTo("op.decr-wrap");
            assertThatThrownBy(() -> replays(finding, provider)).isInstanceOf(ImplementationLostException.class);
        });
    }

    @Test
    void aCrashInEveryQueryIsOneFindingAndHidesNoOther() {
        Replacement crashes = gl -> gl.query.when(name -> name != GL_STENCIL_BITS, name -> {
            throw new IllegalStateException("not implemented");
        });

        Run run = Runs.diagnosed(
                () -> new DirectConnection(
                        crashes.and(faults("op-allowed-in-begin-end")).provider()),
                // A whole run would stop early, for its many crashes.
                new Selection(List.of("initial.*", "error.op-begin-end"), List.of(), List.of(), false, 1, 1, false),
                Faults.all());

        assertThat(run.findings()).hasSize(2).allMatch(Finding::isDiagnosed);
        assertThat(run.findings())
                .anyMatch(finding -> finding.clause().startsWith("get.")
                        && finding.sentence().contains("a query of"))
                .anyMatch(finding -> finding.clause().equals("error.op-begin-end"));
    }

    @Test
    void aWrongReadIsToldFromAWrongValueByProbing() {
        Replacement read = gl ->
                gl.readBack.watch((surface, values) -> Arrays.setAll(values, i -> values[i] == 6 ? 4 : values[i]));
        Replacement value = gl -> gl.clearedValue.changeAnswer((clear, usual) -> usual == 6 ? 4 : usual);

        assertThat(diagnose(read).findings()).extracting(Finding::clause).containsExactly("read.stored-values");
        assertThat(diagnose(value).findings()).extracting(Finding::clause).containsExactly("clear.value");
    }

    @Test
    void bugsThatNeedTwoCircumstancesOrLieOutsideTheStageAreNamed() {
        Replacement span = faults("sfail-never-runs").onlyWhile(Circumstance.LINES.and(Circumstance.DEPTH_TEST_ON));
        Replacement depth = gl -> gl.writesDepth.when(
                f -> !f.depthTested && gl.surface.format.depth(), f -> f.outcome == Outcome.DPPASS && gl.depthWrites);

        assertThat(diagnose(span.and(depth)).findings())
                .extracting(Finding::clause, Finding::sentence)
                .containsExactlyInAnyOrder(
                        tuple("outcome.sfail", "sfail never runs, but only for lines and with the depth test on."),
                        tuple("outcome.depth-disabled", "Depth is written while the depth test is off."));
    }

    @Test
    void aQueryIsHeldToTheBitsThatAShallowBufferPromises() {
        Replacement saturates = gl -> gl.query.changeAnswer(
                (name, value) -> name == GL_STENCIL_VALUE_MASK && (value & ~gl.max()) != 0 ? gl.max() : value);

        Run run = diagnose(new ReferenceProvider(
                ReferenceProvider.DEFAULT_PROFILE, wanted -> new SurfaceFormat(4, true), saturates::open));

        assertThat(run.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.clause()).isEqualTo("get.value-mask");
            assertThat(finding.isDiagnosed()).isTrue();
        });
    }

    @Test
    void aFailureThatDoesNotHappenAgainStaysAFailure() {
        AtomicBoolean struck = new AtomicBoolean();

        Run run = diagnose(gl -> gl.result.when(
                f -> f.action == Action.DECR_WRAP
                        && f.pixel % 8 == 5
                        && f.pixel / gl.surface.width % 8 == 2
                        && !struck.getAndSet(true),
                f -> f.stored));

        assertThat(Runs.failed(run)).singleElement().satisfies(scenario -> {
            assertThat(scenario.causes()).isEmpty();
            assertThat(Runs.clauses(run, ClauseStatus.FAILED)).containsAll(scenario.clauses());
        });
    }

    /** Returns whether every expectation of the finding's transcript is met. */
    private static boolean replays(Finding finding, StencilProvider provider) {
        Connection connection = new DirectConnection(provider);
        return TranscriptFile.read("finding", finding.transcript()).entries().stream()
                .allMatch(entry -> {
                    connection.send(entry.call());
                    int[] reply = entry.call().command().reply() == Reply.NONE ? Reply.none() : connection.receive();
                    return entry.expectations().stream().allMatch(expected -> expected.isMetBy(reply));
                });
    }
}
