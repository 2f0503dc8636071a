package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_RASTERIZER_DISCARD;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stenciltck.spi.ShaderEffects;

/** What a fragment shader can change about the stage, and the switch that stops all before it. */
public abstract class Shading extends Multisampling {
    /** A fragment shader: its {@link ShaderEffects}, and the two values that they may write. */
    public record Shader(int effects, float depth, int ref) {
        public boolean has(int effect) {
            return (effects & effect) != 0;
        }

        public boolean isEarly() {
            return has(ShaderEffects.EARLY_TESTS);
        }
    }

    /** The shader of the draw that is under way, if it has one. */
    public @Nullable Shader shader;

    /** RASTERIZER_DISCARD drops every primitive. The rule is asked only while that is on. */
    public final Rule<IncomingFragment, Boolean> dropsPrimitive =
            rules.rule("drops primitive", f -> "shader.rasteriser-discard-draws", f -> true);

    /** It drops clears too. */
    public final Rule<Clear, Boolean> dropsClear =
            rules.rule("drops clear", c -> "shader.rasteriser-discard-clears", c -> true);

    /** The depth that a shader writes is the one that is tested, unless the tests came first. */
    public final Rule<Shader, Boolean> takesDepth =
            rules.rule("takes depth", s -> s.isEarly() ? "shader.early-depth" : "shader.depth", s -> !s.isEarly());

    /** A discarded fragment is not tested, unless the tests came first. */
    public final Rule<Shader, Boolean> testsDiscarded = rules.rule(
            "tests discarded", s -> s.isEarly() ? "shader.early-discard" : "shader.discard", Shader::isEarly);

    /** The ref that a shader exports takes the place of the context's, unless the tests came first. */
    public final Rule<Shader, Boolean> takesRef =
            rules.rule("takes ref", s -> s.isEarly() ? "shader.early-ref" : "", s -> !s.isEarly());

    /** An exported ref is cut to n bits, not clamped. */
    public final Rule<Integer, Integer> cutRef =
            rules.rule("cut ref", ref -> (ref & ~max()) != 0 ? "shader.ref-low-bits" : "", ref -> ref & max());

    /** The exported ref is the one that is compared. */
    public final Rule<Integer, Integer> comparedRef = rules.rule("compared ref", ref -> "shader.ref-test", ref -> ref);

    /** It is also the one that REPLACE stores. */
    public final Rule<Integer, Integer> storedRef = rules.rule("stored ref", ref -> "shader.ref-replace", ref -> ref);

    Shading(Setup setup) {
        super(setup);
        update.touches("shader.early-discard", f -> shader != null && shader.isEarly());
    }

    @Override
    final IntConsumer fragmentsOf(IncomingFragment f) {
        if (enabled.get(GL_RASTERIZER_DISCARD) && dropsPrimitive.apply(f)) {
            return pixel -> {};
        }
        IntConsumer tests = super.fragmentsOf(f);
        return shader == null ? tests : shaded(f, shader, tests);
    }

    private IntConsumer shaded(IncomingFragment f, Shader s, IntConsumer tests) {
        if (s.has(ShaderEffects.WRITES_DEPTH) && takesDepth.apply(s)) {
            f.depth = Surface.storedDepth(s.depth());
        }
        boolean exports = s.has(ShaderEffects.EXPORTS_REF) && takesRef.apply(s);
        return pixel -> {
            int column = pixel % surface.width;
            if (exports) {
                int ref = cutRef.apply(s.ref() + column);
                f.side = f.side.with(Field.REF, comparedRef.apply(ref));
                f.maskedRef = maskedRef.apply(f);
                f.side = f.side.with(Field.REF, storedRef.apply(ref));
            }
            if (!s.has(ShaderEffects.DISCARDS) || column % 2 == 0) {
                tests.accept(pixel);
            } else if (testsDiscarded.apply(s)) {
                int color = surface.color[pixel];
                tests.accept(pixel);
                surface.color[pixel] = color;
            }
        };
    }

    @Override
    final void runClear(Clear request) {
        if (!enabled.get(GL_RASTERIZER_DISCARD) || !dropsClear.apply(request)) {
            super.runClear(request);
        }
    }

    @Override
    public void drawShaded(int mode, int rgb, int effects, float depth, int ref, float[] xyz) {
        shader = new Shader(effects, depth, ref);
        draw(mode, rgb, xyz);
        shader = null;
    }
}
