package org.stenciltck.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.spi.Gl.GL_TRIANGLES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.Command;
import org.stenciltck.faults.Faults;
import org.stenciltck.reference.Replacement;

class WorkaroundTest {
    private static final String START =
            "open(8, 8, 8, GL_TRUE); glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT); ";
    private static final String COUNT = "glEnable(GL_STENCIL_TEST); glStencilOp(GL_KEEP, GL_KEEP, GL_INCR); ";
    private static final String DRAW = Draws.TRIANGLE + "; ";
    private static final String TWO_FACES =
            Draws.of(Command.DRAW, GL_TRIANGLES, 0xFFFFFF, 0, -1, -1, -1, 1, 1, 1, -1, -1, 1, -1, 1, 1) + "; ";
    private static final String CLEAR = "glClearStencil(6); glClear(GL_STENCIL_BUFFER_BIT); ";

    private static Experiment stored(String calls, int pixel) {
        return Trials.experiment(START + calls + "readStencil()", pixel, 0);
    }

    @ParameterizedTest
    @EnumSource
    void changesTheCallsAndNoRightAnswer(Workaround way) {
        Experiments experiments = Trials.on(Replacement.NONE);
        String calls = CLEAR + COUNT
                + "glEnable(GL_DEPTH_TEST); glStencilOpSeparate(GL_BACK, GL_ZERO, GL_DECR, GL_INVERT); "
                + TWO_FACES + "glEnable(GL_CULL_FACE); glScissor(1, 2, 5, 4); glStencilMask(0x0E); glClearStencil(3); "
                + "glEnable(GL_SCISSOR_TEST); glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT); "
                + "glStencilFunc(GL_EQUAL, 3, 0x03); " + TWO_FACES + "glDisable(GL_SCISSOR_TEST); " + DRAW;
        Experiment plain = stored(calls, 0);

        Experiment changed = plain.with(way.appliedTo(plain.calls(), experiments.implementation));

        assertThat(changed.calls()).hasSizeGreaterThan(plain.calls().size());
        for (Call read : List.of(Command.READ_STENCIL.with(), Command.READ_PIXELS.with())) {
            Function<Experiment, List<Long>> picture = each -> IntStream.range(0, 64)
                    .mapToObj(
                            pixel -> experiments.expected(each.reading(read, 0).at(pixel)))
                    .toList();
            assertThat(picture.apply(changed)).isEqualTo(picture.apply(plain));
        }
    }

    static Stream<Arguments> bugs() {
        Replacement dropsGatheredDraws = gl -> {
            int[][] done = {gl.surface.stencil.clone()};
            gl.readBack.watch((surface, values) -> done[0] = values.clone());
            gl.clear.around((clear, usual) -> {
                System.arraycopy(done[0], 0, gl.surface.stencil, 0, done[0].length);
                usual.accept(clear);
            });
        };
        Function<String, Replacement> named = name -> Faults.named(name).replacement();
        return Stream.of(
                Arguments.of(
                        Workaround.READ_AFTER, dropsGatheredDraws, COUNT + DRAW + "glClear(GL_COLOR_BUFFER_BIT); "),
                Arguments.of(
                        Workaround.DRAW_AFTER,
                        named.apply("repeated-clear-misses-lines"),
                        CLEAR + COUNT + "bitmap(0, 0, 8, 8, 0xFFFFFF); glClear(GL_DEPTH_BUFFER_BIT); " + CLEAR),
                Arguments.of(
                        Workaround.STATE_AGAIN,
                        named.apply("changes-while-off-unseen"),
                        "glStencilOp(GL_KEEP, GL_KEEP, GL_INCR); glEnable(GL_STENCIL_TEST); " + DRAW),
                Arguments.of(
                        Workaround.TESTS_OFF, named.apply("culling-stops-clear"), "glEnable(GL_CULL_FACE); " + CLEAR),
                Arguments.of(
                        Workaround.SCISSOR_ON, named.apply("scissor-always-on"), "glScissor(0, 0, 1, 1); " + CLEAR),
                Arguments.of(
                        Workaround.ONE_AT_A_TIME,
                        named.apply("first-triangle-decides"),
                        COUNT + "glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_KEEP); " + TWO_FACES),
                Arguments.of(
                        Workaround.PIXEL_BY_PIXEL,
                        (Replacement) gl -> {
                            List<Integer> first = new ArrayList<>();
                            gl.primitive.after(work -> first.clear());
                            gl.maskedStored.changeAnswer((f, own) -> {
                                first.add(own);
                                return first.get(0);
                            });
                        },
                        "glEnable(GL_SCISSOR_TEST); glScissor(5, 2, 1, 1); " + CLEAR + "glDisable(GL_SCISSOR_TEST); "
                                + COUNT + "glStencilFunc(GL_EQUAL, 6, 0xFF); " + DRAW));
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void mendsItsKindOfBugAndNoOther(Workaround way, Replacement bug, String calls) {
        Experiment wrong = stored(calls, Draws.SAMPLE);
        Experiments withIt = Trials.on(bug);
        Experiments withAnother = Trials.on(gl -> gl.readBack.watch((surface, values) -> values[Draws.SAMPLE] = 99));

        assertThat(withIt.reproduces(wrong, Replacement.NONE)).isFalse();
        assertThat(way.mends(wrong, withIt, Replacement.NONE)).contains(true);
        assertThat(way.mends(wrong, withAnother, Replacement.NONE)).contains(false);
    }

    /** Half the samples may resolve to 127 or to 128, and a correct implementation would be blamed for either. */
    @Test
    void readsOnlySolidColoursBesideSamples() {
        Experiment wrong = stored(
                "genRenderbuffer(1); glBindRenderbuffer(GL_RENDERBUFFER, 1); "
                        + "glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 2, 1); " + DRAW,
                0);

        assertThat(Workaround.READ_AFTER.appliedTo(wrong.calls(), Trials.on(Replacement.NONE).implementation))
                .extracting(Call::command)
                .contains(Command.READ_SOLID_PIXELS)
                .doesNotContain(Command.READ_PIXELS);
    }
}
