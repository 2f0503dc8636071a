package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stenciltck.calls.DirectConnection;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Faults;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceProvider;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.runner.Selection;
import org.stenciltck.runner.scenarios.UserCases;
import org.stenciltck.spi.Gl;

/** Faults that need several features at once, and that the catalogue does not hold. */
class CrossingsTest {
    static Stream<Arguments> faults() {
        Replacement noAction = gl -> gl.update.skipIf(f -> true);
        Replacement noDpfail = gl -> gl.update.skipIf(f -> f.outcome == Outcome.DPFAIL);
        Replacement boxAlways = Faults.named("scissor-always-on").replacement();
        Replacement discardActs = gl -> gl.arrives.when(f -> f.discarded, f -> true);
        Replacement clearsMore = gl -> gl.clearedBuffers.changeAnswer((clear, buffers) ->
                clear.buffers() == (Gl.GL_COLOR_BUFFER_BIT | Gl.GL_DEPTH_BUFFER_BIT) ? ~0 : buffers);
        Replacement truncates = Faults.named("ref-truncated").replacement();
        // The last draw of any context leaves its ref in a cache that a context fills again only after a change.
        int[] cachedRef = {0};
        Replacement sharedCache = gl -> {
            Side[] built = {null};
            gl.side.changeAnswer((f, side) -> {
                cachedRef[0] = side.equals(built[0]) ? cachedRef[0] : side.ref();
                built[0] = side;
                return side.with(Field.REF, cachedRef[0]);
            });
        };
        Replacement clearRemembered = gl -> {
            boolean[] cleared = {false};
            gl.update.after(f -> cleared[0] &= gl.colorWrites == 0);
            gl.clearsStencil.changeAnswer((clear, clears) -> {
                boolean repeats = cleared[0] && clear.value() != 0;
                cleared[0] = clear.value() != 0;
                return !repeats;
            });
        };
        Replacement clearRememberedUnlessDppass = gl -> {
            boolean[] cleared = {false};
            gl.side.watch((f, side) -> cleared[0] &= side.dppass() == Action.KEEP);
            gl.clearsStencil.changeAnswer((clear, clears) -> {
                boolean repeats = cleared[0] && clear.value() != 0;
                cleared[0] = clear.value() != 0;
                return !repeats;
            });
        };
        Replacement earlyDepthAsksTheFront = gl -> gl.update.skipIf(
                f -> f.outcome == Outcome.DPFAIL && f.side.sfail() == Action.KEEP && gl.front.dpfail() == Action.KEEP);
        Replacement rowBelow = gl -> gl.maskedStored.when(
                f -> f.pixel / gl.surface.width % 2 == 1 && Circumstance.READ_ONLY.test(gl),
                f -> gl.surface.stencil[f.pixel - gl.surface.width] & f.side.valueMask());
        Replacement boxMoved = gl -> gl.clearedBox.changeAnswer(
                (clear, was) -> new Box(Math.max(0, was.x()), was.y(), was.width(), was.height()));
        Replacement opWaits = gl -> gl.compile.around((call, usual) -> {
            Side front = gl.front;
            usual.accept(call);
            gl.front = call.kind() == StateCall.Kind.OP && !call.separate() ? front : gl.front;
        });
        Replacement longSpans = gl -> gl.maskedStored.when(
                f -> gl.surface.width >= 64 && Circumstance.READ_ONLY.test(gl),
                f -> gl.surface.stencil[f.pixel & ~3] & f.side.valueMask());
        Replacement popMissed = gl -> {
            Side[] drawnWith = {null};
            gl.store.after(call -> drawnWith[0] = null);
            gl.side.changeAnswer((f, side) -> drawnWith[0] = drawnWith[0] == null ? side : drawnWith[0]);
        };
        Replacement separateMaskRuns = gl -> gl.compile.after(call -> {
            if (call.kind() == StateCall.Kind.MASK && call.separate()) {
                gl.store.run(call);
            }
        });
        Replacement shadowVolumes = noDpfail.onlyWhile(
                gl -> gl.shader != null && gl.colorWrites == 0 && !gl.depthWrites && gl.back.dpfail() == Action.INCR);
        Replacement shadowsIgnoreWrittenDepth = Faults.named("written-depth-ignored")
                .replacement()
                .onlyWhile(gl -> gl.colorWrites == 0 && !gl.depthWrites && gl.back.dpfail() == Action.INCR);
        String box = "crossings/each-primitive-under-the-scissor*";
        return Stream.of(
                Arguments.of(
                        box,
                        noDpfail.onlyWhile(Circumstance.BITMAPS
                                .and(Circumstance.COLOR_MASKED)
                                .and(Circumstance.SCISSORING))),
                Arguments.of(
                        box,
                        noAction.onlyWhile(
                                Circumstance.LINES.and(Circumstance.CULLING).and(Circumstance.DEPTH_MASKED))),
                Arguments.of("state/a-context-draws-on*", sharedCache),
                Arguments.of("*/a-second-clear-undoes-a-draw-that*", clearRemembered),
                Arguments.of("*/a-second-clear-undoes-a-draw-whose-only-action-is-sfail", clearRememberedUnlessDppass),
                Arguments.of("*/a-second-clear-undoes-a-draw-whose-only-action-is-dpfail", clearRememberedUnlessDppass),
                Arguments.of("*/one-action-of-one-side-is-enough*", earlyDepthAsksTheFront),
                Arguments.of("*/neighbouring-pixels-have-no-say", rowBelow),
                Arguments.of(
                        "*/neighbouring-pixels-have-no-say",
                        rowBelow.onlyWhile(gl -> gl.front.func() == Comparison.EQUAL)),
                Arguments.of("*/neighbouring-pixels-have-no-say", longSpans),
                Arguments.of("legacy/a-pop-that-brings-back-only-the-write-mask*", popMissed),
                Arguments.of("legacy/the-separate-calls-wait*", separateMaskRuns),
                Arguments.of("annexes/shader/*-that-programs-favour", shadowVolumes),
                Arguments.of("annexes/shader/*-that-programs-favour", shadowsIgnoreWrittenDepth),
                Arguments.of("legacy/with-compile-and-execute*", opWaits),
                Arguments.of("*/a-box-that-starts-outside-the-surface*", boxMoved),
                Arguments.of(box, boxAlways.onlyWhile(Circumstance.IMAGES)),
                Arguments.of(box, discardActs.onlyWhile(Circumstance.POINTS)),
                Arguments.of(
                        "crossings/each-set-of-buffers*",
                        clearsMore.onlyWhile(Circumstance.SCISSORING.and(Circumstance.DEPTH_MASKED))),
                Arguments.of("crossings/each-primitive-under-each-func*", truncates.onlyWhile(Circumstance.UNFILLED)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachIsCaught(String drill, Replacement fault) {
        assertThat(Runs.failed(Runs.only(drill, fault.provider()))).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "glEndList(), has no glNewList before it",
        "glPopAttrib(), has no glPushAttrib before it",
        "glEnable(-1), names nothing that can be switched"
    })
    void aCallThatCannotBeMadeIsRefusedWithItsLine(String call, String message, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("mine.feature"), """
                Feature: Mine
                  Scenario: One
                    Given a new context of 1 by 1 cells
                    When I call %s
                    Then every query reads what was last set
                """.formatted(call));
        assertThatThrownBy(() -> Runs.of(
                        () -> new DirectConnection(new ReferenceProvider()),
                        UserCases.read(List.of(), List.of(file), warning -> {}),
                        Selection.ALL))
                .hasMessageContainingAll("mine.feature:4", message)
                .hasMessageNotContaining("Exception");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "for each mask # [mask]  # Did you mean 'masks'?",
                "              # [masks] # [masks] has no one value here",
                "              # [loop]  # [loop] has no one value here",
                "              # { check pixels # is not a call",
                "              # draw a point over cells 1 to 33 # There is no cell 33"
            })
    void aSlipInAUsersDrillIsRefusedWithItsLine(String crossing, String move, String message, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.feature"), """
                Feature: Mine
                  Scenario: One
                    Given each of
                      | masks |
                      | 1     |
                      | 2     |
                    And [loop] stands for
                      | [loop] |
                    When %san episode runs
                      | %s |
                    Then all that is checked is as on the reference engine
                """.formatted(crossing == null ? "" : crossing + " ", move));
        assertThatThrownBy(() -> Runs.of(
                        () -> new DirectConnection(new ReferenceProvider()),
                        UserCases.read(List.of(), List.of(file), warning -> {}),
                        Selection.ALL))
                .hasMessageContainingAll("mine.feature:9", message);
    }
}
