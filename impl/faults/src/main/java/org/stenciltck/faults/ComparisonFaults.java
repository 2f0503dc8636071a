package org.stenciltck.faults;

import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stenciltck.reference.Comparison;
import org.stenciltck.reference.Facing;
import org.stenciltck.reference.Outcome;
import org.stenciltck.reference.ReferenceContext;
import org.stenciltck.reference.Side;
import org.stenciltck.reference.Surface;

/** The comparison gives the wrong answer, or looks at the wrong stored value. */
final class ComparisonFaults {
    private ComparisonFaults() {}

    static List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        mistakenFuncs(faults);
        operands(faults);
        storedValues(faults);
        return faults;
    }

    private static void mistakenFuncs(List<Fault> faults) {
        faults.add(mistaken(Comparison.NEVER, Comparison.ALWAYS));
        faults.add(mistaken(Comparison.LESS, Comparison.LEQUAL));
        faults.add(mistaken(Comparison.LEQUAL, Comparison.LESS));
        faults.add(mistaken(Comparison.GREATER, Comparison.GEQUAL));
        faults.add(mistaken(Comparison.GEQUAL, Comparison.GREATER));
        faults.add(mistaken(Comparison.EQUAL, Comparison.LEQUAL));
        faults.add(mistaken(Comparison.NOTEQUAL, Comparison.LESS));
        faults.add(mistaken(Comparison.ALWAYS, Comparison.NOTEQUAL));
        faults.add(new Fault(
                "notequal-always-passes",
                "NOTEQUAL lets every fragment through",
                "use.outline",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean compare(Comparison func, int ref, int stored) {
                        return func == Comparison.NOTEQUAL || super.compare(func, ref, stored);
                    }
                }));
    }

    private static void operands(List<Fault> faults) {
        faults.add(new Fault(
                "operands-swapped",
                "the stored value is the left operand",
                "func.less",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean compare(Comparison func, int ref, int stored) {
                        return func.holds(stored, ref);
                    }
                }));
        faults.add(new Fault(
                "back-operands-swapped",
                "the stored value is the left operand for back faces",
                "face.back-polygons",
                setup -> new ReferenceContext(setup) {
                    private boolean swapped;

                    @Override
                    protected Side sideFor(Facing facing) {
                        swapped = facing == Facing.BACK;
                        return super.sideFor(facing);
                    }

                    @Override
                    protected boolean compare(Comparison func, int ref, int stored) {
                        return swapped ? func.holds(stored, ref) : super.compare(func, ref, stored);
                    }
                }));
        faults.add(new Fault(
                "comparison-signed",
                "the comparison reads its operands as signed numbers",
                "test.unsigned",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean compare(Comparison func, int ref, int stored) {
                        int sign = (max() + 1) / 2;
                        return func.holds(ref ^ sign, stored ^ sign);
                    }
                }));
        faults.add(new Fault(
                "equal-ignores-top-bit",
                "EQUAL overlooks the top bit",
                "func.equal",
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean compare(Comparison func, int ref, int stored) {
                        int seen = func == Comparison.EQUAL ? max() >> 1 : max();
                        return func.holds(ref & seen, stored & seen);
                    }
                }));
    }

    private static void storedValues(List<Fault> faults) {
        faults.add(new Fault(
                "pixel-pairs-share-a-test",
                "the left pixel of each pair decides the test for both",
                "test.per-pixel",
                setup -> new ReferenceContext(setup) {
                    private int left;

                    @Override
                    protected Outcome outcome(Side side, int pixel, int depth) {
                        left = surface.stencil[pixel & ~1];
                        return super.outcome(side, pixel, depth);
                    }

                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return super.stencilPasses(side, left);
                    }
                }));
        faults.add(new Fault(
                "first-pixel-decides",
                "a primitive's first pixel decides the test for all its pixels",
                "test.per-pixel",
                setup -> new ReferenceContext(setup) {
                    private int first = -1;

                    @Override
                    protected Side sideFor(Facing facing) {
                        first = -1;
                        return super.sideFor(facing);
                    }

                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        if (first < 0) {
                            first = stored;
                        }
                        return super.stencilPasses(side, first);
                    }
                }));
        faults.add(new Fault(
                "test-sees-only-clears",
                "the test sees what clears stored, but not what draws stored",
                "test.masks-geometry",
                setup -> new ReferenceContext(setup) {
                    private final Map<Surface, int[]> copies = new HashMap<>();
                    private int seen;

                    @Override
                    protected void clearBuffers(int buffers, int stencil) {
                        super.clearBuffers(buffers, stencil);
                        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
                            copies.put(surface, readStencil());
                        }
                    }

                    @Override
                    protected Outcome outcome(Side side, int pixel, int depth) {
                        seen = copies.getOrDefault(surface, surface.stencil)[pixel];
                        return super.outcome(side, pixel, depth);
                    }

                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return super.stencilPasses(side, seen);
                    }
                }));
        faults.add(new Fault(
                "test-misses-own-draw",
                "the test does not see what earlier fragments of the same draw stored",
                "op.each-fragment",
                setup -> new ReferenceContext(setup) {
                    private int[] before = {};
                    private int seen;

                    @Override
                    public void draw(int mode, int rgb, float[] xyz) {
                        before = readStencil();
                        super.draw(mode, rgb, xyz);
                        before = new int[0];
                    }

                    @Override
                    protected Outcome outcome(Side side, int pixel, int depth) {
                        seen = (before.length > 0 ? before : surface.stencil)[pixel];
                        return super.outcome(side, pixel, depth);
                    }

                    @Override
                    protected boolean stencilPasses(Side side, int stored) {
                        return super.stencilPasses(side, seen);
                    }
                }));
    }

    private static Fault mistaken(Comparison asked, Comparison used) {
        String id = asked.name().toLowerCase(Locale.ROOT);
        return new Fault(
                id + "-acts-as-" + used.name().toLowerCase(Locale.ROOT),
                asked + " acts as " + used,
                "func." + id,
                setup -> new ReferenceContext(setup) {
                    @Override
                    protected boolean compare(Comparison func, int ref, int stored) {
                        return super.compare(func == asked ? used : func, ref, stored);
                    }
                });
    }
}
