package org.stenciltck.reference;

import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_SCISSOR_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.function.IntConsumer;
import org.stenciltck.reference.IncomingFragment.Source;

/** What happens to a fragment, in the order in which it happens. */
public abstract class Pipeline extends Clearing {
    /** Only a back-facing polygon uses the back set. */
    public final Rule<IncomingFragment, Side> side =
            rules.rule("side", this::sideClause, f -> f.facing == Facing.BACK ? back : front);

    /** With the test off, or with no buffer, every fragment passes and no value changes. */
    public final Rule<IncomingFragment, Boolean> stencilTested =
            rules.rule("stencil tested", this::testedClause, f -> enabled.get(GL_STENCIL_TEST) && max() > 0);

    /** With the depth test off, or with no depth buffer, the depth test counts as passed. */
    public final Rule<IncomingFragment, Boolean> depthTested = rules.rule(
            "depth tested",
            f -> !enabled.get(GL_DEPTH_TEST)
                    ? "outcome.depth-disabled"
                    : surface.format.depth() ? "" : "outcome.no-depth-buffer",
            f -> enabled.get(GL_DEPTH_TEST) && surface.format.depth());

    /** The ref is clamped first and masked second. */
    public final Rule<IncomingFragment, Integer> maskedRef =
            rules.rule("masked ref", this::maskedRefClause, f -> clamp.apply(f.side.ref()) & f.side.valueMask());

    /** A fragment that is scissored away or discarded never reaches the tests. */
    public final Rule<IncomingFragment, Boolean> arrives = rules.rule(
            "arrives",
            f -> enabled.get(GL_SCISSOR_TEST) && surface.samples > 1
                    ? "multisample.scissor"
                    : f.discarded || enabled.get(GL_SCISSOR_TEST) ? "outcome.discarded" : "",
            f -> !f.discarded && isInBox(f));

    public final Rule<IncomingFragment, Integer> maskedStored = rules.rule(
            "masked stored value",
            f -> narrows(f.side.valueMask()) && (f.stored & ~f.side.valueMask()) != 0 ? "mask.applies-to-stored" : "",
            f -> f.stored & f.side.valueMask());

    public final Rule<IncomingFragment, Boolean> comparison = rules.rule(
            "comparison",
            f -> "func." + Rules.id(f.side.func()),
            f -> f.side.func().holds(f.maskedRef, f.maskedStored));

    /** The stencil test comes first: the depth test has no say once that has failed. */
    public final Rule<IncomingFragment, Outcome> outcome = rules.rule("outcome", f -> "", f -> {
        if (f.stencilTested) {
            f.maskedStored = maskedStored.apply(f);
            if (!comparison.apply(f)) {
                return Outcome.SFAIL;
            }
        }
        return depthPasses(f) ? Outcome.DPPASS : Outcome.DPFAIL;
    });

    public final Rule<IncomingFragment, Action> action =
            rules.rule("action", f -> "outcome." + Rules.id(f.outcome), f -> f.side.action(f.outcome));

    /** REPLACE stores the clamped ref, whatever the value mask. */
    public final Rule<IncomingFragment, Integer> replacement = rules.rule(
            "replacement",
            f -> (f.side.ref() & ~max()) != 0
                    ? "op.replace-clamped"
                    : front.ref() != back.ref() ? "op.replace-own-side" : "",
            f -> clamp.apply(f.side.ref()));

    /** The action works on all n bits; neither mask has a say yet. */
    public final Rule<IncomingFragment, Integer> result = rules.rule(
            "result",
            this::resultClause,
            f -> f.action.apply(f.stored, f.action == Action.REPLACE ? replacement.apply(f) : 0, max()));

    /** Only the bits in the write mask are stored. */
    public final Rule<IncomingFragment, Integer> written = rules.rule(
            "written value",
            f -> narrows(f.side.writeMask()) ? "write-mask.protects" : "",
            f -> merge(f.stored, f.result, f.side.writeMask()));

    /** The action runs whatever else may be written, and whatever bits were compared. */
    public final Step<IncomingFragment> update = rules.step("update", this::updateClause, f -> {
        f.action = action.apply(f);
        f.result = result.apply(f);
        surface.stencil[f.pixel] = written.apply(f);
    });

    public final Rule<IncomingFragment, Boolean> writesDepth = rules.rule(
            "writes depth",
            f -> f.outcome == Outcome.SFAIL && f.depthTested ? "test.fail-keeps-depth" : "",
            f -> f.outcome == Outcome.DPPASS && f.depthTested && depthWrites);

    public final Rule<IncomingFragment, Boolean> writesColor = rules.rule(
            "writes colour",
            f -> f.outcome == Outcome.SFAIL ? "test.gates-fragment" : "",
            f -> f.outcome == Outcome.DPPASS);

    Pipeline(Setup setup) {
        super(setup);
        stencilTested.statedBy("initial.disabled");
        maskedRef.statedBy("mask.applies-to-ref");
        maskedStored.statedBy("mask.applies-to-stored");
        written.statedBy("write-mask.protects");
        update.statedBy("mask.compare-only");
        side.touches("write-mask.two-sets", f -> front.writeMask() != back.writeMask());
        stencilTested.touches("no-buffer.no-change", f -> max() == 0 && !f.side.equals(Side.INITIAL));
        maskedRef.touches("mask.high-bits", f -> (f.side.valueMask() & ~max()) != 0 && f.side.valueMask() != ~0);
        maskedRef.touches("ref.clamp-then-mask", f -> (f.side.ref() & ~max()) != 0 && f.side.valueMask() != ~0);
        maskedStored.touches("mask.applies-to-stored", f -> (f.side.valueMask() & max()) == 0);
        comparison.touches("test.unsigned", f -> hasTopBit(f.maskedRef | f.maskedStored));
        result.touches(
                "op.unsigned", f -> f.action.counts() && (max() != 0xFF || hasTopBit(f.stored | (f.stored + 1))));
        outcome.touches("outcome.dpfail", f -> !f.stencilTested && f.depthTested);
        writesColor.touches("outcome.other-write-masks", f -> !f.stencilTested && colorWrites != 0xFFFFFF);
        result.touches("op.incr-clamps", f -> f.action == Action.INCR && f.stored == max() - 1);
        result.touches("op.decr-clamps", f -> f.action == Action.DECR && f.stored == 1);
        update.touches("op.each-fragment", f -> f.index > 0);
        writesDepth.touches("test.fail-keeps-depth", f -> f.outcome == Outcome.SFAIL);
        writesColor.touches("test.fail-keeps-color", f -> f.outcome == Outcome.SFAIL);
    }

    private boolean hasTopBit(int value) {
        return (value & max()) > max() / 2;
    }

    /** Settles what the fragments of a primitive share, and returns the way down the pipeline for each pixel. */
    IntConsumer fragmentsOf(IncomingFragment f) {
        f.side = side.apply(f);
        f.box = box();
        f.stencilTested = stencilTested.apply(f);
        f.depthTested = depthTested.apply(f);
        f.maskedRef = f.stencilTested ? maskedRef.apply(f) : 0;
        return pixel -> {
            f.pixel = pixel;
            f.stored = storedAt(pixel);
            if (arrives.apply(f)) {
                testAndWrite(f);
            }
        };
    }

    abstract int storedAt(int index);

    abstract void runUpdate(IncomingFragment f);

    private void testAndWrite(IncomingFragment f) {
        f.outcome = outcome.apply(f);
        if (f.stencilTested) {
            runUpdate(f);
        }
        if (writesDepth.apply(f)) {
            surface.depth[f.pixel] = f.depth;
        }
        if (writesColor.apply(f)) {
            surface.color[f.pixel] = merge(surface.color[f.pixel], f.rgb, colorWrites);
        }
    }

    public boolean isInBox(IncomingFragment f) {
        return f.box.contains(f.pixel % surface.width, f.pixel / surface.width % surface.height);
    }

    public boolean depthPasses(IncomingFragment f) {
        return !f.depthTested || depthFunc.holds(f.depth, surface.depth[f.pixel]);
    }

    private String sideClause(IncomingFragment f) {
        if (f.facing == Facing.BACK) {
            return "face.back-polygons";
        } else if (front.equals(back)) {
            return "";
        }
        return f.facing == Facing.FRONT
                ? "face.front-polygons"
                : f.isPixelRectangle() ? "face.images-front" : "face.non-polygon-front";
    }

    private String testedClause(IncomingFragment f) {
        if (!enabled.get(GL_STENCIL_TEST)) {
            return "test.disable";
        } else if (max() == 0) {
            return "no-buffer.passes";
        }
        return f.source == Source.POLYGON
                ? "test.enable"
                : f.isPixelRectangle() ? "test.masks-images" : "test.masks-geometry";
    }

    private String maskedRefClause(IncomingFragment f) {
        int mask = f.side.valueMask();
        if (!narrows(mask)) {
            return "";
        }
        return (f.side.ref() & ~max()) != 0
                ? "ref.clamp-then-mask"
                : (f.side.ref() & ~mask) != 0 ? "mask.applies-to-ref" : "";
    }

    private String resultClause(IncomingFragment f) {
        boolean stops = (f.action == Action.INCR && f.stored == max()) || (f.action == Action.DECR && f.stored == 0);
        return "op." + Rules.id(f.action) + (stops ? "-clamps" : "");
    }

    private String updateClause(IncomingFragment f) {
        return colorWrites == 0 || !depthWrites
                ? "outcome.other-write-masks"
                : narrows(f.side.valueMask()) && f.side.action(f.outcome) != Action.KEEP ? "mask.compare-only" : "";
    }
}
