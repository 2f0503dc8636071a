package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Action;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;

/** The wrong one of the three actions runs, or a rejected fragment leaves a mark. */
final class OutcomeFaults {
    private OutcomeFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        wrongAction(faults);
        rejectedFragments(faults);
        return faults;
    }

    private static void wrongAction(List<Fault> faults) {
        faults.add(new Fault(
                "dpfail-and-dppass-swapped",
                "dpfail and dppass have changed places",
                "outcome.dppass",
                Engines.drawingWith(side -> side.withActions(side.sfail(), side.dppass(), side.dpfail()))));
        faults.add(new Fault(
                "depth-failure-runs-sfail",
                "a failed depth test runs sfail",
                "outcome.dpfail",
                Engines.drawingWith(side -> side.withActions(side.sfail(), side.sfail(), side.dppass()))));
        faults.add(new Fault(
                "sfail-never-runs",
                "sfail never runs",
                "outcome.sfail",
                Engines.drawingWith(side -> side.withActions(Action.KEEP, side.dpfail(), side.dppass()))));
        faults.add(new Fault(
                "depth-test-first",
                "dpfail runs when both tests fail",
                "outcome.sfail",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Outcome outcome(Side side, int pixel, int depth) {
                        return depthPasses(pixel, depth) ? super.outcome(side, pixel, depth) : Outcome.DPFAIL;
                    }
                }));
        faults.add(new Fault(
                "early-depth-skips-stage",
                "a fragment that fails the depth test skips the stencil stage",
                "outcome.dpfail",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        if (depthPasses(pixel, depth)) {
                            super.fragment(side, pixel, depth, rgb);
                        }
                    }
                }));
        faults.add(new Fault(
                "disabled-depth-picks-action",
                "the depth comparison picks the action even with the depth test off",
                "outcome.depth-disabled",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        boolean hidden = !depthActive()
                                && surface.format.depth()
                                && !depthFunc.holds(depth, surface.depth[pixel]);
                        super.fragment(
                                hidden ? side.withActions(side.sfail(), side.dpfail(), side.dpfail()) : side,
                                pixel,
                                depth,
                                rgb);
                    }
                }));
        faults.add(new Fault(
                "missing-depth-runs-dpfail",
                "with the depth test on and no depth buffer, dpfail runs",
                "outcome.no-depth-buffer",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Action actionFor(Side side, Outcome outcome) {
                        boolean missing = isEnabled(GL_DEPTH_TEST) && !surface.format.depth();
                        return missing && outcome == Outcome.DPPASS ? side.dpfail() : super.actionFor(side, outcome);
                    }
                }));
        faults.add(new Fault(
                "missing-depth-is-tested",
                "the depth test runs though there is no depth buffer",
                "outcome.no-depth-buffer",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean depthActive() {
                        return isEnabled(GL_DEPTH_TEST);
                    }
                }));
    }

    private static void rejectedFragments(List<Fault> faults) {
        faults.add(new Fault(
                "failure-goes-on",
                "a fragment that fails the test runs sfail and goes on",
                "test.gates-fragment",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        boolean leaks = insideScissor(pixel)
                                && outcome(side, pixel, depth) == Outcome.SFAIL
                                && depthPasses(pixel, depth);
                        super.fragment(side, pixel, depth, rgb);
                        if (leaks) {
                            writeDepth(pixel, depth);
                            writeColor(pixel, rgb);
                        }
                    }
                }));
        faults.add(new Fault(
                "failure-writes-color",
                "a fragment that fails the test still writes its colour",
                "test.fail-keeps-color",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        if (insideScissor(pixel) && outcome(side, pixel, depth) == Outcome.SFAIL) {
                            writeColor(pixel, rgb);
                        }
                        super.fragment(side, pixel, depth, rgb);
                    }
                }));
        faults.add(new Fault(
                "failure-writes-depth",
                "a fragment that fails the test still writes its depth",
                "test.fail-keeps-depth",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Outcome outcome(Side side, int pixel, int depth) {
                        Outcome outcome = super.outcome(side, pixel, depth);
                        if (outcome == Outcome.SFAIL && depthPasses(pixel, depth)) {
                            writeDepth(pixel, depth);
                        }
                        return outcome;
                    }
                }));
        faults.add(new Fault(
                "scissored-fragments-act",
                "fragments outside the scissor box still run actions",
                "outcome.discarded",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        if (!insideScissor(pixel) && stencilActive()) {
                            updateStencil(side, outcome(side, pixel, depth), pixel);
                        }
                        super.fragment(side, pixel, depth, rgb);
                    }
                }));
        faults.add(new Fault(
                "discarded-fragments-act",
                "discarded fragments still run actions",
                "outcome.discarded",
                setup -> new ReferenceContext(setup) {
                    @Override
                    public void drawDiscarded(int mode, int rgb, float[] xyz) {
                        int color = colorWrites;
                        boolean depth = depthWrites;
                        colorWrites = 0;
                        depthWrites = false;
                        draw(mode, rgb, xyz);
                        colorWrites = color;
                        depthWrites = depth;
                    }
                }));
    }
}
