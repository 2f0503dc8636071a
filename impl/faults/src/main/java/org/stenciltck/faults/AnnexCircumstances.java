package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH32F_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_MULTISAMPLE;
import static org.stenciltck.spi.Gl.GL_RENDERBUFFER;
import static org.stenciltck.spi.Gl.GL_SAMPLE_COVERAGE;
import static org.stenciltck.spi.Gl.GL_SAMPLE_MASK;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_ATTACHMENT;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_INDEX8;
import static org.stenciltck.spi.Gl.GL_TEXTURE_2D_ARRAY;
import static org.stenciltck.spi.Gl.GL_TEXTURE_CUBE_MAP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stenciltck.reference.Blit;
import org.stenciltck.reference.ImageName;
import org.stenciltck.reference.PixelType;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.ShaderEffects;

/** The states of the annexes in which an implementation may take a path of its own. */
public final class AnnexCircumstances {
    private static final List<Circumstance> ALL = new ArrayList<>();

    static final Set<String> OF_THE_CORE = Set.of(
            "for back faces",
            "for points and lines",
            "with the stencil test on",
            "with the depth test on",
            "with the depth test off",
            "with depth writes off",
            "with colour writes off",
            "with the scissor test on",
            "with a partial write mask",
            "with a partial value mask",
            "when the stencil test fails",
            "when the depth test fails",
            "for a clear that names depth",
            "for a clear that names colour",
            "for a clear under a partial write mask",
            "for a clear that is neither scissored nor masked",
            "for a clear that is scissored or masked",
            "for glClear",
            "for glClearBufferiv and glClearBufferfi");

    static {
        images();
        blits();
        transfers();
        draws();
        // Of the core's, a fault of an annex would fit the rest only by chance.
        Circumstance.all().stream()
                .filter(each -> OF_THE_CORE.contains(each.phrase()))
                .forEach(ALL::add);
    }

    private AnnexCircumstances() {}

    /** Returns them all, always in the same order. */
    public static List<Circumstance> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static void images() {
        add("in DEPTH32F_STENCIL8", "attachment.formats", inUse(image -> image.storage == GL_DEPTH32F_STENCIL8));
        add("in STENCIL_INDEX8", "attachment.formats", inUse(image -> image.storage == GL_STENCIL_INDEX8));
        add("in DEPTH24_STENCIL8", "", inUse(image -> image.storage == GL_DEPTH24_STENCIL8));
        add(
                "in a format other than DEPTH24_STENCIL8",
                "attachment.formats",
                inUse(image -> image.storage != GL_DEPTH24_STENCIL8));
        add(
                "where depth and stencil are two images",
                "attachment.separate",
                inUse(image -> image.storage == GL_STENCIL_INDEX8 && image.format.depth()));
        add("where there is no colour attachment", "attachment.no-colour", gl -> gl.lacksColor(gl.drawFramebuffer));
        add("in a framebuffer object", "attachment.switch", gl -> gl.drawFramebuffer != 0);

        add(
                "while another framebuffer is bound for reading",
                "attachment.switch",
                gl -> gl.drawFramebuffer != gl.readFramebuffer);
        add("for clears of samples", "multisample.clear", gl -> gl.clearing != null && gl.surface.samples > 1);
        add("for draws into samples", "multisample.actions", gl -> gl.drawing != null && gl.surface.samples > 1);
        add("with one sample", "", inUse(image -> image.samples > 1).negate());
        add("for a level above 0", "attachment.levels", named(name -> name.level() > 0));
        add("for an array texture", "attachment.layers", named(name -> name.target() == GL_TEXTURE_2D_ARRAY));
        add("for a cube map", "attachment.faces", named(name -> name.target() == GL_TEXTURE_CUBE_MAP));
        add("for a layer or face other than the first", "attachment.layers", named(name -> name.layer() > 0));
        add("for a texture", "", named(name -> name.target() != GL_RENDERBUFFER));
    }

    private static void blits() {
        add("for a resolve", "multisample.resolve-value", blit(Blit::resolves));
        add("for a blit into samples", "multisample.copy", blit(b -> b.to().samples > 1));
        add("for a blit from one sample", "", blit(b -> b.from().samples == 1));
        add("for a blit that flips", "blit.flip", blit(b -> b.across().flips() || b.up().flips()));
        add("for a blit that scales", "blit.scale", blit(b -> b.across().scales() || b.up().scales()));
        add("for a blit that flips or scales", "", blit(AnnexCircumstances::flipsOrScales));
        add(
                "for a blit with edges reversed in both rectangles",
                "blit.flip",
                blit(b ->
                        Stream.of(b.across(), b.up()).anyMatch(span -> span.from0() > span.from1() && !span.flips())));
        add("for a blit that scales or has reversed edges", "", blit(b -> !isPlainCopy(b)));
        add("for a blit that neither scales nor has reversed edges", "", blit(AnnexCircumstances::isPlainCopy));
        add("for a blit that does not scale", "", blit(b -> !b.across().scales() && !b.up().scales()));
        add("for a blit that neither flips nor scales", "", blit(b -> !flipsOrScales(b)));
        add(
                "for a blit that flips, scales or is scissored",
                "",
                blit(AnnexCircumstances::flipsOrScales)
                        .or(gl -> gl.blitting != null && gl.enabled.get(GL_SCISSOR_TEST)));
        add("for a blit of the whole surface", "", blit(b -> b.destination().equals(b.to().whole())));
        add("for a blit of stencil alone", "blit.stencil-alone", blit(b -> b.buffers() == GL_STENCIL_BUFFER_BIT));
        add("for a blit of depth alone", "blit.depth-alone", blit(b -> b.buffers() == GL_DEPTH_BUFFER_BIT));
        add("for a blit that names depth", "blit.named-buffers", blit(b -> b.names(GL_DEPTH_BUFFER_BIT)));
        add("for a blit that names colour", "blit.named-buffers", blit(b -> b.names(GL_COLOR_BUFFER_BIT)));
        add("for a blit that names stencil", "", blit(b -> b.names(GL_STENCIL_BUFFER_BIT)));
        add("for a blit that does not name depth", "", blit(b -> !b.names(GL_DEPTH_BUFFER_BIT)));
        add(
                "for a blit of stencil from a framebuffer that has none",
                "blit.missing-buffer",
                blit(b -> b.names(GL_STENCIL_BUFFER_BIT) && b.from().max == 0));
        add(
                "for a blit of stencil into a framebuffer that has none",
                "blit.missing-buffer",
                blit(b -> b.names(GL_STENCIL_BUFFER_BIT) && b.to().max == 0));
    }

    private static boolean isPlainCopy(Blit b) {
        return !flipsOrScales(b) && Stream.of(b.across(), b.up()).allMatch(span -> span.from0() <= span.from1());
    }

    private static boolean flipsOrScales(Blit b) {
        return Stream.of(b.across(), b.up()).anyMatch(span -> span.flips() || span.scales());
    }

    private static void transfers() {
        for (PixelType type : PixelType.values()) {
            add("for " + type, "", gl -> gl.moving != null && gl.moving.type() == type);
        }
        add(
                "for stencil values with no depth",
                "",
                gl -> gl.moving != null
                        && gl.moving.type() != null
                        && !gl.moving.type().hasDepth());
        GeneralTransferFaults.CALLS.forEach((clause, call) -> add("for " + call, clause, moving(clause)));
    }

    private static void draws() {
        add("for a shader that writes depth", "shader.depth", shaded(ShaderEffects.WRITES_DEPTH));
        add("for a shader that discards", "shader.discard", shaded(ShaderEffects.DISCARDS));
        add("for a shader that exports the ref", "shader.ref-test", shaded(ShaderEffects.EXPORTS_REF));
        add("with early tests", "shader.early-discard", shaded(ShaderEffects.EARLY_TESTS));
        add("with SAMPLE_MASK on", "multisample.sample-mask", gl -> gl.enabled.get(GL_SAMPLE_MASK));
        add("with SAMPLE_COVERAGE on", "multisample.sample-coverage", gl -> gl.enabled.get(GL_SAMPLE_COVERAGE));
        add("with MULTISAMPLE off", "multisample.disabled", gl -> !gl.enabled.get(GL_MULTISAMPLE));
    }

    private static void add(String phrase, String clause, Predicate<ReferenceContext> holds) {
        ALL.add(new Circumstance(phrase, clause, holds));
    }

    static Predicate<ReferenceContext> moving(String clause) {
        return gl -> gl.moving != null && gl.moving.clause().equals(clause);
    }

    private static Predicate<ReferenceContext> blit(Predicate<Blit> cases) {
        return gl -> gl.blitting != null && cases.test(gl.blitting);
    }

    private static Predicate<ReferenceContext> shaded(int effect) {
        return gl -> gl.shader != null && gl.shader.has(effect);
    }

    /** Tests the image that a call names, or else the framebuffers that it works on. */
    private static Predicate<ReferenceContext> inUse(Predicate<Surface> cases) {
        return gl -> (gl.moving != null && gl.moving.image() != null)
                ? cases.test(gl.images.get(gl.moving.image()))
                : cases.test(gl.surface) || (gl.blitting != null && cases.test(gl.blitting.from()));
    }

    private static Predicate<ReferenceContext> named(Predicate<ImageName> cases) {
        return gl -> (gl.moving != null && gl.moving.image() != null)
                ? cases.test(gl.moving.image())
                : gl.attached(gl.drawFramebuffer, GL_STENCIL_ATTACHMENT)
                                .filter(cases)
                                .isPresent()
                        || (gl.blitting != null
                                && gl.attached(gl.readFramebuffer, GL_STENCIL_ATTACHMENT)
                                        .filter(cases)
                                        .isPresent());
    }
}
