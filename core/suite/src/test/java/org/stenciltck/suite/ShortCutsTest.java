package org.stenciltck.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stenciltck.faults.Circumstance;
import org.stenciltck.faults.Fault;
import org.stenciltck.faults.Faults;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.Clear;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Field;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.StateCall;
import org.stenciltck.reference.Vertex;
import org.stenciltck.spi.Gl;

/** Faults of renderers that put work off, work tile by tile, or have fast paths. */
class ShortCutsTest {
    static Stream<Arguments> faults() {
        Replacement stampsWhileOff = gl -> gl.stencilTested.when(
                f -> f.side.func() == Comparison.ALWAYS && f.side.dppass() == Action.REPLACE, f -> gl.max() > 0);
        Replacement readsValueLate = withWaitingClear((gl, waiting) -> gl.store.after(call -> {
            if (call.kind() == StateCall.Kind.CLEAR_VALUE && !waiting.isEmpty()) {
                gl.surface.forEachIn(gl.surface.whole(), pixel -> gl.surface.stencil[pixel] = gl.clearValue & gl.max());
            }
        }));
        Replacement foldsWithoutMask =
                withWaitingClear((gl, waiting) -> gl.clearedBits.when(clear -> !waiting.isEmpty(), clear -> ~0));
        Replacement runsOverTheBox = withWaitingClear((gl, waiting) -> gl.clearsStencil.when(
                clear -> !waiting.isEmpty() && gl.enabled.get(Gl.GL_SCISSOR_TEST), clear -> false));
        Replacement foldsIntoAByte = withWaitingClear((gl, waiting) ->
                gl.clearedValue.changeAnswer((clear, value) -> waiting.isEmpty() ? value : value & 0xFF));
        Replacement tileIsAlike = gl -> gl.maskedStored.changeAnswer((f, own) -> gl.surface.stencil[f.pixel & ~7]);
        Replacement boxHoldsWholeTiles = gl -> gl.arrives.changeAnswer(
                (f, arrives) -> arrives || f.box.contains(f.pixel % gl.surface.width & ~7, f.pixel / gl.surface.width));
        Replacement hiddenAsksTheFront =
                gl -> gl.update.skipIf(f -> !gl.depthPasses(f) && gl.front.action(f.outcome) == Action.KEEP);
        Replacement failureHides = gl -> gl.update.after(f -> {
            if (f.outcome == Outcome.SFAIL) {
                gl.surface.color[f.pixel] = 0;
            }
        });
        Replacement pairsShareAFacing = gl -> {
            Facing[] last = {Facing.NONE};
            gl.facing.changeAnswer((f, own) -> last[0] = f.index % 2 == 1 ? last[0] : own);
        };
        Replacement dropsRepeatedPairs = gl -> {
            List<List<Vertex>> drawn = new ArrayList<>();
            gl.facing.watch((f, facing) -> drawn.removeIf(corners -> f.index == 0));
            gl.fill.skipIf(triangle -> {
                List<Vertex> corners = List.of(triangle.a(), triangle.b(), triangle.c());
                drawn.add(corners);
                return drawn.size() > 2 && drawn.get(drawn.size() - 3).equals(corners);
            });
        };
        Replacement boxOneTooHigh =
                gl -> gl.scissor.changeAnswer((on, box) -> new Box(box.x(), box.y(), box.width(), box.height() + 1));
        Replacement boxStaysPut = gl -> gl.store.skipIf(call -> call.kind() == StateCall.Kind.SCISSOR
                && call.value(2) == gl.scissorBox.width()
                && call.value(3) == gl.scissorBox.height());
        Replacement clearedTileAsksTheFront = withWaitingClear((gl, waiting) -> gl.culled.when(
                f -> !waiting.isEmpty() && !gl.front.func().holds(gl.front.ref(), gl.clearValue), f -> true));
        Replacement countsPastZero = gl -> gl.result.when(
                f -> f.action == Action.DECR
                        && f.side.func() == Comparison.ALWAYS
                        && gl.colorWrites == 0
                        && !f.depthTested,
                f -> (f.stored - 1) & gl.max());
        Replacement imagesAreCopied = gl -> gl.stencilTested.when(
                f -> f.source == IncomingFragment.Source.IMAGE && Circumstance.READ_ONLY.test(gl), f -> false);
        Replacement carries = gl -> gl.update.after(f -> {
            if (f.action == Action.INCR_WRAP && f.result == 0 && gl.colorWrites == 0 && f.pixel % 4 < 3) {
                gl.surface.stencil[f.pixel + 1] = (gl.surface.stencil[f.pixel + 1] + 1) & gl.max();
            }
        });
        Replacement cacheOverflows = gl -> {
            List<Side> met = new ArrayList<>();
            gl.side.changeAnswer((f, side) -> {
                if (!met.contains(side)) {
                    met.add(side);
                }
                return met.get(met.indexOf(side) % 64);
            });
        };
        Replacement sizeAloneCounts = gl -> gl.clearedBox.when(
                clear -> gl.scissorBox.width() >= gl.surface.width && gl.scissorBox.height() >= gl.surface.height,
                clear -> gl.surface.whole());
        Replacement needsDepthMemory = gl -> gl.clear.after(clear -> {
            if (gl.max() == 0 && !gl.surface.format.depth() && !clear.names(Gl.GL_COLOR_BUFFER_BIT)) {
                Arrays.fill(gl.surface.color, 0xFFFFFF);
            }
        });
        Replacement depthTestStaysOut = gl -> {
            List<Comparison> funcs = new ArrayList<>();
            gl.store.after(call -> funcs.removeIf(func -> call.kind() != StateCall.Kind.DEPTH_FUNC));
            gl.depthTested.changeAnswer((f, tested) -> {
                funcs.add(gl.depthFunc);
                return tested && (funcs.get(0) != Comparison.ALWAYS || gl.depthFunc == Comparison.ALWAYS);
            });
        };
        Replacement zeroRefSettlesIt =
                gl -> gl.comparison.when(f -> f.side.func() == Comparison.LEQUAL && gl.front.ref() == 0, f -> true);
        Replacement lowByteMeansFull =
                gl -> gl.clearedBits.changeAnswer((clear, bits) -> (bits & 0xFF) == 0xFF ? ~0 : bits);
        Replacement clampsForABuffer =
                gl -> gl.store.changeInput(call -> gl.max() == 0 ? call : call.with(Field.REF, gl.clamp::apply));
        String inARow = "deferred/any-two-clears-or-draws-in-a-row";
        return Stream.of(
                Arguments.of("crossings/each-primitive-in-a-pass*", countsPastZero),
                Arguments.of("crossings/each-primitive-in-a-pass*", imagesAreCopied),
                Arguments.of("crossings/a-setting-that-made*", depthTestStaysOut),
                Arguments.of("annexes/shader/the-exported-ref-decides-lequal*", zeroRefSettlesIt),
                Arguments.of("clearing/in-a-16-bit-buffer*", lowByteMeansFull),
                Arguments.of("ref/200-that-is-set*", clampsForABuffer),
                Arguments.of("crossings/a-state-comes-back*", cacheOverflows),
                Arguments.of("test/neighbouring-pixels*", carries),
                Arguments.of("clearing/a-box-as-large*", sizeAloneCounts),
                Arguments.of("no-buffer/with-colour-alone*", needsDepthMemory),
                Arguments.of("test/the-state-that-stamps*", stampsWhileOff),
                Arguments.of("crossings/no-short-cut*", stampsWhileOff),
                Arguments.of("deferred/a-later-clear-value*", readsValueLate),
                Arguments.of("deferred/a-masked-clear*", foldsWithoutMask),
                Arguments.of("deferred/a-clear-of-a-box-lands*", runsOverTheBox),
                Arguments.of(inARow, readsValueLate),
                Arguments.of(inARow, foldsWithoutMask),
                Arguments.of(inARow, runsOverTheBox),
                Arguments.of(inARow, foldsIntoAByte),
                Arguments.of("deferred/after-a-whole-clear*", tileIsAlike.onlyWhile(gl -> gl.front.ref() == 9)),
                Arguments.of("deferred/a-scissor-box-that-leaves-out-the-bottom*", boxHoldsWholeTiles),
                Arguments.of("deferred/a-back-facing-polygon-*-dpfail", hiddenAsksTheFront),
                Arguments.of("deferred/a-back-facing-polygon-*-sfail", hiddenAsksTheFront),
                Arguments.of("deferred/a-scissor-box-cuts-*-top-edge", boxOneTooHigh),
                Arguments.of("deferred/a-scissor-box-that-only-moves*", boxStaysPut),
                Arguments.of("deferred/just-after-a-clear*", clearedTileAsksTheFront),
                Arguments.of("deferred/an-earlier-polygon-shows*", failureHides),
                Arguments.of("facing/two-triangles-that-make-a-rectangle*", pairsShareAFacing),
                Arguments.of("facing/culling-takes-only-the-half*", pairsShareAFacing),
                Arguments.of("actions/a-rectangle-that-repeats*", dropsRepeatedPairs));
    }

    /** Gives a fault the whole stencil clear that no draw, read or other stencil clear has followed, if there is one. */
    private static Replacement withWaitingClear(BiConsumer<ReferenceContext, List<Clear>> fault) {
        return gl -> {
            List<Clear> waiting = new ArrayList<>();
            gl.side.watch((f, side) -> waiting.clear());
            gl.readBack.watch((surface, values) -> waiting.clear());
            gl.clear.after(clear -> {
                if (clear.names(Gl.GL_STENCIL_BUFFER_BIT)) {
                    waiting.clear();
                    if (!gl.enabled.get(Gl.GL_SCISSOR_TEST) && !gl.narrows(gl.front.writeMask())) {
                        waiting.add(clear);
                    }
                }
            });
            fault.accept(gl, waiting);
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crossings/a-setting-that-made*      | draws miss the enabling of culling until other state is set
            crossings/a-setting-that-made*      | draws miss the enabling of the scissor test until other state is set
            crossings/each-field-alone*         | glDisable runs at once instead of going into a display list
            crossings/each-field-alone*         | a display list keeps the value mask in a byte
            crossings/each-field-alone*         | a display list keeps the write mask in a byte
            crossings/each-field-alone*         | draws miss what glPopAttrib does to the sfail until that is set
            crossings/each-field-alone*         | draws miss what glPopAttrib does to the dpfail until that is set
            annexes/blit/they-have-the-same*    | after a blit, draws use its own value mask until that is set again
            annexes/blit/they-have-the-same*    | after a blit, draws use its own dpfail until that is set again
            annexes/transfer/*nothing-can-pass* | a whole upload is subject to the stencil test
            annexes/transfer/*-gldrawpixels-is* | glDrawPixels of stencil leaves the stencil test on
            annexes/transfer/*-glcopypixels-is* | glCopyPixels of stencil leaves the stencil test on
            annexes/attachment/attaching-a-*    | attaching an image leaves the stencil test on
            """)
    void eachMadeByFormulaIsCaught(String scenario, String description) {
        Fault fault = Stream.concat(Faults.general().stream(), Faults.generalOfAnnexes().stream())
                .filter(each -> each.description().equals(description))
                .findFirst()
                .orElseThrow();

        eachIsCaught(scenario, fault.replacement());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachIsCaught(String scenario, Replacement fault) {
        assertThat(Runs.failed(Runs.only(scenario, fault.provider()))).hasSize(1);
    }
}
