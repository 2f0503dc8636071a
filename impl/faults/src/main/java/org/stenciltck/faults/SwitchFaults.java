package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.List;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.Surface;

/** The stage runs when it is off or has no buffer, or does not run when it should. */
final class SwitchFaults {
    private SwitchFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        testOnAndOff(faults);
        images(faults);
        noBuffer(faults);
        return faults;
    }

    private static void testOnAndOff(List<Fault> faults) {
        faults.add(new Fault(
                "enable-ignored",
                "enabling the test has no effect on drawing",
                "test.enable",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilActive() {
                        return false;
                    }
                }));
        faults.add(new Fault(
                "disable-ignored",
                "once used, the test stays on for drawing",
                "test.disable",
                setup -> new ReferenceContext(setup) {
                    private boolean used;

                    @Override
                    protected boolean stencilActive() {
                        used |= super.stencilActive();
                        return used && max() > 0;
                    }
                }));
        faults.add(new Fault(
                "actions-run-when-disabled",
                "dppass and dpfail still run with the test off",
                "test.disable",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        if (!isEnabled(GL_STENCIL_TEST) && insideScissor(pixel)) {
                            updateStencil(side, outcome(side, pixel, depth), pixel);
                        }
                        super.fragment(side, pixel, depth, rgb);
                    }
                }));
        faults.add(new Fault(
                "back-tested-when-disabled",
                "back faces are still tested with the test off",
                "test.disable",
                setup -> new ReferenceContext(setup) {
                    private boolean backFace;

                    @Override
                    protected Side sideFor(Facing facing) {
                        backFace = facing == Facing.BACK;
                        return super.sideFor(facing);
                    }

                    @Override
                    protected boolean stencilActive() {
                        return super.stencilActive() || (backFace && max() > 0);
                    }
                }));
        faults.add(new Fault(
                "depth-off-skips-comparison",
                "with the depth test off, every fragment passes the stencil test",
                "use.decal",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return !isEnabled(GL_DEPTH_TEST) || super.stencilPasses(side, stored);
                    }
                }));
    }

    private static void images(List<Fault> faults) {
        faults.add(new Fault(
                "images-skip-the-stage",
                "glDrawPixels goes round the stencil stage",
                "test.masks-images",
                setup -> new ReferenceContext(setup) {
                    private boolean image;

                    @Override
                    public void drawPixels(int x, int y, int width, int height, int rgb) {
                        image = true;
                        super.drawPixels(x, y, width, height, rgb);
                        image = false;
                    }

                    @Override
                    protected boolean stencilActive() {
                        return !image && super.stencilActive();
                    }
                }));
        faults.add(new Fault(
                "bitmaps-skip-the-stage",
                "glBitmap goes round the stencil stage",
                "test.masks-images",
                setup -> new ReferenceContext(setup) {
                    private boolean bitmap;

                    @Override
                    public void bitmap(int x, int y, int width, int height, int rgb) {
                        bitmap = true;
                        super.bitmap(x, y, width, height, rgb);
                        bitmap = false;
                    }

                    @Override
                    protected boolean stencilActive() {
                        return !bitmap && super.stencilActive();
                    }
                }));
    }

    private static void noBuffer(List<Fault> faults) {
        faults.add(new Fault(
                "missing-buffer-reads-zero",
                "a missing stencil buffer is read as zeros",
                "no-buffer.passes",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean stencilActive() {
                        return isEnabled(GL_STENCIL_TEST);
                    }
                }));
        faults.add(new Fault(
                "never-rejects-without-buffer",
                "NEVER rejects fragments even without a stencil buffer",
                "no-buffer.passes",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected Outcome outcome(Side side, int pixel, int depth) {
                        return isEnabled(GL_STENCIL_TEST) && side.func() == Comparison.NEVER
                                ? Outcome.SFAIL
                                : super.outcome(side, pixel, depth);
                    }
                }));
        faults.add(new Fault(
                "hidden-buffer",
                "a surface that reports no stencil buffer has one of 8 bits",
                "no-buffer.no-change",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected int max() {
                        return surface.format.stencilBits() == 0 ? 0xFF : super.max();
                    }

                    @Override
                    protected boolean stencilActive() {
                        return isEnabled(GL_STENCIL_TEST);
                    }
                }));
        faults.add(new Fault(
                "actions-reach-unbound-buffer",
                "without a stencil buffer, actions land in the one that was bound before",
                "no-buffer.no-change",
                setup -> new ReferenceContext(setup) {
                    private Surface earlier = surface;

                    @Override
                    public void bindSurface(int number) {
                        if (max() > 0) {
                            earlier = surface;
                        }
                        super.bindSurface(number);
                    }

                    @Override
                    protected void fragment(Side side, int pixel, int depth, int rgb) {
                        if (isEnabled(GL_STENCIL_TEST) && max() == 0 && insideScissor(pixel)) {
                            Outcome outcome = outcome(side, pixel, depth);
                            Surface bound = surface;
                            surface = earlier;
                            updateStencil(side, outcome, pixel);
                            surface = bound;
                        }
                        super.fragment(side, pixel, depth, rgb);
                    }
                }));
    }
}
