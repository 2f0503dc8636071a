package org.stenciltck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stenciltck.spi.Gl.GL_ALWAYS;
import static org.stenciltck.spi.Gl.GL_BACK;
import static org.stenciltck.spi.Gl.GL_DECR_WRAP;
import static org.stenciltck.spi.Gl.GL_INCR_WRAP;
import static org.stenciltck.spi.Gl.GL_INVALID_ENUM;
import static org.stenciltck.spi.Gl.GL_INVALID_OPERATION;
import static org.stenciltck.spi.Gl.GL_KEEP;
import static org.stenciltck.spi.Gl.GL_NO_ERROR;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stenciltck.spi.Capability;
import org.stenciltck.spi.Description;
import org.stenciltck.spi.Profile;
import org.stenciltck.spi.StencilContext;
import org.stenciltck.spi.SurfaceFormat;

class ReferenceProviderTest {
    private static final SurfaceFormat FORMAT = new SurfaceFormat(8, true);

    @ParameterizedTest
    @CsvSource({"gl1.1, false", "gl1.3, false", "gl1.4, true", "es2.0, true", "webgl1, true"})
    void wrappingActionsAreRefusedBeforeTheyExist(String profile, boolean exist) {
        for (int action : new int[] {GL_INCR_WRAP, GL_DECR_WRAP}) {
            StencilContext gl = open(profile);
            gl.stencilOp(GL_KEEP, action, GL_KEEP);
            assertThat(gl.getError()).isEqualTo(exist ? GL_NO_ERROR : GL_INVALID_ENUM);
            assertThat(gl.getInteger(GL_STENCIL_PASS_DEPTH_FAIL)).isEqualTo(exist ? action : GL_KEEP);
        }
    }

    @ParameterizedTest
    @CsvSource({"webgl1, true", "webgl2, true", "es3.0, false", "gl4.6, false"})
    void onlyWebGlRefusesToDrawWithTwoRefs(String profile, boolean refuses) {
        StencilContext gl = open(profile);
        gl.enable(GL_STENCIL_TEST);
        gl.stencilFuncSeparate(GL_BACK, GL_ALWAYS, 1, ~0);
        gl.draw(GL_POINTS, 0xFFFFFF, new float[] {-0.9f, -0.9f, 0});
        assertThat(gl.getError()).isEqualTo(refuses ? GL_INVALID_OPERATION : GL_NO_ERROR);
        assertThat(gl.readPixels()[0]).isEqualTo(refuses ? 0 : 0xFFFFFF);
    }

    @Test
    void offersWhatItsProfileHas() {
        Description description = new ReferenceProvider(Profile.parse("es2.0")).describe();
        assertThat(description.profile()).hasToString("es2.0");
        assertThat(description.capabilities())
                .contains(Capability.SEPARATE, Capability.SURFACES)
                .doesNotContain(Capability.BEGIN_END, Capability.CLEAR_BUFFER, Capability.STENCIL_READBACK);
    }

    @Test
    void everySurfaceGetsTheFormatThatIsGranted() {
        SurfaceFormat granted = new SurfaceFormat(4, false);
        StencilContext gl = new ReferenceProvider(
                        ReferenceProvider.DEFAULT_PROFILE, wanted -> granted, ReferenceContext::new)
                .open(8, 8, FORMAT);
        assertThat(gl.format()).isEqualTo(granted);
        assertThat(gl.addSurface(FORMAT)).isEqualTo(granted);
    }

    private static StencilContext open(String profile) {
        return new ReferenceProvider(Profile.parse(profile)).open(8, 8, FORMAT);
    }
}
