package org.stenciltck.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.diagnosis.Trials.experiment;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stenciltck.reference.Replacement;

/** Shrinking must not stray to calls whose result GL leaves undefined, or a correct implementation would be blamed. */
class ReductionTest {
    private static final String CLEARED_TEXTURE = """
            open(16, 16, 8, GL_TRUE)
            genFramebuffer(1)
            glBindFramebuffer(GL_FRAMEBUFFER, 1)
            genRenderbuffer(2)
            glBindRenderbuffer(GL_RENDERBUFFER, 2)
            glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 2, 1)
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 2)
            genTexture(3)
            glBindTexture(GL_TEXTURE_2D, 3)
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST)
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0x0)
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST)
            glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 2, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 3, 0)
            glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)
            """;

    /** Takes the calls that follow those above, parted by semicolons. The last is the read. */
    private static boolean canAsk(String more) {
        return canAsk(more, 0, 0);
    }

    private static boolean canAsk(String more, int pixel, int probedBits) {
        Experiment experiment = experiment(CLEARED_TEXTURE + more, pixel, probedBits);
        return reduction(experiment).canAsk(experiment);
    }

    private static Reduction reduction(Experiment experiment) {
        return new Reduction(Trials.on(Replacement.NONE), Replacement.NONE, experiment, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "glStencilMask(0xFF)                                                | true",
                "bitmap(0, 0, 8, 8, 0xFFFFFF)                                       | false",
                "glClear(GL_STENCIL_BUFFER_BIT)                                     | false",
                "glStencilMask(0x0F); glClear(GL_STENCIL_BUFFER_BIT); glStencilMask(0xFF) | true"
            })
    void aNewSurfaceHoldsGarbageUntilEveryBitIsWritten(String first, boolean garbage) {
        Experiment experiment = experiment(
                "open(8, 8, 8, GL_TRUE); addSurface(8, GL_TRUE); glEnable(GL_STENCIL_TEST); "
                        + "glStencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE); " + first
                        + "; bitmap(0, 0, 8, 8, 0xFFFFFF); readStencil()",
                Draws.SAMPLE,
                0);

        assertThat(reduction(experiment).meetsGarbage(experiment)).isEqualTo(garbage);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "readStencil()",
                "glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT); readStencil()",
                "glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 0x7); readStencil()",
                "glBindFramebuffer(GL_FRAMEBUFFER, 0); sampleStencil(0)"
            })
    void asksWhatHasOneAnswer(String calls) {
        assertThat(canAsk(calls)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT); glInvalidateFramebuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT); readStencil()",
                "glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, 0x7); readStencil()",
                "glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 0, 1, 1); readStencil()",
                "glTexImage2D(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX8, 2, 1, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, 0x7); readStencil()",
                "glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 0, 0); readStencilPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)",
                "sampleStencil(0)",
                "glBindFramebuffer(GL_FRAMEBUFFER, 0); glEnable(GL_SCISSOR_TEST); sampleStencil(0)"
            })
    void asksNothingThatGlRefusesOrLeavesUndefined(String calls) {
        assertThat(canAsk(calls)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"glEnable(GL_DEPTH_TEST)", "glEnable(GL_STENCIL_TEST); glStencilFunc(GL_GEQUAL, 86, 0x7D)"})
    void asksNoColourThatAnUnwrittenImageDecides(String test) {
        String calls = """
                glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16, 16)
                glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 16, 16, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)
                %s
                bitmap(0, 0, 16, 16, 0xFFFFFF)
                readPixels()""";

        assertThat(IntStream.range(0, 256)).noneMatch(pixel -> canAsk(calls.formatted(test), pixel, 0));
        assertThat(canAsk(calls.formatted("glDisable(GL_DEPTH_TEST)"), 0, 0)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "open(8, 8, 0, GL_TRUE)                                        | false",
                "open(8, 8, 8, GL_TRUE); addSurface(0, GL_TRUE)                 | false",
                "open(8, 8, 8, GL_TRUE); addSurface(0, GL_TRUE); bindSurface(0) | true"
            })
    void readsNoStencilValuesWhereThereAreNone(String surfaces, boolean asked) {
        Experiment experiment = experiment(surfaces + "; readStencil(); glGetError()", 0, 0);

        assertThat(reduction(experiment).canAsk(experiment)).isEqualTo(asked);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "glStencilFunc(GL_GEQUAL, 180, 0x7D)                                 | true",
                "glEnable(GL_DEPTH_TEST)                                             | true",
                "glEnable(GL_DEPTH_TEST); glDepthFunc(GL_ALWAYS)                     | false",
                "glClear(GL_STENCIL_BUFFER_BIT); glStencilFunc(GL_GEQUAL, 180, 0x7D) | false"
            })
    void aTestOnAnUnwrittenImageMeetsGarbageWhateverComesOfIt(String state, boolean garbage) {
        Experiment experiment = experiment(
                CLEARED_TEXTURE
                        + "glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 2, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8); "
                        + "glEnable(GL_STENCIL_TEST); " + state + "; bitmap(0, 0, 2, 1, 0xFFFFFF); "
                        + "glClear(GL_COLOR_BUFFER_BIT); readPixels()",
                0,
                0);

        assertThat(reduction(experiment).meetsGarbage(experiment)).isEqualTo(garbage);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "4, false"})
    void blitsWithinOneImageOnlyThroughOneFramebuffer(int destination, boolean asked) {
        String calls = """
                genFramebuffer(4)
                glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 4)
                glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 2)
                glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 3, 0)
                glBindFramebuffer(GL_DRAW_FRAMEBUFFER, %d)
                glBlitFramebuffer(1, 0, 2, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST)
                readStencil()""";

        assertThat(canAsk(calls.formatted(destination))).isEqualTo(asked);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 16, 17, 18, 19, 32, 33, 34, 35})
    void probesSamplesOnlyOnceTheyAreCleared(int pixel) {
        String images = """
                glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4, 3)
                genRenderbuffer(4)
                glBindRenderbuffer(GL_RENDERBUFFER, 4)
                glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_DEPTH24_STENCIL8, 4, 3)
                glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 4)
                """;

        assertThat(canAsk(images + "readStencil()", pixel, 8)).isFalse();
        assertThat(canAsk(images + "glClear(GL_STENCIL_BUFFER_BIT); readStencil()", pixel, 8))
                .isTrue();
    }
}
